"""Roots kept within a bracket, which needs no smoothness: most of our functions jump or kink at a layer boundary."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np

from calc.solvers.arrays import Array


def bisected(is_beyond: Callable[[float], bool], near: float, far: float, within: float = 1e-9) -> float:
    """The point, just on the far side, where the test turns true."""
    while abs(far - near) > within:
        middle = (near + far) / 2
        near, far = (near, middle) if is_beyond(middle) else (middle, far)
    return far


def rising_roots(
    rising: Callable[[Array], Array], low: float, high: float, shape: tuple[int, ...], halvings: int
) -> Array:
    """Where each of an array of functions rises through zero. One that does not gives the nearer end."""
    middle, half = np.full(shape, (low + high) / 2), (high - low) / 2
    for _ in range(halvings):
        half /= 2
        middle = middle + np.where(rising(middle) < 0, half, -half)
    return middle


def first_root(surplus: Callable[[float], float], limit: float, stops: Iterable[float] = ()) -> float | None:
    """The least depth in 0 to `limit` at which `surplus` is no longer negative; None if there is none.

    `stops` are tried too: a surplus peaks where strong ground ends.
    """
    trials, depth = {limit, *(stop for stop in stops if 0 < stop < limit)}, 1e-6
    while depth < limit:
        trials.add(depth)
        depth += max(0.2, depth / 25)
    short: tuple[float, float] | None = None
    for high in sorted(trials):
        if (value := surplus(high)) >= 0:
            return _narrowed(surplus, *short, high, value) if short else 0.0
        short = high, value
    return None


def _narrowed(surplus: Callable[[float], float], low: float, lack: float, high: float, spare: float) -> float:
    """A depth that has no lack, within 1e-7 of one that has.

    The ITP method: nearly as quick as the secant where the surplus is smooth, and as sure as bisection where it jumps.
    """
    first = allowed = high - low
    while (width := high - low) > 1e-7:
        middle, secant = (low + high) / 2, low + width * lack / (lack - spare)
        offset = min(abs(secant - middle) - max(0.05 * width**2 / first, 2e-8), allowed - width / 2)
        trial = middle + math.copysign(offset, secant - middle) if offset > 0 else middle
        if (value := surplus(trial)) >= 0:
            high, spare = trial, value
        else:
            low, lack = trial, value
        allowed /= 2
    return high
