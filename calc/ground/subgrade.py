"""Subgrade reaction scaled from a 0.3 m plate, and the characteristic value of a pile in layered ground."""

import math
from collections.abc import Callable

from calc.sheet.expr import Expr, fraction

E0_PER_BLOW = 2800
"""E0 in kN/m² for each unit of N."""


def subgrade_modulus(alpha_e0: Expr, width: Expr) -> Expr:
    """kN/m³, for a loaded width in m."""
    return alpha_e0 / 0.3 * (width / 0.3) ** fraction(-3, 4)


def modulus_per_stiffness(width: float, beta: float) -> float:
    """kH / αE0 of a pile of that width, whose loaded width is √(width / β). For searches, which print nothing."""
    return math.pow(math.sqrt(width / beta) / 0.3, -0.75) / 0.3


def characteristic_value(modulus: Expr, width: Expr, rigidity: Expr) -> Expr:
    """β in 1/m."""
    return (modulus * width / (4 * rigidity)) ** fraction(1, 4)


def consistent_beta(mean_modulus: Callable[[float], float], width: float, rigidity: float) -> float:
    """The β whose mean kH down to 1/β gives that same β.

    By bisection: plain iteration swings for ever where soft ground lies on stiff.
    """
    low, high = 1e-4, 1e2
    for _ in range(45):
        beta = math.sqrt(low * high)
        low, high = (beta, high) if mean_modulus(beta) * width > 4 * rigidity * beta**4 else (low, beta)
    if not 1.01e-4 < beta < 0.99e2:
        raise ArithmeticError("no characteristic value")
    return beta
