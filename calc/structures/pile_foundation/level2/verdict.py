"""What a pushover means: 限界状態1 without yield, or 限界状態2 where the foundation may yield."""

from dataclasses import dataclass, replace

import numpy as np

from calc.sheet.checks import Check, at_least, at_most, failed, holds
from calc.sheet.expr import Step, Sym
from calc.solvers.arrays import Array
from calc.structures.pile_foundation.geometry import Row
from calc.structures.pile_foundation.inputs.factors import Level2Factors
from calc.structures.pile_foundation.level2.loading import Shaking
from calc.structures.pile_foundation.level2.pushover import Point, Pushover
from calc.structures.pile_foundation.level2.resistance import AxialLimits, Water

_YIELD = "基礎の降伏（レベル2）"
_DUCTILITY = "基礎の応答塑性率（レベル2）"
_JOINT = "杭頭接合部の曲げ（レベル2）"


@dataclass(frozen=True)
class Scenario:
    shaking: Shaking
    water: Water
    sense: int
    liquefied: bool
    axial: AxialLimits

    @property
    def key(self) -> str:
        variant = ("/liquefied" if self.liquefied else "") + ("/reversed" if self.sense < 0 else "")
        return f"{self.shaking.direction}/{self.shaking.motion}/{self.water}{variant}"

    @property
    def state(self) -> str:
        return "・".join([self.water.label, *["液状化"] * self.liquefied, *["逆向き"] * (self.sense < 0)])

    @property
    def title(self) -> str:
        return f"{self.shaking.direction.label} {self.shaking.motion.label}（{self.state}）"


@dataclass(frozen=True)
class Run:
    scenario: Scenario
    checks: tuple[Check, ...]
    rows: tuple[Row, ...] = ()
    z: Array | None = None
    path: tuple[Point, ...] = ()
    """Up to yield, or to αi = 1. Empty where the static load already fails."""
    beyond: tuple[Point, ...] = ()
    """From yield to the response displacement."""
    steps: tuple[Step, ...] = ()
    """The response ductility and displacement, where they are computed."""

    @property
    def final(self) -> Point:
        return (self.path + self.beyond)[-1]


def no_run(scenario: Scenario, reason: str) -> Run:
    return Run(scenario, (failed(f"{scenario.key}/yield", _YIELD, scenario.title, reason, "道示Ⅳ 10.9.2"),))


def response_ductility(demand: Sym, at_yield: Sym, name: str = "μ_{Fr}") -> Step:
    """By equal energy, with no stiffness after yield."""
    return Step(
        name, (1 + (demand / at_yield) ** 2) / 2, 3, "", "エネルギー一定則による応答塑性率", source="道示Ⅴ 10.4"
    )


def judge(scenario: Scenario, pushover: Pushover, factors: Level2Factors, myvr: Sym) -> Run:
    start = pushover.settle()
    if start.has_yielded or start.runaway >= 1:
        return no_run(scenario, "地震の作用を加える前の永続作用で、基礎が降伏するか、釣り合いません")
    path = pushover.shake(start)
    end, key, case = path[-1], scenario.key, scenario.title
    run = Run(scenario, (), pushover.group.rows, pushover.group.z, tuple(path))
    if end.runaway >= 1:
        reason = f"載荷ステップ {end.step:.2f} で地盤の抵抗が上限に達し、設計荷重と釣り合いません"
        return replace(run, checks=no_run(scenario, reason).checks)
    if not end.has_yielded:
        nearness = Sym("r_y", end.yield_ratio, 3, "", "降伏の目安に対する比")
        head = Sym("M_t", np.abs(end.forces.moment[:, 0]).max(), 0, "kN·m", "杭頭曲げモーメント")
        checks = (
            at_most(f"{key}/yield", _YIELD, case, nearness, Sym("", 1, 3), "道示Ⅳ 10.9.2", "基礎は降伏しません"),
            at_most(f"{key}/joint", _JOINT, case, head, myvr, "道示Ⅳ 10.9.1"),
        )
        return replace(run, checks=checks)

    joint = at_most(f"{key}/joint", _JOINT, case, pushover.bending[0].my, myvr, "道示Ⅳ 10.9.1")
    permission = _permission(scenario, end)
    if not permission.ok:
        return replace(run, checks=(permission, joint))
    run = _plastic_response(run, pushover, factors)
    return replace(run, checks=(permission, *run.checks, joint))


