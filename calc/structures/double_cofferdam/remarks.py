"""Warnings, and the rules that are unconfirmed against the standard."""

import math
from collections.abc import Iterator

from calc.ground import bearing_factors
from calc.ground.slip.search import edge_warning
from calc.structures.double_cofferdam.assumptions import Assumption
from calc.structures.double_cofferdam.inputs import Layer
from calc.structures.double_cofferdam.result import Findings
from calc.structures.double_cofferdam.site import Site


def warnings(findings: Findings) -> Iterator[str]:
    design = findings.site.design
    tie = design.tie
    yield from _strutted(findings) if findings.inner else _standing(findings)
    sheets = tie.spacing * 1000 / design.pile.sheet.width
    if abs(sheets - round(sheets)) > 1e-6:
        yield (
            f"タイロッドの間隔 {tie.spacing:g} m が、鋼矢板の幅 {design.pile.sheet.width:g} mm の倍数になっていません。"
        )
    if tie.waling_behind:
        yield "腹起しを鋼矢板の後面に設けるため、取付けボルトを別に照査してください。"


def _strutted(findings: Findings) -> Iterator[str]:
    site, design, found = findings.site, findings.site.design, findings.cases[0].pile.bending
    if found and not design.factors.strutted.beam_reaction and found.reaction.value > found.half.value:
        yield (
            f"タイロッドの張力に用いた荷重 {found.half.value:.1f} kN/m は、"
            f"単純ばりの反力 {found.reaction.value:.1f} kN/m "
            "より小さい値です（危険側）。「タイロッドの張力を、単純ばりの反力以上とする」で大きい方を採れます。"
        )
    if not 1.6 <= design.tie.spacing <= 2:
        yield "タイロッドの間隔は、1.6～2.0 m が目安です。"
    if design.fill.fills_pit and findings.inner and findings.inner.findings.site.stages[0].base < site.height:
        yield (
            "内側の鋼矢板は、掘削側にも天端まで地盤があるものとして計算しています。河床より上の段階の受働抵抗は、"
            "実際にはありません。"
        )


def _strength(layer: Layer, stress: float) -> float:
    return layer.c + stress * math.tan(math.radians(layer.phi))


def _weaker_layers(site: Site) -> list[int]:
    """Within one width of the checked plane, under the fill's weight."""
    design, depth = site.design, site.design.ground.plane_depth
    stress = design.fill.gamma * site.height
    bearing = _strength(site.stratum_below(depth).layer, stress)
    return [
        s.number for s, _, _ in site.slices(depth, depth + design.body.width) if _strength(s.layer, stress) < bearing
    ]


def _passive_reach(findings: Findings) -> float:
    """How far from the pile the passive wedge of the deepest balanced depth comes up."""
    site = findings.site
    top = site.design.ground.passive_drop
    depth = max((case.pile.bending.balanced.depth for case in findings.cases if case.pile.bending), default=0)
    return sum((b - a) * math.tan(math.radians(45 + s.layer.phi / 2)) for s, a, b in site.slices(top, top + depth))


def _standing(findings: Findings) -> Iterator[str]:
    site, design = findings.site, findings.site.design
    if design.body.tie_level < design.water.high_level:
        yield "タイロッドが計画高水位より低いため、取付け孔からの漏水の対策が必要です。"
    if not design.ground.plane_depth and design.fill.phi < site.strata[0].layer.phi:
        yield (
            "中詰め土のせん断抵抗角が現地盤より小さいため、中詰め土の底面での滑動の安全率は、"
            "照査した値より小さくなります。"
        )
    seepage, reach = design.seepage, _passive_reach(findings)
    if seepage.pit and seepage.pit_depth > design.ground.passive_drop and seepage.pit_distance < reach:
        yield (
            f"堤内側の掘削が受働くさび（鋼矢板から {reach:.1f} m）にかかりますが、"
            "受働土圧は減らしていません（危険側）。"
            "「受働側の設計地盤面の低下量」で考慮してください。"
        )
    if weaker := _weaker_layers(site):
        yield (
            f"照査面から壁体幅以内に、より弱い第 {'、'.join(map(str, weaker))} 層があります。"
            "照査面を下げた検討も行ってください。"
        )
    if any(case.body and case.body.too_wide for case in findings.cases):
        yield "壁体幅が広く、せん断変形の式の適用範囲を超えるため、抵抗モーメントは式の最大値としています。"
    for case in findings.cases:
        if case.slips and (critical := case.slips.critical):
            yield from edge_warning(case.state.name, critical)
            if critical.slip.radius - critical.slip.y > site.bottom - design.slip.step:
                yield (
                    f"{case.state.name}：最小安全率の円が、入力した土層の下端に達しています。"
                    "より深くまで土層を入力してください。"
                )


def assumptions(findings: Findings) -> Iterator[str]:
    site = findings.site
    yield Assumption.SIMPLE_SPAN
    if site.is_strutted:
        yield Assumption.INNER_WALL
        return
    yield Assumption.EMBEDMENT
    yield Assumption.TIE_FORCE
    yield Assumption.FILL_INERTIA
    yield Assumption.SLIP_CIRCLES
    if site.design.seepage.pit:
        yield Assumption.INNER_PIT
    yield Assumption.SEEPAGE_PATH
    yield bearing_factors.ASSUMPTION
    if site.design.ground.plane_depth:
        yield Assumption.LOWERED_PLANE
