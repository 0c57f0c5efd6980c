"""The consolidating layers, cut into sublayers, with their test curves."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from calc.ground.overburden import Overburden
from calc.ground.soils import Soil
from calc.sheet.errors import require
from calc.structures.embankment.inputs import Embankment, Layer


@dataclass(frozen=True)
class Curve:
    layer: str
    p: list[float]
    values: list[float]

    def at(self, pressure: float, logarithmic: bool = False) -> float:
        """Linear in log p."""
        require(
            self.p[0] * (1 - 1e-9) <= pressure <= self.p[-1] * (1 + 1e-9),
            "ground.curves",
            f"{self.layer} の圧力 {pressure:.1f} kN/m² が、"
            f"圧密試験の曲線の範囲（{self.p[0]:g}～{self.p[-1]:g} kN/m²）の外にあります。"
            "外挿はしないため、曲線の点を加えてください",
        )
        value = float(
            np.interp(math.log(pressure), np.log(self.p), np.log(self.values) if logarithmic else self.values)
        )
        return math.exp(value) if logarithmic else value


@dataclass(frozen=True, eq=False)
class Clay:
    """A sublayer, which its mid-depth stands for."""

    name: str
    row: int
    layer: Layer
    top: float
    bottom: float
    p0: float
    e_curve: Curve | None
    mv_curve: Curve | None

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def depth(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def e0(self) -> float | None:
        return self.e_curve.at(self.p0) if self.e_curve else self.layer.e0


def layer_tops(design: Embankment) -> list[float]:
    """Depths; the last is the foot of the log."""
    return [0.0, *accumulate(layer.thickness for layer in design.ground.layers)]


def _curve(design: Embankment, name: str, column: str) -> Curve | None:
    rows = [(i, point) for i, point in enumerate(design.ground.curves) if point.layer.strip() == name]
    points = [(i, point.p, getattr(point, column)) for i, point in rows if getattr(point, column) is not None]
    if not points:
        return None
    require(len(points) > 1, f"ground.curves.{points[0][0]}.{column}", "曲線には 2 点以上が必要です")
    for (_, p, value), (row, next_p, next_value) in pairwise(points):
        require(next_p > p, f"ground.curves.{row}.p", "同じ層の前の点より大きい圧力にしてください")
        require(
            column != "e" or next_value <= value,
            f"ground.curves.{row}.e",
            "圧力が増すのに間げき比が増えています。載荷過程の点だけを入力してください",
        )
    return Curve(name, [p for _, p, _ in points], [value for _, _, value in points])


def _check(design: Embankment) -> None:
    ground = design.ground
    names = [design.layer_name(row) for row in range(len(ground.layers))]
    soft = [name for name, layer in zip(names, ground.layers, strict=True) if layer.soil is Soil.CLAY]
    for row, (name, layer) in enumerate(zip(names, ground.layers, strict=True)):
        path = f"ground.layers.{row}"
        require(
            layer.gamma_sat > ground.water_weight,
            f"{path}.gamma_sat",
            "水の単位体積重量より大きくしてください（水中重量ではありません）",
        )
        if layer.soil is Soil.CLAY:
            require(soft.count(name) == 1, f"{path}.name", "粘性土の層には、互いに異なる名称を付けてください")
            require(name != "total" and "#" not in name, f"{path}.name", "「total」と「#」は名称に使えません")
    for row, point in enumerate(ground.curves):
        require(point.layer.strip() in names, f"ground.curves.{row}.layer", "この名称の層が、土層の表にありません")
    if design.drains.use:
        require(
            design.drains.depth <= layer_tops(design)[-1] + 1e-6, "drains.depth", "最下層の下面より深くなっています"
        )


def clays_of(design: Embankment) -> list[Clay]:
    _check(design)
    ground = design.ground
    weights = [(layer.thickness, layer.gamma, layer.gamma_sat - ground.water_weight) for layer in ground.layers]
    overburden, found = Overburden(weights, ground.water_depth), []
    for row, (layer, (top, bottom)) in enumerate(zip(ground.layers, pairwise(layer_tops(design)), strict=True)):
        if layer.soil is not Soil.CLAY:
            continue
        name, depths = design.layer_name(row), np.linspace(top, bottom, layer.sublayers + 1).tolist()
        tip = design.drains.depth
        if design.drains.use and top < tip < bottom and min(abs(tip - depth) for depth in depths) > 1e-6:
            depths = sorted([*depths, tip])
        curves = _curve(design, name, "e"), _curve(design, name, "mv")
        for part, (upper, lower) in enumerate(pairwise(depths), 1):
            p0 = overburden.effective((upper + lower) / 2)
            found.append(Clay(name + f"#{part}" * (len(depths) > 2), row, layer, upper, lower, p0, *curves))
    return found
