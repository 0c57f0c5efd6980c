"""Final consolidation settlement by e-log p, Cc and mv."""

import math
from dataclasses import dataclass

from calc.sheet.errors import require
from calc.sheet.expr import Expr, Step, Sym, log10
from calc.structures.embankment.clays import Clay
from calc.structures.embankment.inputs import Embankment, SettlementMethod
from calc.structures.embankment.shape import Shape


@dataclass(frozen=True)
class Compression:
    """Of one sublayer under one load."""

    clay: Clay
    dp: float
    e1: float | None
    mv: float | None
    settlements: dict[SettlementMethod, Step]
    """By each method that has its constants."""


@dataclass(frozen=True)
class Station:
    key: str
    name: str
    x: float
    parts: list[Compression]

    def total(self, method: SettlementMethod) -> float | None:
        if all(method in part.settlements for part in self.parts):
            return sum(part.settlements[method].value for part in self.parts)
        return None


def _by_index(clay: Clay, p0: Sym, p1: Expr, e0: Sym, thickness: Sym) -> Expr:
    layer = clay.layer
    if layer.pc is None or layer.pc <= clay.p0:
        return layer.sym("cc") / (1 + e0) * thickness * log10(p1 / p0)
    require(
        layer.cs is not None,
        f"ground.layers.{clay.row}.cs",
        "圧密降伏応力が土かぶり圧より大きい層では、膨張指数が必要です",
    )
    cs, pc = layer.sym("cs"), layer.sym("pc")
    if p1.value <= layer.pc:
        return cs / (1 + e0) * thickness * log10(p1 / p0)
    return thickness / (1 + e0) * (cs * log10(pc / p0) + layer.sym("cc") * log10(p1 / pc))


def compression(clay: Clay, dp: float) -> Compression:
    thickness, p0 = Sym("H", clay.thickness, 2, "m", "層厚"), Sym("p_0", clay.p0, 2, "kN/m²", "有効土かぶり圧")
    increase = Sym("Δp", dp, 2, "kN/m²", "盛土による鉛直応力の増分")
    e1 = clay.e_curve.at(clay.p0 + dp) if clay.e_curve else None
    mv = clay.layer.mv
    if mv is None and clay.mv_curve:
        mv = clay.mv_curve.at(math.sqrt(clay.p0 * (clay.p0 + dp)), logarithmic=True)
    formulas: dict[SettlementMethod, Expr] = {}
    if (initial := clay.e0) is not None:
        e0 = Sym("e_0", initial, 3, "", "初期間げき比")
        if e1 is not None:
            formulas[SettlementMethod.E] = (e0 - Sym("e_1", e1, 3, "", "圧密後の間げき比")) / (1 + e0) * thickness
        if clay.layer.cc is not None:
            formulas[SettlementMethod.CC] = _by_index(clay, p0, p0 + increase, e0, thickness)
    if mv is not None:
        formulas[SettlementMethod.MV] = Sym("m_v", mv, 6, "m²/kN", "体積圧縮係数") * increase * thickness
    steps = {m: Step(f"S_{{{m}}}", formula, 3, "m", f"{m.label}による沈下量") for m, formula in formulas.items()}
    return Compression(clay, dp, e1, mv, steps)


def settlement(design: Embankment, clay: Clay, shape: Shape, x: float) -> float:
    """By the adopted method."""
    method = design.settlement.method
    found = compression(clay, float(shape.stress(x, clay.depth))).settlements
    path, needs = {
        SettlementMethod.E: ("ground.curves", "e-log p 曲線"),
        SettlementMethod.CC: (
            f"ground.layers.{clay.row}.{'e0' if clay.layer.cc else 'cc'}",
            "圧縮指数と、初期間げき比または e-log p 曲線",
        ),
        SettlementMethod.MV: (f"ground.layers.{clay.row}.mv", "体積圧縮係数"),
    }[method]
    require(method in found, path, f"{method.label}には、{design.layer_name(clay.row)} の{needs}が必要です")
    return found[method].value


def stations(design: Embankment, clays: list[Clay], shape: Shape) -> list[Station]:
    points = [("centre", "盛土中央", 0.0), ("shoulder", "のり肩", shape.shoulder), ("toe", "のり尻", shape.toe)]
    if design.lateral.assess:
        points.append(("neighbour", "周辺地盤", shape.toe + design.lateral.distance))
    return [
        Station(key, name, x, [compression(clay, float(shape.stress(x, clay.depth))) for clay in clays])
        for key, name, x in points
    ]
