"""Guesses at the weight and the ratios of designs that were not calculated. They only choose what to calculate next."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from calc.solvers.arrays import Array
from calc.study.subject import Axis

_LINEAR, _NUGGET = 1.0, 1e-4
_REACH = 2.0


def coordinates(axis: Axis) -> Array:
    """A row for each value, spread over about -1 to 1. A section is placed by the logarithms of its figures."""
    options, count = axis.variable.options, len(axis.values)
    if not options:
        table = np.array(axis.values, dtype=float)[:, None]
        table = np.log(table) if table.min() > 0 else table
    else:
        stored = [options[str(name)] for name in axis.values]
        items = [item for item in stored if isinstance(item, dict)]
        names = [
            name
            for name in (items[0] if items else ())
            if all(isinstance(item[name], int | float) and item[name] > 0 for item in items)
        ]
        if len(items) < 2 or not names:
            return np.eye(count)
        table = np.log([[item[name] for name in names] for item in items])
        if len(items) < count:  # "automatic" comes first, and has no figures
            table = np.column_stack([np.vstack([table.mean(axis=0), table]), np.arange(count) == 0])
    spread = np.ptp(table, axis=0)
    scaled: Array = 2 * (table - table.mean(axis=0)) / np.where(spread > 0, spread, 1)
    return scaled / math.pow(max(int(np.count_nonzero(spread)), 1), 0.25)


def _kernel(one: Array, other: Array) -> Array:
    """Linear, as stresses are in the logarithms of dimensions, plus Matérn 3/2 for the rest."""
    products = one @ other.T
    squares = (one**2).sum(axis=1)[:, None] + (other**2).sum(axis=1) - 2 * products
    distance = np.sqrt(3 * np.maximum(squares, 0)) / _REACH
    kernel: Array = _LINEAR * (1 + products) + (1 + distance) * np.exp(-distance)
    return kernel


class Surrogate:
    """A Gaussian process for each column of `responses`, in which NaN is unknown."""

    def __init__(self, points: Array, responses: Array) -> None:
        self._points, self._width = points, responses.shape[1]
        kernel = _kernel(points, points) + _NUGGET * np.eye(len(points))
        alike: dict[bytes, list[int]] = {}
        for column, known in enumerate(~np.isnan(responses.T)):
            if known.any():
                alike.setdefault(known.tobytes(), []).append(column)
        self._fits: list[tuple[Sequence[int], list[int], Array, Array, Array, Array]] = []
        for columns in alike.values():
            rows = np.flatnonzero(~np.isnan(responses[:, columns[0]])).tolist()
            observed = responses[np.ix_(rows, columns)]
            mean, lower = observed.mean(axis=0), cholesky(kernel[np.ix_(rows, rows)], lower=True)
            whitened = solve_triangular(lower, observed - mean, lower=True)
            self._fits.append((columns, rows, lower, mean, whitened, np.sqrt((whitened**2).mean(axis=0))))

    def predict(self, points: Array) -> tuple[Array, Array]:
        """Means and standard deviations, a row for each point."""
        means, deviations = np.zeros((2, len(points), self._width))
        kernel, prior = _kernel(self._points, points), _LINEAR * (1 + (points**2).sum(axis=1)) + 1
        for columns, rows, lower, mean, whitened, scale in self._fits:
            reach = solve_triangular(lower, kernel[rows], lower=True, check_finite=False)
            means[:, columns] = mean + reach.T @ whitened
            deviations[:, columns] = np.sqrt(np.maximum(prior - (reach**2).sum(axis=0), 0))[:, None] * scale
        return means, deviations + 1e-6
