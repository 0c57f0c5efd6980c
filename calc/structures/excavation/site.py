"""The ground and the stages as the calculation sees them, and the refusal of those that cannot be."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from calc.ground import rankine, soil_constants
from calc.ground.overburden import Overburden
from calc.ground.soils import Soil
from calc.ground.strata import slices, stratum_below
from calc.ground.subgrade import subgrade_modulus
from calc.sheet.errors import FieldPath, require
from calc.sheet.expr import Step, Sym
from calc.solvers.line_loads import TOUCHING, LineLoad
from calc.structures.excavation.inputs import Excavation, Shoring
from calc.structures.excavation.inputs.ground import Layer
from calc.structures.excavation.inputs.pit import Outline
from calc.structures.excavation.inputs.supports import Support, SupportKind
from calc.structures.excavation.inputs.wall import WallKind
from calc.structures.excavation.section import WallSection, wall_section

BUOYANCY = 9.0
"""What a moist weight loses under water, whatever γw is."""
OVERDIG = 1.0
SHALLOW = 3.0
"""A pit no deeper than this has its own pressure and least embedment."""
E0_PER_BLOW = 2800


@dataclass(frozen=True)
class Stratum:
    number: int
    entered: Layer
    top: float
    bottom: float
    gamma: float
    submerged: float
    phi: float
    c: float
    gradient: float
    alpha_e0: float
    modulus: Step
    """kH from αE0, which an entered kH replaces."""
    ka: float
    kp: float

    @property
    def is_clay(self) -> bool:
        return self.entered.soil is Soil.CLAY

    @property
    def kh(self) -> float:
        return self.modulus.value if self.entered.kh is None else self.entered.kh

    @property
    def head(self) -> float | None:
        return None if self.is_clay else self.entered.head_depth

    def cohesion(self, z: float) -> float:
        return self.c + self.gradient * (z - self.top)

    def within(self, top: float, bottom: float) -> float:
        """The thickness between two depths."""
        thickness = min(self.bottom, bottom) - max(self.top, top)
        return thickness if thickness > TOUCHING else 0.0


@dataclass(frozen=True)
class Stage:
    number: int
    dig: float
    """How far the pit is emptied, of soil or of water."""
    base: float
    """The ground in the pit."""
    water: float
    """Behind the wall."""
    supports: tuple[Support, ...]

    @property
    def name(self) -> str:
        return f"{self.number}次掘削"

    @property
    def key(self) -> str:
        return f"stage{self.number}"

    @property
    def inner_water(self) -> float:
        return max(self.dig, self.water)

    @property
    def height(self) -> float:
        """From the base to the ground, or to the water of a cofferdam."""
        return self.base - min(self.water, 0)


@dataclass(frozen=True)
class Site:
    design: Excavation
    section: WallSection
    strata: tuple[Stratum, ...]
    stages: tuple[Stage, ...]
    drained: bool

    @property
    def shoring(self) -> Shoring:
        return self.design.shoring

    @property
    def final(self) -> Stage:
        return self.stages[-1]

    @property
    def head(self) -> float:
        return -self.shoring.wall.projection

    @property
    def tip(self) -> float:
        return self.head + self.shoring.wall.length

    @property
    def bottom(self) -> float:
        """Of the soil data."""
        return self.strata[-1].bottom

    @property
    def surcharge(self) -> float:
        ground = self.design.ground
        return ground.surcharge if ground.water_depth >= 0 else 0.0

    @property
    def water_weight(self) -> float:
        return self.design.ground.water_weight

    @property
    def is_soldier(self) -> bool:
        return self.shoring.wall.kind is WallKind.SOLDIER

    def has(self, kind: SupportKind) -> bool:
        return any(support.kind is kind for support in self.shoring.supports)

    def stratum_below(self, z: float) -> Stratum:
        return stratum_below(self.strata, z)

    def slices(self, top: float, bottom: float, *cuts: float) -> Iterator[tuple[Stratum, float, float]]:
        return slices(self.strata, top, bottom, *cuts)

    def profile(self, value: Callable[[Stratum, float], float], top: float = 0, *cuts: float) -> LineLoad:
        """Something that is linear between the layer boundaries and `cuts`, from `top` to the end of the soil."""
        return LineLoad.of((a, b, value(s, a), value(s, b)) for s, a, b in self.slices(top, self.bottom, *cuts))

    def effective(self, water: float) -> LineLoad:
        """Overburden, for a water table at that depth."""
        weights = Overburden(((s.bottom - s.top, s.gamma, s.submerged) for s in self.strata), water)
        return self.profile(lambda _, z: weights.effective(z), 0, water)

    @cached_property
    def total(self) -> LineLoad:
        """Overburden from the moist weights, without free water."""
        return self.effective(math.inf)

    @cached_property
    def springs(self) -> LineLoad:
        """kH."""
        return self.profile(lambda stratum, _: stratum.kh)

    def run(self, top: float, bottom: float, slope: Callable[[Stratum], float]) -> float:
        """How far a line runs between two depths, at an angle to the horizontal that each layer sets."""
        return sum(s.within(top, bottom) / math.tan(math.radians(slope(s))) for s in self.strata)


def active_slope(stratum: Stratum) -> float:
    return 45 + stratum.phi / 2


def site_of(design: Excavation) -> Site:
    shoring, ground, wall = design.shoring, design.ground, design.shoring.wall
    pit, section = shoring.pit, wall_section(shoring)
    if pit.outline is Outline.RECTANGLE:
        require(pit.width <= pit.length, "shoring.pit.width", "掘削幅には短辺を、掘削延長には長辺を入力してください")
    drained = shoring.groundwater.drained or wall.kind is WallKind.SOLDIER
    if ground.water_depth < 0:
        require(
            wall.kind is not WallKind.SOLDIER,
            "shoring.wall.kind",
            "親杭横矢板壁は止水性がなく、水中の締切りには使えません",
        )
        require(not drained, "shoring.groundwater.drained", "水位が地表面より上にあるため、水圧を無視できません")
        require(
            wall.projection >= -ground.water_depth,
            "shoring.wall.projection",
            f"水位が壁の天端を超えています。突出長を {-ground.water_depth:g} m 以上にしてください",
        )
    site = Site(design, section, tuple(_strata(design, section)), tuple(_stages(design, drained)), drained)
    require(
        site.tip > site.final.base + 0.1 - TOUCHING, "shoring.wall.length", "壁の先端が最終掘削底面より下にありません"
    )
    require(
        site.tip <= site.bottom + TOUCHING,
        "ground.layers",
        f"壁の先端（深さ {site.tip:g} m）まで土層を入力してください（入力は {site.bottom:g} m まで）",
    )
    return site


def _strata(design: Excavation, section: WallSection) -> Iterator[Stratum]:
    top, width = 0.0, design.shoring.factors.sym("loaded_width")
    for index, layer in enumerate(design.ground.layers):
        is_clay = layer.soil is Soil.CLAY
        gamma, phi, c = _constants(layer, ("ground", "layers", index))
        alpha_e0 = E0_PER_BLOW * layer.n if layer.alpha_e0 is None else layer.alpha_e0
        modulus = subgrade_modulus(Sym("αE_0", alpha_e0, 0, "kN/m²", "地盤の変形係数"), width)
        angle, bottom = Sym("φ", phi), round(top + layer.thickness, 9)
        yield Stratum(
            index + 1,
            layer,
            top,
            bottom,
            gamma,
            layer.gamma_submerged or gamma - BUOYANCY,
            phi,
            c,
            layer.c_gradient if is_clay else 0.0,
            alpha_e0,
            Step("k_H", section.eta * modulus if section.eta else modulus, 0, "kN/m³", "水平方向地盤反力係数"),
            rankine.active_coefficient(angle).value,
            rankine.passive_coefficient(angle).value,
        )
        top = bottom


def _constants(layer: Layer, path: FieldPath) -> tuple[float, float, float]:
    """γ, φ and c: as entered, or else estimated."""
    usual = soil_constants.BACKFILL_WEIGHT if layer.backfill else soil_constants.moist_weight(layer.soil, layer.n)
    phi, c = layer.phi, layer.c
    if layer.soil is Soil.CLAY:
        if c is None:
            c = soil_constants.cohesion(layer.n) if layer.qu is None else layer.qu / 2
    elif phi is None:
        phi = soil_constants.friction_angle(layer.n)
        require(phi is not None, (*path, "phi"), "N 値が 5 以下の砂質土では推定できません。値を入力してください")
    return layer.gamma or usual, phi or 0.0, c or 0.0


def _stages(design: Excavation, drained: bool) -> Iterator[Stage]:
    ground, shoring = design.ground, design.shoring
    supports, final = shoring.supports, shoring.pit.depth
    require(final >= ground.inner_depth, "shoring.pit.depth", "最終掘削深さが掘削側の現地盤より浅くなっています")
    require(final > 0 or ground.water_depth < 0, "shoring.pit.depth", "陸上では 0 より大きい値を入力してください")
    digs: list[float] = []
    for index, support in enumerate(supports):
        path = ("shoring", "supports", index)
        dig = round(support.depth + OVERDIG, 9) if support.dig_depth is None else support.dig_depth
        require(
            support.kind is not SupportKind.TIE or len(supports) == 1,
            (*path, "kind"),
            "タイロッドは 1 段だけで用います。他の支保工とは併用できません",
        )
        require(support.depth >= -shoring.wall.projection, (*path, "depth"), "設置位置が壁の天端より上にあります")
        require(
            support.kind is SupportKind.STRUT or support.depth >= 0, (*path, "depth"), "地表面より下に設置してください"
        )
        require(support.depth < final, (*path, "depth"), "設置位置は最終掘削底面より上にしてください")
        if index:
            require(
                support.depth >= supports[index - 1].depth + 0.1 - TOUCHING,
                (*path, "depth"),
                "上の段より 0.1 m 以上深くしてください",
            )
            require(dig > digs[-1], (*path, "dig_depth"), "前の段階の掘削深さより深くしてください")
        require(
            support.depth <= dig,
            (*path, "dig_depth"),
            f"支保工（深さ {support.depth:g} m）が、設置するときの掘削底面（深さ {dig:g} m）より下にあります",
        )
        require(dig < final, (*path, "dig_depth"), f"設置前の掘削深さ {dig:g} m は、最終掘削深さより浅くしてください")
        digs.append(dig)
    for index, dig in enumerate([*digs, final]):
        base = max(dig, ground.inner_depth)
        water = max(ground.water_depth, base) if drained else ground.water_depth
        stage = Stage(index + 1, dig, base, water, supports[:index])
        require(
            stage.height > 0, ("shoring", "supports", index, "dig_depth"), "陸上では 0 より大きい値を入力してください"
        )
        yield stage
