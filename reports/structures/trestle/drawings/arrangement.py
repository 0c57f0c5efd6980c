"""Side view, cross-section and plan. They follow any valid input, also one that the engine refuses."""

from collections.abc import Iterator
from itertools import pairwise

from calc.sections.shapes import FlangedShape
from calc.structures.trestle.inputs import Trestle
from calc.structures.trestle.inputs.bents import CapKind
from calc.structures.trestle.inputs.general import Use
from calc.structures.trestle.layout import Layout, Station, bent_supports, cross_ties, pile_sizes
from reports.graphics.model import (
    CONCRETE,
    HIDDEN,
    THIN,
    WHITE,
    Area,
    Colour,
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
from reports.graphics.symbols import elevation, member, rectangle, spacings, strata, water_line
from reports.structures.trestle.drawings.marks import Marks, contact_patches, vehicle_arrows

_PANEL = 0.2
_WALL = 0.4
_STUB = 2.0
"""Drawn of a wall, or of a pile below ground, whose length is not entered."""
_MOST_LABELLED = 12
_PLAIN = Marks()


def arrangement(design: Trestle) -> Drawing:
    layout = Layout.of(design)
    tallest = max(layout.stations, key=lambda station: station.is_piled * station.bent.height, default=None)
    return three_views(design, layout, tallest, _PLAIN)


def three_views(design: Trestle, layout: Layout, station: Station | None, marks: Marks) -> Drawing:
    enlargement = min(max(int(layout.supports[-1] / max(3 * layout.width, 18)), 1), 10)
    section = list(cross_section(design, layout, station, marks))
    if station and station.is_piled and design.scope.piles and len(station.piles) > 1 and not marks.ratios:
        section += _ground_and_levels(design, layout, station, n_chart=False)
    title = f"断面図（{station.name}）" if station else "断面図"
    return Drawing(
        [
            side_view(design, layout, marks),
            View(title, section, ("y", "標高"), enlargement),
            plan(design, layout, marks),
        ]
    )


def _depths(design: Trestle, station: Station) -> tuple[float, float]:
    """The levels of the ground and of the tip."""
    if not station.is_piled:
        return station.head_level - _STUB, station.head_level - _STUB
    return station.ground_level, station.ground_level - (station.bent.embedment if design.scope.piles else _STUB / 2)


def _sizes(station: Station) -> tuple[float, float]:
    return pile_sizes(station.bent) if station.is_piled else (_WALL, _WALL / 2)


def side_view(design: Trestle, layout: Layout, marks: Marks = _PLAIN) -> View:
    general, length = design.general, layout.supports[-1]
    is_labelled = len(layout.bays) <= _MOST_LABELLED

    def seat(x: float) -> float:
        return general.girder_level + general.slope / 100 * x

    def band(start: float, end: float, low: float, high: float, fill: Colour) -> Area:
        return Area(
            [(x, seat(x) + rise) for x, rise in ((start, low), (end, low), (end, high), (start, high))], fill, THIN
        )

    shapes: list[Shape] = []
    ground = [(station.x, _depths(design, station)[0]) for station in layout.stations if station.is_piled]
    for at, x, way in ((0, 0.0, -1), (len(layout.bays), length, 1)):
        if at not in bent_supports(design):
            shapes.append(rectangle(x - 0.3 * way, seat(x) - 0.8, x + 0.9 * way, seat(x), CONCRETE, THIN))
            ground += [(x - 0.3 * way, seat(x) - 0.8), (x + 1.8 * way, seat(x) - 0.8)]
    if len(ground) == 1:
        ground = [(ground[0][0] + side, ground[0][1]) for side in (-1.5, 1.5)]
    if ground:
        shapes.append(GroundLine(sorted(ground)))
    for station in layout.stations:
        shapes += _bent_side(design, station, marks, is_labelled)
    for bay in layout.bays:
        depth, end = bay.shape.height / 1000, bay.start + bay.length
        girders = [("girder", bay.number, j) for j in range(len(layout.girders))]
        worst = max(girders, key=lambda girder: marks.ratios.get(girder, 0))
        shapes += [band(bay.start, end, 0, depth, marks.fill(worst))]
        shapes += [band(bay.start, end, depth, depth + _PANEL, marks.fill(("panel", 0, 0), WHITE))]
    deck = max(bay.shape.height for bay in layout.bays) / 1000 + _PANEL
    top = max(seat(0), seat(length)) + deck
    chain = spacings([(x, top) for x in layout.supports], 14 if marks.vehicle else 5)
    overall = Dimension([(0, top), (length, top)], chain.offset, [f"{len(layout.bays)} 径間 {1000 * length:.0f}"])
    shapes.append(chain if len(chain.texts) <= _MOST_LABELLED else overall)
    if marks.vehicle:
        shapes += vehicle_arrows(marks.vehicle, seat(marks.origin) + deck, marks.origin)
    if general.use is not Use.DECKING and general.high_water_level is not None:
        shapes += water_line(0, length, general.high_water_level, "H.W.L.", layout.supports[1] / 2)
    return View("側面図", shapes, ("x", "標高"))


def _bent_side(design: Trestle, station: Station, marks: Marks, is_labelled: bool) -> Iterator[Shape]:
    x, head, half, tip = station.x, station.head_level, _sizes(station)[0] / 2, _depths(design, station)[1]
    pile, cap = ("pile", station.index, 0), station.cap
    yield rectangle(x - half, tip, x + half, head, marks.fill(pile) if station.is_piled else CONCRETE, THIN)
    depth, width, fill = cap.height / 1000, cap.width / 1000, marks.fill(("cap", station.index, -1))
    if station.bent.cap_kind is CapKind.H:
        yield rectangle(x - width / 2, head, x + width / 2, head + depth, fill, THIN)
    else:
        ways = (-1, 1) if station.cap_count == 2 else (1 if station.after else -1,)
        offsets = [bay.start - x for bay in (station.after,) if bay and bay.start != x]
        for way in (1 if offsets[0] > 0 else -1,) if offsets else ways:
            yield rectangle(x + way * half, head - depth, x + way * (half + width), head, fill, THIN)
    if station.is_braced:
        level = station.ground_level + station.bent.tie_height
        yield rectangle(
            x - half - 0.08, level - 0.1, x + half + 0.08, level + 0.1, marks.fill(("tie", station.index, 0)), THIN
        )
    if is_labelled or station.index % 5 == 4 or not station.index:
        yield from marks.label(pile, (x, tip), (0, -2.5), station.name) or [Label((x, tip), station.name, (0, -2.5))]


def _h_section(y: float, bottom: float, shape: FlangedShape, fill: Colour) -> Area:
    """With its plates thick enough to see."""
    b, h = shape.width / 2000, shape.height / 1000
    web, flange = max(shape.web / 2000, 0.12 * b), max(shape.flange / 1000, 0.1 * h)
    half = [(b, 0), (b, flange), (web, flange), (web, h - flange), (b, h - flange), (b, h)]
    return Area([(y + dx, bottom + dy) for dx, dy in half + [(-dx, dy) for dx, dy in half[::-1]]], fill, THIN)


def cross_section(design: Trestle, layout: Layout, station: Station | None, marks: Marks = _PLAIN) -> Iterator[Shape]:
    bays = station.bays if station else list(layout.bays)
    bay = next((bay for bay in bays if bay.start == marks.origin), bays[0])
    seat = station.seat_level if station else design.general.girder_level
    deck = seat + bay.shape.height / 1000 + _PANEL
    if station and len(station.piles) > 1:
        yield from _bent_front(design, layout, station, marks)
    for index, y in enumerate(layout.girders):
        yield _h_section(y, seat, bay.shape, marks.fill(("girder", bay.number, index)))
    for left, right in pairwise(layout.girders):
        yield rectangle(left, deck - _PANEL, right, deck, marks.fill(("panel", 0, 0), WHITE), THIN)
    for edge, kerb in zip((layout.girders[0], layout.girders[-1]), layout.carriageway, strict=True):
        if edge != kerb:
            yield Line([(kerb, deck), (kerb, deck + 0.5)])
            yield Label(((edge + kerb) / 2, deck), "歩道", (0, 0.5), vertical="bottom")
    yield spacings([(y, deck) for y in layout.girders], 14 if marks.vehicle else 6)
    if marks.vehicle:
        yield from vehicle_arrows(marks.vehicle, deck)


def _bent_front(design: Trestle, layout: Layout, station: Station, marks: Marks) -> Iterator[Shape]:
    bent, piles, head, index = station.bent, station.piles, station.head_level, station.index
    (ground, tip), half, (left, right) = _depths(design, station), _sizes(station)[1] / 2, layout.cap_ends(station)
    if station.is_piled:
        yield GroundLine([(left - 1, ground), (right + 1, ground)])
    for y in piles:
        yield rectangle(
            y - half, tip, y + half, head, marks.fill(("pile", index, 0)) if station.is_piled else CONCRETE, THIN
        )
    depth = station.cap.height / 1000
    if station.is_braced and station.tier_height > 0:
        levels = [head - tier * station.tier_height for tier in range(bent.tiers + 1)]
        for upper, lower in pairwise(levels):
            for a, b in list(pairwise(piles))[: station.braced_bays]:
                for start, end in ((a, b), (b, a)):
                    yield member((start, upper), (end, lower), 0.1, marks.fill(("brace", index, 0)), THIN)
            yield member((piles[0] - half, lower), (piles[-1] + half, lower), 0.2, marks.fill(("tie", index, 0)), THIN)
        yield from marks.label(("tie", index, 0), (left - half, levels[-1]), (-10, -1), "水平継材")
        yield from marks.label(("brace", index, 0), (left - half, (head + levels[-1]) / 2), (-8, 0), "斜材")
    cuts = [left - half, *piles[1:-1], right + half]
    for k, (a, b) in enumerate(pairwise(cuts)):
        yield rectangle(a, station.seat_level - depth, b, station.seat_level, marks.fill(("cap", index, k)), THIN)
    yield from marks.label(("cap", index, -1), (left - half, station.seat_level - depth / 2), (-9, 0), "桁受け")
    yield from marks.label(("pile", index, 0), (left - half, (ground + tip) / 2), (-7, 0), "杭")
    yield spacings([(y, tip) for y in piles], -5)
    if station.is_piled:
        tie = [ground + bent.tie_height] * (station.is_braced and 0 < bent.tie_height < bent.height)
        stops = dict.fromkeys([head, *tie, ground, *[tip] * design.scope.piles])
        if len(stops) > 1:
            yield Dimension([(right + half, level) for level in stops], 8)


def bent_and_ground(design: Trestle, layout: Layout, station: Station) -> Drawing:
    shapes = [*cross_section(design, layout, station), *_ground_and_levels(design, layout, station, n_chart=True)]
    return Drawing([View("", shapes, ("y", "標高"))])


def _ground_and_levels(design: Trestle, layout: Layout, station: Station, n_chart: bool) -> list[Shape]:
    left, layers = layout.cap_ends(station)[0] - 1, [row for row in design.layers if row.ground == station.bent.ground]
    log, room = [], station.bent.embedment + 2.5
    for layer in layers:
        if room > 0:
            log.append((min(layer.thickness, room), layer.name or layer.soil.label, layer.soil.value, layer.n))
        room -= layer.thickness
    head = Level((left, station.head_level), f"杭頭 {elevation(station.head_level)}", side="left")
    return [head, SoilLog(left, strata(station.ground_level, log), offset=2, n_chart=n_chart)] if log else [head]


def plan(design: Trestle, layout: Layout, marks: Marks = _PLAIN) -> View:
    shapes: list[Shape] = []
    length, (left, right) = layout.supports[-1], (layout.girders[0], layout.girders[-1])
    for station in (station for station in layout.stations if len(station.piles) > 1):
        x, (along, across), (start, end) = station.x, _sizes(station), layout.cap_ends(station)
        fill = marks.fill(("cap", station.index, -1))
        shapes.append(rectangle(x - along / 2 - 0.1, -start, x + along / 2 + 0.1, -end, fill, THIN))
        fill = marks.fill(("pile", station.index, 0), WHITE)
        shapes += (member((x, across / 2 - y), (x, -across / 2 - y), along, fill, THIN) for y in station.piles)
    is_labelled = len(layout.bays) * len(layout.girders) <= 4 * _MOST_LABELLED
    for bay in layout.bays:
        ties = cross_ties(design, bay)
        for x in (bay.start + bay.length * (k + 1) / (ties + 1) for k in range(ties)):
            shapes.append(Line([(x, -left), (x, -right)], Pen("thick")))
        for index, y in enumerate(layout.girders):
            girder = ("girder", bay.number, index)
            shapes.append(
                member((bay.start, -y), (bay.start + bay.length, -y), bay.shape.width / 1000, marks.fill(girder), THIN)
            )
            shapes += (
                marks.label(girder, (bay.start + bay.length / 2, -y - bay.shape.width / 2000), (0, -1.8)) * is_labelled
            )
    shapes += (Line([(0, -y), (length, -y)], HIDDEN) for y in layout.carriageway if y not in (left, right))
    # On a long deck the girders lie closer than a line of text, so only the outer ones are named.
    named = range(len(layout.girders)) if length <= 10 * layout.panel_span else (0, len(layout.girders) - 1)
    shapes += (Label((-0.3, -layout.girders[j]), f"G{j + 1}", (-1, 0), "right") for j in named)
    shapes.append(spacings([(length + 0.3, -y) for y in layout.girders], 4))
    if marks.vehicle:
        shapes += contact_patches(marks.vehicle, marks.origin)
    return View("平面図", shapes, ("x", "−y"))
