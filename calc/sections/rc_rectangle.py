"""A singly reinforced rectangle, cracked and elastic, in the closed form that a checker follows by hand.

Sizes are in mm, moments in kN·m and stresses in N/mm². k·d is the depth of the neutral axis and j·d the lever arm.
"""

from calc.sheet.expr import Const, Expr, sqrt

_MEGA = Const(10) ** 6


def neutral_axis_ratio(np: Expr) -> Expr:
    """k, from the modular ratio times the steel ratio."""
    return sqrt(2 * np + np**2) - np


def lever_ratio(k: Expr) -> Expr:
    return 1 - k / 3


def concrete_stress(moment: Expr, *, k: Expr, j: Expr, width: Expr, depth: Expr) -> Expr:
    return 2 * moment * _MEGA / (k * j * width * depth**2)


def bar_stress(moment: Expr, *, area: Expr, j: Expr, depth: Expr) -> Expr:
    return moment * _MEGA / (area * j * depth)
