"""Stress, bearing, pull-out and embedment of the piles of a bent."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.sheet.units import STRESS
from calc.sheet.worksheet import Value, Worksheet
from calc.solvers.arrays import Array, settled
from calc.structures.pc_wharf.analysis import Analysis
from calc.structures.pc_wharf.bents import BentForces
from calc.structures.pc_wharf.cases import LoadSet
from calc.structures.pc_wharf.checks.survey import Places, Survey
from calc.structures.pc_wharf.column import Column
from calc.structures.pc_wharf.inputs.loads import HeadMode
from calc.structures.pc_wharf.inputs.piles import Plane

_DEEP = 12.0


def water_depth(analysis: Analysis) -> float:
    lowest = min(pile.position.ground_level for bent in analysis.bents for pile in bent.piles)
    entered = analysis.design.factors.water_depth
    return max(analysis.design.layout.water_level - lowest, 0) if entered is None else entered


class PileForces:
    """Forces are [(middle, half range), (N, Mx, My), pile, station]. A moving load's extremes count as concurrent."""

    def __init__(self, analysis: Analysis, forces: BentForces) -> None:
        self._deck, self._forces, self._index = analysis.deck, forces, forces.bent.number - 1
        columns = forces.beam.columns
        longest = max(len(column.depths) for column in columns)
        self._stations = [np.minimum(np.arange(longest), len(column.depths) - 1) for column in columns]
        self.levels = analysis.design.layout.axis_level - self._padded([column.depths for column in columns])
        self.buried = self._padded([column.buried for column in columns])
        self._dead = self._static("stage1") + self._static("superimposed") + self._along(Plane.X, "", forces.tipping)
        self._creep = self._static("creep")
        self._cases = {case.key: self._static(case.key) for case in analysis.cases.all if case.key in forces.states}
        self._replaced: dict[str, tuple[NDArray[np.bool_], Array]] = {}
        for case in analysis.cases.entered:
            key, plane, given = case.case.key, case.entered.plane, case.forces[self._index]
            if case.entered.mode is HeadMode.SECTION_FORCES:
                self._replaced[key] = case.listed[self._index][:, None] > 0, self._along(plane, "", given)
        for load in analysis.cases.moving:
            ranges = {
                Plane.X: self._deck.head_ranges[load.case.key][self._index],
                Plane.Y: forces.head_ranges[load.case.key],
            }
            parts = (self._along(plane, "", (a + b) / 2, (a - b) / 2) for plane, (a, b) in ranges.items())
            self._cases[load.case.key] = (1 + load.entered.impact) * (next(parts) + next(parts))

    def of(self, load_set: LoadSet) -> Array:
        """[(without, with creep), …]."""
        total = self._dead + sum(self._cases[case.key] for case in load_set.cases)
        found = np.array([total, total + self._creep])
        for case in load_set.cases:
            if case.key in self._replaced:
                found = np.where(*self._replaced[case.key], found)
        return found

    def _padded(self, arrays: Sequence[NDArray[Any]]) -> Array:
        return np.array([array[stations] for array, stations in zip(arrays, self._stations, strict=True)])

    def _columns(self, plane: Plane, key: str) -> list[Column]:
        if plane is Plane.Y:
            return self._forces.beams.get(key, self._forces.beam).columns
        return self._deck.beams.get(key, self._deck.beam).columns[self._deck.piles_of(self._index)]

    def _along(self, plane: Plane, key: str, heads: Array, spread: Array | None = None) -> Array:
        found = np.zeros((2, 3, *self.levels.shape))
        shapes, slot = self._padded([column.moment for column in self._columns(plane, key)]), 1 + (plane is Plane.Y)
        found[0, 0], found[0, slot] = heads[:, :1], (shapes @ heads[:, 1:, None])[..., 0]
        if spread is not None:
            found[1, 0], found[1, slot] = spread[:, :1], (abs(shapes) @ spread[:, 1:, None])[..., 0]
        return found

    def _static(self, key: str) -> Array:
        found = self._along(Plane.Y, key, self._forces.states[key].heads)
        return (
            found + self._along(Plane.X, key, self._deck.heads(key, self._index)) if key in self._deck.states else found
        )


def _working_stress(s: Worksheet, at: dict[str, Array]) -> Value:
    """m·γS·Sk/γR, to be compared with σy."""
    n = s.given("N", at["N"], 1, "kN", "軸力（圧縮が正）")
    mx = s.given("M_x", at["Mx"], 1, "kN·m", "主桁方向の骨組の曲げモーメント")
    my = s.given("M_y", at["My"], 1, "kN·m", "受梁方向の骨組の曲げモーメント")
    area, modulus = s.given("A", at["A"], 5, "m²", "腐食後の断面積"), s.given("Z", at["Z"], 6, "m³", "腐食後の断面係数")
    yields = s.given("σ_y", at["yield"], 0, STRESS, "降伏応力度")
    buckles = s.given("σ_{cy}", at["buckling"], 1, STRESS, "軸方向圧縮降伏応力度")
    axial = s.either(at["N"] >= 0, lambda: n * yields / (area * buckles), lambda: s.call("abs", n) / area)
    load = s.step("S_k", (axial + s.sqrt(mx**2 + my**2) / modulus) * s.ten(-3), 1, STRESS, "荷重項の特性値")
    m = s.given("m", at["m"], 2, "", "調整係数")
    partial = (
        s.given("γ_S", at["load"], 2, "", "荷重項の部分係数"),
        s.given("γ_R", at["resistance"], 2, "", "抵抗項の部分係数"),
    )
    return s.step("S_d", m * partial[0] * load / partial[1], 1, STRESS, "応答値")


