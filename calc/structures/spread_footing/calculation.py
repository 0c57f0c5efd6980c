"""The steps in order, and what they return."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.ground.slip.search import edge_warning
from calc.sheet.checks import Check
from calc.sheet.errors import require
from calc.sheet.result import Progress, Quantity, Result
from calc.structures.spread_footing import remarks
from calc.structures.spread_footing.hillside import OverallSlip, overall_slip, shape_checks
from calc.structures.spread_footing.inputs import Base, Caps, SpreadFooting
from calc.structures.spread_footing.loads import Body, bodies, cover, footing_volume, loadings
from calc.structures.spread_footing.site import Site, check_shape, overburden, site_of
from calc.structures.spread_footing.stability import Stability, cap_field, stability


@dataclass(frozen=True, kw_only=True)
class FootingResult(Result):
    site: Site
    bodies: list[Body]
    cases: list[Stability]
    shape_checks: list[Check]
    slips: list[OverallSlip]


def calculate(design: SpreadFooting, progress: Progress) -> FootingResult:
    check_shape(design)
    site, concrete = site_of(design), bodies(design)
    cases = [stability(design, site, loading) for loading in loadings(design, site, concrete)]
    shape, slips = [], []
    if design.sloping:
        shape = [replace(check, is_detailing=True) for check in shape_checks(design)]
        downhill = [case for case in cases if case.loading.case.direction is design.slope.direction]
        require(downhill, "slope.direction", "この方向の荷重ケースがなく、斜面全体の安定を照査できません")
        for done, case in enumerate(downhill):
            progress(done / len(downhill))
            slips.append(overall_slip(design, site, case))
    edges = [text for slip in slips if slip.found for text in edge_warning(slip.loading.name, slip.found[1])]
    caps = {cap_field(site, case.loading) for case in cases}
    return FootingResult(
        checks=(*(check for case in cases for check in case.checks), *shape, *(slip.check for slip in slips)),
        values=dict(_values(design, site, concrete, cases, slips)),
        warnings=(*remarks.ground_warnings(design, site), *remarks.load_warnings(design, site, cases), *edges),
        quantities=tuple(_quantities(design, concrete)),
        assumptions=tuple(remarks.assumptions(design)),
        unused=tuple(f"caps.{name}" for name in Caps.model_fields if name not in caps),
        site=site,
        bodies=concrete,
        cases=cases,
        shape_checks=shape,
        slips=slips,
    )


def _values(
    design: SpreadFooting, site: Site, concrete: list[Body], cases: list[Stability], slips: list[OverallSlip]
) -> Iterator[tuple[str, float]]:
    level = design.ground.water_level
    yield from ((f"weight/{body.key}", body.weight.value) for body in concrete)
    yield from ((f"weight/{key}", step.value) for key, step in cover(design, site, level, "ground.water_level").items())
    yield "ground/q", overburden(design, site, level).value
    yield "ground/Df_bearing", site.embedment.value
    yield "base/friction", site.friction.value
    for case in cases:
        loading, bearing = case.loading, case.workings["bearing"].terms
        yield from (
            (f"{loading.key}/{name}", force)
            for name, force in zip("VHM", (loading.v, abs(loading.h), abs(loading.m)), strict=True)
        )
        for subject, working in case.workings.items():
            yield from ((f"{loading.key}/{subject}/{key}", term.value) for key, term in working.terms.items())
        yield f"case/{loading.row + 1}/water_level", loading.water_level
        yield from (
            (f"case/{loading.row + 1}/{key}", bearing[key].value) for key in ("Nc", "Nq", "Ngamma") if key in bearing
        )
    yield from ((f"{slip.loading.key}/slip/min/F_fellenius", slip.found[1].factor) for slip in slips if slip.found)


def _quantities(design: SpreadFooting, concrete: list[Body]) -> Iterator[Quantity]:
    footing, slope = design.footing, design.slope
    size = f"{footing.length:g}×{footing.width:g}×{footing.thickness:g} m"
    yield Quantity("フーチングコンクリート", size, footing_volume(design), "m³")
    for body in concrete[1:]:
        if body.weight.value:
            yield Quantity(f"{body.name}コンクリート", "", body.weight.value / footing.concrete_weight, "m³")
    if design.sloping and slope.base is Base.REPLACED:
        yield Quantity("置換えコンクリート", "面積×全高（上限）", slope.replaced_area * slope.replaced_height, "m³")
