"""Prestressing strands (JIS G 3536)."""

from calc.sheet.catalogue import Item
from calc.sheet.fields import number


class Strand(Item):
    catalogue = "pc_strands"
    catalogue_title = "PC鋼より線"

    diameter: float = number("呼び径", "φ", "mm", 1, ge=2, le=100)
    area: float = number("公称断面積", "a_p", "mm²", 1, ge=3, le=8000)
    strength: float = number("引張強度", "f_{puk}", "N/mm²", 0, ge=800, le=2500)
    mass: float = number("単位質量", "w", "kg/m", 3, gt=0, le=65)