class PileChecks:
    def __init__(self, analysis: Analysis, forces: BentForces, *, all_vertical: bool) -> None:
        self._factors, self._piles, bent = analysis.design.factors.piles, forces.piles, forces.bent
        self.sets = list({load_set.cases: load_set for load_set in analysis.cases.sets}.values())
        self._labels = np.array([load_set.label for load_set in self.sets], dtype=object)
        self._storm = np.array([load_set.seismic or load_set.has("uplift") for load_set in self.sets])
        names = [f"杭{number + 1}" for number in range(len(self._piles))]
        self._places = Places("pile", f"bent{bent.number}/pile", bent.name, [names, [""] * len(self.sets)])
        self._all_vertical, self._deep = all_vertical, water_depth(analysis) >= _DEEP
        along = PileForces(analysis, forces)

        def section(name: str) -> Array:
            above = [[getattr(pile.steel.above, name).value] for pile in self._piles]
            return np.where(along.buried, [[getattr(pile.steel.below, name).value] for pile in self._piles], above)

        self._sections = {
            "A": section("area"),
            "Z": section("modulus"),
            "yield": np.array([[pile.yield_stress] for pile in self._piles], dtype=float),
            "buckling": np.array([[pile.buckling[-1].value] for pile in self._piles]),
            "level": along.levels,
        }
        found = [self._search(s, storm, along.of(s)) for s, storm in zip(self.sets, self._storm, strict=True)]
        self.worst = {name: np.column_stack([of_set[name] for of_set in found]) for name in found[0]}
        """[pile, set]: the figures where the stress is greatest, the ratio at the head, and the extremes of N."""

    def _search(self, load_set: LoadSet, storm: bool, forces: Array) -> dict[str, Array]:
        factors, (middle, half) = self._factors, forces.swapaxes(0, 1)
        n = np.concatenate([middle[:, 0] + half[:, 0], middle[:, 0] - half[:, 0]])
        mx, my = np.tile((abs(middle) + half)[:, 1:], (2, 1, 1, 1)).swapaxes(0, 1)
        partial = (n >= 0) & (self._all_vertical and load_set.has("berthing") and not storm)
        depth = "deep" if self._deep else "shallow"
        at = self._sections | {"N": n, "Mx": mx, "My": my}
        at["m"] = np.where(partial, 1, factors.stress_storm if storm else factors.stress)
        at |= {side: np.where(partial, getattr(factors, f"{depth}_{side}"), 1) for side in ("load", "resistance")}
        ratios = _working_stress(Worksheet(n.shape, None), at) / at["yield"]
        state, station = np.divmod(settled(ratios).swapaxes(0, 1).reshape(n.shape[1], -1).argmax(axis=1), n.shape[2])
        worst = {name: np.broadcast_to(a, n.shape)[state, np.arange(n.shape[1]), station] for name, a in at.items()}
        return worst | {
            "head": ratios[..., 0].max(axis=0),
            "push": n[..., 0].max(axis=0),
            "pull": n[..., 0].min(axis=0),
        }

    def surveys(self) -> Iterator[Survey]:
        factors, piles, worst = self._factors, self._piles, self.worst
        friction = np.array([[pile.steel.entered.friction_pile] for pile in piles])

        def weight(s: Worksheet) -> Value:
            return s.given("w", [[pile.weight] for pile in piles], 1, "kN", "浮力を差し引いた杭の自重")

        def stress(s: Worksheet) -> tuple[Value, Value]:
            s.given("z", worst["level"], 2, "m", "標高")
            return _working_stress(s, worst), s.given("σ_y", worst["yield"], 0, STRESS, "降伏応力度")

        def push(s: Worksheet) -> tuple[Value, Value]:
            storm = np.where(friction, factors.push_storm_friction, factors.push_storm)
            m = s.given("m", np.where(self._storm, storm, factors.push), 2, "", "調整係数")
            load = m * (s.given("N", worst["push"], 1, "kN", "杭頭の軸力（圧縮が正）") + weight(s))
            resistance = s.given("R_u", [[pile.bearing[-1].value] for pile in piles], 1, "kN", "押込み抵抗力")
            return s.step("S_d", load, 1, "kN", "応答値"), resistance

        def pull(s: Worksheet) -> tuple[Value, Value]:
            m = s.given("m", np.where(self._storm, factors.pull_storm, factors.pull), 2, "", "調整係数")
            load = m * (-s.given("N", worst["pull"], 1, "kN", "杭頭の軸力（圧縮が正）") - weight(s))
            resistance = s.given("R_f", [[pile.skin.value] for pile in piles], 1, "kN", "引抜き抵抗力（周面抵抗力）")
            return s.step("S_d", load, 1, "kN", "応答値"), resistance

        def embedment(s: Worksheet) -> tuple[Value, Value]:
            found = s.given("Σβ L", [pile.embedment for pile in piles], 2, "", "層ごとの特性値と杭長の積の合計")
            return found, s.given("(β L)_a", factors.embedment, 2, "", "必要な値")

        for kind, work in (("stress", stress), ("push", push), ("pull", pull)):
            yield Survey(kind, self._places, work, self._labels)
        yield Survey("embedment", replace(self._places, axes=self._places.axes[:1]), embedment, least=True)
