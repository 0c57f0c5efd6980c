"""The exact Euler beam, with or without a Winkler bed: EI·v'''' + k·v = q. Every function takes arrays of elements.

The end movements are (v, θ) at the start and at the end, with θ = dv/dx. M = EI·v'' and V = dM/dx.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from calc.solvers.arrays import Array

_TERMS = np.arange(6)
_POWERS = 4 * _TERMS + np.arange(5)[:, None]
_RECIPROCALS = np.array([[1 / math.factorial(power) for power in row] for row in _POWERS]).T
_ORDERS = np.arange(4)
_SERIES_INDEX = np.arange(5) - _ORDERS[:, None]


def _ascending(x: Array, count: int) -> Array:
    """1, x, x², … along a new last axis. Products are many times quicker than powers."""
    return np.vander(x.ravel(), count, increasing=True).reshape(*x.shape, count)


def _solutions(bed: Array, xi: Array) -> Array:
    """[element, point, derivative, function] in ξ = x/l, where `bed` is k·l⁴/EI = 4(βl)⁴.

    Four functions solve the unloaded beam and the fifth the beam under q·l⁴/EI = 1. Short elements take power series
    and long ones waves that decay from each end, so that no length loses digits.
    """
    found = np.zeros((*xi.shape, 4, 5))
    short = bed < 4
    if short.any():
        x = xi[short]
        series = _ascending(-bed[short, None] * (x * x) ** 2, len(_TERMS)) @ _RECIPROCALS * _ascending(x, 5)
        wrapped = np.where(_SERIES_INDEX < 0, -bed[short, None, None, None], 1)
        found[short] = series[..., np.where(_SERIES_INDEX < 0, _SERIES_INDEX + 4, _SERIES_INDEX)] * wrapped
    if not short.all():
        root = ((bed[~short] / 4) ** 0.25 * (1j - 1))[:, None, None]
        x = xi[~short][..., None]
        near, far = root**_ORDERS * np.exp(root * x), (-root) ** _ORDERS * np.exp(root * (1 - x))
        steady = np.broadcast_to((_ORDERS == 0) / bed[~short, None, None], near.shape)
        found[~short] = np.stack([near.real, near.imag, far.real, far.imag, steady], axis=-1)
    return found


class Beams:
    """Lengths in m, rigidities EI in kN·m² and beds k in kN/m²."""

    def __init__(self, lengths: ArrayLike, rigidities: ArrayLike, beds: ArrayLike) -> None:
        self.lengths, self._rigidities = np.asarray(lengths, dtype=float), np.asarray(rigidities, dtype=float)
        l, count = self.lengths, len(self.lengths)
        self._bed = np.asarray(beds, dtype=float) * l**4 / self._rigidities
        ends = _solutions(self._bed, np.tile([0.0, 1.0], (count, 1)))
        known = np.zeros((count, 5, 5))
        known[:, :4], known[:, 4, 4] = ends[:, :, :2].reshape(count, 4, 5), 1
        one = np.ones(count)
        self._weights = np.linalg.inv(known) * np.stack([one, l, one, l, l**4 / self._rigidities], axis=-1)[:, None]
        start, end = self._physical(ends, self._weights).swapaxes(0, 1)
        forces = np.stack([start[:, 3], -start[:, 2], -end[:, 3], end[:, 2]], axis=1)
        self.stiffness: Array = (forces[..., :4] + forces[..., :4].swapaxes(1, 2)) / 2
        self.fixed_end: Array = forces[..., 4]
        """The forces on the held ends under q = 1."""

    def shapes(self, xi: Array) -> Array:
        """[element, point, (v, θ, M, V), (the four end movements, q)] at ξ[element, point]."""
        return self._physical(_solutions(self._bed, xi), self._weights)

    def unloaded(self, xi: Array, movements: Array) -> Array:
        """[element, point, (v, θ, M, V), case] at ξ[point], from movements[element, end movement, case]."""
        solutions = _solutions(self._bed, np.tile(xi, (len(self.lengths), 1)))
        return self._physical(solutions, self._weights[..., :4] @ movements)

    def _physical(self, solutions: Array, weights: Array) -> Array:
        l, ei = self.lengths, self._rigidities
        units = np.stack([np.ones_like(l), 1 / l, ei / l**2, ei / l**3], axis=-1)
        combined = solutions.reshape(len(l), -1, 5) @ weights  # one product for each element, not for each point
        result: Array = units[:, None, :, None] * combined.reshape(*solutions.shape[:3], -1)
        return result
