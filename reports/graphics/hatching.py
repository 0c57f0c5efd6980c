"""Hatches, cut to a polygon in mm on paper. Patterns hang from the origin, so neighbouring areas line up."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reports.graphics.model import Hatch, Point
from reports.graphics.picture import Path
from reports.graphics.plane import polar, ring

_INK = "#555555"


@dataclass(frozen=True)
class Rows:
    """Parallel lines. With a `period`, dashes of `length` or pebbles of that diameter, staggered from row to row."""

    angle: float
    pitch: float
    period: float = 0
    length: float = 0
    pebbles: bool = False
    width: float = 0.1


PATTERNS: dict[Hatch, tuple[Rows, ...]] = {
    "sand": (Rows(0, 1.1, 1.8, 0.25, width=0.25),),
    "gravel": (Rows(0, 1.7, 2.8, 1.1, pebbles=True),),
    "clay": (Rows(0, 1.0),),
    "silt": (Rows(0, 1.0, 2.6, 1.6),),
    "fill": (Rows(45, 2.2), Rows(-45, 2.2, 4.4, 2.2)),
    "rock": (Rows(60, 2.0, 4.0, 2.4), Rows(-30, 4.0)),
    "concrete": (Rows(20, 2.6, 4.3, 0.25, width=0.25), Rows(-15, 4.7, 7.1, 0.9, pebbles=True)),
    "diagonal": (Rows(45, 1.4),),
    "cross": (Rows(45, 1.6), Rows(-45, 1.6)),
    "horizontal": (Rows(0, 1.6),),
    "vertical": (Rows(90, 1.6),),
}


def hatched(outline: Sequence[Point], hatch: Hatch) -> list[Path]:
    if len(outline) < 3:
        return []
    return [Path(lines, _INK, rows.width) for rows in PATTERNS[hatch] if (lines := list(_lines(outline, rows)))]


def _lines(outline: Sequence[Point], rows: Rows) -> Iterator[list[Point]]:
    cos, sin = polar((0, 0), 1, rows.angle)
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    edges = list(pairwise(turned + turned[:1]))

    def inside(v: float) -> list[tuple[float, float]]:
        cuts = sorted(a + (v - b) * (c - a) / (d - b) for (a, b), (c, d) in edges if (b <= v) != (d <= v))
        return list(zip(cuts[::2], cuts[1::2], strict=True))

    def back(u: float, v: float) -> Point:
        return u * cos - v * sin, u * sin + v * cos

    heights, radius = [v for _, v in turned], rows.length / 2
    for row in range(math.ceil(min(heights) / rows.pitch), math.floor(max(heights) / rows.pitch) + 1):
        v = row * rows.pitch
        rims = [inside(v - radius), inside(v), inside(v + radius)] if rows.pebbles else []
        for start, end in inside(v):
            if not rows.period:
                yield [back(start, v), back(end, v)]
                continue
            for index in range(math.floor(start / rows.period) - 1, math.ceil(end / rows.period)):
                u = (index + row % 2 / 2) * rows.period
                if not rows.pebbles:
                    if max(u, start) < min(u + rows.length, end):
                        yield [back(max(u, start), v), back(min(u + rows.length, end), v)]
                elif all(any(a <= u and u + rows.length <= b for a, b in rim) for rim in rims):
                    pebble = ring(back(u + radius, v), radius)
                    yield pebble + pebble[:1]
