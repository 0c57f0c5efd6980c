"""The floor of a pit: boiling, piping, heaving and uplift, as 道路土工 仮設構造物工指針 has them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from calc.sheet.expr import Expr, Step, Sym, maximum, minimum


def rectangle_factor(width: Sym, length: Sym, embedment: Sym) -> tuple[Step, ...]:
    """λ1, λ2 and, last, λ. `width` is the short side."""
    narrow = Step("λ_1", maximum(1.3 + 0.7 * (width / embedment) ** -0.45, 1.5), 3, "", "掘削幅に関する補正係数")
    short = Step("λ_2", 0.95 + 0.09 * (length / width + 0.37) ** -2, 3, "", "平面形状に関する補正係数")
    return narrow, short, Step("λ", narrow * short, 3, "", "土留めの形状に関する補正係数")


def circle_factor(diameter: Sym, embedment: Sym) -> Step:
    return Step("λ", maximum(2.2 * (diameter / embedment) ** -0.2 - 0.2, 1.6), 3, "", "土留めの形状に関する補正係数")


def boiling(shape: Sym, water: Sym, head: Sym, submerged: Sym, embedment: Sym) -> tuple[Step, Step]:
    """The excess pore pressure at the wall's tip, and the safety factor."""
    excess = minimum(shape * (1.57 * water * head / 4), water * head)
    pressure = Step("u", excess, 2, "kN/m²", "土留め壁先端の平均過剰間隙水圧")
    return pressure, Step("F_s", submerged * embedment / pressure, 3, "", "ボイリングに対する安全率")


def piping(behind: Sym, embedment: Sym, head: Sym) -> Step:
    return Step("F_s", (behind + embedment) / head, 3, "", "浸透流路長と水位差の比")


def uplift(weight: Expr, water: Sym, head: Sym) -> Step:
    """`head` is the height of the confined head above the aquifer's top."""
    return Step("F_s", weight / (water * head), 3, "", "盤ぶくれに対する安全率")


@dataclass(frozen=True)
class Arc:
    """The part of a heaving circle within one layer, on one side of the wall."""

    behind: bool
    top: float
    bottom: float
    angle: float
    """Radians."""
    cohesion: float
    """The mean along the arc."""


def heaving_arcs(
    layers: Iterable[tuple[float, float, float, float]], centre: float, radius: float, floor: float
) -> list[Arc]:
    """From the centre's depth behind the wall, under the tip, and up to the pit's floor.

    Layers are (top, bottom, c at the top, its rise per metre), in depths. Mr = radius² × Σ cohesion × angle.
    """
    arcs = []
    for top, bottom, c, gradient in layers:
        for behind, start in ((True, centre), (False, floor)):
            upper, lower = max(top, start), min(bottom, centre + radius)
            if lower - upper > 1e-9:
                first, last = (math.asin(min((z - centre) / radius, 1)) for z in (upper, lower))
                mean_depth = centre + radius * (math.cos(first) - math.cos(last)) / (last - first)
                arcs.append(Arc(behind, upper, lower, last - first, c + gradient * (mean_depth - top)))
    return sorted(arcs, key=lambda arc: (0, arc.top) if arc.behind else (1, -arc.top))
