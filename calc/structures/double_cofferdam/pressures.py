"""Earth pressure without wall friction, static and seismic, in kN/m²."""

import math
from dataclasses import dataclass

from calc.ground import rankine
from calc.ground.coulomb import Wedge
from calc.ground.soils import Soil
from calc.sheet.errors import FieldPath, require
from calc.sheet.expr import Sym
from calc.solvers.line_loads import LineLoad, Trapezoid
from calc.structures.double_cofferdam.site import Site, State, Stratum

STILL_DEPTH = 10.0
"""Below this depth, clay takes no inertia."""


@dataclass(frozen=True)
class Coefficients:
    k: float
    """The seismic coefficient; the apparent one under water."""
    active: float
    passive: float

    @property
    def theta(self) -> float:
        return math.degrees(math.atan(self.k))


@dataclass(frozen=True)
class Pressures:
    """On the pile that holds the fill back."""

    dry_fill: Coefficients
    wet_fill: Coefficients
    layers: tuple[Coefficients, ...]
    overburden: LineLoad
    front_overburden: LineLoad
    active: LineLoad
    passive: LineLoad


def coefficients(phi: float, k: float, path: FieldPath | str) -> Coefficients:
    if not k:
        angle = Sym("φ", phi)
        return Coefficients(0.0, rankine.active_coefficient(angle).value, rankine.passive_coefficient(angle).value)
    theta = math.degrees(math.atan(k))
    require(
        theta <= phi,
        path,
        f"地震合成角 {theta:.1f}° がせん断抵抗角を超え、土圧係数が求まりません（粘性土は φ＝0 とします）",
    )
    active, passive = (
        Wedge(Sym("φ", phi), Sym("δ", 0), Sym("θ", theta), passive=side).coefficient() for side in (False, True)
    )
    return Coefficients(k, active.value, passive.value)


def seismic_clay(vertical: float, c: float, k: float) -> float:
    """The active pressure, before it is cut off at zero."""
    if not vertical > 0:
        return -2 * c
    theta = math.atan(k)
    zeta = math.pi / 4 - math.asin(math.sin(theta) / (math.sin(theta) + 2 * c * math.cos(theta) / vertical)) / 2
    return vertical * math.sin(theta + zeta) / (math.cos(theta) * math.sin(zeta)) - c / (
        math.cos(zeta) * math.sin(zeta)
    )


def is_pure_clay(stratum: Stratum) -> bool:
    return stratum.layer.soil is Soil.CLAY and not stratum.layer.phi


def _apparent(site: Site, state: State, gamma_sat: float) -> float:
    return state.k * gamma_sat / (gamma_sat - site.design.water.water_weight)


def _of_layer(site: Site, state: State, stratum: Stratum) -> Coefficients:
    layer, path = stratum.layer, ("ground", "layers", stratum.number - 1)
    k = _apparent(site, state, layer.gamma_sat)
    if is_pure_clay(stratum):
        require(layer.c >= 0.1, (*path, "c"), "粘性土の粘着力を入力してください")
        return Coefficients(k, 1.0, 1.0)
    require(layer.phi > 0, (*path, "phi"), "砂質土のせん断抵抗角を入力してください")
    return coefficients(layer.phi, k, (*path, "phi"))


def ground_active(site: Site, layers: tuple[Coefficients, ...], load: float) -> LineLoad:
    """In the ground, under an effective load on its surface."""

    def pressure(stratum: Stratum, z: float) -> float:
        found, c = layers[stratum.number - 1], stratum.layer.c
        return rankine.active_pressure(found.active, load + site.overburden.effective(z), c)

    pieces: list[Trapezoid] = []
    for stratum, top, bottom in site.slices(0, site.bottom):
        k = layers[stratum.number - 1].k
        if k and is_pure_clay(stratum) and top < STILL_DEPTH:
            shaken = max(seismic_clay(load, stratum.layer.c, k), 0)
            line = LineLoad.through((0, shaken), (STILL_DEPTH, max(pressure(stratum, STILL_DEPTH), shaken)))
            pieces += line.between(top, bottom).pieces
            top = STILL_DEPTH
        pieces += LineLoad.of([(top, bottom, pressure(stratum, top), pressure(stratum, bottom))]).pieces
    return LineLoad(tuple(pieces)).positive()


def ground_passive(site: Site, layers: tuple[Coefficients, ...], surface: float) -> LineLoad:
    def pressure(stratum: Stratum, z: float) -> float:
        vertical = site.overburden.effective(z) - site.overburden.effective(surface)
        return rankine.passive_pressure(layers[stratum.number - 1].passive, vertical, stratum.layer.c)

    return LineLoad.of((a, b, pressure(s, a), pressure(s, b)) for s, a, b in site.slices(surface, site.bottom))


def pressures(site: Site, state: State) -> Pressures:
    fill, q, drop = site.design.fill, site.design.body.surcharge, site.design.ground.passive_drop
    dry = coefficients(fill.phi, state.k, "fill.phi")
    wet = coefficients(fill.phi, _apparent(site, state, fill.gamma_sat), "fill.phi")
    layers = tuple(_of_layer(site, state, stratum) for stratum in site.strata)
    at_water = q + fill.gamma * (site.height - state.inner_depth)
    at_ground = at_water + (fill.gamma_sat - site.design.water.water_weight) * state.inner_depth
    above = LineLoad.through((-site.height, q), (-state.inner_depth, at_water))
    under = LineLoad.through((-state.inner_depth, at_water), (0, at_ground))

    def vertical(surface: float, load: float) -> LineLoad:
        shift, weight = load - site.overburden.effective(surface), site.overburden.effective
        return LineLoad.of(
            (a, b, weight(a) + shift, weight(b) + shift) for _, a, b in site.slices(surface, site.bottom)
        )

    active = above * dry.active + under * wet.active + ground_active(site, layers, at_ground)
    overburden = above + under + vertical(0, at_ground)
    return Pressures(dry, wet, layers, overburden, vertical(drop, 0), active, ground_passive(site, layers, drop))
