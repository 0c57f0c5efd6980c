"""Bending of a reinforced or prestressed section of any shape, with its top in compression. Units are N and mm."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.sections.polygon import Polygon
from calc.sections.steel import STEEL_MODULUS
from calc.sheet.worksheet import Value, Worksheet
from calc.solvers.arrays import Array
from calc.solvers.roots import rising_roots

ULTIMATE_STRAIN = 0.0035
"""With the block of 0.85·f'cd over 0.8·x, it holds up to f'ck = 50 N/mm²."""
_HALVINGS = 34


@dataclass(frozen=True)
class SteelRow:
    area: Value
    """It may vary from place to place, as the prestress of a Flexure does."""
    depth: float


def _stress(s: Worksheet, strain: Value, strength: Value, knee: Value) -> Value:
    """`knee` is the strain at which prestressing steel stops being elastic; bars have none."""
    e = s.given("E_s" if knee is None else "E_p", STEEL_MODULUS, 0, "N/mm²", "鋼材のヤング係数")
    if knee is None:
        return s.min(e * s.max(strain, 0), strength)
    return s.either(
        s.number(strain) <= s.number(knee),
        lambda: e * s.max(strain, 0),
        lambda: strength * s.min(0.84 + 0.09 * (strain - knee) / (0.015 - knee), 0.93),
    )


class Flexure:
    """The ultimate state. `prestress` is σpe of prestressing steel, and may be an array; bars have none."""

    def __init__(
        self, shape: Polygon, rows: Sequence[SteelRow], fcd: float, strength: float, prestress: Array | None = None
    ) -> None:
        self.rows, self._fcd, self._strength, self._prestress = rows, fcd, strength, prestress
        s = Worksheet(np.shape(prestress) if prestress is not None else (), None)
        self.x = rising_roots(
            lambda x: 0.85 * fcd * shape.above(0.8 * x)[0] - sum(force for force, _ in self._pulls(s, x)) * 1e3,
            0,
            shape.height / 0.8,
            s.shape,
            _HALVINGS,
        )
        self._area, moment, _ = shape.above(0.8 * self.x)
        self._lever = moment / self._area

    def capacity(self, s: Worksheet, member_factor: Value) -> Value:
        """Mud in kN·m."""
        x = s.given("x", self.x, 1, "mm", "圧縮縁から中立軸までの距離（C = T となる位置）")
        fcd = s.given("f_{cd}'", self._fcd, 2, "N/mm²", "コンクリートの設計圧縮強度")
        area = s.given("A_c'", self._area, 0, "mm²", "圧縮縁から 0.8x までの断面積")
        pulls = self._pulls(s, x)
        push = s.step("C", 0.85 * fcd * area * s.ten(-3), 1, "kN", "コンクリートの圧縮合力")
        lever = s.given("y_c", self._lever, 1, "mm", "圧縮縁から圧縮合力までの距離")
        moment = s.total((True, lambda f=force, d=depth: f * (d - lever)) for force, depth in pulls)
        # Where even the whole section cannot balance the steel, it crushes under the prestress alone.
        balanced = s.number(push) > 0.999 * sum(s.number(force) for force, _ in pulls)
        formula = s.either(balanced, lambda: s.max(moment, 0) / member_factor * s.ten(-3), float)
        return s.step("M_{ud}", formula, 1, "kN·m", "設計曲げ耐力")

    def _pulls(self, s: Worksheet, x: Value) -> list[tuple[Value, Value]]:
        """Each row's force in kN, and its depth."""
        prestressed = self._prestress is not None
        p, name, title = (
            ("p", "f_{pud}", "PC鋼材の設計引張強度") if prestressed else ("s", "f_{yd}", "鉄筋の設計降伏強度")
        )
        strength = s.given(name, self._strength, 0, "N/mm²", title)
        found, knee = [], None
        if prestressed:
            modulus = s.given("E_p", STEEL_MODULUS, 0, "N/mm²", "鋼材のヤング係数")
            knee = s.step("ε_0", 0.84 * strength / modulus, 5, "", "PC鋼材の弾性限界のひずみ")
        for number, row in enumerate(self.rows, 1):
            i, which = (str(number), f"（{number} 段目）") if len(self.rows) > 1 else ("", "")
            depth = s.given(f"d_{i}" if i else "d", row.depth, 1, "mm", f"圧縮縁から鋼材までの距離{which}")
            strain = ULTIMATE_STRAIN * (depth - x) / x
            if self._prestress is not None:
                initial = s.given("σ_{pe}", self._prestress, 1, "N/mm²", "PC鋼材の有効応力度")
                strain = initial / modulus + strain
            strain = s.step(f"ε_{{{p}{i}}}", strain, 5, "", f"鋼材のひずみ{which}")
            stress = s.step(f"σ_{{{p}{i}}}", _stress(s, strain, strength, knee), 1, "N/mm²", f"鋼材の応力度{which}")
            area = s.given(f"A_{{{p}{i}}}", row.area, 1, "mm²", f"鋼材の断面積{which}")
            found.append(
                (s.step(f"T_{i}" if i else "T", area * stress * s.ten(-3), 1, "kN", f"鋼材の引張力{which}"), depth)
            )
        return found


@dataclass(frozen=True)
class Cracked:
    """The elastic section with no concrete in tension."""

    ratio: float
    x: float
    inertia: float
    depth: float
    """Of the outermost bars."""

    @classmethod
    def of(cls, shape: Polygon, rows: Sequence[SteelRow], ratio: float) -> "Cracked":
        """Rows in compression count if they are given."""

        def excess(x: Array) -> Array:
            area, first, _ = shape.above(x)
            return np.asarray(area * x - first - ratio * sum(row.area * (row.depth - x) for row in rows))

        x = float(rising_roots(excess, 0, shape.height, (), _HALVINGS))
        area, first, second = map(float, shape.above(x))
        steel = ratio * sum(row.area * (row.depth - x) ** 2 for row in rows)
        return cls(ratio, x, area * x**2 - 2 * x * first + second + steel, max(row.depth for row in rows))

    def steel_stress(self, s: Worksheet, moment: Value, mark: str = "") -> Value:
        """N/mm² from kN·m. `mark` tells the symbols of one section from another's."""
        x, inertia = self._symbols(s, mark)
        depth = s.given(f"d_{mark}" if mark else "d", self.depth, 1, "mm", "圧縮縁から最外段の鉄筋までの距離")
        return s.given("n", self.ratio, 3, "", "ヤング係数比") * moment * s.ten(6) * (depth - x) / inertia

    def concrete_stress(self, s: Worksheet, moment: Value, mark: str = "") -> Value:
        x, inertia = self._symbols(s, mark)
        return moment * s.ten(6) * x / inertia

    def _symbols(self, s: Worksheet, mark: str) -> tuple[Value, Value]:
        x = s.given(f"x_{{e{mark}}}", self.x, 1, "mm", "ひび割れ断面の中立軸の位置")
        return x, s.given(f"I_{{e{mark}}}", self.inertia, 0, "mm⁴", "ひび割れ断面の断面二次モーメント")
