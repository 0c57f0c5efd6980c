"""Reading what other programs write, and the input workbook (docs/import.md). No Qt here."""
