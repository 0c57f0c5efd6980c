"""Warnings, and the rules that are unconfirmed against the standards."""

from collections.abc import Iterator

from calc.structures.pc_wharf.analysis import Analysis
from calc.structures.pc_wharf.assumptions import Assumption
from calc.structures.pc_wharf.checks.durability import WATER_CEMENT_RANGE
from calc.structures.pc_wharf.checks.fatigue import Level
from calc.structures.pc_wharf.checks.survey import MEMBERS, Survey
from calc.structures.pc_wharf.inputs.durability import Route
from calc.structures.pc_wharf.inputs.piles import Method, Plane


def warnings(analysis: Analysis, levels: list[Level], surveys: list[Survey]) -> Iterator[str]:
    design, piles = analysis.design, [pile for bent in analysis.bents for pile in bent.piles]
    for member in ("cap", "joint", "girder"):
        concrete = getattr(design.durability, member)
        low, high = WATER_CEMENT_RANGE[concrete.cement]
        if design.durability.route in (Route.H30_CRACKS, Route.H30_SIMPLE) and not low <= concrete.water_cement <= high:
            yield f"{MEMBERS[member]}の W/C が、拡散係数の式の適用範囲（{low:.2f}～{high:.2f}）の外にある。"
    for label in dict.fromkeys(s.label for s in surveys if "overrun" in s.entries and s["overrun"].any()):
        yield f"{label}：疲労寿命が 200 万回を超えるため照査から除いた荷重レベルが、その寿命より多く作用する。"
    if analysis.cases.moving and not levels:
        yield "移動荷重の作用回数が入力されていないため、疲労は照査していない。"
    if any(pile.steel.entered.method is Method.VIBRO for pile in piles):
        yield "バイブロハンマ工法の杭の支持力は、打込み杭の式で求めている。閉塞率と適用の可否を確認すること。"
    if any(pile.position.rake and pile.position.plane is Plane.X for pile in piles):
        yield "X 方向の斜杭の水平分力による、受梁の水平方向の曲げとねじりは照査していない。"
    for case, ship in analysis.cases.ships:
        if ship.horizontal * (1 if ship.kind == "berthing" else -1) < 0:
            yield f"{case.label}が{'海' if ship.horizontal < 0 else '陸'}向きである。水平力の符号を確認すること。"
    unused = [index + 1 for index, row in enumerate(design.piles.positions) if row.bent is None]
    if unused and not any(pile.position.bent is None for bent in analysis.shape.bents for pile in bent.piles):
        yield "受梁番号が空欄の杭は、どの受梁にも用いていない（すべての受梁に番号を指定した杭がある）。"
    for entered in analysis.cases.entered:
        if not any(listed.any() for listed in entered.listed):
            yield f"直接入力のケース「{entered.case.label}」に、杭頭の力が入力されていない。"


def assumptions(analysis: Analysis, levels: list[Level]) -> Iterator[str]:
    yield Assumption.FRAME
    yield Assumption.DISTRIBUTION
    yield Assumption.MODULUS_AND_LOSSES
    yield Assumption.CROSS_BEAM_STRESS
    yield Assumption.CAPACITIES
    yield Assumption.CAP_SECTION
    yield Assumption.STRESS_LIMITS
    if any(pile.position.rake for bent in analysis.bents for pile in bent.piles):
        yield Assumption.RAKED_PILES
    if any(pile.steel.entered.method is Method.INNER for bent in analysis.bents for pile in bent.piles):
        yield Assumption.INNER_EXCAVATION
    if levels:
        yield Assumption.FATIGUE
