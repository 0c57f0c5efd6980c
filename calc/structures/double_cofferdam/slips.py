"""Circular slip under the body. x runs landward from the river-side pile, and y up from the ground."""

import math
from dataclasses import dataclass

from calc.ground.polyline import Polyline
from calc.ground.slip.safety import Method, Slip, slip_on
from calc.ground.slip.search import Critical, Grid, beyond, search, stations
from calc.ground.slip.section import SlipLayer, SlipSection, StripLoad
from calc.ground.slip.steps import slip_steps
from calc.sheet.checks import Check, at_least, failed
from calc.sheet.errors import require
from calc.sheet.result import Progress
from calc.sheet.values import keyed
from calc.structures.double_cofferdam.clauses import clause
from calc.structures.double_cofferdam.site import Site, State

_MOST_CIRCLES = 100_000
_REACH = 2000.0
"""Of the level ground on each side: beyond any circle."""


@dataclass(frozen=True)
class Slips:
    grid: Grid
    count: int
    critical: Critical | None
    check: Check
    fixed: tuple[Slip, Check] | None
    values: dict[str, float]


def _toes(site: Site) -> list[tuple[float, float]]:
    return [(0, -site.embedment), (site.design.body.width, -site.embedment)]


def bounds(site: Site) -> dict[str, float]:
    """Of the centres: as entered, or else wide enough for the usual body."""
    entered, size = site.design.slip, site.height + site.embedment
    usual = {
        "x_from": 0,
        "x_to": math.ceil(site.design.body.width + size),
        "y_from": 0,
        "y_to": math.ceil(site.height + size),
    }
    return {name: value if getattr(entered, name) is None else getattr(entered, name) for name, value in usual.items()}


def grid_of(site: Site) -> Grid:
    entered, ends = site.design.slip, bounds(site)
    for axis in "xy":
        require(ends[f"{axis}_from"] <= ends[f"{axis}_to"], f"slip.{axis}_to", "始点以上の値を入力してください")
    x, y = (stations(ends[f"{axis}_from"], ends[f"{axis}_to"], entered.step) for axis in "xy")
    sizes = stations(0, entered.margin, entered.step)
    count = len(x) * len(y) * len(sizes)
    require(
        count <= _MOST_CIRCLES,
        "slip.step",
        f"円の数が {count:,} になります。{_MOST_CIRCLES:,} 以下となる刻みにしてください",
    )
    return Grid(x, y, sizes, beyond(_toes(site)))


def _section(site: Site, state: State) -> SlipSection:
    design, width, fill = site.design, site.design.body.width, site.design.fill
    outline = [(-_REACH, 0), (0, 0), (0, site.height), (width, site.height), (width, 0), (_REACH, 0)]
    layers = [SlipLayer("中詰め土", Polyline.through(outline), fill.gamma, fill.gamma_sat, 0, fill.phi)]
    for stratum in site.strata:
        soil = stratum.layer
        layers.append(
            SlipLayer(
                soil.caption,
                Polyline.level(-stratum.top),
                soil.gamma_sat,
                soil.gamma_sat,
                soil.c,
                soil.phi,
            )
        )
    return SlipSection(
        layers=layers,
        floor=-site.bottom,
        water=Polyline.through([(0, state.depth), (0, state.inner_depth), (width, state.inner_depth), (width, 0)]),
        water_weight=design.water.water_weight,
        kh=state.k,
        inertia_lightens=False,
        loads=[StripLoad(0, width, design.body.surcharge)] if design.body.surcharge else [],
        enclosed=_toes(site),
    )


def slips(site: Site, state: State, progress: Progress) -> Slips:
    entered, section, grid = site.design.slip, _section(site, state), grid_of(site)
    key, limit, cited = f"{state.key}/slip", state.limits.sym("slip"), clause(site, "slip")
    found = search(section, grid, [Method.FELLENIUS], entered.refine, progress)
    critical = found.critical[Method.FELLENIUS] if found else None
    names, values, fixed = (f"{key}/min", "円弧すべり", state.name), {}, None
    if critical:
        steps = slip_steps(critical.slip)
        check = at_least(*names, steps.factor, limit, cited)
        values = keyed(f"{key}/min", F=steps.factor, x=critical.slip.x, y=critical.slip.y, r=critical.slip.radius)
    else:
        check = failed(*names, "両方の鋼矢板の先端を含む円が、探索範囲と入力した土層の中にありません", cited)
    if entered.fixed:
        slip = slip_on(section, entered.x, entered.y, entered.radius)
        cause = "指定円は、両方の鋼矢板の先端を含み、入力した土層の中を通って堤内側へすべる円としてください"
        require(slip, "slip.radius", cause)
        assert slip is not None
        steps = slip_steps(slip)
        fixed = slip, at_least(f"{key}/fixed", "円弧すべり", f"{state.name}（指定円）", steps.factor, limit, cited)
        values |= keyed(f"{key}/fixed", Mr=steps.resisting, Md=steps.driving, F=steps.factor)
    return Slips(grid, found.count if found else 0, critical, check, fixed, values)
