"""Steel's constants, and the grades of piles. Their strengths differ by standard, and stay with the structures."""

from calc.sheet.fields import Choice

STEEL_MODULUS = 200_000.0
"""N/mm²."""
YOUNG = 1000 * STEEL_MODULUS
"""The same in kN/m²."""
STEEL_DENSITY = 7.85
"""t/m³."""


class SheetGrade(Choice):
    SY295 = "SY295", "SY295"
    SY390 = "SY390", "SY390"


class PipeSheetGrade(Choice):
    SKY400 = "SKY400", "SKY400"
    SKY490 = "SKY490", "SKY490"


class PipeGrade(Choice):
    SKK400 = "SKK400", "SKK400"
    SKK490 = "SKK490", "SKK490"
