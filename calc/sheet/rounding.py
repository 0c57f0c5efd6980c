"""Rounding of the decimal value, as a checker does it by hand: 2.675 → 2.68."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Literal

Rule = Literal["half_up", "half_even", "up", "down"]
"""四捨五入, JIS Z 8401 rule A, towards +∞ and towards −∞."""

_MODES = {"half_up": ROUND_HALF_UP, "half_even": ROUND_HALF_EVEN, "up": ROUND_CEILING, "down": ROUND_FLOOR}
_WIDE = Context(prec=400)


def fixed(value: float, digits: int, rule: Rule = "half_up") -> str:
    """The value with `digits` decimals, never "-0.000"."""
    if not math.isfinite(value):
        raise ArithmeticError(f"cannot print {value}")
    # 14 significant digits drop binary noise, so that 0.1 + 0.2 rounds up to 0.3 and not to 0.4.
    result = Decimal(f"{value:.14g}").quantize(Decimal(1).scaleb(-digits), _MODES[rule], _WIDE)
    return f"{result.copy_abs() if result.is_zero() else result:f}"


def rounded(value: float, digits: int, rule: Rule = "half_up") -> float:
    """For the places where a standard itself rounds."""
    return float(fixed(value, digits, rule))


@lru_cache(maxsize=1024)  # every constant of every formula comes here
def exact(value: float, digits: int = 0) -> str:
    """An entered value in full, with at least `digits` decimals."""
    whole, _, decimals = f"{Decimal(f'{value + 0.0:.12g}'):f}".partition(".")
    decimals = decimals.ljust(digits, "0")
    return f"{whole}.{decimals}" if decimals else whole
