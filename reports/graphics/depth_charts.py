"""Parts of the charts that run down a wall or a pile."""

import numpy as np

from calc.sheet.rounding import fixed
from calc.solvers.arrays import Array
from calc.solvers.line_loads import LineLoad
from reports.graphics.model import BLUE, RED, Axis, Marker, Pen, Series
from reports.text import Words

SOLID, DASHED = Pen(colour=BLUE), Pen("thin", "dashed", RED)


def depth_axis(top: float, bottom: float) -> Axis:
    return Axis("深さ z", "m", downward=True, limits=(top, max(bottom, top + 0.1)))


def extremes(z: Array, values: Array, digits: int = 1) -> list[Marker]:
    """The largest value of each sign, where it is large enough to matter."""
    if not len(z):
        return []
    floor = max(0.05 * np.abs(values).max(), 0.5 * 10.0**-digits)
    peaks = [i for i, sign in ((values.argmax(), 1), (values.argmin(), -1)) if sign * values[i] > floor]
    return [Marker((values[i], z[i]), fixed(values[i], digits)) for i in peaks]


def load_series(load: LineLoad, label: Words = "", pen: Pen = SOLID, *, filled: bool = False) -> Series:
    z, values = load.outline()
    z, values = (np.r_[z[0], z, z[-1]], np.r_[0, values, 0]) if len(z) else (np.zeros(2), np.zeros(2))
    return Series(values, z, label, pen, fill_to="x=0" if filled else None)
