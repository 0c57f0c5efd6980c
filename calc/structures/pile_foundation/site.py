"""The pile and the ground along it. z runs down from the footing base, in m."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from calc.ground.soils import Soil
from calc.ground.subgrade import E0_PER_BLOW
from calc.sections.pipe import PipeSection, pipe_section
from calc.sheet.errors import require
from calc.sheet.expr import Expr, Step, Sym
from calc.structures.pile_foundation import geometry
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.factors import PipeStrength
from calc.structures.pile_foundation.inputs.ground import Layer, ModulusTest
from calc.structures.pile_foundation.inputs.level2 import Motion
from calc.structures.pile_foundation.inputs.piles import PileSection
from calc.structures.pile_foundation.liquefaction import LiquefactionStudy, study_liquefaction

_SAME_DEPTH = 1e-6


@dataclass(frozen=True)
class Stratum:
    """The part of a layer beside the pile. The water table and a change of DE divide a layer into several."""

    number: int
    """Of the layer, counted from 1 at the design ground level."""
    row: int
    layer: Layer
    top: float
    bottom: float
    alpha_e0: Step
    reductions: dict[Motion, float]

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    def reduction(self, motion: Motion | None) -> float:
        """DE; with None, the ground is sound."""
        return self.reductions[motion] if motion else 1.0


@dataclass(frozen=True)
class Segment:
    """A length of pile with one section."""

    number: int
    entered: PileSection
    top: float
    bottom: float
    corroded: PipeSection
    gross: PipeSection
    strength: PipeStrength
    rigidity: Step

    @property
    def name(self) -> str:
        return f"第{self.number}断面"


@dataclass(frozen=True)
class Site:
    plan: geometry.Plan
    length: float
    protrusion: float
    """The depth of the design ground level."""
    width: Sym
    modulus: Sym
    strata: tuple[Stratum, ...]
    segments: tuple[Segment, ...]
    liquefaction: LiquefactionStudy
    lateral_survey: Sym
    """ξ1, by the least reliable source of E0 within 5D of the design ground level."""
    lateral_survey_field: str


def build_site(design: PileFoundation) -> Site:
    pile, level = design.pile, geometry.design_level(design)
    highest = min(design.footing.base_level, design.ground.surface_level)
    require(
        level <= highest + _SAME_DEPTH, "ground.design_level", "フーチング下面と地表面のどちらよりも低くしてください"
    )
    length, protrusion = geometry.pile_length(pile), max(design.footing.base_level - level, 0.0)
    last_length = f"pile.sections.{len(pile.sections) - 1}.length"
    require(length >= protrusion + pile.diameter, last_length, "杭が設計上の地盤面より下に杭径以上根入れされていません")
    require(length <= 200, last_length, "杭長は合計 200 m 以下にしてください")

    modulus = Sym("E", pile.modulus * 1000, 0, "kN/m²", "鋼材のヤング係数")
    segments = _segments(design, modulus)
    plan = geometry.plan(design)
    liquefaction = study_liquefaction(design)
    strata = _strata(design, liquefaction, protrusion, length)
    near = (stratum.layer for stratum in strata if stratum.top < protrusion + 5 * pile.diameter - _SAME_DEPTH)
    lateral = design.factors.lateral
    survey = min(map(_survey_field, near), key=lambda name: getattr(lateral, name))
    width = Sym(
        "D", geometry.soil_width(pile), 3, "m", "杭径" if geometry.soil_width(pile) == pile.diameter else "柱径"
    )
    return Site(plan, length, protrusion, width, modulus, strata, segments, liquefaction, lateral.sym(survey), survey)


def _survey_field(layer: Layer) -> str:
    if layer.modulus_test is ModulusTest.SPT:
        return "spt_soft" if layer.n < 5 else "spt_clay" if layer.soil is Soil.CLAY else "spt_sand"
    return "in_situ" if layer.modulus_test in (ModulusTest.BOREHOLE, ModulusTest.PLATE) else layer.modulus_test.value


def _segments(design: PileFoundation, modulus: Sym) -> tuple[Segment, ...]:
    pile, segments, top = design.pile, [], 0.0
    for index, section in enumerate(pile.sections):
        path, thickness = f"pile.sections.{index}.thickness", section.thickness / 1000
        require(section.thickness > pile.corrosion, path, f"腐食しろ（{pile.corrosion:g} mm）より厚くしてください")
        require(thickness < pile.diameter / 4, path, "杭径の 1/4 未満にしてください")
        corroded = pipe_section(pile.diameter, thickness, pile.corrosion / 1000)
        rigidity = Step("EI", modulus * corroded.inertia, 0, "kN·m²", "杭の曲げ剛性")
        strength, gross = design.factors.strength(section.grade), pipe_section(pile.diameter, thickness)
        segments.append(Segment(index + 1, section, top, top + section.length, corroded, gross, strength, rigidity))
        top += section.length
    return tuple(segments)


def layer_bounds(design: PileFoundation) -> list[tuple[float, float]]:
    """The top and bottom of every entered layer, as z."""
    surface = design.footing.base_level - design.ground.surface_level
    return list(pairwise(accumulate((layer.thickness for layer in design.ground.layers), initial=surface)))


def _strata(design: PileFoundation, study: LiquefactionStudy, ground: float, tip: float) -> tuple[Stratum, ...]:
    bounds = layer_bounds(design)
    surface, deepest = bounds[0][0], bounds[-1][1]
    require(
        tip <= deepest + _SAME_DEPTH,
        f"ground.layers.{len(bounds) - 1}.thickness",
        f"杭先端が最下層の下端より {tip - deepest:.2f} m 深い位置にあります。土層を追加するか、杭を短くしてください",
    )
    water = design.footing.base_level - design.ground.water_level
    cuts = sorted({water, *(surface + zone.bottom for zone in study.zones)})
    strata: list[Stratum] = []
    for row, (layer, (top, bottom)) in enumerate(zip(design.ground.layers, bounds, strict=True)):
        edges, bottom = [max(top, ground)], min(bottom, tip)
        if bottom - edges[0] <= _SAME_DEPTH:
            continue
        for cut in cuts:
            if edges[-1] + _SAME_DEPTH < cut < bottom - _SAME_DEPTH:
                edges.append(cut)
        number, alpha_e0 = strata[-1].number + 1 if strata else 1, _deformation_modulus(design, row)
        for upper, lower in pairwise([*edges, bottom]):
            reductions = study.reductions((upper + lower) / 2 - surface)
            strata.append(Stratum(number, row, layer, upper, lower, alpha_e0, reductions))
    return tuple(strata)


def _deformation_modulus(design: PileFoundation, row: int) -> Step:
    layer = design.ground.layers[row]
    formula: Expr | float
    if layer.alpha_e0 is not None:
        formula = layer.alpha_e0
    elif layer.e0 is None:
        require(
            layer.modulus_test is ModulusTest.SPT, f"ground.layers.{row}.e0", "E0 か αE0 のどちらかを入力してください"
        )
        formula = E0_PER_BLOW * layer.sym("n")
    elif layer.modulus_test in (ModulusTest.LABORATORY, ModulusTest.BOREHOLE):
        formula = design.factors.lateral.sym("alpha_tested") * layer.sym("e0")
    else:
        formula = layer.sym("e0")
    return Step("αE_0", formula, 0, "kN/m²", "地盤の変形係数（地震の影響を含まない）")
