"""Westergaard's dynamic water pressure on an upright wall, in water of depth H."""

from calc.sheet.expr import Expr, fraction, sqrt


def dynamic_pressure(k: Expr, water_weight: Expr, depth: Expr, below_surface: Expr) -> Expr:
    return fraction(7, 8) * k * water_weight * sqrt(depth * below_surface)


def dynamic_resultant(k: Expr, water_weight: Expr, depth: Expr) -> Expr:
    return fraction(7, 12) * k * water_weight * depth**2
