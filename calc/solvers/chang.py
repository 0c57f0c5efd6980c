"""Chang's solution: a long, free-headed pile in uniform ground, loaded by H at a height h above the ground.

β is `calc.ground.subgrade.characteristic_value`. Leave out h for a load at the ground. Results are magnitudes, and
depths run from the ground.
"""

import numpy as np

from calc.sheet.expr import PI, Expr, arctan, exp, fraction, sqrt
from calc.solvers.arrays import Array


def _radians(tangent: Expr) -> Expr:
    return arctan(tangent) * PI / 180


def peak_depth(beta: Expr, h: Expr | None = None) -> Expr:
    """l_m, where the moment is greatest."""
    return PI / (4 * beta) if h is None else _radians(1 / (1 + 2 * beta * h)) / beta


def peak_moment(load: Expr, beta: Expr, h: Expr | None = None, depth: Expr | None = None) -> Expr:
    """`depth` is the step that prints `peak_depth`, if there is one."""
    if h is None:
        return 0.3224 * load / beta
    return load / (2 * beta) * sqrt((1 + 2 * beta * h) ** 2 + 1) * exp(-(beta * (depth or peak_depth(beta, h))))


def first_zero_depth(beta: Expr, h: Expr | None = None) -> Expr:
    """l_m1, where the moment first returns to zero."""
    return PI / beta if h is None else (PI - _radians(beta * h / (1 + beta * h))) / beta


def load_point_displacement(load: Expr, rigidity: Expr, beta: Expr, h: Expr | None = None) -> Expr:
    if h is None:
        return load / (2 * rigidity * beta**3)
    return ((1 + beta * h) ** 3 + fraction(1, 2)) * load / (3 * rigidity * beta**3)


def ground_displacement(load: Expr, rigidity: Expr, beta: Expr, h: Expr) -> Expr:
    return (1 + beta * h) * load / (2 * rigidity * beta**3)


def ground_rotation(load: Expr, rigidity: Expr, beta: Expr, h: Expr) -> Expr:
    """In radians."""
    return (1 + 2 * beta * h) * load / (2 * rigidity * beta**2)


def profile(load: float, rigidity: float, beta: float, h: float, depths: Array) -> tuple[Array, Array, Array]:
    """Displacement, moment and shear at depths from −h down, each positive just below the load."""
    x, above = beta * np.maximum(depths, 0), np.minimum(depths, 0)
    c, s, bh = np.exp(-x) * np.cos(x), np.exp(-x) * np.sin(x), beta * h
    y = load / (2 * rigidity * beta**3) * ((1 + bh) * c - bh * s - (1 + 2 * bh) * beta * above)
    y += load / (6 * rigidity) * above**2 * (3 * h + above)
    return y, load * ((bh * c + (1 + bh) * s) / beta + above), load * (c - (1 + 2 * bh) * s)
