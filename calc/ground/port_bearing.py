"""Axial resistance of piles as port and fishing-port designs take it. Stresses are in kN/m²."""

from collections.abc import Iterable
from dataclasses import dataclass

from calc.sheet.expr import Expr, Step, Sym, minimum

MAX_N = 50.0


@dataclass(frozen=True)
class Friction:
    """Skin friction: a multiple of N in sand and of c (or N) in clay, each with a cap."""

    sand: float
    sand_cap: float
    clay: float
    clay_cap: float
    clay_by_n: bool = False

    def intensity(self, is_clay: bool, n: float, c: float) -> float:
        if not is_clay:
            return min(self.sand * n, self.sand_cap)
        return min(self.clay * ((n or 0.5) if self.clay_by_n else c), self.clay_cap)

    @property
    def rule(self) -> str:
        clay = f"{self.clay:g}N（N = 0 は 0.5 とみなす）" if self.clay_by_n else f"{self.clay:g}c".removeprefix("1")
        sand = "N" if self.sand == 1 else f"{self.sand:g}N"
        return f"砂質土 f = {sand} ≦ {self.sand_cap:g} kN/m²、粘性土 f = {clay} ≦ {self.clay_cap:g} kN/m²"


DRIVEN = Friction(2, 100, 1, 100)
INNER_EXCAVATION_H8 = Friction(1, 50, 0.5, 100)
INNER_EXCAVATION_H14 = Friction(2, 100, 0.8, 100)
INNER_EXCAVATION_H29 = Friction(2, 100, 0.8, 70)
PREBORED = Friction(2, 100, 10, 40, clay_by_n=True)


@dataclass(frozen=True)
class SkinPart:
    """The length of a pile within one layer, measured along the pile."""

    name: str
    is_clay: bool
    length: float
    n: float
    c: float
    intensity: float

    @property
    def force(self) -> float:
        """Per metre of perimeter."""
        return self.intensity * self.length


def skin_resistance(perimeter: Expr, parts: Iterable[SkinPart], name: str = "R_f", title: str = "周面抵抗力") -> Step:
    summed = Sym("Σf L", sum(part.force for part in parts), 2, "kN/m", "周面摩擦力度と層内の杭長の積の合計")
    return Step(name, perimeter * summed, 2, "kN", title)


def tip_n(at_tip: float, mean_above: float) -> Step:
    """Of a driven pile: the mean of N at the tip and of N over four diameters above it."""
    n1 = Sym("N_1", min(at_tip, MAX_N), 1, "", "杭先端位置の N 値（50 以下）")
    n2 = Sym("N_2", mean_above, 1, "", "杭先端から上方 4B の範囲の平均 N 値")
    return Step("N", (n1 + minimum(n2, MAX_N)) / 2, 1, "", "杭先端地盤の N 値")


def driven_tip_in_sand(n: Expr) -> Expr:
    return 300 * n


def driven_tip_in_clay(c: Expr, *, partial_factors: bool) -> Expr:
    return (6 if partial_factors else 8) * c
