"""General arrangements as DXF. `sheet` imports nothing slow, so that a dialog can offer its choices."""
