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
        # With the signs fixed, a pose and its mirror image have one of U and V in common.
        signs = np.sign(u[abs(u).argmax(axis=0), np.arange(len(sizes))])
        return dx, (u * sizes * signs)[:, kept], dy, (v.T * signs)[:, kept]

    def along(self, lines: Lines, summed: Array | None = None) -> tuple[Array, Array]:
        """The positions tried, and the terms [line, term, position]. The last position is off the deck.

        With `summed`, the one term is their sum with those factors.
        """
        dx, weights = self.factors[:2]
        weights = weights if summed is None else weights @ summed[:, None]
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


def _key(*arrays: Array) -> bytes:
    return b"|".join((array.round(10) + 0.0).tobytes() for array in arrays)


def extremes(along: Lines, across: Lines, poses: Sequence[Pose]) -> Extremes:
    """The same as trying every position in steps of STEP, and every wheel on each side of every mark."""
    shape = (2, len(along), len(across))
    best = Extremes(np.full(shape, -np.inf), np.zeros(shape), np.zeros(shape), np.zeros(shape, dtype=np.intp))
    alongs: dict[bytes, tuple[Array, Array]] = {}
    acrosses: dict[bytes, tuple[Array, Array]] = {}
    for number, pose in enumerate(poses):
        x_key, y_key = _key(*pose.factors[:2]), _key(*pose.factors[2:], np.array([pose.low, pose.high]))
        x, a = alongs[x_key] = alongs.get(x_key) or pose.along(along)
        y, t = acrosses[y_key] = acrosses.get(y_key) or pose.across(across)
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


def _within_reach(box: Array, parts: Array, floor: Array) -> Indices:
    """The positions that one bound for all the transverse lines cannot rule out. It drops the distant spans."""
    if floor.min() <= 0:
        return np.arange(parts.shape[1])
    upper, lower = np.split(box / floor[:, None], 2, axis=1)
    return np.flatnonzero(np.concatenate([upper.max(axis=0), lower.min(axis=0)]) @ parts > 1)


def _bounded(a: Array, t: Array, known: Array) -> _Found:
    """Branch and bound: only positions whose bound beats the best so far are paired. The caller updates `known`."""
    every, box, t_split = np.arange(len(t)), _box(t), _split(t)
    flat = t.swapaxes(0, 1).reshape(t.shape[1], -1)
    for line in range(len(a)):
        for side, signed in enumerate((a[line], -a[line])):
            parts = _split(signed)
            live = _within_reach(box, parts, known[side, line] + 1e-9)
            if not len(live):
                continue
            bounds = box @ parts[:, live]
            if (bounds.max(axis=1) <= known[side, line]).all():
                continue
            i = live[bounds.argmax(axis=1)]
            tried = (signed.T[i, None] @ t)[:, 0]
            j = tried.argmax(axis=1)
            yield side, line, tried[every, j], i, j
            floor = known[side, line, :, None] + 1e-9
            xs = live[(bounds > floor).any(axis=0)]
            if not len(xs):
                continue
            kept = signed[:, xs]
            gs, ys = np.divmod(np.flatnonzero(_box(kept) @ t_split > floor), t.shape[2])
            if not len(gs):
                continue
            tried.fill(-np.inf)
            size = _CHUNK // len(xs) + 1
            for start in range(0, len(gs), size):
                g, y = gs[start : start + size], ys[start : start + size]
                tried[g, y] = (kept.T @ flat.take(g * t.shape[2] + y, axis=1)).max(axis=0)
            j = tried.argmax(axis=1)
            yield side, line, tried[every, j], xs[(t[every, :, j] @ kept).argmax(axis=1)], j
