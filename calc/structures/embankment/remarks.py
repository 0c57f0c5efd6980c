"""Warnings, and the rules that are unconfirmed."""

from collections.abc import Iterator
from itertools import pairwise

from calc.ground.slip import study
from calc.ground.soils import Soil
from calc.ground.standard_slopes import berm_warnings, fill_assumptions
from calc.structures.embankment.assumptions import Assumption
from calc.structures.embankment.inputs import Embankment, SettlementMethod
from calc.structures.embankment.result import Findings


def warnings(design: Embankment, findings: Findings) -> Iterator[str]:
    shape, stages, site = findings.shape, design.schedule.stages, design.site
    yield from findings.face.warnings()
    berms = [lower.half_width - upper.half_width - upper.run for upper, lower in pairwise(shape.lifts)]
    yield from berm_warnings(False, [lift.height for lift in shape.lifts], berms)
    if design.ground.layers[-1].soil is Soil.CLAY:
        yield "最下層が粘性土です。それより下の層の沈下とすべりは計算に含まれません。"
    if site.seepage or site.flooding or site.unstable:
        yield "盛土内の水位、冠水、地盤の傾斜は、この計算に含まれません。「斜面の安定」で別途照査してください。"
    if site.neighbours:
        yield (
            "重要な構造物が近接します。"
            "経験的な方法だけでなく、有限要素解析や試験盛土で周辺地盤の変形を確認してください。"
        )
    if findings.deformation and design.lateral.assess:
        width, days = 2 * shape.toe, stages[-1].end - stages[0].start
        if not (30 <= width <= 60 and 50 <= days <= 200):
            yield (
                f"敷幅 {width:.1f} m、盛土期間 {days:g} 日は、"
                "側方変形の係数のもとになった実績（敷幅 30～60 m、期間 50～200 日）の範囲外です。"
            )
    for part in findings.stations[0].parts if findings.stations else ():
        step, e0 = part.settlements[design.settlement.method], part.clay.e0
        if step.value > part.clay.thickness * (e0 / (1 + e0) if e0 else 0.7):
            yield f"{part.clay.name} の沈下量が、層の間げきの大きさに比べて過大です。定数と単位を確認してください。"
    if findings.treatment:
        yield from findings.treatment.warnings()
    for analysis in findings.analyses:
        yield from analysis.study.warnings if analysis.study.check else ()


def assumptions(design: Embankment, findings: Findings) -> Iterator[str]:
    yield from fill_assumptions([findings.face])
    yield study.ASSUMPTION
    if findings.clays:
        yield Assumption.SETTLEMENT
        if design.settlement.method is SettlementMethod.MV and any(c.layer.mv is None for c in findings.clays):
            yield Assumption.MV_CURVE
        if design.drains.use:
            yield Assumption.DRAINS
    if any(found.step for analysis in findings.analyses for found in analysis.strengths):
        yield Assumption.STRENGTH_GAIN
    if findings.treatment:
        yield Assumption.MIXING
