"""A section force under every load, and its worst combination."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.sheet.worksheet import Value, Worksheet
from calc.solvers.arrays import Array, settled
from calc.structures.pc_wharf.cases import ACTIONS, LoadSet

_UNITS = {"M": "kN·m", "V": "kN"}
_NAMES = {"M": "曲げモーメント", "V": "せん断力"}


def both(value: Array) -> Array:
    """The range of a load that has one position."""
    return np.array([value, value])


def patterned(along: tuple[Array, Array], across: tuple[Array, Array]) -> Array:
    """The range under a unit area load, from the positive and negative areas of the two sets of lines."""
    (a_plus, a_minus), (b_plus, b_minus) = along, across
    outer = np.multiply.outer
    return np.array([outer(a_plus, b_plus) + outer(a_minus, b_minus), outer(a_plus, b_minus) + outer(a_minus, b_plus)])


@dataclass(frozen=True)
class Effect:
    dead: Array
    creep: Array
    ranges: dict[str, Array]
    """By case: [(greatest, least), …]. A case that is missing does nothing here."""

    def __getitem__(self, index: Any) -> "Effect":
        ranges = {key: np.array([pair[0][index], pair[1][index]]) for key, pair in self.ranges.items()}
        return Effect(self.dead[index], self.creep[index], ranges)

    def plus(self, dead: Array | float) -> "Effect":
        return Effect(self.dead + dead, self.creep, self.ranges)

    def toward(self, key: str, sign: int) -> Array:
        """The case's extreme in that sense, as a positive number if it has that sign."""
        return sign * self.ranges[key][int(sign < 0)] if key in self.ranges else np.zeros_like(self.dead)

    def permanent(self, sign: int) -> Array:
        """With creep or without, whichever is worse."""
        return sign * self.dead + np.maximum(sign * self.creep, 0)

    def variable(self, sets: Sequence[LoadSet], sign: int) -> tuple[Array, Array]:
        """The worst set without an earthquake, unfactored and never relieving, and its label."""
        usual = [load_set for load_set in sets if not load_set.seismic]
        totals = np.array([sum((self.toward(c.key, sign) for c in s.cases), np.zeros_like(self.dead)) for s in usual])
        labels = np.array([load_set.label for load_set in usual], dtype=object)[settled(totals).argmax(axis=0)]
        return np.maximum(totals.max(axis=0), 0), labels


class Factored:
    """The worst ultimate combination at each place, in the worse of the senses."""

    def __init__(self, effect: Effect, sets: Sequence[LoadSet], *signs: int) -> None:
        candidates = [(load_set, sign) for load_set in sets for sign in signs]
        factors = np.zeros((len(candidates), len(ACTIONS) + 3))
        parts = np.zeros((len(candidates), len(ACTIONS) + 2, *effect.dead.shape))
        for index, (load_set, sign) in enumerate(candidates):
            row = load_set.row
            factors[index, -3:] = row.dead, row.dead_relieving, row.structure
            parts[index, -2:] = sign * effect.dead, np.maximum(sign * effect.creep, 0)
            for case in load_set.cases:
                slot = list(ACTIONS).index(case.action)
                factors[index, slot], parts[index, slot] = getattr(row, case.action), effect.toward(case.key, sign)
        spread = factors.reshape(*factors.shape, *[1] * effect.dead.ndim)
        dead_factor = np.where(parts[:, -2] > 0, spread[:, -3], spread[:, -2])
        totals = (spread[:, :-3] * parts[:, :-2]).sum(axis=1) + dead_factor * parts[:, -2] + parts[:, -1]
        worst = settled(spread[:, -1] * totals).argmax(axis=0)
        self._parts = np.take_along_axis(parts, worst[None, None], 0)[0]
        self._factors = np.moveaxis(factors[worst], -1, 0)
        self._dead_factor = np.take_along_axis(dead_factor, worst[None], 0)[0]
        self.labels = np.array([load_set.label for load_set, _ in candidates], dtype=object)[worst]

    def demand(self, s: Worksheet, force: str) -> Value:
        """γi times the design force, "M" or "V"."""
        unit, name = _UNITS[force], _NAMES[force]

        def part(slot: int, mark: str, title: str) -> Value:
            return s.given(f"{force}_{{{mark}}}", self._parts[slot], 1, unit, f"{title}による{name}")

        def factored(slot: int, mark: str, title: str) -> Value:
            return s.given(f"γ_{{{mark}}}", self._factors[slot], 2, "", f"{title}の荷重係数") * part(slot, mark, title)

        terms = [
            (True, lambda: s.given("γ_D", self._dead_factor, 2, "", "永続作用の荷重係数") * part(-2, "D", "永続作用")),
            (self._parts[-1] != 0, lambda: part(-1, "cr", "クリープの二次力")),
            *(
                (self._parts[slot] != 0, lambda slot=slot, words=words: factored(slot, *words))
                for slot, words in enumerate(ACTIONS.values())
                if self._parts[slot].any()
            ),
        ]
        design = s.step(f"{force}_d", s.total(terms), 1, unit, f"設計{name}")
        return s.step(
            f"γ_i {force}_d", s.given("γ_i", self._factors[-1], 2, "", "構造物係数") * design, 1, unit, "応答値"
        )
