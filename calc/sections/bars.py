"""Deformed reinforcing bars (JIS G 3112)."""

from calc.sheet.catalogue import Item
from calc.sheet.fields import Choice, number


class Bar(Item):
    catalogue = "deformed_bars"
    catalogue_title = "異形棒鋼"

    diameter: float = number("公称直径", "d", "mm", 1, ge=3, le=100)
    area: float = number("公称断面積", "a_s", "mm²", 1, ge=5, le=8000)
    perimeter: float = number("公称周長", "u", "mm", 0, ge=5, le=320)
    mass: float = number("単位質量", "w", "kg/m", 2, gt=0, le=65)


class BarGrade(Choice):
    SD345 = "SD345", "SD345"
    SD390 = "SD390", "SD390"
    SD490 = "SD490", "SD490"

    @property
    def yield_strength(self) -> float:
        """N/mm²; it is the grade's name."""
        return float(self.value.removeprefix("SD"))
