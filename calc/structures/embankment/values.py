"""The flat numbers of a result."""

from collections import defaultdict
from collections.abc import Iterator

from calc.structures.embankment.deformation import Deformation, settlement_at
from calc.structures.embankment.drainage import horizontal_coefficient, is_drained, milestones
from calc.structures.embankment.inputs import Embankment, SettlementMethod
from calc.structures.embankment.result import Findings

Values = Iterator[tuple[str, float | None]]


def values(design: Embankment, findings: Findings) -> dict[str, float]:
    parts = [_settlement(design, findings), _stability(design, findings)]
    if findings.deformation:
        parts.append(_time(design, findings, findings.deformation))
    found = {key: value for part in parts for key, value in part if value is not None}
    return design.bulking.values() | findings.volumes.values("earthwork") | found


def _settlement(design: Embankment, findings: Findings) -> Values:
    for clay in findings.clays:
        yield from ((f"layer/{clay.name}/p0", clay.p0), (f"layer/{clay.name}/e0", clay.e0))
    for station in findings.stations:
        at, by_layer = f"settlement/{station.key}", defaultdict[str, float](float)
        for part in station.parts:
            yield from ((f"{at}/{part.clay.name}/dp", part.dp), (f"{at}/{part.clay.name}/e1", part.e1))
            for method, step in part.settlements.items():
                yield f"{at}/{part.clay.name}/S_{method}", step.value
                by_layer[f"{at}/{design.layer_name(part.clay.row)}/S_{method}"] += step.value
        yield from by_layer.items()
        yield from ((f"{at}/total/S_{method}", station.total(method)) for method in SettlementMethod)


def _time(design: Embankment, findings: Findings, deformation: Deformation) -> Values:
    yield "settlement/total", deformation.total.value
    yield from ((f"lateral/{key}", step.value) for key, step in deformation.lateral.items())
    for history, residual in zip(deformation.histories, deformation.residuals, strict=True):
        for group in history.drainage.groups:
            yield f"time/{group.name}/H_equivalent", group.thickness.value
            yield from ((f"time/{group.name}/t{u}", group.consolidation.days_to(u / 100)) for u in (50, 90))
        yield from ((f"time/{history.key}/day{day:g}/S", float(history.at(day))) for day in milestones(design))
        yield f"time/{history.key}/residual", residual.value
    drainage = deformation.histories[-1].drainage
    if cell := drainage.cell:
        yield from (("drain/de", cell.diameter.value), ("drain/n", cell.ratio.value), ("drain/F_n", cell.factor.value))
        for clay in findings.clays:
            yield f"row/{clay.row + 1}/ch", horizontal_coefficient(clay)
            if is_drained(design, clay):
                yield f"drain/{design.layer_name(clay.row)}/t90", drainage.rates[clay].days_to(0.9)


def _stability(design: Embankment, findings: Findings) -> Values:
    for analysis in findings.analyses:
        yield from ((f"{analysis.state.key}/cu/{found.clay.name}", found.cu) for found in analysis.strengths)
        yield from analysis.study.values()
    if treatment := findings.treatment:
        steps = {
            "ap": treatment.ratio,
            "quck_required": treatment.required,
            "qul": treatment.laboratory,
            "tau": treatment.shear,
            "B_over_D": treatment.slenderness,
        }
        yield from ((f"mixing/{key}", step.value) for key, step in steps.items())
        for station in findings.stations:
            yield (
                f"mixing/settlement/{station.key}",
                settlement_at(design, findings.clays, findings.shape, station.x, treatment),
            )
