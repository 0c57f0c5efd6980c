"""Sheet piles of steel (JIS A 5523, A 5528, light ones) and of prestressed concrete, per metre of wall."""

import math

from calc.sheet.catalogue import Item
from calc.sheet.expr import Step, Sym
from calc.sheet.fields import Choice, choice, number
from calc.solvers.roots import bisected


class SheetShape(Choice):
    U = "u", "U形"
    HAT = "hat", "ハット形"
    LIGHT = "light", "軽量鋼矢板"


class SheetPile(Item):
    """Uncorroded, and with no reduction for slip in the interlocks."""

    catalogue = "steel_sheet_piles"
    catalogue_title = "鋼矢板"

    shape: SheetShape = choice("形状", default=SheetShape.U)
    width: float = number("有効幅", "W", "mm", 0, ge=100, le=2000)
    height: float = number("有効高さ", "h", "mm", 0, ge=20, le=1000, help="矢板 1 枚の高さです。")
    thickness: float = number("厚さ", "t", "mm", 1, ge=2, le=60)
    area: float = number("断面積", "A", "cm²/m", 1, ge=10, le=2000)
    inertia: float = number("断面二次モーメント", "I", "cm⁴/m", 0, ge=10, le=1e6)
    modulus: float = number("断面係数", "Z", "cm³/m", 0, ge=5, le=3e4)
    mass: float = number("単位質量", "w", "kg/m²", 1, ge=5, le=2000)
    remaining: float | None = number(
        "両面 1 mm 腐食時の断面性能率",
        "η_1",
        "%",
        0,
        default=None,
        ge=10,
        le=100,
        help="カタログの値です。空欄のときは、腐食後の断面性能を形状だけから推定します。",
    )

    @property
    def wall_depth(self) -> float:
        """mm. U piles face each way in turn."""
        return 2 * self.height if self.shape is SheetShape.U else self.height

    @property
    def web_thickness(self) -> float:
        """mm, an estimate: catalogues give only the flange."""
        return self.thickness * {SheetShape.U: 0.8, SheetShape.HAT: 0.6, SheetShape.LIGHT: 1.0}[self.shape]

    @property
    def is_old_type(self) -> bool:
        """The A types, which a search should not offer for new work."""
        return self.shape is SheetShape.U and self.name.endswith("A")


class ConcreteSheetPile(Item):
    """No figures are built in: the user enters the maker's."""

    catalogue = "concrete_sheet_piles"
    catalogue_title = "PC矢板"

    width: float = number("有効幅", "W", "mm", 0, ge=100, le=3000)
    height: float = number("高さ", "h", "mm", 0, ge=50, le=2000)
    area: float = number("断面積", "A", "cm²/m", 0, ge=100, le=2e4)
    inertia: float = number("断面二次モーメント", "I", "cm⁴/m", 0, ge=100, le=1e8)
    elasticity: float = number("ヤング係数", "E", "N/mm²", 0, ge=1e4, le=6e4)
    normal_moment: float = number(
        "抵抗モーメント（常時）",
        "M_r",
        "kN·m/m",
        1,
        ge=1,
        le=1e4,
        help="通常は、引張応力が生じない曲げモーメントです。",
    )
    seismic_moment: float = number(
        "抵抗モーメント（地震時）", "M_r", "kN·m/m", 1, ge=1, le=1e4, help="通常は、ひび割れモーメントです。"
    )


def loss_per_mm(pile: SheetPile) -> float:
    """The share of I and Z that goes with each mm lost from either face. An estimate, not the makers' charts.

    One pile is a thin line section: flats, whose width is fitted to the catalogue's I, and two straight webs. The
    catalogue's own figure for 1 mm a face is used where it is the more severe.
    """
    t = pile.thickness
    if pile.shape is SheetShape.LIGHT:
        estimate = 1 / t
    else:
        is_u = pile.shape is SheetShape.U
        arm = pile.height - t / 2 if is_u else (pile.height - t) / 2
        inertia = pile.inertia * 10 * pile.width

        def webs(flat: float) -> float:
            return 2 * math.hypot((pile.width - flat) / 2, arm if is_u else 2 * arm) * arm**2 / 3

        def is_stiffer(flat: float) -> bool:
            return flat * arm**2 * t + webs(flat) * pile.web_thickness > inertia

        flat = bisected(is_stiffer, 0, pile.width, 1e-9 * pile.width)
        # Figures that fit no such shape must not yield less than a plate of the flange's thickness loses.
        estimate = max((flat * arm**2 + webs(flat)) / inertia, 1 / t)
    return max(estimate, (1 - pile.remaining / 100) / 2 if pile.remaining else 0)


def remaining_ratio(pile: SheetPile, front: Sym, back: Sym) -> Step:
    """η for losses in mm. It has no meaning once their sum nears `web_thickness`, which the caller refuses."""
    rate = Sym("c", loss_per_mm(pile), 4, "1/mm", "腐食しろ 1 mm あたりの断面性能の低下率（形状からの推定値）")
    return Step("η", 1 - rate * (front + back), 3, "", "腐食後の断面性能率（推定値）")
