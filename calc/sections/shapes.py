"""Rolled H, channel and angle sections (JIS G 3192). y is the strong axis and z the weak one."""

from calc.sheet.catalogue import Item
from calc.sheet.errors import FieldPath, require
from calc.sheet.expr import Step
from calc.sheet.fields import number

GRAVITY = 9.80665


class FlangedShape(Item):
    """What an H and a channel have in common. A leased member carries its net figures and the mass of its fittings."""

    height: float = number("高さ", "H", "mm", 0, ge=30, le=3000)
    width: float = number("フランジ幅", "B", "mm", 0, ge=20, le=1500)
    web: float = number("ウェブ厚", "t_w", "mm", 0, ge=1, le=150)
    flange: float = number("フランジ厚", "t_f", "mm", 0, ge=1, le=150)
    area: float = number("断面積", "A", "cm²", 1, ge=1, le=5000)
    mass: float = number("単位質量", "m", "kg/m", 1, gt=0, le=4000)
    inertia_y: float = number("断面二次モーメント（強軸）", "I_y", "cm⁴", 0, ge=1, le=1e8)
    inertia_z: float = number("断面二次モーメント（弱軸）", "I_z", "cm⁴", 0, ge=1, le=1e8)
    radius_y: float = number("断面二次半径（強軸）", "r_y", "cm", 1, ge=0.1, le=200)
    radius_z: float = number("断面二次半径（弱軸）", "r_z", "cm", 2, ge=0.1, le=200)
    modulus_y: float = number("断面係数（強軸）", "Z_y", "cm³", 0, ge=1, le=1e6)
    modulus_z: float = number("断面係数（弱軸）", "Z_z", "cm³", 0, ge=1, le=1e6)

    @property
    def weight(self) -> float:
        """kN/m."""
        return self.mass * GRAVITY / 1000

    @property
    def least_radius(self) -> float:
        """cm."""
        return min(self.radius_y, self.radius_z)

    def web_area(self, path: FieldPath | str) -> Step:
        """The area that carries shear. `path` is the field to refuse if the flanges leave no web."""
        require(self.height > 2 * self.flange, path, "高さがフランジ厚の 2 倍以下で、ウェブがありません")
        clear = self.sym("height") - 2 * self.sym("flange")
        return Step("A_w", clear * self.sym("web") / 100, 2, "cm²", "ウェブの断面積")


class HShape(FlangedShape):
    catalogue = "h_shapes"
    catalogue_title = "H形鋼"

    @property
    def is_leased(self) -> bool:
        return "リース" in self.name


class Channel(FlangedShape):
    catalogue = "channels"
    catalogue_title = "溝形鋼"


class Angle(Item):
    catalogue = "angles"
    catalogue_title = "等辺山形鋼"

    width: float = number("辺の長さ", "B", "mm", 0, ge=20, le=500)
    thickness: float = number("厚さ", "t", "mm", 0, ge=1, le=60)
    area: float = number("断面積", "A", "cm²", 2, ge=0.5, le=600)
    mass: float = number("単位質量", "m", "kg/m", 1, gt=0, le=500)
    least_radius: float = number("最小断面二次半径", "r_v", "cm", 2, ge=0.1, le=20)

    @property
    def weight(self) -> float:
        """kN/m."""
        return self.mass * GRAVITY / 1000
