"""Circular slip in a report: the method, the section with its circle and contours, and the table of slices."""

import math
from collections.abc import Iterator

import numpy as np

from calc.ground.polyline import Polyline
from calc.ground.slip.safety import LEAST_M_ALPHA, Method, Slip
from calc.ground.slip.search import Critical, Grid
from calc.ground.slip.section import SlipSection
from calc.ground.slip.steps import slip_steps
from calc.sheet.rounding import exact, fixed
from calc.solvers.arrays import Array
from reports.document import Block, Bullets, Cell, Column, Num, Paragraph, Table
from reports.graphics.model import (
    BLUE,
    GREEN,
    GREY,
    RED,
    THIN,
    WATER,
    Area,
    Arrow,
    DistributedLoad,
    Drawing,
    Label,
    Level,
    Line,
    Pen,
    Shape,
    View,
)
from reports.graphics.symbols import rectangle
from reports.listing import formulas
from reports.text import Words, marked

_TINTS = ("#f1e4c3", "#e3ebdc", "#e9dfd6", "#dfe5ea", "#f5efd9", "#e4dde8")


def method_blocks(method: Method, seismic: bool, lightens: bool = True) -> Iterator[Block]:
    """What the columns of the table of slices mean."""
    yield Paragraph(
        marked(f"{method.label}による。すべり面より上の土塊を鉛直なスライスに分け、円の中心まわりの抵抗モーメント")
        + marked(" $M_R$ と起動モーメント $M_D$ の比を安全率 $F_s$ とする。スライスごとの力は次のとおりである。")
    )
    inertia = " − $k_h$·$W_s$·sin$α$" if seismic and lightens else ""
    resistance = {
        Method.FELLENIUS: [
            "粘着力による抵抗力　$S_c$ = $c$·$l$",
            f"摩擦による抵抗力　$S_φ$ = {{($W$ − $u$·$b$)·cos$α${inertia}}}·tan$φ$（負のときは 0）",
        ],
        Method.BISHOP: [
            "せん断抵抗力　$S$ = {$c$·$b$ + ($W$ − $u$·$b$)·tan$φ$} / $m_α$",
            f"$m_α$ = cos$α$ + sin$α$·tan$φ$ / $F_s$（{LEAST_M_ALPHA} 以上。$F_s$ が収束するまで繰り返す）",
        ],
    }[method]
    yield Bullets([marked(line) for line in ("重量のすべり面方向の成分　$T$ = $W$·sin$α$", *resistance)])
    yield Paragraph(
        marked(
            "ここに、$W$ は載荷重と地表の水を含むスライスの全重量、$b$ は幅、$l$ はすべり面の長さ、$α$ はその傾斜角、"
            "$u$、$c$、$φ$ はすべり面の中央の間げき水圧、粘着力、せん断抵抗角である。"
            + "$W_s$ は土だけの重量、$h$ は円の中心からその重心までの鉛直距離である。"
            * seismic
        )
    )


def slice_table(caption: Words, slip: Slip, method: Method = Method.FELLENIUS) -> Table:
    columns: list[tuple[Column, Array, bool]] = [
        (Column("", "b", "m", 2), slip.width, False),
        (Column("", "α", "°", 1), slip.alpha, False),
        (Column("", "W", "kN/m", 1), slip.weight, True),
        (Column("", "u", "kN/m²", 1), slip.pore_pressure, False),
        (Column("", "c", "kN/m²", 1), slip.cohesion, False),
        (Column("", "φ", "°", 1), slip.phi, False),
    ]
    if method is Method.BISHOP:
        columns.append((Column("", "m_α", "", 3), slip.m_alpha, False))
        columns.append((Column("", "S", "kN/m", 2), slip.bishop_resistance, True))
    else:
        columns.insert(1, (Column("", "l", "m", 2), slip.length, False))
        columns.append((Column("", "S_c", "kN/m", 2), slip.cohesion * slip.length, True))
        columns.append((Column("", "S_φ", "kN/m", 2), slip.friction, True))
    columns.append((Column("", "T", "kN/m", 2), slip.weight * np.sin(np.radians(slip.alpha)), True))
    if slip.section.kh:
        columns.append((Column("", "W_s", "kN/m", 1), slip.soil_weight, True))
        columns.append((Column("", "W_s h", "kN·m/m", 1), slip.inertia_moment, True))
    rows: list[list[Cell]] = [
        [Num(index + 1, 0), soil, *(float(values[index]) for _, values, _ in columns)]
        for index, soil in enumerate(slip.soils)
    ]
    rows.append(["合計", "", *(float(values.sum()) if summed else "" for _, values, summed in columns)])
    note = f"スライスは左（x = {fixed(slip.edges[0], 3)} m）から右（x = {fixed(slip.edges[-1], 3)} m）の順である。"
    return Table(caption, [Column("No."), Column("土層"), *(column for column, _, _ in columns)], rows, note)


def working(slip: Slip, method: Method = Method.FELLENIUS) -> Iterator[Block]:
    steps = slip_steps(slip, method)
    yield from formulas(steps.resisting, steps.driving, steps.factor)


