"""The cross-section, and the sketches that explain its symbols."""

from itertools import pairwise

import numpy as np

from calc.structures.embankment.clays import layer_tops
from calc.structures.embankment.inputs import Embankment, Use
from calc.structures.embankment.shape import Shape as FillShape
from calc.structures.embankment.shape import shape_of
from reports.graphics.model import (
    BLUE,
    CENTRE,
    GREY,
    HIDDEN,
    THIN,
    Area,
    Dimension,
    Drawing,
    GroundLine,
    Label,
    Line,
    Pen,
    Shape,
    SoilLog,
    View,
)
from reports.graphics.sketching import named
from reports.graphics.symbols import rectangle, strata, water_line
from reports.text import marked

_FILL, _SOFT = "#f1e4c3", "#e3ebdc"
_MOST_DRAINS = 60


def _countermeasures(design: Embankment, shape: FillShape) -> list[Shape]:
    drains, mixing = design.drains, design.mixing
    shapes: list[Shape] = []
    if drains.use:
        across = np.linspace(-shape.toe, shape.toe, min(int(2 * shape.toe / drains.spacing), _MOST_DRAINS) + 1)
        shapes += [Line([(x, 0), (x, -drains.depth)], Pen("thin", colour=BLUE)) for x in across.tolist()]
        shapes.append(
            Label(
                (0, -drains.depth),
                f"ドレーン {drains.spacing:g} m 間隔 L={drains.depth:g} m",
                (0, -1),
                vertical="top",
                colour=BLUE,
            )
        )
    if mixing.use is not Use.NONE:
        adopted = mixing.use is Use.ADOPTED
        for side in (-1, 1):
            left, right = sorted((side * mixing.inner, side * mixing.outer))
            shapes.append(
                rectangle(
                    left, -mixing.depth, right, 0, None, THIN if adopted else HIDDEN, "diagonal" if adopted else None
                )
            )
        shapes.append(
            Label(
                ((mixing.inner + mixing.outer) / 2, -mixing.depth),
                "深層混合処理" + "（比較案）" * (not adopted),
                (0, -6),
                vertical="top",
                leader=True,
            )
        )
    return shapes


def arrangement(design: Embankment) -> Drawing:
    shape, ground, tops = shape_of(design.fill), design.ground, layer_tops(design)
    reach, outline = 1.2 * shape.toe, shape.outline()
    earlier = [shape.up_to(stage.height) for stage in design.schedule.stages if stage.height < shape.height]
    log = [(layer.thickness, design.layer_name(row), layer.soil, None) for row, layer in enumerate(ground.layers)]
    shapes: list[Shape] = [
        *(Line([(-reach, -depth), (reach, -depth)], Pen("thin", colour=GREY), "ground") for depth in tops[1:]),
        Area(outline.points, _FILL),
        *(Line([(-part.shoulder, part.height), (part.shoulder, part.height)], HIDDEN) for part in earlier),
        *_countermeasures(design, shape),
        GroundLine([(-reach, 0), (-shape.toe, 0)]),
        GroundLine([(shape.toe, 0), (reach, 0)]),
        Line([(0, -1), (0, shape.height + 0.5)], CENTRE, "datum"),
        SoilLog(-reach, strata(0, log), offset=1, n_chart=False),
        Dimension([(x, shape.height) for x in (-shape.toe, -shape.shoulder, shape.shoulder, shape.toe)], 5),
        Dimension([(reach, y) for y in (0, *(lift.top for lift in shape.lifts[::-1]))], -2),
    ]
    for lift in shape.lifts:
        middle = (lift.half_width + lift.run / 2, (lift.top + lift.bottom) / 2)
        shapes.append(Label(middle, f"1:{design.fill.gradient:g}", (1, 1), "left", "bottom"))
    if ground.water_depth < tops[-1]:
        shapes += water_line(-reach, reach, -ground.water_depth)
    return Drawing([View("標準断面図", shapes)])


def emblem() -> Drawing:
    shapes: list[Shape] = [
        rectangle(-8, -5, 8, 0, _SOFT, None),
        *(Line([(x, 0), (x, -4.5)], Pen("thin", colour=BLUE)) for x in range(-6, 7, 2)),
        Area([(-6.5, 0), (-2.5, 3), (2.5, 3), (6.5, 0)], _FILL),
    ]
    return Drawing([View("", shapes)])


def fill_sketch() -> Drawing:
    shapes: list[Shape] = [
        Area([(-3, 0), (-3, 6), (1, 6), (4, 4), (5.5, 4), (8.5, 2), (12, 2), (15, 0)], _FILL, None),
        Line([(-3, 6), (1, 6), (4, 4), (5.5, 4), (8.5, 2), (12, 2), (15, 0), (-3, 0)]),
        Line([(-3, -1), (-3, 7)], CENTRE),
        Label((2.5, 5), marked("1:$n$"), (-1, -1), "right", "top"),
        named([(-3, 6), (1, 6)], 3, "B/2"),
        named([(4, 4), (5.5, 4)], 3, "b"),
        named([(8.5, 2), (12, 2)], 3, "b_c"),
        named([(-3, 0), (-3, 6)], 3, "H"),
        named([(15, 0), (15, 2)], -2, "h_c"),
        named([(15, 4), (15, 6)], -2, "h_b"),
    ]
    return Drawing([View("", shapes)])


def mixing_sketch() -> Drawing:
    shapes: list[Shape] = [
        Area([(0, 0), (0, 3), (3, 3), (8, 0)], _FILL),
        *(rectangle(left, -6, right - 0.6, 0) for left, right in pairwise((3, 4.4, 5.8, 7.2, 8.6))),
        GroundLine([(8, 0), (10, 0)]),
        Line([(0, -7), (0, 4)], CENTRE),
        named([(0, -6), (3, -6)], -4, "x_1"),
        named([(0, -6), (8, -6)], -9, "x_2"),
        named([(3.4, -3), (4.8, -3)], 0.1, "d_1"),
        named([(10, -6), (10, 0)], -2, "D"),
    ]
    return Drawing([View("左右対称", shapes)])
