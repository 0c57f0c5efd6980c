"""Sketches that explain the input, and the emblem."""

from itertools import pairwise

from reports.graphics.model import STEEL, THIN, WATER, WHITE, Dimension, Drawing, GroundLine, Label, Line, Shape, View
from reports.graphics.sketching import SOIL, named, sketch
from reports.graphics.symbols import rectangle

_PILES = (0.0, 2.4, 4.8)


def _bent(tip: float) -> list[Shape]:
    shapes: list[Shape] = [rectangle(y - 0.17, tip, y + 0.17, 4, STEEL, THIN) for y in _PILES]
    shapes += (Line([(p, 3.8), (q, 1.8)]) for a, b in pairwise(_PILES) for p, q in ((a, b), (b, a)))
    shapes += [rectangle(-0.4, 1.7, 5.2, 1.9, STEEL, THIN), rectangle(-0.4, 3.6, 5.2, 4, STEEL, THIN)]
    shapes += (rectangle(y - 0.15, 4, y + 0.15, 4.45, STEEL, THIN) for y in (0.4, 2.4, 4.4))
    return [*shapes, rectangle(0.4, 4.45, 4.4, 4.7, WHITE, THIN)]


def emblem() -> Drawing:
    ground = rectangle(-3, -2.5, 7.8, 0, SOIL, None, layer="ground")
    return Drawing([View("", [ground, rectangle(-3, 0, 7.8, 1.1, WATER, None, layer="ground"), *_bent(-2)])])


def parts_sketch() -> Drawing:
    names = (
        ("覆工板", (3.4, 4.6), 5.4),
        ("覆工受桁", (4.5, 4.2), 4.5),
        ("桁受け", (5.2, 3.8), 3.6),
        ("斜材", (4.2, 3.3), 2.7),
    )
    names_below = (("水平継材", (5.2, 1.8), 1.8), ("支持杭", (4.9, 0.8), 0.8))
    shapes = [GroundLine([(-0.8, 0), (5.6, 0)]), *_bent(-1.5)]
    for name, at, level in (*names, *names_below):
        shapes += [Line([at, (5.9, level)], THIN, "text"), Label((5.9, level), name, (0.5, 0), "left", movable=False)]
    return sketch(*shapes)


def bent_sketch() -> Drawing:
    shapes: list[Shape] = [
        GroundLine([(-1, 0), (5.8, 0)]),
        *_bent(-3),
        Dimension([(5.3, 4), (5.3, 0), (5.3, -3)], 4, ["突出長", "根入れ長"]),
        Dimension([(-0.5, 0), (-0.5, 1.8)], 4, ["水平継材"]),
        named([(0, -3), (2.4, -3), (4.8, -3)], -4, "s", "s"),
        named([(0.4, 4.7), (2.4, 4.7)], 3, "y"),
        Label((0.4, 4.7), "G1", (-4, 1)),
    ]
    return sketch(*shapes)
