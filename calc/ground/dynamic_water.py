"""Westergaard's dynamic water pressure on an upright wall, in water of depth H."""

from calc.sheet.expr import Expr, fraction, sqrt

RESULTANT_HEIGHT = 0.4
"""Above the bed, as a share of H."""


def dynamic_pressure(k: Expr, water_weight: Expr, depth: Expr, below_surface: Expr) -> Expr:
    return fraction(7, 8) * k * water_weight * sqrt(depth * below_surface)


def dynamic_resultant(k: Expr, water_weight: Expr, depth: Expr) -> Expr:
    return fraction(7, 12) * k * water_weight * depth**2
