"""Array types, and quantities that are linear between breaks along a member."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Piecewise:
    """Linear within each piece, free to jump between pieces, and zero outside them."""

    starts: Array
    ends: Array
    at_start: Array
    at_end: Array

    @classmethod
    def linear(cls, pieces: Iterable[tuple[float, float, float, float]]) -> "Piecewise":
        """From (start, end, value at the start, value at the end)."""
        return cls(*np.array([piece for piece in pieces if piece[1] > piece[0]], dtype=float).reshape(-1, 4).T)

    @classmethod
    def constant(cls, pieces: Iterable[tuple[float, float, float]]) -> "Piecewise":
        return cls.linear((start, end, value, value) for start, end, value in pieces)

    def integral(self, up_to: ArrayLike) -> Array:
        lengths = self.ends - self.starts
        covered = np.clip(np.asarray(up_to, dtype=float)[..., None] - self.starts, 0, lengths)
        mean = self.at_start + (self.at_end - self.at_start) * covered / (2 * lengths)
        result: Array = (mean * covered).sum(axis=-1)
        return result

    def means(self, edges: Array) -> Array:
        """The mean between each pair of neighbouring edges."""
        return np.diff(self.integral(edges)) / np.diff(edges)


def settled(values: Array) -> Array:
    """Without rounding noise, so that of two mirrored places the same one is the largest on any machine."""
    return np.round(values, 8)
