"""The range and the ticks of a chart's axis."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calc.sheet.rounding import exact, fixed
from reports.graphics.model import Axis, Numbers
from reports.text import Rich, Run, Words

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Scale:
    axis: Axis
    low: float
    high: float
    ticks: tuple[tuple[float, Words], ...]
    minor: tuple[float, ...] = ()

    def share(self, values: Numbers) -> Array:
        """0 at the left or the bottom of the chart, and 1 at the other end; NaN for what the axis cannot show."""
        points, low, high = np.asarray(values, dtype=float), self.low, self.high
        points = np.where(np.isfinite(points), points, np.nan)
        if self.axis.log:
            points, low, high = np.log10(np.where(points > 0, points, np.nan)), math.log10(low), math.log10(high)
        shares: Array = np.clip((points - low) / (high - low), -1e9, 1e9)
        return 1 - shares if self.axis.downward else shares

    def value(self, share: float) -> float:
        share = 1 - share if self.axis.downward else share
        if self.axis.log:
            return float(self.low * (self.high / self.low) ** share)
        return self.low + share * (self.high - self.low)

    def reading(self, value: float) -> str:
        """To about a thousandth of the range, with its unit."""
        if names := self.axis.names:
            return names[min(max(round(value), 1), len(names)) - 1]
        fineness = abs(value) if self.axis.log else self.high - self.low
        digits = max(3 - math.floor(math.log10(fineness or 1)), 0)
        return f"{fixed(value, digits)} {self.axis.unit}".strip()


def scale_of(axis: Axis, values: Array, intervals: int) -> Scale:
    """A scale with round ticks and at most about that many intervals, which shows the values or keeps its limits."""
    if names := axis.names:
        stride = math.ceil(len(names) / max(2 * intervals - 2, 2))
        return Scale(axis, 0.5, len(names) + 0.5, tuple(enumerate(names, 1))[::stride])
    usable = values[np.isfinite(values) & ((values > 0) | (not axis.log))]
    limits = axis.limits
    if limits and not (math.isfinite(sum(limits)) and _differ(*limits) and (min(limits) > 0 or not axis.log)):
        limits = None
    if limits:
        low, high = sorted(limits)
    else:
        low, high = (float(usable.min()), float(usable.max())) if usable.size else (float(axis.log), 1.0)
    return (_logarithmic if axis.log else _linear)(axis, low, high, max(intervals, 2), bool(limits))


def _differ(one: float, other: float) -> bool:
    return abs(one - other) > max(1e-9 * max(abs(one), abs(other)), 1e-30)


def _linear(axis: Axis, low: float, high: float, intervals: int, is_fixed: bool) -> Scale:
    if not _differ(low, high):
        low, high = sorted((0, 1.2 * high)) if abs(high) > 1e-20 else (-1, 1)
    rough = (high - low) / intervals
    power = math.floor(math.log10(rough))
    pitch = next(factor * 10.0**power for factor in (1, 2, 5, 10) if factor * 10.0**power >= rough * (1 - 1e-9))
    if not is_fixed:
        low, high = _outward(low, pitch, -1), _outward(high, pitch, 1)
    digits = max(-math.floor(math.log10(pitch) + 1e-9), 0)
    values = [index * pitch for index in range(math.ceil(low / pitch - 1e-6), math.floor(high / pitch + 1e-6) + 1)]
    is_plain = digits <= 6 and max(-low, high) < 1e9
    return Scale(axis, low, high, tuple((v, fixed(v, digits) if is_plain else f"{v:.10g}") for v in values))


def _outward(value: float, pitch: float, sign: int) -> float:
    """The next tick; but a value just past a tick does not earn a whole empty interval."""
    steps = sign * value / pitch
    whole = math.floor(steps + 1e-9)
    past = steps - whole
    return sign * pitch * (whole + (0 if past < 1e-9 else 0.4 if past < 0.25 else 1))


def _logarithmic(axis: Axis, low: float, high: float, intervals: int, is_fixed: bool) -> Scale:
    first = math.floor(math.log10(low) + 1e-9)
    last = max(math.ceil(math.log10(high) - 1e-9), first + 1)
    if not is_fixed:
        low, high = 10.0**first, 10.0**last
    stride = math.ceil((last - first) / intervals)

    def multiples(factors: tuple[int, ...]) -> list[float]:
        values = (factor * 10.0**power for power in range(first, last + 1, stride) for factor in factors)
        return [value for value in values if low * (1 - 1e-9) <= value <= high * (1 + 1e-9)]

    values = multiples((1, 2, 5) if 3 * (last - first) <= intervals else (1,))
    if len(values) < 2:
        values = [low, high]
    is_plain = first >= -4 and last <= 5
    ticks = tuple((value, exact(value) if is_plain else _power(value)) for value in values)
    return Scale(axis, low, high, ticks, tuple(multiples(tuple(range(2, 10)))) if stride == 1 else ())


def _power(value: float) -> Words:
    factor, power = f"{value:.2e}".split("e")
    return Rich((Run("10" if float(factor) == 1 else f"{float(factor):g}×10"), Run(str(int(power)), "sup")))
