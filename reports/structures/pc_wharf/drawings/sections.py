"""Cross sections, vehicles and loads. The forms draw these too, as they are typed."""

from collections.abc import Iterable

import numpy as np

from calc.sections.polygon import Polygon, crossings
from calc.structures.pc_wharf.girder_section import checked_shape, ring
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.girders import HollowGirder
from calc.structures.pc_wharf.inputs.loads import Vehicle
from calc.structures.pc_wharf.inputs.reinforced import CapBars, CapFace, Caps, Face, JointBars
from reports.graphics.model import (
    BLUE,
    CONCRETE,
    HIDDEN,
    INK,
    THIN,
    WHITE,
    Area,
    Arrow,
    Circle,
    Dimension,
    DistributedLoad,
    Drawing,
    Label,
    Point,
    Shape,
    View,
)
from reports.graphics.symbols import rectangle, spacings

_MOST_VIEWS = 6


def _metres(points: Iterable[Point]) -> list[Point]:
    return [(y / 1e3, z / 1e3) for y, z in points]


def _spread(shape: Polygon, z: float, count: int) -> list[float]:
    """Evenly over the concrete at that level. Only the height of a strand enters the calculation."""
    cuts = sorted(y for corners in (shape.outline, *shape.holes) for y in crossings(corners, z))
    starts, widths = np.array(cuts[::2]), np.diff(cuts)[::2]
    along = (np.arange(count) + 0.5) * widths.sum() / count
    part = np.searchsorted(np.cumsum(widths), along)
    return list(starts[part] + along - (np.cumsum(widths) - widths)[part])


def girder(entered: HollowGirder) -> Drawing:
    shape = checked_shape(entered, "")
    left, right = (side(y for y, _ in shape.outline) / 1e3 for side in (min, max))
    edge = max([right, *(corner.y / 1e3 for corner in entered.infill)])
    shapes: list[Shape] = [
        Area(_metres(shape.outline), CONCRETE),
        *(Area(_metres(hole), WHITE) for hole in shape.holes),
    ]
    if entered.infill:
        shapes.append(Area(_metres(ring(entered.infill)), None, THIN, "diagonal"))
    for row in entered.strands:
        shapes += (
            Circle((y / 1e3, row.z / 1e3), entered.strand.diameter / 2e3, INK) for y in _spread(shape, row.z, row.count)
        )
        shapes.append(Label((edge, row.z / 1e3), f"{row.count} 本（z = {row.z:g}）", (2, 0), "left"))
    shapes += [Dimension([(left, 0), (right, 0)], -5), Dimension([(left, 0), (left, shape.top / 1e3)], 5)]
    return Drawing([View("", shapes, ("y", "z"))])


def _bars(row: JointBars | CapBars, z: float, width: float, side: float, label_at: float) -> list[Shape]:
    reach = max(width / 2 - side, 0) * (row.count > 1)
    dots = [Circle((y / 1e3, z / 1e3), row.bar.diameter / 2e3, INK) for y in np.linspace(-reach, reach, row.count)]
    return [*dots, Label((label_at / 1e3, z / 1e3), f"{row.count}-{row.bar.name}", (2, 0), "left")]


def joints(design: PcWharf) -> Drawing:
    width, height = design.layout.pitch * 1e3, max(corner.z for corner in design.girders.section.outline)
    shapes: list[Shape] = [rectangle(-width / 2e3, 0, width / 2e3, height / 1e3)]
    for row in design.joints.bars:
        shapes += _bars(
            row, row.edge if row.face is Face.BOTTOM else height - row.edge, width, width / row.count / 2, width / 2
        )
    corners = _metres([(width / 2, 0), (-width / 2, 0), (-width / 2, height)])
    return Drawing([View("", [*shapes, Dimension(corners[:2], 5), Dimension(corners[1:], 5)])])


def caps(entered: Caps) -> Drawing:
    views = []
    for index, cap in enumerate(entered.sections[:_MOST_VIEWS]):
        w, h, half, top = (
            cap.width / 2e3,
            cap.height / 1e3,
            cap.block_width / 2e3,
            (cap.height + cap.block_height) / 1e3,
        )
        shapes: list[Shape] = [rectangle(-w, 0, w, h), rectangle(-half, h, half, top, WHITE)]
        for row in (row for row in entered.bars if row.section == cap.name or not (row.section or index)):
            z = {CapFace.BOTTOM: row.edge, CapFace.STAGE1_TOP: cap.height - row.edge, CapFace.TOP: top * 1e3 - row.edge}
            width = cap.block_width if row.face is CapFace.TOP else cap.width
            shapes += _bars(row, z[row.face], width, row.edge, width / 2)
        shapes += [
            Dimension([(-w, 0), (w, 0)], -5),
            Dimension([(-half, top), (half, top)], 4),
            Dimension([(-w, 0), (-w, h), (-w, top)], 5),
        ]
        views.append(View(cap.name, shapes))
    return Drawing(views)


def vehicle(entered: Vehicle) -> Drawing:
    xs, ys = sorted({wheel.dx for wheel in entered.wheels}), sorted({wheel.dy for wheel in entered.wheels})
    left, bottom, right, top = xs[0] - 0.6, ys[0] - 0.6, xs[-1] + 0.6, ys[-1] + 0.6
    shapes: list[Shape] = [rectangle(left, bottom, right, top, None, HIDDEN)]
    for wheel in entered.wheels:
        shapes.append(rectangle(wheel.dx - 0.25, wheel.dy - 0.12, wheel.dx + 0.25, wheel.dy + 0.12, INK))
        shapes.append(Label((wheel.dx, wheel.dy + 0.12), f"{wheel.load:g}", (0, 0.6), vertical="bottom"))
    shapes += [spacings([(x, bottom) for x in xs], -4)] * (len(xs) > 1) + [spacings([(left, y) for y in ys], 4)] * (
        len(ys) > 1
    )
    return Drawing([View("荷重（kN）", shapes, ("dx", "dy"))])


def deck_loads(design: PcWharf) -> Drawing:
    loads, b = design.loads, design.layout.half_width
    rise, inner = b / 5, b - loads.pavement_margin
    shapes: list[Shape] = [rectangle(-b, -0.5, b, 0), Dimension([(-b, -0.5), (b, -0.5)], -5)]
    if loads.pavement:
        shapes.append(DistributedLoad((-inner, 0), (inner, 0), f"舗装 {loads.pavement:g} kN/m²", (0, -3), colour=BLUE))
    if loads.curb:
        shapes += (
            Arrow((side * (b - loads.curb_offset), 0), (0, -7), f"地覆 {loads.curb:g} kN/m", BLUE) for side in (-1, 1)
        )
    if loads.surcharge:
        shapes.append(DistributedLoad((-b, rise), (b, rise), f"上載荷重 {loads.surcharge:g} kN/m²"))
    return Drawing([View("", shapes)])
