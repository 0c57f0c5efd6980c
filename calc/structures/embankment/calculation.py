"""The steps in order."""

import math
from collections.abc import Iterator

from calc.ground.bulking import fill_volumes
from calc.ground.slip.study import study
from calc.ground.standard_slopes import fill_face
from calc.sheet.checks import Check
from calc.sheet.expr import Sym
from calc.sheet.result import Progress, Quantity, part_of
from calc.structures.embankment import remarks, stability
from calc.structures.embankment.clays import clays_of
from calc.structures.embankment.deformation import deformation
from calc.structures.embankment.drainage import check_schedule
from calc.structures.embankment.inputs import Embankment, Pattern, Stress
from calc.structures.embankment.mixing import treatment
from calc.structures.embankment.result import Analysis, EmbankmentResult, Findings
from calc.structures.embankment.settlement import stations
from calc.structures.embankment.shape import shape_of
from calc.structures.embankment.values import values


def calculate(design: Embankment, progress: Progress) -> EmbankmentResult:
    fill = design.fill
    check_schedule(design)
    shape, clays, treated = shape_of(fill), clays_of(design), treatment(design)
    points = stations(design, clays, shape) if clays else []
    moved = deformation(design, clays, shape, treated if treated and treated.adopted else None) if clays else None
    grid, searched = stability.grid(design, shape, clays)
    states, analyses = list(stability.states(design, treated)), []
    for index, state in enumerate(states):
        strengths = []
        if moved and design.stability.stress is Stress.TOTAL:
            strengths = [stability.strength(design, shape, moved.histories[-1].drainage, clay, state) for clay in clays]
        section = stability.section(design, shape, state, strengths, treated)
        slip = study(
            state.key, state.name, section, design.slip, grid, state.required, part_of(progress, index, len(states))
        )
        analyses.append(Analysis(state, strengths, slip))
    face = fill_face("盛土", fill.material, fill.gradient, fill.height, design.site)
    findings = Findings(
        shape=shape,
        face=face,
        face_check=face.check("gradient"),
        volumes=fill_volumes(design.bulking, Sym("A", shape.outline().area(), 2, "m²", "盛土の断面積")),
        clays=clays,
        stations=points,
        deformation=moved,
        treatment=treated,
        analyses=analyses,
    )
    return EmbankmentResult(
        checks=tuple(check for check in _checks(findings) if check),
        values=values(design, findings) | searched,
        warnings=tuple(remarks.warnings(design, findings)),
        quantities=tuple(_quantities(design, findings)),
        assumptions=tuple(remarks.assumptions(design, findings)),
        findings=findings,
    )


def _checks(findings: Findings) -> Iterator[Check | None]:
    yield findings.face_check
    if findings.deformation:
        yield from (findings.deformation.residual_check, *findings.deformation.lateral_checks)
    yield from (analysis.study.check for analysis in findings.analyses)
    yield from findings.treatment.checks if findings.treatment else ()


def _quantities(design: Embankment, findings: Findings) -> Iterator[Quantity]:
    fill, length, drains, treated = design.fill, design.bulking.length, design.drains, findings.treatment
    yield Quantity("盛土", f"H={fill.height:g} m 延長 {length:g} m", findings.volumes.compacted.value, "m³")
    slopes = 2 * fill.height * math.hypot(1, fill.gradient) * length
    yield Quantity("のり面", f"1:{fill.gradient:g} 土羽土 t={design.site.cover:g} m", slopes, "m²")
    if drains.use:
        served = drains.spacing**2 * (1 if drains.pattern is Pattern.SQUARE else math.sqrt(3) / 2)
        count = math.ceil(2 * findings.shape.toe * length / served)
        yield Quantity("バーチカルドレーン", f"L={drains.depth:g} m×{count} 本", drains.depth * count, "m")
    if treated and treated.adopted:
        yield Quantity("深層混合処理の改良体", f"quck={treated.mixing.strength:g} kN/m²", treated.volume * length, "m³")
