"""A footing on a slope: the limits on its shape, and the slip of the whole slope under it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calc.ground.polyline import Polyline
from calc.ground.slip.safety import Method
from calc.ground.slip.search import SIDES, Critical, Grid, beyond, search
from calc.ground.slip.section import SlipLayer, SlipSection, StripLoad, Thrust
from calc.ground.slip.steps import slip_steps
from calc.sheet.checks import Check, at_least, at_most, failed, holds
from calc.sheet.errors import require
from calc.sheet.expr import Sym
from calc.structures.spread_footing.inputs import Base, SpreadFooting, State
from calc.structures.spread_footing.loads import Loading, notches
from calc.structures.spread_footing.site import Site
from calc.structures.spread_footing.stability import Stability

_TALLEST_STEP, _MOST_STEPS, _TALLEST_REPLACEMENT = 3.0, 2, 3.0


@dataclass(frozen=True)
class OverallSlip:
    loading: Loading
    found: tuple[Grid, Critical] | None
    check: Check


def shape_checks(design: SpreadFooting) -> Iterator[Check]:
    slope = design.slope
    yield at_least("slope/shelf", "前面余裕幅", "斜面上の基礎", slope.sym("shelf"), slope.sym("shelf_required"))
    case = slope.base.label

    def limited(key: str, label: str, value: Sym, limit: float, where: str = case) -> Check:
        return at_most(f"slope/{key}", label, where, value, Sym("上限", limit, value.digits, value.unit))

    if slope.base is Base.STEPPED:
        require(slope.steps, "slope.steps", "段差を 1 行以上入力してください")
        yield holds("slope/one_way", "段差の方向", case, not slope.both_ways, "段差は一方向のみとする")
        yield limited("steps", "段差の数", Sym("n", len(slope.steps), 0, "段"), _MOST_STEPS)
        for number, step in enumerate(slope.steps, 1):
            yield limited(f"step/{number}", "段差の高さ", step.sym("height"), _TALLEST_STEP, f"{number} 段目")
        for number, tread in enumerate([notches(design)[0][0], *(step.tread for step in slope.steps)]):
            where, width = f"{number} 段目の上" if number else "最下段", Sym("a", tread, 3, "m")
            yield at_least(f"slope/tread/{number}", "平面部の幅", where, width, slope.sym("tread_required"))
    if slope.base is Base.REPLACED:
        share = Sym("A_r/A", slope.replaced_area / (design.footing.length * design.footing.width), 3)
        limit, ways = (1 / 4, "二方向") if slope.both_ways else (1 / 3, "一方向")
        yield limited("replaced_area", "置換え面積の比", share, limit, f"{case}（{ways}）")
        yield limited("replaced_height", "置換えの全高", slope.sym("replaced_height"), _TALLEST_REPLACEMENT)
        yield limited("replaced_steps", "置換えの段差の数", slope.sym("replaced_steps"), 1)


def profile(design: SpreadFooting, reach: float) -> Polyline:
    """The surface, with x from the footing's centre towards the valley, and `reach` of level ground at each end."""
    slope, level = design.slope, design.ground.surface_level
    half, run = design.sides(slope.direction)[0] / 2, 1 / math.tan(math.radians(slope.angle))
    crest, toe = -half - slope.height_above * run, half + slope.shelf + slope.height_below * run
    high, low = level + slope.height_above, level - slope.height_below
    points = [
        (crest - reach, high),
        (crest, high),
        (-half, level),
        (half + slope.shelf, level),
        (toe, low),
        (toe + reach, low),
    ]
    return Polyline.through(dict.fromkeys(points))


def _section(design: SpreadFooting, site: Site, case: Stability, surface: Polyline, floor: float) -> SlipSection:
    """The footing and the soil on it are cut out, and V and H stand in their place."""
    ground, loading, base = design.ground, case.loading, design.footing.base_level
    half = design.sides(design.slope.direction)[0] / 2
    sky = float(surface.y.max()) + 1
    pit = Polyline.through([(-half, sky), (-half, base), (half, base), (half, sky)])
    tops = [surface.lower(pit), *(surface.raised(-depth) for depth in site.tops[1:-1])]
    centre, area = loading.m / loading.v, case.workings["bearing"].terms["Ae"].value
    reach, rise = half - abs(centre), loading.water_level - ground.surface_level
    return SlipSection(
        layers=[
            SlipLayer(soil.name or soil.soil.label, top, soil.gamma, soil.gamma_sat, soil.c, soil.phi)
            for soil, top in zip(ground.layers, tops, strict=True)
        ],
        floor=floor,
        water=surface.upper(Polyline.level(loading.water_level)) if rise > 0 else surface.raised(rise),
        water_weight=ground.water_weight,
        kh=design.slope.kh if loading.case.state is State.SEISMIC else 0,
        loads=[StripLoad(centre - reach, centre + reach, loading.v / area)],
        thrusts=[Thrust((centre, base), loading.h * 2 * reach / area)],
        enclosed=[(-half, base - 0.01), (half, base - 0.01)],
    )


def overall_slip(design: SpreadFooting, site: Site, case: Stability) -> OverallSlip:
    loading, slope = case.loading, design.slope
    named = (f"{loading.key}/slip", "斜面全体の安定", loading.name)
    if case.reaction is None:
        return OverallSlip(loading, None, failed(*named, "基礎が浮き上がるか転倒するため、載荷幅が定まらない"))
    width = design.sides(slope.direction)[0]
    size = max(width + slope.shelf, slope.height_below + slope.height_above, site.depth)
    corners = profile(design, 0)
    run = float(corners.x[-1] - corners.x[0])
    surface = profile(design, 4 * size + run)
    section = _section(design, site, case, surface, min(float(surface.y.min()), design.footing.base_level) - size)
    level = design.ground.surface_level
    grid = Grid(
        np.linspace(-width / 2, corners.x[-1] + size, 17),
        level + np.linspace(0, size + run, 17),
        size * np.linspace(0, 1, 8) ** 2,
        beyond(section.enclosed),
        SIDES - {(2, 0)},
    )
    found = search(section, grid, [Method.FELLENIUS], refine=True)
    if found is None:
        return OverallSlip(loading, None, failed(*named, "基礎の下を通って谷側にすべる円が見つからない"))
    critical = found.critical[Method.FELLENIUS]
    required = design.factors.sym("slip_normal" if loading.normal else "slip_short")
    return OverallSlip(loading, (found.grid, critical), at_least(*named, slip_steps(critical.slip).factor, required))
