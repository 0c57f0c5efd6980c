"""The Excel writer: every check on one sheet, and the tables and values of each chapter on a sheet of its own."""

from reports.excel.workbook import render

__all__ = ["render"]
