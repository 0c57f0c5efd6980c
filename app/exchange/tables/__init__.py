"""An input table from the cells of a CSV, a sheet or the clipboard."""
