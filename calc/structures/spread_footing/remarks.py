"""Warnings about the bearing stratum and the loads, and the rules that are unconfirmed."""

from collections.abc import Iterator
from dataclasses import replace

from calc.ground import bearing_factors
from calc.structures.spread_footing.assumptions import Assumption
from calc.structures.spread_footing.inputs import ROCKS, Base, Direction, GroundKind, Layer, SpreadFooting
from calc.structures.spread_footing.site import Site
from calc.structures.spread_footing.stability import Stability, stability


def _is_good(layer: Layer) -> bool:
    return layer.soil in ROCKS or layer.n >= (20 if layer.soil is GroundKind.CLAY else 30)


def ground_warnings(design: SpreadFooting, site: Site) -> Iterator[str]:
    ground, stratum, width = design.ground, site.stratum, min(design.footing.length, design.footing.width)
    if not _is_good(stratum):
        yield "支持層の N 値が、良質な支持層の目安（砂・砂れき 30、粘性土 20）を下回ります。"
    if (left := site.tops[site.index + 1] - site.depth) < width:
        yield (
            f"底面より下の支持層の厚さ {left:.2f} m が基礎の短辺より薄いため、下の層の支持力と沈下を検討してください。"
        )
    for row in range(site.index + 1, len(ground.layers)):
        layer = ground.layers[row]
        compressible = layer.soil is GroundKind.CLAY and stratum.soil is not GroundKind.CLAY
        if site.tops[row] < site.depth + 2 * width and (compressible or not _is_good(layer)):
            yield f"支持層の下に弱い層または圧密層（第 {row + 1} 層）があります。その支持力と沈下を検討してください。"
    if ground.scour:
        yield "洗掘のおそれがあります。洗掘後の地盤面で照査し、底面をそれより十分深くしてください。"
    if ground.liquefiable:
        yield "液状化のおそれがあります。液状化する層とその上の層は、支持層にできません。"
    if site.depth > width / 2:
        yield f"根入れ深さと基礎の短辺の比 {site.depth / width:.2f} が 1/2 を超え、ケーソン基礎の範囲に入ります。"
    replaced = design.sloping and design.slope.base is Base.REPLACED
    if replaced and stratum.soil in ROCKS and design.slope.replaced_strength < stratum.qu:
        yield "置換えコンクリートの強度が岩盤の一軸圧縮強度を下回ります。同程度とするのが望ましいとされています。"


def load_warnings(design: SpreadFooting, site: Site, cases: list[Stability]) -> Iterator[str]:
    for direction in Direction:
        if all(case.loading.case.direction is not direction for case in cases):
            yield f"{direction.label}の荷重ケースがありません。"
    for case in cases:
        loading = case.loading
        if design.from_pier and loading.normal and loading.case.live and all(check.ok for check in case.checks):
            unloaded = stability(design, site, replace(loading, v=loading.v - loading.case.live))
            if labels := [check.label for check in unloaded.checks if not check.ok]:
                yield (
                    f"{loading.name}：活荷重を除くと{'、'.join(labels)}が NG になります。"
                    "活荷重のないケースを加えてください。"
                )


def assumptions(design: SpreadFooting) -> Iterator[str]:
    if design.contact.friction is None:
        yield Assumption.BASE_FRICTION
    if design.loads.two_way or design.steps:
        yield Assumption.TWO_WAY_OVERTURNING
    if design.sloping:
        yield Assumption.HILLSIDE
    else:
        yield Assumption.BEARING_FORMULA
        yield bearing_factors.ASSUMPTION
        yield Assumption.UNIT_WEIGHT
