"""The loads of the pushover: the static load of combination ⑪, and how the earthquake grows with αi."""

import math
from dataclasses import dataclass

import numpy as np

from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym, maximum, minimum, sqrt
from calc.solvers.arrays import Array
from calc.solvers.yielding_springs import Leg
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.level2 import Motion, PierDirection
from calc.structures.pile_foundation.inputs.loads import Action
from calc.structures.pile_foundation.inputs.substructure import Direction
from calc.structures.pile_foundation.level2.resistance import Water
from calc.structures.pile_foundation.loads import PERMANENT, DesignLoad, Forces, load_factor


def static_load(design: PileFoundation, totals: dict[Action, Forces], water: Water, sense: int) -> DesignLoad:
    acting = [a for a in PERMANENT if a in totals and (a is not Action.U or water is Water.BUOYANT)]
    terms = {a: (load_factor(design.loads.factors, a), totals[a].seen_from(a, sense)) for a in acting}
    return DesignLoad("+".join(acting), sense, terms)


@dataclass(frozen=True)
class Overstrength:
    """Whether the column is strong enough for the foundation to be the part that yields."""

    khc: Step
    required: Step
    capacity: Sym


@dataclass(frozen=True)
class Shaking:
    """One direction and motion. Vectors are (H, V, M) at the centre of the footing base."""

    direction: Direction
    motion: Motion
    steps: tuple[Step, ...]
    elastic: Sym
    """The coefficient that αi = 1 would bring if nothing capped it."""
    cap: Sym
    """khp; for an abutment, `elastic`."""
    demand: Step
    """khF, or an abutment's khA."""
    per_coefficient: Array
    per_step: Array
    """The footing's inertia, which grows with αi to the end."""
    height: Sym
    overstrength: Overstrength | None

    def coefficient(self, step: float) -> float:
        return min(step * self.elastic.value, self.cap.value) if step <= 1 else step * self.cap.value

    def legs(self, static: Array) -> list[Leg]:
        """Up to khp, on to αi = 1, and beyond that with H and M kept in proportion."""
        capped = self.cap.value * self.per_coefficient
        return [
            Leg(static, self.elastic.value * self.per_coefficient + self.per_step, self.cap.value / self.elastic.value),
            Leg(static + capped, self.per_step, 1.0),
            Leg(static, capped + self.per_step, math.inf),
        ]


def _inertia_factor(design: PileFoundation) -> Sym:
    factors = design.loads.factors
    return Sym("γ", factors.dead * factors.seismic, 2, "", "死荷重と地震の影響の荷重係数の積")


def pier_shaking(design: PileFoundation, footing_weight: Sym, direction: Direction, motion: Motion) -> Shaking:
    level2, factors = design.level2, design.factors.level2
    pier: PierDirection = getattr(level2, direction)
    regional, upper, column = level2.sym(f"regional_{motion}"), pier.sym("weight"), level2.sym("column_weight")
    elastic = Step("c_{2z}k_{hc0}", regional * pier.sym(f"khc0_{motion}"), 2, "", "弾性応答の設計水平震度")
    ground = Step("k_{hg}", regional * level2.sym(f"khg0_{motion}"), 2, "", "地盤面の設計水平震度")
    dead = design.loads.factors.sym("dead", "γ_{qD}")
    weight = Step(
        "W", dead * (upper + factors.sym("column_share") * column), 0, "kN", "等価重量", source="道示Ⅴ 式(8.4.5)"
    )
    strength = Step("k_{hN}", pier.sym("ultimate") / weight, 3, "", "橋脚の終局水平耐力に相当する震度")
    raised = factors.sym("overstrength") * strength
    if strength.value >= elastic.value:
        cap = Step("k_{hp}", elastic, 2, "", "基礎の設計水平震度（橋脚は塑性化しない）", source="道示Ⅴ 10.3")
    elif round(raised.value, 2) >= elastic.value:
        cap = Step("k_{hp}", minimum(raised, elastic), 2, "", "基礎の設計水平震度", source="道示Ⅴ 10.3")
    else:
        cap = Step("k_{hp}", raised, 2, "", "基礎の設計水平震度", source="道示Ⅴ 式(10.3.1)", rounds="half_up")
    require(cap.value > 0, f"level2.{direction}.ultimate", "等価重量に比べて小さすぎ、設計水平震度が 0 になります")

    reduced = maximum(elastic / sqrt(2 * pier.sym("ductility") - 1), 0.4 * regional)
    khc = Step("k_{hc}", reduced, 2, "", "橋脚に必要な耐力に相当する震度", rounds="half_up")
    required = Step(
        "P_{a,req}", 1.5 * khc * weight, 0, "kN", "十分大きな保有水平耐力の目安", source="道示Ⅴ 式(解 2.4.1)"
    )
    demand = Step(
        "k_{hF}",
        factors.sym("damping") * elastic,
        2,
        "",
        "基礎の塑性化を期待する場合の設計水平震度",
        source="道示Ⅴ 式(10.4.3)",
    )

    factor, height, lever = _inertia_factor(design), pier.sym("height"), design.footing.sym("thickness") / 2
    overturning = upper * height + column * level2.sym("column_centroid")
    h = Step("H", factor * ((upper + column) * cap + footing_weight * ground), 1, "kN", "設計荷重（αi = 1）の慣性力")
    m = Step(
        "M",
        factor * (overturning * cap + footing_weight * lever * ground),
        1,
        "kN·m",
        "設計荷重（αi = 1）の慣性力のモーメント",
    )
    return Shaking(
        direction=direction,
        motion=motion,
        steps=(elastic, ground, weight, strength, cap, h, m),
        elastic=elastic,
        cap=cap,
        demand=demand,
        per_coefficient=factor.value * np.array([upper.value + column.value, 0, overturning.value]),
        per_step=factor.value * footing_weight.value * ground.value * np.array([1, 0, lever.value]),
        height=height,
        overstrength=Overstrength(khc, required, pier.sym("capacity")),
    )


def abutment_shaking(design: PileFoundation, motion: Motion) -> Shaking:
    """One coefficient acts on wall, footing and soil, towards the front."""
    level2, loads, factor = design.level2, design.level2.abutment, _inertia_factor(design)
    for name in ("h", "m"):
        cause = "液状化が生じるため、レベル2地震動の荷重が必要です。正の値を入力してください"
        require(getattr(loads, name) > 0, f"level2.abutment.{name}", cause)
    standard = level2.sym(f"regional_{motion}") * level2.sym(f"khg0_{motion}")
    k = Step("k_{hA}", standard, 2, "", "橋台基礎の設計水平震度", rounds="half_up")
    h = Step("H", factor * k * loads.sym("h"), 1, "kN", "設計荷重（αi = 1）の水平力の増分")
    m = Step("M", factor * k * loads.sym("m"), 1, "kN·m", "設計荷重（αi = 1）のモーメントの増分")
    return Shaking(
        direction=Direction.LONGITUDINAL,
        motion=motion,
        steps=(k, h, m),
        elastic=k,
        cap=k,
        demand=k,
        per_coefficient=factor.value * np.array([loads.h, loads.v, loads.m]),
        per_step=np.zeros(3),
        height=loads.sym("height"),
        overstrength=None,
    )
