"""Earth pressure on a smooth vertical wall under level ground (ランキン・レザール). Angles are in degrees."""

import math

from calc.sheet.expr import Const, Expr, tan

_HALF_RIGHT_ANGLE = Const(45, "45°")


def active_coefficient(phi: Expr) -> Expr:
    return tan(_HALF_RIGHT_ANGLE - phi / 2) ** 2


def passive_coefficient(phi: Expr) -> Expr:
    return tan(_HALF_RIGHT_ANGLE + phi / 2) ** 2


def active_pressure(coefficient: float, vertical: float, cohesion: float) -> float:
    """Negative where the soil would pull: the caller cuts it off, at the depth where it changes sign."""
    return coefficient * vertical - 2 * cohesion * math.sqrt(coefficient)


def passive_pressure(coefficient: float, vertical: float, cohesion: float) -> float:
    return coefficient * vertical + 2 * cohesion * math.sqrt(coefficient)
