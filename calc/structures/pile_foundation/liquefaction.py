"""Which layers liquefy, and by how much their soil constants fall."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

from calc.ground import liquefaction as rules
from calc.ground.overburden import Overburden
from calc.ground.soils import Soil
from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.ground import Layer, Sample
from calc.structures.pile_foundation.inputs.level2 import Motion


@dataclass(frozen=True)
class Assessment:
    """One sample. `strength` is None, and `resistance` empty, where it is exempt."""

    sample: Sample
    row: int
    exemption: str
    total: Sym
    effective: Sym
    strength: rules.Strength | None
    resistance: dict[Motion, rules.Resistance]


@dataclass(frozen=True)
class Zone:
    """Part of a layer with one DE for each motion. Depths are below the ground surface."""

    row: int
    top: float
    bottom: float
    mean_fl: dict[Motion, float]
    mean_r: dict[Motion, float]
    reduction: dict[Motion, float]


@dataclass(frozen=True)
class LiquefactionStudy:
    coefficients: dict[Motion, Step]
    assessments: tuple[Assessment, ...]
    zones: tuple[Zone, ...]

    def liquefies(self, motion: Motion) -> bool:
        return any(zone.reduction[motion] < 1 or zone.mean_fl.get(motion, 2) <= 1 for zone in self.zones)

    def reductions(self, depth: float) -> dict[Motion, float]:
        return next((z.reduction for z in self.zones if z.top <= depth < z.bottom), dict.fromkeys(Motion, 1.0))


def overburden(design: PileFoundation, water_level: float) -> Overburden:
    layers = ((layer.thickness, layer.gamma, layer.gamma_submerged) for layer in design.ground.layers)
    return Overburden(layers, design.ground.surface_level - water_level)


def study_liquefaction(design: PileFoundation) -> LiquefactionStudy:
    if not design.liquefaction.assess:
        return LiquefactionStudy({}, (), ())
    coefficients = _coefficients(design)
    stress = overburden(design, design.ground.water_level)
    bounds = [0.0, *accumulate(layer.thickness for layer in design.ground.layers)]
    assessments = []
    for index, sample in enumerate(design.liquefaction.samples):
        require(sample.depth <= bounds[-1], f"liquefaction.samples.{index}.depth", "入力された土層より深い位置です")
        row = next(row for row, bottom in enumerate(bounds[1:]) if sample.depth <= bottom)
        assessments.append(_assess(design, sample, row, stress, coefficients))
    assessments.sort(key=lambda assessment: assessment.sample.depth)
    zones = []
    for row, (layer, (top, bottom)) in enumerate(zip(design.ground.layers, pairwise(bounds), strict=True)):
        if layer.liquefiable:
            zones += _zones(row, layer, top, bottom, stress.water_depth, [a for a in assessments if a.row == row])
    return LiquefactionStudy(coefficients, tuple(assessments), tuple(zones))


def _coefficients(design: PileFoundation) -> dict[Motion, Step]:
    survey = design.liquefaction
    standard = getattr(survey, f"ground{survey.ground_type}")
    regional = {
        Motion.LEVEL1: survey.sym("regional_factor"),
        Motion.TYPE1: design.level2.sym("regional_type1"),
        Motion.TYPE2: design.level2.sym("regional_type2"),
    }
    return {
        motion: Step(
            "k_{hgL}", factor * standard.sym(motion), 3, "", f"液状化の判定に用いる設計水平震度（{motion.label}）"
        )
        for motion, factor in regional.items()
    }


def _assess(
    design: PileFoundation, sample: Sample, row: int, stress: Overburden, coefficients: dict[Motion, Step]
) -> Assessment:
    total = Sym("σ_v", stress.total(sample.depth, design.general.water_weight), 1, "kN/m²", "全上載圧")
    effective = Sym("σ_v'", stress.effective(sample.depth), 1, "kN/m²", "有効上載圧")
    exemption = rules.exemption(water_depth=stress.water_depth, **sample.model_dump(exclude={"n"}))
    if not design.ground.layers[row].liquefiable:
        exemption = "判定対象外の層"
    if exemption:
        return Assessment(sample, row, exemption, total, effective, None, {})
    strength = rules.cyclic_strength(sample.sym("n"), effective, sample.sym("fines"), sample.sym("d50"))
    resistance = {
        motion: rules.resistance(strength.rl, sample.sym("depth"), total, effective, k, inland=motion is Motion.TYPE2)
        for motion, k in coefficients.items()
    }
    return Assessment(sample, row, "", total, effective, strength, resistance)


def _zones(row: int, layer: Layer, top: float, bottom: float, water: float, found: list[Assessment]) -> list[Zone]:
    entered = {motion: de for motion in Motion if (de := getattr(layer, f"de_{motion}")) is not None}
    wet_top, wet_bottom = max(top, water), min(bottom, rules.DEEPEST)
    is_exposed = water <= rules.SHALLOW and wet_top < wet_bottom - 1e-9
    # A saturated sand with no sample must not pass as sound.
    require(
        not is_exposed
        or layer.soil is Soil.CLAY
        or len(entered) == len(Motion)
        or any(wet_top <= a.sample.depth <= wet_bottom for a in found),
        f"ground.layers.{row}.liquefiable",
        "地下水位以下の砂質の層に試験値がありません。試験値か DE を入力するか、判定対象から外してください",
    )
    assessed = [a.resistance for a in found if a.resistance]
    if not (assessed or entered):
        return []
    mean_fl = {motion: fmean(each[motion].fl.value for each in assessed) for motion in Motion if assessed}
    mean_r = {motion: fmean(each[motion].r.value for each in assessed) for motion in Motion if assessed}
    cuts = sorted({top, bottom, *(cut for cut in (water, rules.SHALLOW, rules.DEEPEST) if top < cut < bottom)})
    zones = []
    for upper, lower in pairwise(cuts):
        middle = (upper + lower) / 2
        is_assessed = bool(assessed) and wet_top < middle < wet_bottom
        if is_assessed or entered:
            computed = {m: rules.reduction(mean_fl[m], mean_r[m], middle) if is_assessed else 1.0 for m in Motion}
            zones.append(Zone(row, upper, lower, mean_fl if is_assessed else {}, mean_r, computed | entered))
    return zones
