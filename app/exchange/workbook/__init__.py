"""The whole input of a project as an Excel workbook, out and back in."""
