"""The circle of least safety: a grid of centres and sizes, then an optional local refinement."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from calc.ground.polyline import Point
from calc.ground.slip.safety import Method, Slip, safety_factors, slip_on
from calc.ground.slip.section import SlipSection
from calc.ground.slip.slices import Circles
from calc.sheet.result import Progress, no_progress
from calc.solvers.arrays import Array

Radius = Callable[[Array, Array, Array], Array]
"""From a centre's x and y, and the grid's third coordinate."""

_BANDS, _ROUNDS = 5, 7
_NEIGHBOURS = np.stack(np.meshgrid(*[np.linspace(-1, 1, 5)] * 3), axis=-1).reshape(-1, 3)


def tangent_to_level(x: Array, y: Array, level: Array) -> Array:
    return y - level


def given_radius(x: Array, y: Array, radius: Array) -> Array:
    return radius


def beyond(points: Sequence[Point]) -> Radius:
    """The distance to the farthest of the points, plus the third coordinate."""
    return lambda x, y, margin: np.max([np.hypot(x - px, y - py) for px, py in points], axis=0) + margin


def stations(start: float, end: float, step: float) -> Array:
    """From start by whole steps, and always the end."""
    return np.append(start + step * np.arange(max(np.ceil((end - start) / step - 1e-6), 0)), end)


@dataclass(frozen=True)
class Grid:
    """Each axis ascends."""

    x: Array
    y: Array
    sizes: Array
    radius: Radius = tangent_to_level

    def circles(self, points: Array) -> Circles:
        x, y, size = points.reshape(-1, 3).T.copy()
        return Circles(x, y, np.maximum(self.radius(x, y, size), 0))


@dataclass(frozen=True)
class Critical:
    slip: Slip
    factor: float
    edges: tuple[str, ...]
    """The sides of the grid on which it lies, in the user's words. A lower factor may lie beyond them."""
    by_centre: list[list[float | None]]
    """The least factor at each [y][x] of the grid; None where no circle counts."""


@dataclass(frozen=True)
class Search:
    grid: Grid
    count: int
    """The circles of the grid that count."""
    critical: dict[Method, Critical]


def search(
    section: SlipSection,
    grid: Grid,
    methods: Sequence[Method] = tuple(Method),
    refine: bool = False,
    progress: Progress = no_progress,
) -> Search | None:
    """None if no circle of the grid counts."""
    points = np.stack(np.meshgrid(grid.x, grid.y, grid.sizes), axis=-1)
    factors = safety_factors(section, grid.circles(points), Method.BISHOP in methods, progress)
    count = int(np.isfinite(factors[Method.FELLENIUS]).sum())
    if not count:
        return None
    critical = {}
    for method in methods:
        starts = _starts(points, factors[method].reshape(points.shape[:3]))
        best = _refined(section, grid, method, starts) if refine else starts[0]
        circle = grid.circles(best)
        slip = slip_on(section, float(circle.x[0]), float(circle.y[0]), float(circle.r[0]))
        if slip is None:
            raise ArithmeticError("the critical circle does not count")
        least = factors[method].reshape(points.shape[:3]).min(axis=2)
        by_centre = [[value if np.isfinite(value) else None for value in row] for row in least.tolist()]
        critical[method] = Critical(slip, slip.factors[method], _edges(section, grid, best), by_centre)
    return Search(grid, count, critical)


def _starts(points: Array, factors: Array) -> Array:
    """The three best points, then the best of each band of sizes: shallow and deep slips have minima of their own."""
    flat = factors.ravel()
    order = np.argsort(flat, kind="stable")[: np.isfinite(flat).sum()]
    bands = order % factors.shape[2] * _BANDS // factors.shape[2]
    ranks = np.union1d(np.arange(min(3, len(order))), np.unique(bands, return_index=True)[1])
    starts: Array = points.reshape(-1, 3)[order[ranks]]
    return starts


def _refined(section: SlipSection, grid: Grid, method: Method, starts: Array) -> Array:
    """A shrinking block of trials about each start, within the grid. A block holds its centre, so F never rises."""
    axes = (grid.x, grid.y, grid.sizes)
    low, high = (np.array([axis[end] for axis in axes]) for end in (0, -1))
    reach = np.array([np.diff(axis).max(initial=0) for axis in axes])
    for _ in range(_ROUNDS):
        trials = np.clip(starts[:, None] + _NEIGHBOURS * reach, low, high)
        found = safety_factors(section, grid.circles(trials), method is Method.BISHOP)[method].reshape(len(starts), -1)
        starts, reach = trials[np.arange(len(starts)), found.argmin(axis=1)], reach * 0.55
    best: Array = starts[found.min(axis=1).argmin()]
    return best


def _edges(section: SlipSection, grid: Grid, point: Array) -> tuple[str, ...]:
    deep_first = grid.radius is tangent_to_level
    sizes = ("最も深い円", "最も浅い円") if deep_first else ("最小の半径", "最大の半径")
    sides = ((grid.x, ("中心の左端", "中心の右端")), (grid.y, ("中心の下端", "中心の上端")), (grid.sizes, sizes))
    found = [
        name
        for value, (axis, names) in zip(point, sides, strict=True)
        for end, name in zip(axis[[0, -1]], names, strict=True)
        if abs(value - end) < 1e-6
    ]
    # No circle exists below the floor, nor a smaller one that still holds the points.
    closed = {sizes[0]} if (grid.sizes[0] <= section.floor if deep_first else grid.sizes[0] <= 0) else set()
    return tuple(name for name in found if name not in closed)


def edge_warning(case: str, critical: Critical) -> list[str]:
    if not critical.edges:
        return []
    return [
        f"{case}：最小安全率の円が探索範囲の端（{'、'.join(critical.edges)}）にあります。"
        "範囲の外に、より危険な円がある可能性があります。"
    ]
