"""The sketch beside the form, and the start page's emblem."""

from reports.graphics.model import (
    STEEL,
    WATER,
    Drawing,
    GroundLine,
    Label,
    Line,
    Pen,
    Shape,
)
from reports.graphics.sketching import FIRM_SOIL, SOIL, named, sketch
from reports.graphics.symbols import member, rectangle


def _schematic() -> list[Shape]:
    return [
        rectangle(-4, 0, 0, 4, WATER, None, layer="ground"),
        rectangle(0, 0, 5, 5, SOIL, None),
        Line([(-0.4, 4.4), (5.4, 4.4)], Pen("heavy")),
        *(member((x, -4), (x, 5), 0.3, STEEL) for x in (0, 5)),
    ]


def emblem() -> Drawing:
    return sketch(rectangle(-4, -5, 9, 0, FIRM_SOIL, None, layer="ground"), *_schematic())


def body_sketch() -> Drawing:
    return sketch(
        *_schematic(),
        GroundLine([(-4, 0), (0, 0)]),
        GroundLine([(5, 0), (7, 0)]),
        named([(0, 5), (5, 5)], 3, "B"),
        named([(7, 5), (7, 0), (7, -4)], 2, "H", "D"),
        named([(-4, 0), (-4, 4)], 2, "h"),
        Label((2.5, 2), "中詰め土"),
        Label((-2, 2), "川側"),
    )
