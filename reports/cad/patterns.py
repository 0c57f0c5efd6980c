"""The hatches of the figures as CAD patterns, which stay one entity however large the area."""

import math
from collections.abc import Iterator

from reports.graphics.hatching import PATTERNS, Rows
from reports.graphics.model import Hatch, Point
from reports.graphics.plane import left_of, polar, scaled, step

_PatternLine = tuple[float, Point, Point, list[float]]
"""Its angle, its origin, the step to the next line, and its dashes, with gaps negative."""


def pattern(hatch: Hatch, factor: float) -> list[_PatternLine]:
    return [
        (angle, scaled(origin, factor), scaled(offset, factor), [factor * dash for dash in dashes])
        for rows in PATTERNS[hatch]
        for angle, origin, offset, dashes in _lines(rows)
    ]


def _lines(rows: Rows) -> Iterator[_PatternLine]:
    along = polar((0, 0), 1, rows.angle)
    across = step(scaled(along, rows.period / 2), left_of(along), rows.pitch)
    if not rows.pebbles:
        yield rows.angle, (0, 0), across, [rows.length, rows.length - rows.period] if rows.period else []
        return
    # A pattern has straight dashes only. A pebble is a hexagon, whose sides point at its neighbours.
    first = scaled(along, rows.period)
    sides, share = [first, across, step(across, first, -1)], rows.length / 2 / rows.period
    corner: Point = (0, 0)
    for index, side in enumerate([*sides, *(scaled(side, -1) for side in sides)]):
        length = math.hypot(*side)
        angle = math.degrees(math.atan2(side[1], side[0]))
        yield angle, corner, sides[(index + 1) % 3], [share * length, (share - 1) * length]
        corner = step(corner, side, share)
