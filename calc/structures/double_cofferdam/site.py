"""The body's heights and the design states. z is the depth below the ground, so the fill has negative z."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.ground.overburden import Overburden
from calc.ground.soils import Soil
from calc.ground.strata import slices, stratum_below
from calc.sections.sheet_piles import SheetShape
from calc.sheet.errors import require
from calc.sheet.expr import Sym
from calc.solvers.line_loads import TOUCHING
from calc.structures.double_cofferdam.inputs import DoubleCofferdam, Kind, Layer, Limits


@dataclass(frozen=True)
class Stratum:
    number: int
    layer: Layer
    top: float
    bottom: float


@dataclass(frozen=True)
class State:
    key: str
    name: str
    depth: float
    """h, of the outer water."""
    inner_depth: float
    """H2, of the water in the fill."""
    k: float
    limits: Limits
    """Of the self-standing kind."""


@dataclass(frozen=True)
class Site:
    design: DoubleCofferdam
    design_level: float
    height: float
    tie: float
    """Its z."""
    embedment: float
    strata: tuple[Stratum, ...]
    states: tuple[State, ...]
    overburden: Overburden
    """Of the ground alone, all under water. The last layer has no end."""

    @property
    def is_strutted(self) -> bool:
        return self.design.body.kind is Kind.STRUTTED

    @property
    def bottom(self) -> float:
        return self.strata[-1].bottom

    @property
    def in_sand(self) -> bool:
        """Some sand lies within the embedment."""
        return any(stratum.layer.soil is not Soil.CLAY for stratum, _, _ in self.slices(0, self.embedment))

    def stratum_below(self, z: float) -> Stratum:
        return stratum_below(self.strata, z)

    def slices(self, top: float, bottom: float) -> Iterator[tuple[Stratum, float, float]]:
        return slices(self.strata, top, bottom)


def water_ratio(design: DoubleCofferdam) -> Sym:
    entered = design.fill.water_ratio
    return Sym("r_w", 2 / 3 if entered is None else entered, 3, "", "壁体内の水深と外水深の比")


def site_of(design: DoubleCofferdam) -> Site:
    body, water, ground = design.body, design.water, design.ground
    surface, is_standing = ground.surface_level, body.kind is Kind.SELF_STANDING
    candidates = {"high_level": water.high_level}
    if is_standing and not water.flood_season:
        seasonal = {"record_level": water.record_level, "narrowed_level": water.narrowed_level}
        candidates = {name: level for name, level in seasonal.items() if level is not None} or candidates
    level, field = max((level, f"water.{name}") for name, level in candidates.items())
    require(body.crest_level >= surface + 0.5, "body.crest_level", "現地盤より 0.5 m 以上高くしてください")
    require(level <= body.crest_level, field, f"水位が締切りの天端（{body.crest_level:g} m）を超えています")
    require(level >= surface + 0.01, field, "現地盤より高い水位を入力してください")
    require(surface < body.tie_level <= body.crest_level, "body.tie_level", "現地盤と天端の間にしてください")
    embedment = surface - body.toe_level
    require(embedment >= 0.1, "body.toe_level", "鋼矢板の先端が現地盤より下にありません")
    require(ground.passive_drop < embedment, "ground.passive_drop", "根入れ長より小さくしてください")
    require(design.fill.gamma <= design.fill.gamma_sat, "fill.gamma_sat", "湿潤重量以上の値を入力してください")
    require(design.pile.sheet.shape is not SheetShape.LIGHT, "pile.sheet", "二重締切りに軽量鋼矢板は使えません")
    strata, top = [], 0.0
    for number, layer in enumerate(ground.layers, 1):
        strata.append(Stratum(number, layer, top, top := round(top + layer.thickness, 9)))
    require(
        embedment <= top + TOUCHING, "ground.layers", f"鋼矢板の先端（深さ {embedment:g} m）まで土層を入力してください"
    )

    def state(key: str, name: str, outer: float, k: float) -> State:
        depth = max(outer - surface, 0.0)
        return State(key, name, depth, water_ratio(design).value * depth, k, getattr(design.factors, key))

    states = [state("normal", "高水時", level, 0.0)]
    if is_standing:
        require(ground.plane_depth <= embedment, "ground.plane_depth", "鋼矢板の先端より深くはできません")
        require(water.mean_level <= level, "water.mean_level", "設計対象水位以下にしてください")
        states.append(state("seismic", "地震時", water.mean_level, water.seismic_coefficient))
    weights = [(layer.thickness, 0.0, layer.gamma_sat - water.water_weight) for layer in ground.layers]
    overburden = Overburden([*weights, (100.0, *weights[-1][1:])], 0)
    return Site(
        design,
        level,
        body.crest_level - surface,
        surface - body.tie_level,
        embedment,
        tuple(strata),
        tuple(states),
        overburden,
    )
