"""Influence lines: the effect of a downward unit load, as piecewise polynomials of its position."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from calc.solvers.arrays import Array, Indices
from calc.solvers.plane_frame import Frame, each_times

HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]], dtype=float)
_EDGE = 1e-9
_AREA_SAMPLES = 32


@dataclass(frozen=True)
class Lines:
    """Several lines over the same breaks. They may jump at a break, and are zero beyond the ends."""

    breaks: Array
    coefficients: Array
    """[line, piece, power] of the fraction of the piece."""
    marks: Array
    """Where a line may jump or peak, so that a search stands a wheel on each side."""

    @classmethod
    def through(cls, points: Array, ordinates: Array, marks: ArrayLike = ()) -> "Lines":
        """Straight between ordinates[line, point]."""
        return cls(points, np.stack([ordinates[:, :-1], np.diff(ordinates)], axis=-1), np.asarray(marks, dtype=float))

    def __len__(self) -> int:
        return len(self.coefficients)

    def take(self, lines: ArrayLike | slice) -> "Lines":
        return replace(self, coefficients=self.coefficients[lines if isinstance(lines, slice) else np.asarray(lines)])

    def at(self, positions: ArrayLike) -> Array:
        """[line, …]."""
        x = np.asarray(positions, dtype=float)
        piece, xi = self._locate(x)
        found = self.coefficients[:, piece, -1]
        for power in range(self.coefficients.shape[2] - 2, -1, -1):
            found = found * xi + self.coefficients[:, piece, power]
        result: Array = found * self._covers(x)
        return result

    def weighted(self, positions: Array, weights: Array) -> Array:
        """[line, term, place]: the ordinates at positions[place, load], summed with weights[load, term]."""
        from scipy.sparse import csr_array

        lines, pieces, order = self.coefficients.shape
        piece, xi = self._locate(positions)
        powers = np.ones((*xi.shape, order)) * self._covers(positions)[..., None]
        for power in range(1, order):
            powers[..., power] = powers[..., power - 1] * xi
        entries = powers * weights.T[:, None, :, None]
        columns = np.broadcast_to(piece[..., None] * order + np.arange(order), entries.shape)
        starts = np.arange(0, entries.size + 1, len(weights) * order)
        matrix = csr_array((entries.ravel(), columns.ravel(), starts), (len(starts) - 1, pieces * order))
        summed = matrix @ self.coefficients.reshape(lines, -1).T
        return np.ascontiguousarray(summed.T).reshape(lines, -1, len(positions))

    def integral(self, start: float = -np.inf, end: float = np.inf) -> Array:
        """[line]: the effect of a unit load per metre from `start` to `end`."""
        widths, powers = np.diff(self.breaks), np.arange(self.coefficients.shape[2]) + 1
        low, high = (np.clip((x - self.breaks[:-1]) / widths, 0, 1)[:, None] for x in (start, end))
        weights = widths[:, None] * (high**powers - low**powers) / powers
        result: Array = np.einsum("lpk,pk->l", self.coefficients, weights)
        return result

    def areas(self) -> tuple[Array, Array]:
        """The positive and the negative area of each line. Their sum is exact."""
        powers = np.arange(self.coefficients.shape[2]) + 1
        xi = np.linspace(0, 1, _AREA_SAMPLES + 1 if len(powers) > 2 else 2)
        strips = self.coefficients @ (np.diff(xi ** powers[:, None]) / powers[:, None])
        strips *= np.diff(self.breaks)[:, None]
        return np.maximum(strips, 0).sum(axis=(1, 2)), np.minimum(strips, 0).sum(axis=(1, 2))

    def _covers(self, x: Array) -> Array:
        return np.asarray((x >= self.breaks[0] - _EDGE) & (x <= self.breaks[-1] + _EDGE), dtype=float)

    def _locate(self, x: Array) -> tuple[Indices, Array]:
        piece = np.clip(np.searchsorted(self.breaks, x, side="right") - 1, 0, len(self.breaks) - 2)
        return piece, np.clip((x - self.breaks[piece]) / np.diff(self.breaks)[piece], 0, 1)


def influence_lines(frame: Frame, pieces: int, of_forces: Array, of_movements: Array | None = None) -> Lines:
    """By reciprocity: one solve for each line. The load runs over the first `pieces` members.

    Those must be unbedded beams that follow each other along +x. A line's effect is the sum of the end forces times
    of_forces[line, member, 6] and of the movements times of_movements[line, node, 3].
    """
    loads = np.zeros((len(of_forces), len(frame.nodes), 3)) if of_movements is None else of_movements
    movements, _, _ = frame.solve_many(loads, -each_times(frame.local, of_forces))
    across = (of_forces - frame.own_movements(movements))[:, :pieces, [1, 2, 4, 5]]
    across[..., 1::2] *= frame.lengths[:pieces, None]
    breaks = frame.nodes[[*frame.ends[:pieces, 0], frame.ends[pieces - 1, 1]], 0]
    return Lines(breaks, across @ HERMITE, breaks)


def section_weights(frame: Frame, members: ArrayLike, at_end: ArrayLike) -> tuple[Array, Array]:
    """The `of_forces` of M and of V, at the start or the end of each of the members."""
    member, end = np.asarray(members), np.asarray(at_end, dtype=int)
    moment, shear = np.zeros((2, len(member), len(frame.lengths), 6))
    moment[np.arange(len(member)), member, 2 + 3 * end] = 2 * end - 1
    shear[np.arange(len(member)), member, 1 + 3 * end] = 1 - 2 * end
    return moment, shear
