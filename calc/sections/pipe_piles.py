"""Steel pipe piles (JIS A 5525) and steel pipe sheet piles (JIS A 5530). Sizes are in mm, properties in cm."""

import math
from dataclasses import dataclass

from calc.sheet.catalogue import Item
from calc.sheet.conditions import on
from calc.sheet.expr import PI, Step, Sym, maximum, sqrt
from calc.sheet.fields import Choice, choice, number

STEEL_DENSITY = 7.85
"""t/m³."""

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


@dataclass(frozen=True)
class CorrodedPipe:
    steps: tuple[Step, ...]
    area: Step
    inertia: Step
    modulus: Step


def corroded_pipe(diameter: Sym, thickness: Sym, front: Sym, back: Sym) -> CorrodedPipe:
    """One pipe that has lost `front` and `back` mm from the outside of its two halves."""
    d1 = Step("D_1", (diameter - 2 * front) / 10, 2, "cm", "腐食後の外径")
    inner = Step("D_3", (diameter - 2 * thickness) / 10, 2, "cm", "内径")
    if front.value == back.value:
        area = Step("A", PI / 4 * (d1**2 - inner**2), 2, "cm²", "腐食後の断面積")
        inertia = Step("I", PI / 64 * (d1**4 - inner**4), 0, "cm⁴", "腐食後の断面二次モーメント")
        modulus = Step("Z", inertia / (d1 / 2), 0, "cm³", "腐食後の断面係数")
        return CorrodedPipe((d1, inner, area, inertia, modulus), area, inertia, modulus)
    d1 = Step("D_1", d1.formula, 2, "cm", "腐食後の外径（前面側）")
    d2 = Step("D_2", (diameter - 2 * back) / 10, 2, "cm", "腐食後の外径（背面側）")
    area = Step("A", PI / 8 * (d1**2 + d2**2) - PI / 4 * inner**2, 2, "cm²", "腐食後の断面積")
    shift = Step("y_0", (d1**3 - d2**3) / (12 * area), 3, "cm", "図心の偏心量（前面側が正）")
    about_centre = PI / 128 * (d1**4 + d2**4) - PI / 64 * inner**4
    inertia = Step("I", about_centre - area * shift**2, 0, "cm⁴", "腐食後の断面二次モーメント")
    modulus = Step("Z", inertia / maximum(d1 / 2 - shift, d2 / 2 + shift), 0, "cm³", "腐食後の断面係数")
    return CorrodedPipe((d1, d2, inner, area, shift, inertia, modulus), area, inertia, modulus)