def _permission(scenario: Scenario, end: Point) -> Check:
    """A foundation may yield in liquefied ground, or under a column much stronger than it needs to be."""
    id, case, strength = f"{scenario.key}/yield", scenario.title, scenario.shaking.overstrength
    label = "基礎の塑性化の条件（レベル2）"
    if scenario.liquefied or strength is None:
        return holds(id, label, case, True, "液状化が生じるため、基礎の塑性化を期待します")
    note = "橋脚が十分大きな保有水平耐力を有するため、基礎の塑性化を期待します"
    check = at_least(id, label, case, strength.capacity, strength.required, "道示Ⅴ 2.4.5", note)
    if check.ok:
        return check
    note = "設計荷重に達する前に基礎が降伏します。橋脚の耐力が十分大きくないため、塑性化は期待できません"
    reached = Sym("α_i", min(end.step, 1 - 1e-9), 3, "", "降伏したときの載荷ステップ")
    return at_least(id, _YIELD, case, reached, Sym("", 1, 3), "道示Ⅳ 10.9.2", note)


def _plastic_response(run: Run, pushover: Pushover, factors: Level2Factors) -> Run:
    shaking, key, case = run.scenario.shaking, run.scenario.key, run.scenario.title
    start, end, is_pier = run.path[0], run.path[-1], shaking.overstrength is not None
    battered = "_battered" if any(row.batter for row in run.rows) else ""
    limit = factors.sym(("ductility" if is_pier else "abutment_ductility") + battered)
    at_yield = Sym("k_{hyF}" if is_pier else "k_{hyA}", end.coefficient, 3, "", "基礎の降伏震度")
    names, clause = (f"{key}/ductility", _DUCTILITY, case), "道示Ⅳ 10.9.3"
    if at_yield.value >= shaking.demand.value:
        checks = [holds(*names, True, "降伏震度が設計水平震度以上で、応答は降伏点程度にとどまります", clause)]
    elif end.displacement <= max(start.displacement, 0):
        return replace(
            run, checks=(failed(*names, "降伏時の変位が地震の作用の向きになく、応答塑性率を求められません"),)
        )
    else:
        steps = _ductility_steps(shaking, at_yield, start, end)
        ductility, displacement = steps[-2:]
        checks = [at_most(*names, ductility, limit, clause)]
        run = replace(run, steps=steps)
        if not checks[0].ok:  # the rotation at so large a displacement would mean nothing
            return replace(run, checks=tuple(checks))
        run = replace(run, beyond=tuple(pushover.push_on(end, displacement.value)))
        if run.final.runaway >= 1:
            reason = "応答変位に達する前に、基礎の変位が解析の範囲（2 m、0.2 rad）を超えます"
            return replace(run, checks=(*checks, failed(f"{key}/response", "基礎の応答変位（レベル2）", case, reason)))
    if is_pier:
        rotation = Sym("α_F", abs(run.final.rotation), 4, "rad", "フーチングの回転角")
        checks.append(
            at_most(f"{key}/rotation", "フーチングの回転角（レベル2）", case, rotation, factors.sym("rotation"), clause)
        )
    return replace(run, checks=tuple(checks))


def _ductility_steps(shaking: Shaking, at_yield: Sym, start: Point, end: Point) -> tuple[Step, ...]:
    """Ends with the ductility and the response displacement."""
    if shaking.overstrength:
        ductility = response_ductility(shaking.demand, at_yield)
        yielded = Sym("δ_{Fy}", end.displacement, 1, "mm", "基礎の降伏変位")
        return ductility, Step("δ_{Fr}", ductility * yielded, 1, "mm", "基礎の応答変位")
    # An abutment leans under earth pressure before the earthquake; only what follows is amplified.
    seismic = response_ductility(shaking.demand, at_yield, "μ'")
    static = Sym("δ_0", max(start.displacement, 0), 1, "mm", "地震の作用を加える前の変位")
    added = Sym("δ_y'", end.displacement - static.value, 1, "mm", "降伏までの変位の増分")
    ductility = Step("μ_{Ar}", (seismic * added + static) / (added + static), 3, "", "橋台基礎の応答塑性率")
    return seismic, ductility, Step("δ_{Ar}", seismic * added + static, 1, "mm", "基礎の応答変位")
