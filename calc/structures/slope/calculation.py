"""The steps in order, and what they return."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from calc.ground.slip.study import ASSUMPTION, SlipStudy, study
from calc.ground.standard_slopes import fill_assumptions
from calc.sheet.expr import Sym
from calc.sheet.result import Progress, Quantity, Result, part_of
from calc.structures.slope import geometry
from calc.structures.slope.earthwork import EarthworkPlan, original_ground, plan
from calc.structures.slope.inputs import Slope, State

_REQUIRED = {State.NORMAL: 1.25, State.RAIN: 1.25, State.SEISMIC: 1.0, State.CONSTRUCTION: 1.1}


@dataclass(frozen=True, kw_only=True)
class SlopeResult(Result):
    studies: list[SlipStudy]
    earthwork: EarthworkPlan | None


def _names(design: Slope) -> Iterator[tuple[str, str]]:
    """The key and the name of each case, made unique."""
    keys = [case.key.strip() or case.state.value for case in design.cases]
    names = [case.name or case.state.label for case in design.cases]
    taken, repeats = set(), Counter(names)
    for number, (key, name) in enumerate(zip(keys, names, strict=True), 1):
        while key in taken:
            key += f"_{number}"
        taken.add(key)
        yield key, name + f" No.{number}" * (repeats[name] > 1)


def calculate(design: Slope, progress: Progress) -> SlopeResult:
    bare = geometry.bare_section(design)
    original = original_ground(design, bare.surface)
    earthwork = plan(design, bare, original) if original else None
    grid, values = geometry.grid(design, bare)
    studies, warnings = [], list(geometry.warnings(design, bare, original))
    for row, (case, (key, name)) in enumerate(zip(design.cases, _names(design), strict=True)):
        required = Sym("F_a", case.required or _REQUIRED[case.state], 2, "", "所要安全率")
        section = geometry.section_in(design, bare, case)
        found = study(key, name, section, design.slip, grid, required, part_of(progress, row, len(design.cases)))
        studies.append(found)
        values |= {f"case/{row + 1}/F_required": required.value, **dict(found.values())}
        warnings += found.warnings
        if geometry.reaches_an_end(found.governing):
            warnings.append(f"{name}：最小安全率の円が断面の端に達しています。断面を広げて確認してください。")
    checks, quantities, assumptions = [found.check for found in studies], [], [ASSUMPTION]
    if earthwork:
        checks += [check for _, check in earthwork.faces]
        warnings += earthwork.warnings
        assumptions += fill_assumptions([face for face, _ in earthwork.faces])
        values |= design.bulking.values()
        length = f"延長 {design.bulking.length:g} m"
        if earthwork.cut:
            values |= earthwork.cut.values("earthwork/cut")
            quantities.append(Quantity("切土", length, earthwork.cut.bank.value, "m³"))
        if earthwork.fill:
            values |= earthwork.fill.values("earthwork/fill")
            quantities.append(Quantity("盛土", length, earthwork.fill.compacted.value, "m³"))
    return SlopeResult(
        checks=tuple(check for check in checks if check),
        values=values,
        warnings=tuple(warnings),
        quantities=tuple(quantities),
        assumptions=tuple(assumptions),
        studies=studies,
        earthwork=earthwork,
    )
