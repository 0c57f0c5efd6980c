"""From the tables of points to a section for the slip analysis."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from calc.ground.polyline import Polyline
from calc.ground.slip.safety import Slip
from calc.ground.slip.search import Grid
from calc.ground.slip.section import SlipLayer, SlipSection, StripLoad
from calc.ground.slip.settings import crack_depth, grid_of
from calc.sheet.errors import InputError, require
from calc.sheet.expr import Step
from calc.structures.slope.inputs import BoundaryVertex, Case, Facing, Slope, State, Vertex, WaterLine

_TOUCHING = 0.002
"""In m: lines that were meant to coincide cross by this much when their points are rounded."""


def line_of(rows: Iterable[tuple[int, Vertex | BoundaryVertex]], path: str, missing: str) -> Polyline:
    points = list(rows)
    require(points, path, missing)
    for (_, before), (row, point) in pairwise(points):
        require(point.x >= before.x, f"{path}.{row}.x", "左から順に入力してください（オーバーハングは扱えません）")
    return Polyline.through((point.x, point.y) for _, point in points)


def _rise_above(line: Polyline, limit: Polyline) -> float | None:
    """An x at which the line is above the limit."""
    x = np.union1d(line.x, limit.x)
    x = np.concatenate([x - 1e-6, x + 1e-6])
    excess = line.at(x) - limit.at(x)
    return float(x[excess.argmax()]) if excess.max() > _TOUCHING else None


def _tops(design: Slope) -> list[Polyline]:
    """As entered, over the width of the section."""
    ground = design.ground
    surface = line_of(enumerate(design.section.surface), "section.surface", "")
    left, right = surface.x[[0, -1]]
    require(right - left >= 0.1, "section.surface", "断面に幅がありません")
    require(design.section.floor <= surface.y.min(), "section.floor", "地表面の最も低い点以下にしてください")
    for row, point in enumerate(ground.boundaries):
        require(
            point.layer <= len(ground.layers), f"ground.boundaries.{row}.layer", "この番号の層が、土層の表にありません"
        )
    tops = [surface]
    for number in range(2, len(ground.layers) + 1):
        rows = [(row, point) for row, point in enumerate(ground.boundaries) if point.layer == number]
        top = line_of(rows, "ground.boundaries", f"第 {number} 層の上面が入力されていません").between(left, right)
        if (x := _rise_above(surface.lower(top), surface.lower(tops[-1]))) is not None:
            row = min(rows, key=lambda found: abs(found[1].x - x))[0]
            cause = (
                f"第 {number} 層の上面が、x = {x:.2f} m 付近で第 {number - 1} 層の上面と交差しています。"
                "層が消える所では、二つの線を重ねてください"
            )
            raise InputError(f"ground.boundaries.{row}.y", cause)
        tops.append(top)
    return tops


def bare_section(design: Slope) -> SlipSection:
    """With every load, but no water or earthquake."""
    tops = _tops(design)
    for row, load in enumerate(design.loads):
        require(load.right > load.left, f"loads.{row}.right", "左端より大きくしてください")
        require(
            load.right > tops[0].x[0] and load.left < tops[0].x[-1], f"loads.{row}.left", "荷重が断面の外にあります"
        )
    return SlipSection(
        layers=[
            SlipLayer(design.layer_name(row), top, s.gamma, s.gamma_sat, s.c, s.phi, excess_pressure=s.excess_pressure)
            for row, (s, top) in enumerate(zip(design.ground.layers, tops, strict=True))
        ],
        floor=design.section.floor,
        direction=1 if design.section.facing is Facing.RIGHT else -1,
        water_weight=design.water.weight,
        loads=[StripLoad(load.left, load.right, load.intensity) for load in design.loads],
    )


def water_line(design: Slope, which: WaterLine) -> Polyline | None:
    if which is WaterLine.NONE:
        return None
    return line_of(
        enumerate(getattr(design.water, which)), f"water.{which}", "検討ケースで用いる水位線が入力されていません"
    )


def crack(design: Slope) -> Step | None:
    return crack_depth(design.slip, *map(design.ground.layers[0].sym, ("c", "phi", "gamma")))


def section_in(design: Slope, bare: SlipSection, case: Case) -> SlipSection:
    seismic, depth = case.state is State.SEISMIC, crack(design)
    foot = bare.surface.raised(-depth.value) if depth else None
    for row, layer in enumerate(design.ground.layers if case.water is not WaterLine.NONE else ()):
        require(
            layer.gamma_sat >= layer.gamma,
            f"ground.layers.{row}.gamma_sat",
            "湿潤重量以上にしてください（水中重量ではありません）",
        )
    return replace(
        bare,
        water=water_line(design, case.water),
        ru=case.ru,
        kh=case.kh if seismic else 0,
        loads=[strip for strip, load in zip(bare.loads, design.loads, strict=True) if not (seismic and load.traffic)],
        crack=foot.upper(bare.tops[1]) if foot and len(bare.tops) > 1 else foot,
    )


def _fall(surface: Polyline, direction: int) -> tuple[float, float, float]:
    """The greatest fall in the direction, and the x of its crest and its toe."""
    x, y = surface.x[::direction], surface.y[::direction]
    toe = int(np.argmax(np.maximum.accumulate(y) - y))
    crest = toe - int(np.argmax(y[toe::-1]))
    return float(y[crest] - y[toe]), float(x[crest]), float(x[toe])


def grid(design: Slope, section: SlipSection) -> tuple[Grid, dict[str, float]]:
    surface = section.surface
    height, crest, toe = _fall(surface, section.direction)
    low, high = float(surface.y.min()), float(surface.y.max())
    if height < 0.01:  # level ground, which only a load can move
        height = max(low - section.floor, 1)
        crest, toe = surface.x[[0, -1]][:: section.direction].tolist()
    ends = sorted((crest - section.direction * height / 4, toe + section.direction * height))
    automatic = {
        "x_from": math.floor(ends[0]),
        "x_to": math.ceil(ends[1]),
        "y_from": math.floor(low + (high - low) / 4),
        "y_to": math.ceil(high + 1.5 * height + abs(toe - crest)),
        "level_from": max(section.floor, math.floor(low - 2 * height)),
        "level_to": round(high - (high - low) / 8, 2),
    }
    corners = {y for line in section.tops for y in line.y.tolist()}
    return grid_of(design.slip, automatic, sorted(corners))


def warnings(design: Slope, section: SlipSection, original: Polyline | None) -> Iterator[str]:
    surface = section.surface
    if _fall(surface, -section.direction)[0] > _fall(surface, section.direction)[0] + _TOUCHING:
        yield "反対向きの斜面の方が高くなっています。すべりの向きを確認してください。"
    highest = surface.upper(original) if original else surface
    for layer in section.layers[1:]:
        if (x := _rise_above(layer.top, highest)) is not None:
            yield (
                f"{layer.name} の上面が、x = {x:.2f} m 付近で地表面と交差しています。地表面より上の部分は無視しました。"
            )
    if (
        all(case.water is WaterLine.NONE and not case.ru for case in design.cases)
        and design.cut_site.springs
        and original
    ):
        yield "地下水が多い現場ですが、間げき水圧を考慮したケースがありません。"


def reaches_an_end(slip: Slip) -> bool:
    """A wider section might then hold a worse circle."""
    ends, edges = slip.section.surface.x[[0, -1]], slip.edges[[0, -1]]
    return bool(np.abs(ends - edges).min() < 0.02 * (edges[1] - edges[0]))
