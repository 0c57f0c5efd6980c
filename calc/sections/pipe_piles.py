"""Steel pipe piles (JIS A 5525) and steel pipe sheet piles (JIS A 5530). Sizes are in mm, properties in cm."""

import math

from calc.sections.steel import STEEL_DENSITY
from calc.sheet.catalogue import Item
from calc.sheet.conditions import on
from calc.sheet.expr import Step, sqrt
from calc.sheet.fields import Choice, choice, number

_BLANK = "腐食前の値です。空欄のときは寸法から計算します。"


def _gross(diameter: float, thickness: float) -> tuple[float, float, float]:
    outer, inner = diameter / 10, (diameter - 2 * thickness) / 10
    inertia = math.pi / 64 * (outer**4 - inner**4)
    return math.pi / 4 * (outer**2 - inner**2), inertia, 2 * inertia / outer


class Pipe(Item):
    catalogue = "steel_pipes"
    catalogue_title = "鋼管杭"

    diameter: float = number("外径", "D", "mm", 1, ge=200, le=3000)
    thickness: float = number("板厚", "t", "mm", 1, ge=3, le=80)
    area: float | None = number("断面積", "A", "cm²", 1, default=None, ge=10, le=1e4, help=_BLANK)
    inertia: float | None = number("断面二次モーメント", "I", "cm⁴", 0, default=None, ge=100, le=1e8, help=_BLANK)
    modulus: float | None = number("断面係数", "Z", "cm³", 0, default=None, ge=10, le=1e6, help=_BLANK)

    @property
    def gross(self) -> tuple[float, float, float]:
        """Uncorroded A, I and Z: as entered, or else from the size."""
        area, inertia, modulus = _gross(self.diameter, self.thickness)
        return self.area or area, self.inertia or inertia, self.modulus or modulus

    @property
    def mass(self) -> float:
        """kg/m."""
        return self.gross[0] * STEEL_DENSITY / 10


class Joint(Choice):
    LT65 = "lt65", "L-T型（L-65×65×8）"
    LT75 = "lt75", "L-T型（L-75×75×9）"
    LT100 = "lt100", "L-T型（L-100×75×10）"
    PT = "pt", "P-T型"
    PP = "pp", "P-P型"
    DIRECT = "direct", "継手間隔を入力"


_ANGLE_JOINTS = {Joint.LT65: (76, 80), Joint.LT75: (85.5, 90), Joint.LT100: (110, 90)}
_PIPE_JOINTS = {Joint.PT: 180.0, Joint.PP: 247.8}


class PipeSheetPile(Item):
    catalogue = "pipe_sheet_piles"
    catalogue_title = "鋼管矢板"

    diameter: float = number("外径", "D", "mm", 1, ge=300, le=3000)
    thickness: float = number("板厚", "t", "mm", 1, ge=3, le=80)
    joint: Joint = choice("継手", default=Joint.LT75)
    gap: float = number("継手有効間隔", "B", "mm", 1, default=180, ge=0, le=1000, when=on("joint", Joint.DIRECT))
    area: float | None = number("断面積", "A", "cm²/m", 1, default=None, ge=10, le=1e4, help=_BLANK)
    inertia: float | None = number("断面二次モーメント", "I", "cm⁴/m", 0, default=None, ge=100, le=1e8, help=_BLANK)
    modulus: float | None = number("断面係数", "Z", "cm³/m", 0, default=None, ge=10, le=1e6, help=_BLANK)

    def joint_gap(self) -> Step:
        """mm between neighbouring pipes."""
        if self.joint not in _ANGLE_JOINTS:
            return Step("B", _PIPE_JOINTS.get(self.joint, self.gap), 1, "mm", "継手有効間隔")
        reach, half_spread = _ANGLE_JOINTS[self.joint]
        d = self.sym("diameter")
        return Step("B", d / 2 + reach + sqrt((d / 2) ** 2 - half_spread**2) - d, 2, "mm", "継手有効間隔")

    @property
    def pitch(self) -> float:
        """m."""
        return (self.diameter + self.joint_gap().value) / 1000

    @property
    def gross(self) -> tuple[float, float, float]:
        """Uncorroded A, I and Z per metre of wall, without the joints: as entered, or else from the size."""
        area, inertia, modulus = (value / self.pitch for value in _gross(self.diameter, self.thickness))
        return self.area or area, self.inertia or inertia, self.modulus or modulus

    @property
    def mass(self) -> float:
        """kg/m², without the joints."""
        return self.gross[0] * STEEL_DENSITY / 10
