"""The general arrangement: plan and both elevations."""

import math
from collections.abc import Callable

from calc.structures.pc_wharf.geometry import Bent, Geometry, PlacedPile, geometry
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.piles import Plane
from reports.graphics.model import (
    CENTRE,
    CONCRETE,
    GREY,
    HIDDEN,
    STEEL,
    THIN,
    WHITE,
    Area,
    Circle,
    Colour,
    Dimension,
    Drawing,
    GroundLine,
    Label,
    Level,
    Line,
    Pen,
    Point,
    Shape,
    SoilLog,
    Stratum,
    View,
)
from reports.graphics.symbols import elevation, member, rectangle, soil_hatch, spacings, water_line

_FAINT = Pen("thin", colour=GREY)

Paint = Callable[[str, int, int], Colour | None]
"""The colour of a member, from its kind, the number of its span or bent, and its index across the deck."""


def unpainted(member: str, number: int, index: int) -> Colour | None:
    return None


def arrangement(design: PcWharf) -> Drawing:
    shape = geometry(design)
    bent = max(shape.bents, key=lambda bent: len(bent.piles))
    return Drawing([plan(design, shape), front(design, shape), cross_section(design, shape, bent)])


def plan(design: PcWharf, shape: Geometry, paint: Paint = unpainted) -> View:
    layout, b, end = design.layout, design.layout.half_width, shape.bents[-1].x
    shapes: list[Shape] = []
    for bent in shape.bents:
        shapes.append(
            rectangle(
                bent.x - bent.cap.width / 2e3,
                -b,
                bent.x + bent.cap.width / 2e3,
                b,
                paint("cap", bent.number, -1) or CONCRETE,
            )
        )
    for span in shape.spans:
        left, right = span.start + layout.end_offset, span.start + span.length - layout.end_offset
        for index, y in enumerate(shape.girders):
            fill = paint("girder", span.number, index) or WHITE
            shapes.append(rectangle(left, y - layout.pitch / 2, right, y + layout.pitch / 2, fill, _FAINT))
        count = span.section.entered.cross_beam_count
        for x in (span.start + layout.bearing_offset + span.simple * (i + 1) / (count + 1) for i in range(count)):
            shapes.append(Line([(x, -b), (x, b)], HIDDEN))
    for bent in shape.bents:
        for index, pile in enumerate(bent.piles):
            fill = paint("pile", bent.number, index) or STEEL
            shapes.append(Circle((bent.x, pile.position.y), pile.section.diameter / 2e3, fill, THIN))
        shapes.append(Label((bent.x, b), bent.name, (0, 1.5), vertical="bottom"))
    edge = shape.bents[0].cap.width / 2e3
    shapes += [spacings([(bent.x, -b) for bent in shape.bents], -5), Dimension([(-edge, -b), (-edge, b)], 5)]
    right = end + shape.bents[-1].cap.width / 2e3
    shapes += [Label((right, y), name, (1.5, 0), "left") for y, name in ((-b, "海側"), (b, "陸側"))]
    return View("平面図", shapes, ("X", "Y"))


def pile_axis(design: PcWharf, pile: PlacedPile, head: float, plane: Plane, level: float) -> Point:
    position = pile.position
    rake = position.rake if position.rake and position.plane is plane else 0
    return head + (design.layout.axis_level - level) * math.tan(math.radians(rake)), level


def _pile(design: PcWharf, pile: PlacedPile, head: float, plane: Plane, fill: Colour | None) -> Shape:
    top, toe = (pile_axis(design, pile, head, plane, z) for z in (design.layout.axis_level, pile.position.toe_level))
    return member(top, toe, pile.section.diameter / 1e3, fill or STEEL, THIN)


