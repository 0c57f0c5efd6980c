"""The preview of the report: the real PDF, and printing or exporting a part of it."""
