"""The formulas for clay in an earthquake. Each returns None where it has no root."""

import math

from calc.sheet.expr import Expr, Step, Sym, arctan, cos, sin, sqrt, tan

_LEAST_ROOT = 1e-9


def wedge_angle(overburden: Sym, w: Sym, c: Sym, theta: Sym) -> Step | None:
    if c.value <= 0:
        return None
    root = 1 - (overburden + 2 * w) / (2 * c) * tan(theta)
    return Step("ζ", arctan(sqrt(root)), 1, "°", "粘性土の崩壊角") if root.value > _LEAST_ROOT else None


def okabe_angle(overburden: Sym, w: Sym, c: Sym, theta: Sym, *, passive: bool = False) -> Step | None:
    title = "粘性土の崩壊角（岡部の式）"
    if overburden.value + w.value <= 0:
        return Step("ζ", 45, 1, "°", title)
    a = -sin(theta) if passive else sin(theta)
    b = a + 2 * c * cos(theta) / (overburden + w)
    if b.value <= math.fabs(a.value) + _LEAST_ROOT:
        return None
    return Step("ζ", (90 - arctan(a / sqrt(b**2 - a**2))) / 2, 1, "°", title)


def wedge_pressure(overburden: Sym, w: Sym, c: Sym, theta: Sym, zeta: Sym) -> Expr:
    return (overburden + w) * sin(zeta + theta) / (cos(theta) * sin(zeta)) - c / (cos(zeta) * sin(zeta))
