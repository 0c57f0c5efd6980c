"""Deep mixing: area ratio, strength, width, and what the treated zone does to slip and settlement."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calc.ground.slip.section import TreatedZone
from calc.ground.soils import Soil
from calc.sheet.checks import Check, at_least
from calc.sheet.errors import require
from calc.sheet.expr import PI, Step, Sym
from calc.structures.embankment.clays import Clay, layer_tops
from calc.structures.embankment.inputs import Embankment, MixedSoil, Mixing, Use

USUAL_DOSAGE = {MixedSoil.CLAY: (80, 200), MixedSoil.SAND: (80, 300), MixedSoil.ORGANIC: (200, 500)}


@dataclass(frozen=True)
class Treatment:
    mixing: Mixing
    floating: bool
    column_area: Step | None
    ratio: Step
    required: Step
    laboratory: Step
    shear: Step
    slenderness: Step
    reduction: Step
    checks: tuple[Check, ...]

    @property
    def adopted(self) -> bool:
        return self.mixing.use is Use.ADOPTED

    @property
    def zones(self) -> list[TreatedZone]:
        mixing = self.mixing
        retained = (1 - self.ratio.value) * mixing.retained
        sides = (
            [(-mixing.outer, -mixing.inner), (mixing.inner, mixing.outer)]
            if mixing.inner
            else [(-mixing.outer, mixing.outer)]
        )
        return [TreatedZone(left, right, -mixing.depth, 0, self.shear.value, retained) for left, right in sides]

    @property
    def volume(self) -> float:
        """Per metre of embankment."""
        return 2 * (self.mixing.outer - self.mixing.inner) * self.mixing.depth * self.ratio.value

    def share(self, clay: Clay, x: float) -> float:
        """Of the untreated settlement."""
        if not self.mixing.inner - 1e-9 <= abs(x) <= self.mixing.outer + 1e-9:
            return 1
        treated = min(max((self.mixing.depth - clay.top) / clay.thickness, 0), 1)
        return 1 - treated + treated * self.reduction.value

    def warnings(self) -> Iterator[str]:
        mixing, (low, high) = self.mixing, USUAL_DOSAGE[self.mixing.soil]
        if 0.5 <= self.slenderness.value < 1:
            yield "深層混合処理の改良幅と改良長の比 B/D が 1.0 未満です。改良体の曲げ変形と滑動を検討してください。"
        if not 100 <= mixing.strength <= 600:
            yield "改良体の設計基準強度が、実績の多い範囲（100～600 kN/m²）の外にあります。"
        if mixing.dosage is not None and not low <= mixing.dosage <= high:
            yield f"改良材の添加量が、{mixing.soil.label}で実績の多い範囲（{low}～{high} kg/m³）の外にあります。"


def _column_area(mixing: Mixing) -> Step:
    radius, spacings = mixing.diameter / 2, (mixing.spacing_across, mixing.spacing_along)
    if math.hypot(*spacings) <= mixing.diameter:
        return Step("A_p", mixing.sym("spacing_across") * mixing.sym("spacing_along"), 3, "m²", "改良体 1 本の面積")
    area = PI * mixing.sym("diameter") ** 2 / 4
    halves = [spacing / 2 for spacing in spacings if spacing < mixing.diameter]
    if halves:
        lenses = sum(2 * (radius**2 * math.acos(a / radius) - a * math.sqrt(radius**2 - a**2)) for a in halves)
        area -= Sym("A_o", lenses, 3, "m²", "隣の改良体との重なりによる控除")
    return Step("A_p", area, 3, "m²", "改良体 1 本の面積")


def treatment(design: Embankment) -> Treatment | None:
    mixing, fill, tops = design.mixing, design.fill, layer_tops(design)
    if mixing.use is Use.NONE:
        return None
    require(mixing.outer > mixing.inner, "mixing.outer", "改良範囲の内側より大きくしてください")
    require(
        mixing.inner or mixing.outer >= fill.crest_width / 2,
        "mixing.outer",
        "中央を改良する場合は、天端の全幅を改良範囲に含めてください",
    )
    require(mixing.depth <= tops[-1] + 1e-6, "mixing.depth", "最下層の下面より深くなっています")
    under = [layer for layer, top in zip(design.ground.layers, tops, strict=False) if top <= mixing.depth + 1e-6][-1]
    area = None if mixing.block else _column_area(mixing)
    ratio = Step(
        "a_p", area / (mixing.sym("spacing_across") * mixing.sym("spacing_along")) if area else 1, 3, "", "改良率"
    )
    strength = mixing.sym("strength")
    required = Step(
        "q_{req}",
        mixing.sym("safety") * fill.sym("gamma") * fill.sym("height") / ratio,
        1,
        "kN/m²",
        "改良体に必要な強度",
    )
    width = mixing.sym("outer") - mixing.sym("inner") if mixing.inner else 2 * mixing.sym("outer")
    slenderness = Step("B/D", width / mixing.sym("depth"), 2, "", "改良幅と改良長の比")
    case = "深層混合処理" + "（比較案）" * (mixing.use is Use.ALTERNATIVE)
    return Treatment(
        mixing=mixing,
        floating=under.soil is Soil.CLAY,
        column_area=area,
        ratio=ratio,
        required=required,
        laboratory=Step("q_{ul}", mixing.sym("laboratory_ratio") * strength, 0, "kN/m²", "室内配合強度の目標値"),
        shear=Step("τ", ratio * strength / 2, 1, "kN/m²", "改良体による平均せん断強さ"),
        slenderness=slenderness,
        reduction=Step("β", 1 / (1 + (mixing.sym("stress_ratio") - 1) * ratio), 3, "", "改良した層の沈下低減率"),
        checks=(
            at_least("mixing/ratio", "改良率", case, ratio, Sym("a_{pa}", 0.5, 2)),
            at_least("mixing/strength", "改良体の強度", case, strength, required),
            at_least("mixing/width", "改良幅 B/D", case, slenderness, Sym("下限", 0.5, 2)),
        ),
    )
