"""The emblem, and the sketches beside the forms that explain symbols. They show no real design."""

from reports.graphics.model import (
    GREEN,
    GREY,
    RED,
    STEEL,
    THIN,
    WATER,
    Area,
    Arrow,
    Dimension,
    Drawing,
    GroundLine,
    Label,
    Level,
    Line,
    Pen,
    Shape,
)
from reports.graphics.sketching import SOIL, named, sketch
from reports.graphics.symbols import member, rectangle
from reports.text import symbol


def _wall(left: float, right: float, toe: float = -9) -> list[Shape]:
    return [
        rectangle(left, -5, 0, 0, WATER, None, layer="datum"),
        GroundLine([(left, -5), (0, -5)]),
        GroundLine([(0, 3), (right, 3)]),
        rectangle(-0.15, toe, 0.15, 2, STEEL),
        rectangle(-0.5, 0.5, 0.5, 3),
    ]


def emblem() -> Drawing:
    return sketch(
        rectangle(-4, -5, 0, 0.5, WATER, None, layer="datum"),
        Area([(-4, -5), (0, -5), (0, 3), (9, 3), (9, -10), (-4, -10)], SOIL, None, layer="ground"),
        Line([(0, 1.4), (7, 1.4)], Pen("heavy")),
        rectangle(-0.25, -9, 0.25, 2, STEEL),
        rectangle(6.7, -4.5, 7.3, 2.1, STEEL),
        rectangle(-0.7, 0.5, 0.7, 3),
    )


def levels_sketch() -> Drawing:
    return sketch(
        *_wall(-4, 5),
        Line([(0, 1), (5, 1)], Pen("heavy")),
        Line([(-0.15, 1), (-0.15, 2), (0.15, 2), (0.15, 1)], Pen("thin", "dashed")),
        Label((0, 3), "上部工天端", (0, 5), leader=True),
        Label((-0.15, 2), "矢板天端", (-5, 0), "right", leader=True),
        Label((3, 1), "タイ材", (0, -1), vertical="top"),
        Level((-4, 0), "L.W.L.", True, "right"),
        Label((-2, -5), "設計海底面", (0, 1), vertical="bottom"),
        Label((0.15, -9), "矢板下端", (2, 0), "left"),
    )


def backfill_sketch() -> Drawing:
    return sketch(
        Area([(0, 3), (2.5, 3), (8, -3), (0, -3)], None, THIN, "gravel", "ground"),
        *_wall(-2, 10, -7),
        named([(0, 3), (2.5, 3)], 4, "b"),
        Label((6, -0.8), "1：" + symbol("n"), (2, 1), "left"),
        Label((7.5, 1.7), "置換土"),
        Label((4.5, -4.5), "陸側の土層"),
    )


def planes_sketch() -> Drawing:
    return sketch(
        *_wall(-1.5, 12, -8),
        Line([(0, 1), (10, 1)], Pen("heavy")),
        rectangle(9.8, -7, 10.2, 2, STEEL),
        Line([(0, -5), (3.5, -0.5)], Pen(colour=RED)),
        Line([(3.5, -0.5), (10, -3)], Pen(colour=GREEN)),
        Line([(3.5, -0.5), (12, -0.5)], Pen("thin", "dashed", GREY)),
        named([(0, 3), (10, 3)], 4, "X"),
        Dimension([(11, 1), (11, -0.5), (11, -3)], 3, [symbol("h"), symbol("l_{m1}") + "/3"]),
        Label((1.5, -3.5), "主働", (2, -1), "left", colour=RED),
        Label((7, -2), "受働", (0, -3), colour=GREEN),
    )


def coupled_sketch() -> Drawing:
    return sketch(
        member((0, 0), (-3, -8), 0.4, STEEL),
        member((0, 0), (3, -8), 0.4, STEEL),
        rectangle(-0.9, -0.6, 0.9, 0.6),
        Line([(0, -0.6), (0, -7)], Pen("thin", "centre")),
        Arrow((-3, 0), (-8, 0)),
        Label((-3, 0), symbol("H"), (2, 3), colour=RED),
        Arrow((0, 0.6), (0, -7), symbol("V")),
        Label((-0.9, -5.5), symbol("θ_1")),
        Label((0.9, -5.5), symbol("θ_2")),
        Label((-3, -8), "押込み杭（海側）", (0, -2), vertical="top"),
        Label((3, -8), "引抜き杭", (0, -2), vertical="top"),
    )
