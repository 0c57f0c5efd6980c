"""A pier on piles, with no text."""

from reports.graphics.model import CONCRETE, STEEL, Area, Drawing, Shape
from reports.graphics.sketching import FIRM_SOIL, SOIL, sketch
from reports.graphics.symbols import rectangle

_PIER = [(-1, 1.4), (1, 1.4), (1, 4.2), (2.8, 5), (2.8, 5.8), (-2.8, 5.8), (-2.8, 5), (-1, 4.2)]


def emblem() -> Drawing:
    shapes: list[Shape] = [
        rectangle(-6, -5.5, 6, 2, SOIL, None, layer="ground"),
        rectangle(-6, -7.5, 6, -5.5, FIRM_SOIL, None, layer="ground"),
        *(rectangle(x - 0.4, -6.5, x + 0.4, 0, STEEL) for x in (-2.4, 0, 2.4)),
        rectangle(-3.5, 0, 3.5, 1.4),
        Area(_PIER, CONCRETE),
    ]
    return sketch(*shapes)
