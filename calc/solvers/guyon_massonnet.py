"""Guyon-Massonnet: how an orthotropic plate with free edges shares a load. y and e are fractions of the half width."""

import numpy as np
from numpy.typing import ArrayLike

from calc.solvers.arrays import Array

THETA_RANGE = (0.05, 8.0)
"""Outside it the closed forms lose their digits."""


def coefficients(theta: float, alpha: float, y: ArrayLike, e: ArrayLike) -> tuple[Array, Array]:
    """K and μ at the section y for a load at e, interpolated by √α with α at most 1."""
    section, load = np.asarray(y, dtype=float), np.asarray(e, dtype=float)
    k0, mu0 = _without_torsion(np.pi * theta / np.sqrt(2), section, load)
    k1, mu1 = _full_torsion(np.pi * theta, section, load)
    root = min(alpha, 1) ** 0.5
    return k0 + (k1 - k0) * root, mu0 + (mu1 - mu0) * root


def _without_torsion(lam: float, y: Array, e: Array) -> tuple[Array, Array]:
    side = np.where(y <= e, 1, -1)
    t, p, m = lam * (1 + side * y), lam * (1 + side * e), lam * (1 - side * e)
    (cos_t, sin_t, cosh_t, sinh_t), (cos_p, sin_p, cosh_p, sinh_p), (cos_m, sin_m, cosh_m, sinh_m) = (
        (np.cos(x), np.sin(x), np.cosh(x), np.sinh(x)) for x in (t, p, m)
    )
    S, s = np.sinh(2 * lam), np.sin(2 * lam)
    A = S * cos_p * cosh_m - s * cosh_p * cos_m
    B = S * (sin_p * cosh_m - cos_p * sinh_m) + s * (sinh_p * cos_m - cosh_p * sin_m)
    k = 2 * lam * (2 * A * cosh_t * cos_t + B * (cosh_t * sin_t + sinh_t * cos_t))
    mu = (2 * A * sinh_t * sin_t + B * (cosh_t * sin_t - sinh_t * cos_t)) / (2 * lam)
    return k / (S**2 - s**2), mu / (S**2 - s**2)


def _full_torsion(sigma: float, y: Array, e: Array) -> tuple[Array, Array]:
    S, C = float(np.sinh(sigma)), float(np.cosh(sigma))

    def even(a: float, x: Array) -> Array:
        return (sigma * C + a * S) * np.cosh(x) - x * S * np.sinh(x)

    def odd(a: float, x: Array) -> Array:
        return (sigma * C + a * S) * np.sinh(x) - x * S * np.cosh(x)

    t, u, v = sigma * (1 - abs(y - e)), sigma * y, sigma * e
    r, q = even(-1, v) / (3 * S * C - sigma), odd(2, v) / (3 * S * C + sigma)
    k = sigma * (even(1, t) + r * even(-1, u) + q * odd(2, u)) / (2 * S**2)
    return k, -(even(-1, t) + r * even(-3, u) + q * odd(0, u)) / (4 * sigma * S**2)
