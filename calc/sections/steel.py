"""What every grade of steel shares."""

STEEL_MODULUS = 200_000.0
"""N/mm²."""
YOUNG = 1000 * STEEL_MODULUS
"""The same in kN/m²."""
STEEL_DENSITY = 7.85
"""t/m³."""
