"""The wall as a beam on the tie and one lower support, integrated exactly.

Loads and displacements are positive seaward, and a moment is positive with the sea face in tension.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calc.solvers.arrays import Array
from calc.structures.anchored_quay.inputs.general import Force
from calc.structures.anchored_quay.site import TOLERANCE


@dataclass(frozen=True)
class Strip:
    top: float
    bottom: float
    at_top: float
    at_bottom: float

    def at(self, level: float) -> float:
        return self.at_top + (self.at_bottom - self.at_top) * (self.top - level) / (self.top - self.bottom)


def down_to(strips: Sequence[Strip], level: float) -> tuple[Strip, ...]:
    return tuple(
        strip if strip.bottom >= level else Strip(strip.top, level, strip.at_top, strip.at(level))
        for strip in strips
        if strip.top > level + TOLERANCE
    )


def positive_part(strips: Sequence[Strip]) -> tuple[Strip, ...]:
    kept = []
    for strip in strips:
        top, bottom = max(strip.at_top, 0.0), max(strip.at_bottom, 0.0)
        zero = strip.top
        if strip.at_top * strip.at_bottom < 0:
            zero -= (strip.top - strip.bottom) * strip.at_top / (strip.at_top - strip.at_bottom)
        if strip.bottom + TOLERANCE < zero < strip.top - TOLERANCE:
            kept += [Strip(strip.top, zero, top, 0.0), Strip(zero, strip.bottom, 0.0, bottom)]
        else:
            kept.append(Strip(strip.top, strip.bottom, top, bottom))
    return tuple(kept)


@dataclass(frozen=True)
class Load:
    """Strips that follow each other downward, and line loads on their edges."""

    strips: tuple[Strip, ...]
    forces: tuple[Force, ...]
    _tops: Array
    _series: Array
    """At each strip's top: the load's slope, the load, and its first four integrals."""

    @classmethod
    def of(cls, strips: Sequence[Strip], forces: Sequence[Force] = ()) -> "Load":
        rows, sums = [], [0.0] * 4
        waiting = sorted(forces, key=lambda force: force.level)
        for strip in strips:
            while waiting and waiting[-1].level >= strip.top - 2 * TOLERANCE:
                sums[0] += waiting.pop().force
            depth = strip.top - strip.bottom
            row = [(strip.at_bottom - strip.at_top) / depth, strip.at_top, *sums]
            rows.append(row)
            sums = [sum(row[n - k] * depth**k / math.factorial(k) for k in range(n + 1)) for n in range(2, 6)]
        return cls(tuple(strips), tuple(forces), np.array([strip.top for strip in strips]), np.array(rows))

    def integral(self, order: int, levels: ArrayLike) -> Array:
        """From the top down to just below each level. Order 0 is the load itself, 1 its sum and 2 its moment."""
        z = np.asarray(levels, dtype=float)
        index = np.maximum(np.searchsorted(-self._tops, -z, side="right") - 1, 0)
        depth, rows, value = self._tops[index] - z, self._series[index], np.zeros_like(z)
        for term in range(order + 2):
            value = rows[..., term] + value * depth / (order + 2 - term)
        return value

    def sum_to(self, level: float) -> float:
        return float(self.integral(1, level))

    def moment_about(self, pivot: float, down_to: float) -> float:
        """Loads above the pivot count negative."""
        return self.sum_to(down_to) * (pivot - down_to) - float(self.integral(2, down_to))


@dataclass(frozen=True)
class Beam:
    load: Load
    tie: float
    support: float

    @property
    def reaction(self) -> float:
        return float(self.load.integral(2, self.support)) / (self.tie - self.support)

    def shear(self, levels: ArrayLike) -> Array:
        return self.reaction * (np.asarray(levels) <= self.tie) - self.load.integral(1, levels)

    def moment(self, levels: ArrayLike) -> Array:
        arm: Array = np.maximum(self.tie - np.asarray(levels), 0)
        return self.reaction * arm - self.load.integral(2, levels)

    def displacement(self, levels: ArrayLike, rigidity: float) -> Array:
        z = np.append(levels, [self.tie, self.support])
        bent = self.load.integral(4, z) - self.reaction * np.maximum(self.tie - z, 0) ** 3 / 6
        chord = bent[-2] + (bent[-1] - bent[-2]) * (self.tie - z) / (self.tie - self.support)
        result: Array = (bent - chord)[:-2] / rigidity
        return result

    def turning_levels(self) -> Array:
        """Every level at which the moment can have an extreme, from the top down."""
        levels = [self.support]
        for strip in self.load.strips:
            depth, q = strip.top - strip.bottom, strip.at_top
            slope, shear = (strip.at_bottom - q) / depth, float(self.shear(strip.top - TOLERANCE / 2))
            levels.append(strip.top)
            if (square := q * q + 2 * slope * shear) >= 0:
                roots = (2 * shear / d for d in (q + math.sqrt(square), q - math.sqrt(square)) if abs(d) > 1e-12)
                levels += [strip.top - root for root in roots if 0 < root < depth]
        return np.array(sorted(levels, reverse=True))

    def stations(self, count: int = 120) -> Array:
        """Levels for a diagram, on both sides of every jump."""
        edges = self.turning_levels()
        even = np.linspace(edges[0], self.support, count)
        return np.unique(np.concatenate([even, edges, edges[1:] + 2 * TOLERANCE, edges[:-1] - 2 * TOLERANCE]))[::-1]


def toe_rotation(load: Load, tie: float, toes: ArrayLike) -> Array:
    """∫ M (z_tie − z) dz of a beam pinned at each toe: EI × span × the rotation there."""
    span: Array = tie - np.asarray(toes)
    free = load.integral(3, toes) * span - load.integral(4, toes) + load.integral(4, tie)
    return load.integral(2, toes) * span**2 / 3 - free
