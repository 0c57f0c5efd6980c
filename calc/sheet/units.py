"""Units that are printed so often that they have a name."""

STRESS = "N/mm²"
PRESSURE = "kN/m²"
