"""Where a rigid set of wheels must stand for the extremes of ΣP·η(x)·ζ(y)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.solvers.arrays import Array, Indices
from calc.solvers.influence import Lines

STEP = 0.05
_ASIDE = 1e-6
_CHUNK = 100_000


@dataclass(frozen=True)
class Pose:
    """The wheels (dx, dy, P) facing one way. Their origin may stand at any x, and at y from `low` to `high`."""

    wheels: Array
    low: float
    high: float

    @cached_property
    def factors(self) -> tuple[Array, Array, Array, Array]:
        """dx, U, dy and V, where the load at (dx[i], dy[j]) is U[i] · V[j]. A truck needs a single term."""
        (dx, i), (dy, j) = (np.unique(self.wheels[:, axis], return_inverse=True) for axis in (0, 1))
        loads = np.zeros((len(dx), len(dy)))
        np.add.at(loads, (i, j), self.wheels[:, 2])
        u, sizes, v = np.linalg.svd(loads, full_matrices=False)
        kept = sizes > 1e-10 * sizes[0]
        return dx, (u * sizes)[:, kept], dy, v.T[:, kept]

    def along(self, lines: Lines) -> tuple[Array, Array]:
        """The positions tried, and the terms [line, term, position]. The last position is off the deck."""
        dx, weights = self.factors[:2]
        x = _positions(lines, dx, lines.breaks[0] - dx[-1], lines.breaks[-1] - dx[0] + STEP)
        return x, lines.weighted(x[:, None] + dx, weights)

    def across(self, lines: Lines) -> tuple[Array, Array]:
        dy, weights = self.factors[2:]
        y = _positions(lines, dy, self.low, self.high)
        return y, lines.weighted(y[:, None] + dy, weights)


def _positions(lines: Lines, offsets: Array, low: float, high: float) -> Array:
    grid = np.linspace(low, high, int(np.ceil((high - low) / STEP)) + 1)
    beside = (lines.marks[:, None, None] - offsets[:, None] + np.array([-_ASIDE, _ASIDE])).ravel()
    return np.unique(np.concatenate([grid, beside[(beside > low) & (beside < high)]]))


@dataclass(frozen=True)
class Extremes:
    """[(greatest, least), longitudinal line, transverse line], with the origin and the pose that give each."""

    value: Array
    x: Array
    y: Array
    pose: Indices


def extremes(along: Lines, across: Lines, poses: Sequence[Pose]) -> Extremes:
    """The same as trying every position in steps of STEP, and every wheel on each side of every mark."""
    shape = (2, len(along), len(across))
    best = Extremes(np.full(shape, -np.inf), np.zeros(shape), np.zeros(shape), np.zeros(shape, dtype=np.intp))
    for number, pose in enumerate(poses):
        (x, a), (y, t) = pose.along(along), pose.across(across)
        for side, line, value, i, j in _single_term(a, t) if a.shape[1] == 1 else _bounded(a, t, best.value):
            better = value > best.value[side, line]
            for target, found in ((best.value, value), (best.x, x[i]), (best.y, y[j]), (best.pose, number)):
                target[side, line] = np.where(better, found, target[side, line])
    best.value[1] *= -1
    return best


_Found = Iterator[tuple[int, int | slice, Array, Indices, Indices]]


def _single_term(a: Array, t: Array) -> _Found:
    """The extreme of a product is a product of extremes."""
    for i in (a[:, 0].argmax(axis=1), a[:, 0].argmin(axis=1)):
        for j in (t[:, 0].argmax(axis=1), t[:, 0].argmin(axis=1)):
            product = np.outer(a[np.arange(len(a)), 0, i], t[np.arange(len(t)), 0, j])
            yield 0, slice(None), product, i[:, None], j
            yield 1, slice(None), -product, i[:, None], j


def _split(terms: Array) -> Array:
    return np.concatenate([np.maximum(terms, 0), np.minimum(terms, 0)], axis=-2)


def _box(terms: Array) -> Array:
    """Times a `_split`, it bounds the products with any of the positions from above."""
    return np.concatenate([terms.max(axis=-1), terms.min(axis=-1)], axis=-1)


def _bounded(a: Array, t: Array, known: Array) -> _Found:
    """Branch and bound: only positions whose bound beats the best so far are paired. The caller updates `known`."""
    every, box, t_split = np.arange(len(t)), _box(t), _split(t)
    for line in range(len(a)):
        for side, signed in enumerate((a[line], -a[line])):
            parts = _split(signed)
            bounds = box @ parts
            i = bounds.argmax(axis=1)
            if (bounds[every, i] <= known[side, line]).all():
                continue
            tried = (signed.T[i, None] @ t)[:, 0]
            j = tried.argmax(axis=1)
            yield side, line, tried[every, j], i, j
            floor = known[side, line, :, None] + 1e-9
            xs = np.flatnonzero((bounds > floor).any(axis=0))
            if not len(xs):
                continue
            kept = signed[:, xs]
            gs, ys = np.divmod(np.flatnonzero(_box(kept) @ t_split > floor), t.shape[2])
            tried.fill(-np.inf)
            size = _CHUNK // len(xs) + 1
            for start in range(0, len(gs), size):
                g, y = gs[start : start + size], ys[start : start + size]
                tried[g, y] = (kept.T @ t[g, :, y].T).max(axis=0)
            j = tried.argmax(axis=1)
            yield side, line, tried[every, j], xs[(t[every, :, j] @ kept).argmax(axis=1)], j