def section_shapes(section: SlipSection, left: float, right: float, floor: float) -> list[Shape]:
    """The layers, water, treated zones and loads between two x, down to a level."""
    base = Polyline.level(floor)
    tops = [line.between(left, right).upper(base) for line in (*section.tops, base)]
    shapes: list[Shape] = []
    names: list[Shape] = []
    water = section.water.between(left, right).upper(base) if section.water else None
    if water and (pond := water.upper(tops[0])).area() > tops[0].area() + 1e-6:
        shapes.append(Area([*pond.points, *tops[0].points[::-1]], WATER, None, layer="ground"))
    x = np.linspace(left + 0.07 * (right - left), right - 0.07 * (right - left), 61)[:: section.direction]
    for index, (layer, top, bottom) in enumerate(zip(section.layers, tops, tops[1:], strict=False)):
        thickness = top.at(x) - bottom.at(x)
        if top.area() - bottom.area() > 1e-6:
            tint = _TINTS[index % len(_TINTS)]
            shapes.append(Area([*top.points, *bottom.points[::-1]], tint, Pen("thin", colour=GREY), layer="ground"))
            at = float(x[np.argmax(thickness >= 0.95 * thickness.max())])
            names.append(Label((at, float(top.at(at) + bottom.at(at)) / 2), layer.name))
    shapes += [
        rectangle(max(z.left, left), max(z.bottom, floor), min(z.right, right), z.top, None, THIN, "vertical")
        for z in section.zones
        if z.left < right and z.right > left
    ]
    shapes.append(Line(tops[0].points, layer="ground"))
    if water:
        shapes.append(Line(water.points, Pen("thin", "dashed", BLUE), "datum"))
        shapes.append(Level(water.points[-1], "W.L.", water=True))
    for load in section.loads:
        if (start := max(load.left, left)) < (end := min(load.right, right)):
            under = section.surface.between(start, end).points
            text = f"{exact(round(load.intensity, 1))} kN/m²"
            shapes.append(DistributedLoad(under[0], under[-1], text))
    shapes += [Arrow(thrust.at, (6 * section.direction, 0)) for thrust in section.thrusts if thrust.force > 0]
    return [*shapes, *names]


def circle_shapes(slip: Slip, method: Method = Method.FELLENIUS) -> list[Shape]:
    heights = slip.y - np.sqrt(np.maximum(slip.radius**2 - (slip.edges - slip.x) ** 2, 0))
    arc = list(zip(slip.edges.tolist(), heights.tolist(), strict=True))
    tops = slip.section.surface.at(slip.edges).tolist()
    centre, size = (slip.x, slip.y), slip.radius / 60
    factor = marked(f"$F_s$ = {fixed(slip.factors[method], 3)}")
    return [
        *(Line([foot, (foot[0], top)], Pen("thin", colour=GREY)) for foot, top in zip(arc, tops, strict=True)),
        Line([arc[0], centre, arc[-1]], Pen("thin", "dashed", RED)),
        Line(arc, Pen("heavy", colour=RED)),
        rectangle(slip.x - size, slip.y - size, slip.x + size, slip.y + size, RED, None),
        Label(centre, factor, (1.5, 1), "left", "bottom", colour=RED, backed=True),
    ]


def contour_shapes(grid: Grid, critical: Critical) -> list[Shape]:
    """The frame of the grid, and lines of equal least factor over its centres.

    A tall grid would dwarf the section, so it is cut off well above the critical centre and its frame left open.
    """
    rows = int(np.searchsorted(grid.y, critical.slip.y + 0.6 * critical.slip.radius)) + 1
    x, y = grid.x.tolist(), grid.y[:rows].tolist()
    frame = [(x[0], y[-1]), (x[0], y[0]), (x[-1], y[0]), (x[-1], y[-1])]
    shapes: list[Shape] = [Line(frame + frame[:1] * (rows >= len(grid.y)), Pen("thin", "dotted", GREY), "datum")]
    if min(len(x), len(y)) < 2:
        return shapes
    import contourpy  # only a figure needs it

    field = np.ma.masked_invalid(np.array(critical.by_centre[:rows], dtype=float))
    tracer = contourpy.contour_generator(grid.x, grid.y[:rows], field, line_type="Separate")
    step = 0.05 * 2 ** max(math.floor(math.log2(max(critical.factor, 1))), 0)
    first = math.floor(critical.factor / step) + 1
    for level in (step * (first + rise) for rise in (0, 1, 3, 6, 11)):
        lines = [[(float(x), float(y)) for x, y in np.asarray(line)] for line in tracer.lines(level)]
        shapes += [Line(line, Pen("thin", colour=GREEN), "datum") for line in lines]
        if lines:
            longest = max(lines, key=len)
            shapes.append(Label(max(longest, key=lambda point: point[1]), fixed(level, 2), colour=GREEN, backed=True))
    return shapes


def slip_drawing(
    slip: Slip,
    method: Method = Method.FELLENIUS,
    contours: tuple[Grid, Critical] | None = None,
    extra: tuple[Shape, ...] = (),
) -> Drawing:
    """The part of the section around the circle. `extra` is the structure, painted over the ground."""
    section, margin = slip.section, 0.25 * (slip.edges[-1] - slip.edges[0])
    surface = section.surface
    spanned = [*slip.edges[[0, -1]], *(contours[0].x[[0, -1]] if contours else ())]
    left, right = max(min(spanned) - margin, surface.x[0]), min(max(spanned) + margin, surface.x[-1])
    floor = max(section.floor, min(slip.y - slip.radius, surface.between(left, right).y.min()) - margin / 2)
    circle = circle_shapes(slip, method)
    lines = contour_shapes(*contours) if contours else []
    shapes = [*section_shapes(section, left, right, floor), *extra, *circle, *lines]
    title = f"中心 ({fixed(slip.x, 2)}, {fixed(slip.y, 2)})　半径 {fixed(slip.radius, 2)} m"
    return Drawing([View(title, shapes)])
