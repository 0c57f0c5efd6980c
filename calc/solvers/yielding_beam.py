"""A free beam under nodal loads, on springs whose forces have limits.

The unknowns are y and M = −EI·y'' at each node (the three-moment equations). That is exact for nodal loads, and unlike
a stiffness matrix it stays well conditioned for a stiff wall in short elements.
"""

from dataclasses import dataclass

import numpy as np

from calc.solvers.arrays import Array, Indices

_MOST_ITERATIONS = 300
_LEAST_TANGENT = 1e-9  # keeps the equations solvable while every spring has yielded


class NoEquilibrium(Exception):
    """The springs cannot hold the load, or the iteration did not settle."""


@dataclass(frozen=True)
class Springs:
    """Each resists with stiffness × (y − rest), kept between `least` and `most`. A node may have several."""

    nodes: Indices
    stiffness: Array
    rest: Array
    least: Array
    most: Array

    def trial(self, y: Array) -> Array:
        return self.stiffness * (y[self.nodes] - self.rest)

    def forces(self, y: Array) -> Array:
        return np.clip(self.trial(y), self.least, self.most)


def solve(z: Array, rigidity: float, loads: Array, springs: Springs, largest: float = np.inf) -> tuple[Array, Array]:
    """y and M at the nodes. A displacement beyond `largest` counts as a mechanism.

    Newton's method on the set of yielded springs. The energy is convex, so a line search makes it converge.
    """
    from scipy.linalg import solve_banded  # slow to import, and not needed to open the window

    lengths, count = np.diff(z), len(z)
    band = _band(lengths, rigidity)
    bare = band[3, ::2].copy()

    def at_nodes(values: Array) -> Array:
        return np.bincount(springs.nodes, values, count).astype(float)

    def carried(moment: Array) -> Array:
        return -np.diff(np.diff(moment) / lengths, prepend=0, append=0)

    y, moment, right = np.zeros(count), np.zeros(count), np.zeros(2 * count)
    elastic = np.ones(len(springs.nodes), dtype=bool)
    tolerance = 1e-8 * (np.abs(loads).sum() + np.abs(springs.forces(y)).sum()) + 1e-12
    for _ in range(_MOST_ITERATIONS):
        unbalanced = loads - carried(moment) - at_nodes(springs.forces(y))
        if np.abs(unbalanced).max() <= tolerance:
            if np.abs(y).max() > largest:
                break
            return y, moment
        band[3, ::2] = bare + at_nodes(springs.stiffness * np.where(elastic, 1, _LEAST_TANGENT))
        right[::2] = unbalanced
        change = solve_banded((3, 3), band, right, check_finite=False)
        dy, dm = change[::2], change[1::2]
        step = _best_step(springs, y, dy, float(dy @ (carried(moment) - loads)), float(dy @ carried(dm)))
        y, moment = y + step * dy, moment + step * dm
        if np.abs(y).max() > 1e3 * largest:
            break
        trial = springs.trial(y)
        elastic = (springs.least <= trial) & (trial <= springs.most)
    raise NoEquilibrium


def _best_step(springs: Springs, y: Array, dy: Array, start: float, growth: float) -> float:
    """Where the energy stops falling along dy, up to the whole step."""

    def slope(step: float) -> float:
        return start + step * growth + float(dy[springs.nodes] @ springs.forces(y + step * dy))

    if slope(1) <= 1e-6 * abs(slope(0)):
        return 1.0
    low, high = 0.0, 1.0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if slope(middle) > 0 else (middle, high)
        if high - low < 1e-3 * high:
            break
    return high


def _band(lengths: Array, rigidity: float) -> Array:
    """Row 2i is the balance of node i, and row 2i + 1 the continuity of its slope, or M = 0 at an end."""
    count = len(lengths) + 1
    band = np.zeros((7, 2 * count))

    def add(rows: Indices, columns: Indices, values: Array) -> None:
        band[3 + rows - columns, columns] += values

    upper = np.arange(count - 1)
    for near, far in ((upper, upper + 1), (upper + 1, upper)):
        add(2 * near, 2 * near + 1, 1 / lengths)
        add(2 * near, 2 * far + 1, -1 / lengths)
        inner = (near > 0) & (near < count - 1)
        own, other, h = 2 * near[inner], 2 * far[inner], lengths[inner]
        add(own + 1, own, -rigidity / h)
        add(own + 1, other, rigidity / h)
        add(own + 1, own + 1, h / 3)
        add(own + 1, other + 1, h / 6)
    band[3, [1, -1]] = 1
    return band
