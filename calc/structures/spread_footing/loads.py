"""The forces of each case at the centre of the base."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym
from calc.structures.spread_footing.inputs import Case, SpreadFooting, State
from calc.structures.spread_footing.site import Site


@dataclass(frozen=True)
class Body:
    """A concrete part, with its centroid above the base and towards the valley."""

    key: str
    name: str
    weight: Step
    height: float
    offset: float = 0


@dataclass(frozen=True)
class Load:
    name: str
    v: float = 0
    h: float = 0
    height: float | None = None
    m: float = 0


@dataclass(frozen=True)
class Loading:
    row: int
    key: str
    name: str
    case: Case
    water_level: float
    cover: dict[str, Step]
    """Soil and water on the footing, and buoyancy."""
    parts: list[Load]
    v: float
    h: float
    m: float
    cross_h: float
    cross_m: float

    @property
    def normal(self) -> bool:
        return self.case.state is State.NORMAL


def notches(design: SpreadFooting) -> list[tuple[float, float, float]]:
    """Under each raised tread: its distance from the valley side, its width, and its height above the base."""
    steps = design.steps
    lowest = design.sides(design.slope.direction)[0] - sum(step.tread for step in steps)
    starts = accumulate((step.tread for step in steps), initial=lowest)
    return list(zip(starts, (step.tread for step in steps), accumulate(step.height for step in steps), strict=False))


def footing_volume(design: SpreadFooting) -> float:
    width, length = design.sides(design.slope.direction)
    return (width * design.footing.thickness - sum(tread * rise for _, tread, rise in notches(design))) * length


def bodies(design: SpreadFooting) -> list[Body]:
    if not design.from_pier:
        return []
    footing, pier, unit = design.footing, design.pier, design.footing.sym("concrete_weight")
    volume = footing.sym("length") * footing.sym("width") * footing.sym("thickness")
    width, length = design.sides(design.slope.direction)
    height, offset = footing.thickness / 2, 0.0
    if cuts := [
        (tread * rise * length, start + tread / 2 - width / 2, rise / 2) for start, tread, rise in notches(design)
    ]:
        height = (volume.value * height - sum(size * y for size, _, y in cuts)) / footing_volume(design)
        offset = sum(size * x for size, x, _ in cuts) / footing_volume(design)
        volume -= Sym("V_s", sum(size for size, _, _ in cuts), 3, "m³", "段差の下の部分の体積")
    found = [Body("footing", "フーチング", Step("W_F", volume * unit, 1, "kN", "フーチングの重量"), height, offset)]
    foot = footing.thickness
    for key, name, symbol in (("column", "柱", "W_P"), ("beam", "はり", "W_B")):
        along, across, tall = (pier.sym(f"{key}_{side}") for side in ("length", "width", "height"))
        found.append(
            Body(key, name, Step(symbol, along * across * tall * unit, 1, "kN", f"{name}の重量"), foot + tall.value / 2)
        )
        foot += tall.value
    return found


def cover(design: SpreadFooting, site: Site, water_level: float, path: str) -> dict[str, Step]:
    if not design.from_pier:
        return {}
    footing, pier, ground = design.footing, design.pier, design.ground
    head, crown = max(water_level - footing.base_level, 0), footing.thickness + pier.column_height
    require(site.depth <= crown, "ground.surface_level", "地表面が柱の上端より上にあります")
    require(head <= crown, path, "水位が柱の上端より上にあります")
    plan = footing.sym("length") * footing.sym("width")
    around = plan - pier.sym("column_length") * pier.sym("column_width")
    soil = max(site.depth - footing.thickness, 0)
    wet = min(max(head - footing.thickness, 0), soil)
    moist = ground.sym("backfill_gamma") * Sym("h_t", soil - wet, 3, "m", "水位より上の土かぶり")
    saturated = ground.sym("backfill_gamma_sat") * Sym("h_s", wet, 3, "m", "水位より下の土かぶり")
    water = ground.sym("water_weight")
    found = {"soil": Step("W_S", around * (moist + saturated), 1, "kN", "上載土砂の重量")}
    if (ponded := head - footing.thickness - soil) > 0:
        depth = Sym("h_o", ponded, 3, "m", "フーチングと上載土砂より上の水深")
        found["water"] = Step("W_W", around * water * depth, 1, "kN", "上載水の重量")
    return found | {
        "buoyancy": Step("U", plan * water * Sym("h_w", head, 3, "m", "底面から水位までの高さ"), 1, "kN", "浮力")
    }


def _parts(design: SpreadFooting, case: Case, concrete: list[Body], above: dict[str, Step]) -> Iterator[Load]:
    if not design.from_pier:
        yield Load("入力した作用力", case.v, case.h, None, case.m)
        return
    yield Load("上部構造の死荷重", design.loads.dead)
    if case.state is State.NORMAL and case.live:
        yield Load("活荷重", case.live)
    if case.v or case.m:
        yield Load("その他の鉛直力・モーメント", case.v, m=case.m)
    if case.h:
        yield Load("上部構造などの水平力", 0, case.h, case.height, case.h * case.height)
    # The pier's inertia acts with the superstructure's, whichever way that was entered.
    kh = (-case.kh if (case.h or case.m) < 0 else case.kh) if case.state is State.SEISMIC else 0
    for body in concrete:
        weight, offset = body.weight.value, body.offset if case.direction is design.slope.direction else 0
        if weight:
            yield Load(
                body.name, weight, kh * weight, body.height if kh else None, weight * (kh * body.height + offset)
            )
    for key, step in above.items():
        yield Load(step.title.removesuffix("の重量"), -step.value if key == "buoyancy" else step.value)


def loadings(design: SpreadFooting, site: Site, concrete: list[Body]) -> Iterator[Loading]:
    seen: Counter[str] = Counter()
    for row, case in enumerate(design.loads.cases):
        key, name = f"{case.state}_{case.direction}", case.name or f"{case.state.label}（{case.direction.label}）"
        seen.update((key, f"name {name}"))
        own = case.water_level
        level = design.ground.water_level if own is None else own
        above = cover(design, site, level, "ground.water_level" if own is None else f"loads.cases.{row}.water_level")
        parts = list(_parts(design, case, concrete, above))
        cross_h, cross_m = (case.cross_h, case.cross_m) if design.loads.two_way else (0, 0)
        if case.direction is not design.slope.direction:
            cross_m += sum(body.weight.value * body.offset for body in concrete)
        v, h, m = (sum(getattr(part, force) for part in parts) for force in "vhm")
        key += f"_{seen[key]}" * (seen[key] > 1)
        name += f" No.{row + 1}" * (seen[f"name {name}"] > 1)
        yield Loading(row, key, name, case, level, above, parts, v, h, m, cross_h, cross_m)