def front(design: PcWharf, shape: Geometry, paint: Paint = unpainted) -> View:
    """Seen from the sea. The axis of the frames is drawn at the underside of the girders."""
    layout, z, end = design.layout, design.layout.axis_level, shape.bents[-1].x
    grounds = [(bent.x, bent.piles[0].position.ground_level) for bent in shape.bents]
    shapes: list[Shape] = [GroundLine([(-2, grounds[0][1]), *grounds, (end + 2, grounds[-1][1])])]
    shapes += water_line(-2, end + 2, layout.water_level)
    for bent in shape.bents:
        shapes += [_pile(design, pile, bent.x, Plane.X, paint("pile", bent.number, -1)) for pile in bent.piles[::-1]]
        cap, fill = bent.cap, paint("cap", bent.number, -1) or CONCRETE
        shapes.append(rectangle(bent.x - cap.width / 2e3, z - cap.height / 1e3, bent.x + cap.width / 2e3, z, fill))
        half, fill = cap.block_width / 2e3, paint("joint", bent.number, -1) or CONCRETE
        shapes.append(rectangle(bent.x - half, z, bent.x + half, z + cap.block_height / 1e3, fill))
    for span in shape.spans:
        left, right = span.start + layout.end_offset, span.start + span.length - layout.end_offset
        shapes.append(rectangle(left, z, right, z + span.section.height, paint("girder", span.number, -1) or WHITE))
    if paint is unpainted:
        first = shape.bents[0]
        pile, top = first.piles[0].position, z + shape.spans[0].section.height
        levels = sorted({pile.toe_level, pile.ground_level, z - first.cap.height / 1e3, z, top})
        edge = first.x - first.cap.width / 2e3
        shapes += [
            Dimension([(edge, level) for level in levels], 10),
            Dimension([(edge, levels[0]), (edge, top)], 20),
            Level((first.x + shape.spans[0].length / 2, top), f"桁上面 {elevation(top)}"),
        ]
    return View("正面図（海側から）", shapes, ("X", "標高"))


def cross_section(design: PcWharf, shape: Geometry, bent: Bent, paint: Paint = unpainted) -> View:
    layout, z, b = design.layout, design.layout.axis_level, design.layout.half_width
    section = shape.spans[min(bent.number, len(shape.spans)) - 1].section
    heads = [(pile, pile.position.y) for pile in bent.piles]
    grounds = sorted(pile_axis(design, pile, y, Plane.Y, pile.position.ground_level) for pile, y in heads)
    toes = [pile_axis(design, pile, y, Plane.Y, pile.position.toe_level) for pile, y in heads]
    left, right = min(-b, *(y for y, _ in toes)) - 1, max(b, *(y for y, _ in toes)) + 1
    shapes: list[Shape] = [GroundLine([(left, grounds[0][1]), *grounds, (right, grounds[-1][1])])]
    shapes += water_line(left, right, layout.water_level)
    shapes += [_pile(design, pile, y, Plane.Y, paint("pile", bent.number, i)) for i, (pile, y) in enumerate(heads)]
    shapes.append(rectangle(-b, z - bent.cap.height / 1e3, b, z, paint("cap", bent.number, -1) or CONCRETE))
    for index, y in enumerate(shape.girders):
        outline = [(y + dy / 1e3, z + dz / 1e3) for dy, dz in section.shape.outline]
        shapes.append(Area(outline, paint("girder", min(bent.number, len(shape.spans)), index) or WHITE, THIN))
    top, lowest = z + section.height, min(toes, key=lambda toe: toe[1])[1]
    shapes += [
        Line([(left, z), (b, z)], CENTRE, "datum"),
        Level((left, z), f"骨組軸線 {elevation(z)}", side="left"),
        Level((right, lowest), elevation(lowest)),
        spacings([(-b, top), *((y, top) for _, y in heads), (b, top)], 4),
    ]
    if paint is unpainted:
        level, log = max(level for _, level in grounds), []
        for layer in design.ground.layers:
            if (bottom := max(layer.bottom, lowest - 2)) < level:
                log.append(Stratum(level, bottom, layer.caption, soil_hatch(layer.soil), layer.n))
                level = bottom
        shapes += [SoilLog(left, log, n_chart=False, offset=1)] * bool(log)
    return View(f"断面図（{bent.name}）", shapes, ("Y", "標高"))
