"""A pile: its sections, springs and resistances, and what it is to the frames."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.ground import port_bearing as bearing
from calc.ground.subgrade import E0_PER_BLOW, characteristic_value, subgrade_modulus
from calc.sections.pipe import PipeSection, pipe_section
from calc.sections.steel import YOUNG, PipeGrade
from calc.sheet.errors import require
from calc.sheet.expr import PI, Expr, Step, Sym, minimum, sqrt
from calc.structures.pc_wharf import soil
from calc.structures.pc_wharf.column import Column, Segment, Shaft, condense
from calc.structures.pc_wharf.geometry import Geometry, PlacedPile
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.factors import DrivenSpring
from calc.structures.pc_wharf.inputs.piles import Method, PileSection, Plane, SpringEdition

_Bedding = tuple[float, float, bool]
"""The rake in the plane, its factor on kH, and whether kH is the seismic one."""

_E = Sym("E", YOUNG, 0, "kN/m²", "鋼材のヤング係数")
_H24 = {Method.HAMMER: (0.014, 0.72), Method.VIBRO: (0.017, -0.014), Method.INNER: (0.010, 0.36)}
_INNER_SPRING = DrivenSpring(transfer=0.66, shortening=0.07, settlement=0.42)
_BUCKLING = {PipeGrade.SKK400: (235, 19, 1.4, 93, 6700), PipeGrade.SKK490: (315, 16, 2.1, 80, 5000)}


@dataclass(frozen=True)
class Steel:
    entered: PileSection
    losses: tuple[Step, Step]
    nominal: PipeSection
    above: PipeSection
    below: PipeSection


def _steel(design: PcWharf, index: int) -> Steel:
    entered, corrosion, life = design.piles.sections[index], design.piles.corrosion, design.general.sym("service_life")
    below = corrosion.sym("rate_below", "v_2") * life
    if corrosion.protected_below:
        below *= 1 - corrosion.sym("protection_below", "μ_2") / 100
    above = corrosion.sym("rate_above", "v_1") * life * (1 - corrosion.sym("protection_above", "μ_1") / 100)
    losses = Step("t_1", above, 2, "mm", "腐食しろ（地表面より上）"), Step("t_2", below, 2, "mm", "腐食しろ（地中部）")
    worst = max(loss.value for loss in losses)
    cause = f"腐食しろ（{worst:.1f} mm）を除いて 1 mm 以上残るようにしてください"
    require(entered.thickness >= worst + 1, f"piles.sections.{index}.thickness", cause)
    size = entered.diameter / 1e3, entered.thickness / 1e3
    return Steel(entered, losses, *(pipe_section(*size, loss / 1e3) for loss in (0, above.value, below.value)))


class Pile:
    def __init__(self, design: PcWharf, placed: PlacedPile, steel: Steel, layers: list[soil.Stratum]) -> None:
        self._design, self.position, self.steel = design, placed.position, steel
        position, toe = placed.position, placed.position.toe_level
        below = [layer for layer in layers if layer.entered.bottom < toe]
        require(below, f"piles.positions.{placed.row}.toe_level", "杭の先端より下まで土層を入力してください")
        self.toe_layer, self.cos = below[0], math.cos(math.radians(position.rake))
        parts = soil.pierced(layers, position.ground_level, toe)
        self.layers, self.heights = [layer for layer, _ in parts], np.array([height for _, height in parts])
        self.lengths = self.heights / self.cos
        self.free_length = (design.layout.axis_level - position.ground_level) / self.cos
        self.diameter = Sym("D", steel.entered.diameter / 1e3, 4, "m", "杭径")
        self._rigidity = YOUNG * steel.below.inertia.value
        self.subgrade = soil.subgrade(self.layers, self.lengths, self.diameter.value, self._rigidity)
        self._tip_area = Step("A_p", PI / 4 * self.diameter**2, 4, "m²", "杭先端の閉塞面積")
        self.spring = self._axial_spring(self.cos)
        self.friction = bearing.INNER_EXCAVATION_H29 if steel.entered.method is Method.INNER else bearing.DRIVEN
        self.skin_parts = self._skin(self.friction, self.cos)
        self.skin = bearing.skin_resistance(PI * self.diameter, self.skin_parts)
        self.bearing = self._bearing()
        self.buckling = self._buckling()
        self._columns: dict[_Bedding, Column] = {}

    @property
    def length(self) -> float:
        return self.free_length + float(self.lengths.sum())

    @property
    def weight(self) -> float:
        """Of the steel, buoyed below the water level."""
        layout, toe = self._design.layout, self.position.toe_level
        wet = max(min(layout.water_level, layout.axis_level) - toe, 0) / self.cos
        per_area = self._design.piles.unit_weight * self.length - self._design.general.water_weight * wet
        return self.steel.nominal.area.value * per_area

    @property
    def embedment(self) -> float:
        """Σβ·L."""
        return float((self.subgrade.normal * self.diameter.value / (4 * self._rigidity)) ** 0.25 @ self.lengths)

    @property
    def yield_stress(self) -> float:
        return _BUCKLING[self.steel.entered.grade][0]

    def beta_steps(self) -> list[Step]:
        mean = Sym("k_H", self.subgrade.mean, 0, "kN/m³", "地表面から 1/β までの地盤反力係数の平均")
        beta = Step(
            "β", characteristic_value(mean, self.diameter, _E * self.steel.below.inertia), 5, "1/m", "杭の特性値"
        )
        scaled = any(layer.alpha_e0 for layer in self.layers)
        return [beta, *[Step("B_H", sqrt(self.diameter / beta), 4, "m", "換算載荷幅")] * scaled]

    def _bedding(self, plane: Plane, direction: int, seismic: bool) -> _Bedding:
        rake = self.position.rake if self.position.rake and self.position.plane is plane else 0.0
        return rake, soil.rake_factor(rake * direction), seismic and any(layer.alpha_e0 for layer in self.layers)

    def _shaft(self, rake: float, factor: float, seismic: bool) -> Shaft:
        cos, above = math.cos(math.radians(rake)), self.steel.above
        kh = (self.subgrade.seismic if seismic else self.subgrade.normal) * factor * self.diameter.value
        free = Segment(self.free_length * self.cos, YOUNG * above.inertia.value, 0)
        parts = zip(self.heights.tolist(), kh.tolist(), strict=True)
        buried = [Segment(height, self._rigidity, bed) for height, bed in parts]
        spring = (self.spring if cos == self.cos else self._axial_spring(cos))[-1].value
        return Shaft(free, buried, rake, 1 / (free.height / cos / (YOUNG * above.area.value) + 1 / spring))

    def _skin(self, rule: bearing.Friction, cos: float) -> list[bearing.SkinPart]:
        found = []
        for layer, height in zip(self.layers, self.heights, strict=True):
            soil_figures = layer.n, layer.entered.c if layer.is_clay else 0.0
            intensity = rule.intensity(layer.is_clay, *soil_figures)
            found.append(bearing.SkinPart(layer.name, layer.is_clay, height / cos, *soil_figures, intensity))
        return found

    def _axial_spring(self, cos: float) -> list[Step]:
        """The last step is Kv of the embedded part."""
        entered, d, title = self.steel.entered, self.diameter, "地中部の軸方向ばね定数"
        length = Sym("L_e", self.heights.sum() / cos, 3, "m", "根入れ長")
        rigidity = self.steel.below.area * _E
        if self._design.piles.spring_edition is SpringEdition.H24:
            slope, constant = _H24[entered.method]
            ratio = slope * length / d
            a = Step("a", ratio + constant if constant > 0 else ratio - -constant, 4, "", "軸方向ばね定数の係数")
            require(a.value > 0, "piles.positions", "根入れが短く、軸方向ばね定数が求まりません")
            return [a, Step("K_v", a * rigidity / length, 0, "kN/m", title)]
        method = _INNER_SPRING if entered.method is Method.INNER else self._design.factors.driven_spring
        tip = Step("R_{up}", entered.sym("tip_resistance") * self._tip_area, 1, "kN", "杭先端の極限支持力")
        skin = bearing.skin_resistance(PI * d, self._skin(bearing.INNER_EXCAVATION_H29, cos))
        gamma = Step("γ_y", minimum(method.sym("transfer") * tip / (tip + skin), 1), 4, "", "杭先端への伝達率")
        a0 = Step("a_0", 2 / (1 + gamma - method.sym("shortening")), 4, "", "杭体の係数")
        a1 = Step("a_1", 1 / (gamma * method.sym("settlement")), 4, "", "杭先端の係数")
        e0 = self.toe_layer.entered.e0
        modulus = Sym("αE_0", 4 * e0 if e0 else E0_PER_BLOW * self.toe_layer.n, 0, "kN/m²", "杭先端地盤の換算変形係数")
        require(modulus.value > 0, "ground.layers", "杭先端の層の N値が 0 のため、軸方向ばね定数が求まりません")
        kv = Step("k_v", subgrade_modulus(modulus, d), 0, "kN/m³", "杭先端の鉛直方向地盤反力係数")
        spring = Step("K_v", 1 / (length / (a0 * rigidity) + 1 / (a1 * kv * self._tip_area)), 0, "kN/m", title)
        return [self._tip_area, tip, skin, gamma, a0, a1, kv, spring]

    def _bearing(self) -> list[Step]:
        """The last step is Ru."""
        steps = [self._tip_area]
        intensity: Expr
        if self.steel.entered.method is Method.INNER:
            intensity = self.steel.entered.sym("tip_resistance")
        elif self.toe_layer.is_clay:
            intensity = bearing.driven_tip_in_clay(self.toe_layer.entered.sym("c"), partial_factors=True)
        else:
            ns = np.array([layer.n for layer in self.layers])
            mean = soil.mean_over(ns[::-1], self.lengths[::-1], 4 * self.diameter.value)
            steps.append(bearing.tip_n(self.toe_layer.n, mean))
            intensity = bearing.driven_tip_in_sand(steps[-1]) * self.steel.entered.sym("plug_ratio")
        tip = Step("R_p", intensity * self._tip_area, 1, "kN", "先端抵抗力")
        return [*steps, tip, self.skin, Step("R_u", tip + self.skin, 1, "kN", "押込み抵抗力")]

    def _buckling(self) -> list[Step]:
        """The last step is σcy."""
        strength, stocky, slope, slender, constant = _BUCKLING[self.steel.entered.grade]
        radius = Step("r", sqrt(self.steel.above.inertia / self.steel.above.area), 4, "m", "断面二次半径")
        beta = Sym("β", self.subgrade.beta, 5, "1/m", "杭の特性値")
        ratio = Step("λ", (Sym("h", self.free_length, 3, "m", "突出長") + 1 / beta) / radius, 2, "", "細長比")
        formula = strength - slope * (ratio - stocky) if ratio.value <= slender else 2e6 / (constant + ratio**2)
        stress = Step("σ_{cy}", strength if ratio.value <= stocky else formula, 1, "N/mm²", "軸方向圧縮降伏応力度")
        return [radius, ratio, stress]


def columns_of(piles: Sequence[Pile], plane: Plane, direction: int = 0, seismic: bool = False) -> list[Column]:
    """In the frame of that plane, under a horizontal load in that direction, or none. Each is condensed only once."""
    wanted = [(pile, pile._bedding(plane, direction, seismic)) for pile in piles]
    if new := [(pile, bedding) for pile, bedding in dict.fromkeys(wanted) if bedding not in pile._columns]:
        for (pile, bedding), column in zip(
            new, condense([pile._shaft(*bedding) for pile, bedding in new]), strict=True
        ):
            pile._columns[bedding] = column
    return [pile._columns[bedding] for pile, bedding in wanted]


def build_piles(design: PcWharf, shape: Geometry, layers: list[soil.Stratum]) -> list[list[Pile]]:
    """By bent. Piles that are alike are one object."""
    steels = [_steel(design, index) for index in range(len(design.piles.sections))]
    known: dict[object, Pile] = {}

    def pile(placed: PlacedPile) -> Pile:
        at = placed.position
        key = (placed.section_row, at.rake, at.plane if at.rake else None, at.ground_level, at.toe_level)
        if key not in known:
            known[key] = Pile(design, placed, steels[placed.section_row], layers)
        return known[key]

    return [[pile(placed) for placed in bent.piles] for bent in shape.bents]
