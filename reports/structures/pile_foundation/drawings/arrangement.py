"""The general arrangement. It follows any valid input, also one that the engine refuses."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from calc.sheet.rounding import exact, fixed
from calc.structures.pile_foundation.geometry import design_level, pile_length, positions, soil_width, tip_diameter
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.piles import Arrangement
from calc.structures.pile_foundation.inputs.substructure import Direction
from reports.graphics.model import (
    CENTRE,
    CONCRETE,
    GREY,
    HIDDEN,
    INK,
    STEEL,
    THIN,
    Area,
    Circle,
    Dimension,
    Drawing,
    GroundLine,
    Label,
    Level,
    Line,
    Pen,
    Shape,
    SoilLog,
    View,
)
from reports.graphics.plane import heading
from reports.graphics.symbols import elevation, rectangle, spacings, strata, water_line
from reports.text import marked

_Row = tuple[float, float]
"""The place of a pile in a view, and its batter in degrees."""
_SECTION_FILLS = (STEEL, "#eef2f7")
_MOST_NUMBERED = 60


def arrangement(design: PileFoundation) -> Drawing:
    side, front = (_elevation(design, direction) for direction in Direction)
    footing = design.footing
    height = footing.column_height + footing.thickness + pile_length(design.pile)
    # Beside long piles, a plan at their scale is too small to dimension.
    enlargement = min(max(int(0.45 * height / max(footing.length, footing.width)), 1), 5)
    return Drawing([side, front, View("平面図", list(_plan(design, is_detailed=False)), enlargement=enlargement)])


def pile_plan(design: PileFoundation) -> Drawing:
    return Drawing([View("", list(_plan(design, is_detailed=True)))])


def pile_and_ground(design: PileFoundation) -> Drawing:
    """One pile, upright, beside the soil log."""
    footing, pile = design.footing, design.pile
    base, levels = footing.base_level, _section_levels(design)
    reach = max(1.5 * tip_diameter(pile), 0.06 * pile_length(pile))
    log = _soil_log(design, -2 * reach, n_chart=True)
    boundaries = (stratum.bottom for stratum in log.strata)
    shapes: list[Shape] = [
        *(Line([(-2 * reach, y), (reach, y)], Pen("thin", "dotted", GREY), "ground") for y in boundaries),
        log,
        rectangle(-reach, base, reach, base + footing.thickness),
        *_piles(design, [(0, 0)]),
        *_ground(design, -2 * reach, 4 * reach, (-reach, reach), 4 * reach),
        Dimension([(reach, level) for level in levels], 5),
        Line([(reach, base), (4 * reach, base)], THIN, "datum"),
        Level((4 * reach, base), f"フーチング下面 {elevation(base)}"),
        Line([(reach, levels[-1]), (4 * reach, levels[-1])], THIN, "datum"),
        Level((4 * reach, levels[-1]), f"杭先端 {elevation(levels[-1])}"),
    ]
    for number, (section, (top, bottom)) in enumerate(zip(pile.sections, pairwise(levels), strict=True), 1):
        text = f"第{number}断面 φ{fixed(1000 * pile.diameter, 0)}×t{exact(section.thickness)} {section.grade.label}"
        shapes.append(Label((reach, (top + bottom) / 2), text, (9, 0), "left"))
    return Drawing([View("", shapes, ("x", "標高"))])


def _section_levels(design: PileFoundation) -> list[float]:
    depths = accumulate((section.length for section in design.pile.sections), initial=0.0)
    return [design.footing.base_level - depth for depth in depths]


def _soil_log(design: PileFoundation, x: float, n_chart: bool) -> SoilLog:
    layers = ((layer.thickness, layer.caption, layer.soil, layer.n) for layer in design.ground.layers)
    return SoilLog(x, strata(design.ground.surface_level, layers), n_chart=n_chart, offset=0 if n_chart else 2)


def _rows(design: PileFoundation, direction: Direction) -> list[_Row]:
    along = direction is Direction.LONGITUDINAL
    piles = positions(design.layout)
    return sorted({(round(p.x, 4), p.batter_x) if along else (round(p.y, 4), p.batter_y) for p in piles})


def _piles(design: PileFoundation, rows: Sequence[_Row]) -> Iterator[Shape]:
    pile, levels = design.pile, _section_levels(design)

    def shaft(row: _Row, top: float, bottom: float, diameter: float) -> list[tuple[float, float]]:
        lean, half = math.tan(math.radians(row[1])), diameter / 2 / math.cos(math.radians(row[1]))
        corners = ((top, -half), (top, half), (bottom, half), (bottom, -half))
        return [(row[0] + lean * (levels[0] - y) + side, y) for y, side in corners]

    for row in rows:
        if soil_width(pile) > pile.diameter:
            top = max(min(levels[0], design.ground.surface_level), levels[-1])
            yield Area(shaft(row, top, levels[-1], soil_width(pile)), CONCRETE, THIN)
        for index, (top, bottom) in enumerate(pairwise(levels)):
            yield Area(shaft(row, top, bottom, pile.diameter), _SECTION_FILLS[index % 2])
        yield Area(shaft(row, levels[0] + pile.embedment, levels[0], pile.diameter), None, HIDDEN)
        if tip_diameter(pile) > soil_width(pile):
            yield Area(shaft(row, levels[-1] + 0.15 * pile.diameter, levels[-1], tip_diameter(pile)), GREY)
    # The steepest batter each way is written beside its pile.
    by_batter = sorted(rows, key=lambda row: row[::-1])
    for row, side in zip(by_batter[:1] + by_batter[-1:], (-1, 1), strict=False):
        if side * row[1] > 0:
            at = shaft(row, (levels[0] + 2 * levels[-1]) / 3, levels[-1], pile.diameter)[side > 0]
            yield Label(at, f"{exact(abs(row[1]))}°", (side, 0), "left" if side > 0 else "right")


def _ground(
    design: PileFoundation, left: float, right: float, body: tuple[float, float], water_mark: float | None
) -> Iterator[Shape]:
    """The surface, broken by the `body` that stands in it, the water and the design ground level.

    They are named only if there is an x for the water's mark.
    """
    ground, footing = design.ground, design.footing
    surface, level = ground.surface_level, design_level(design)
    is_broken = footing.base_level < surface < footing.base_level + footing.thickness + footing.column_height
    for start, end in ((left, body[0]), (body[1], right)) if is_broken else ((left, right),):
        yield GroundLine([(start, surface), (end, surface)])
    is_apart = all(abs(level - other) > 1e-6 for other in (surface, footing.base_level))
    if is_apart:
        yield Line([(left, level), (right, level)], Pen("thin", "phantom"), "datum")
    water, mark = water_line(left, right, ground.water_level, at=water_mark)
    yield water
    if water_mark is not None:
        yield Level((right, surface), f"G.L. {elevation(surface)}")
        yield mark
        yield from [Level((right, level), f"設計地盤面 {elevation(level)}")] * is_apart


def _elevation(design: PileFoundation, direction: Direction) -> View:
    footing, is_side = design.footing, direction is Direction.LONGITUDINAL
    half = (footing.length if is_side else footing.width) / 2
    centre, column = (footing.column_offset, footing.column_length) if is_side else (0, footing.column_width)
    faces = centre - column / 2, centre + column / 2
    base, top = footing.base_level, footing.base_level + footing.thickness
    crown, levels, rows = top + footing.column_height, _section_levels(design), _rows(design, direction)
    length = pile_length(design.pile)
    reaches = [x + depth * math.tan(math.radians(batter)) for x, batter in rows for depth in (0, length)]
    radius = tip_diameter(design.pile) / 2
    left = min(-half, faces[0], *(x - radius for x in reaches))
    right = max(half, faces[1], *(x + radius for x in reaches))
    apron = 0.05 * (crown - levels[-1])
    body = faces if design.ground.surface_level > top else (-half, half)
    shapes: list[Shape] = [
        rectangle(faces[0], top, faces[1], crown),
        rectangle(-half, base, half, top),
        *_piles(design, rows),
        Line([(0, crown), (0, base)], CENTRE, "datum"),
        *_ground(design, left - apron, right + apron, body, None if is_side else left - apron),
        Dimension([(faces[0], crown), (faces[1], crown)], 3),
    ]
    if is_side:
        shapes.append(_soil_log(design, left - apron, n_chart=False))
        shapes.append(Dimension([(right, y) for y in (crown, top, *levels)], 8))
    else:
        for level in (crown, levels[-1]):
            shapes.append(Line([(faces[1], level), (right + apron, level)], THIN, "datum"))
            shapes.append(Level((right + apron, level), elevation(level)))
    return View(direction.label, shapes, ("x" if is_side else "y", "標高"))


def _plan(design: PileFoundation, is_detailed: bool) -> Iterator[Shape]:
    footing, piles, radius = design.footing, positions(design.layout), design.pile.diameter / 2
    x, y = footing.length / 2, footing.width / 2
    near, far = (footing.column_offset + side * footing.column_length / 2 for side in (-1, 1))
    yield rectangle(-x, -y, x, y)
    yield from (Circle((pile.x, pile.y), radius, STEEL, THIN) for pile in piles)
    yield rectangle(near, -footing.column_width / 2, far, footing.column_width / 2, None)
    yield Line([(-1.05 * x, 0), (1.05 * x, 0)], CENTRE, "datum")
    yield Line([(0, -1.05 * y), (0, 1.05 * y)], CENTRE, "datum")
    for pile in piles:
        if pile.batter_x or pile.batter_y:
            dx, dy = heading((0, 0), (math.tan(math.radians(pile.batter_x)), math.tan(math.radians(pile.batter_y))))
            tip = pile.x + 2 * radius * dx, pile.y + 2 * radius * dy
            barbs = [
                (tip[0] - radius * (0.6 * dx + s * dy), tip[1] - radius * (0.6 * dy - s * dx)) for s in (-0.25, 0.25)
            ]
            yield Line([(pile.x + radius * dx, pile.y + radius * dy), tip])
            yield Area([tip, *barbs], INK, None)

    xs, ys = (sorted({place for place, _ in _rows(design, direction)}) for direction in Direction)
    yield spacings([(place, -y) for place in sorted({-x, *xs, x})], -6)
    yield Dimension([(-x, -y), (x, -y)], -12)
    yield spacings([(x, place) for place in sorted({-y, *ys, y})], -6)
    yield Dimension([(x, -y), (x, y)], -12)
    if is_detailed:
        yield Label((-x, y), f"鋼管杭 φ{fixed(2000 * radius, 0)}　{len(piles)} 本", (-3, 0), "right", "top")
        yield Label((-1.05 * x, 0), marked("橋軸方向 $x$ →"), (-1, 0), "right")
        yield Label((0, 1.05 * y), marked("↑ 橋軸直角方向 $y$"), (-1.3, 1), "left", "bottom")
        if design.layout.arrangement is Arrangement.FREE and len(piles) <= _MOST_NUMBERED:
            yield from (Label((pile.x, pile.y), str(number)) for number, pile in enumerate(piles, 1))
