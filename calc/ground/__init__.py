"""Ground: its layers, pressures, bearing, stability and settlement."""
