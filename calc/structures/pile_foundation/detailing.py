"""Rules on dimensions: the layout, the pipe, the footing's rigidity and the joint's details."""

import math
from dataclasses import dataclass
from itertools import pairwise, takewhile

from calc.sections.bars import BarGrade
from calc.sheet.checks import Check, at_least, at_most, holds
from calc.sheet.errors import InputError
from calc.sheet.expr import Step, Sym, fraction, maximum
from calc.sheet.rounding import rounded
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.level2 import Motion
from calc.structures.pile_foundation.inputs.piles import Method, Support
from calc.structures.pile_foundation.site import Segment, Site

INNER_EXCAVATION = (Method.INNER_EXCAVATION, Method.INNER_EXCAVATION_DRIVEN)
_JOINT = "道示Ⅳ 10.8.7(3)"
_PIPE = "道示Ⅳ 10.10.1"


def _mm(name: str, value: float) -> Sym:
    return Sym(name, value, 0, "mm")


def check_layout(design: PileFoundation, site: Site) -> tuple[Check, ...]:
    diameter = design.pile.sym("diameter")
    edge = Sym("l_e", site.plan.edge_distance, 3, "m")
    checks = [at_least("layout/edge", "杭中心からフーチング縁端までの距離", "", edge, diameter, _JOINT)]
    if design.pile.support is Support.END_BEARING:
        tip = site.strata[-1]
        bearing = takewhile(
            lambda s: s.layer.n >= tip.layer.n and s.layer.soil is tip.layer.soil, reversed(site.strata)
        )
        depth = Sym("l_b", round(sum(stratum.thickness for stratum in bearing), 6), 3, "m")
        checks.append(at_least("layout/bearing_layer", "支持層への根入れ長", "", depth, diameter))
        if design.liquefaction.assess:
            is_sound = all(tip.reduction(motion) == 1 for motion in Motion)
            note = (
                "支持層の土質定数は低減されません" if is_sound else "支持層が液状化するため、先端支持力を期待できません"
            )
            checks.append(holds("layout/tip_liquefaction", "支持層の液状化", "", is_sound, note))
    return tuple(checks)


def check_pipe(design: PileFoundation, site: Site) -> tuple[Check, ...]:
    least = max(9, 10 * design.pile.diameter) if design.pile.method in INNER_EXCAVATION else 9
    checks = [
        at_least(
            f"section{s.number}/thickness", "最小板厚", s.name, s.entered.sym("thickness"), _mm("t_{min}", least), _PIPE
        )
        for s in site.segments
    ]
    for upper, lower in pairwise(site.segments):
        change = _mm("Δt", abs(upper.entered.thickness - lower.entered.thickness))
        case = f"{upper.name}と{lower.name}"
        checks.append(at_most(f"section{lower.number}/step", "板厚の変化量", case, change, _mm("Δt_{max}", 7), _PIPE))
    return tuple(checks)


def supplied_length(design: PileFoundation, segment: Segment) -> float:
    return segment.entered.length + (design.pile.embedment if segment.number == 1 else 0)


def single_pipes(length: float) -> list[float]:
    """The length cut into standard pipes of 6 to 12 m in 0.5 m steps; empty if it cannot be."""
    halves = round(2 * length)
    if abs(2 * length - halves) > 1e-6 or halves < 12:
        return []
    count = math.ceil(halves / 24)
    return [(halves // count + (index < halves % count)) / 2 for index in range(count)]


@dataclass(frozen=True)
class Rigidity:
    kp: Step
    beta: Step
    overhang: Step
    product: Step
    check: Check


def footing_rigidity(design: PileFoundation, site: Site, kv: Sym) -> Rigidity:
    footing = design.footing
    length, width = footing.sym("length"), footing.sym("width")
    count = Sym("n", site.plan.count, 0, "本", "杭本数")
    kp = Step("k_p", kv * count / (length * width), 0, "kN/m³", "換算地盤反力係数")
    modulus = Sym("E_c", footing.modulus * 1000, 0, "kN/m²", "フーチングのヤング係数")
    beta = Step(
        "β", (3 * kp / (modulus * footing.sym("thickness") ** 3)) ** fraction(1, 4), 3, "1/m", "フーチングの特性値"
    )
    along = (length - footing.sym("column_length")) / 2
    if footing.column_offset:
        along += abs(footing.sym("column_offset"))
    overhang = Step("λ", maximum(along, (width - footing.sym("column_width")) / 2), 3, "m", "フーチングの換算突出長")
    product = Step("βλ", beta * overhang, 3, "", "剛体の判定値", source="道示Ⅳ 式(解 7.7.3)")
    check = at_most("footing/rigidity", "フーチングの剛体判定", "", product, Sym("", 1, 1), "道示Ⅳ 7.7.2")
    return Rigidity(kp, beta, overhang, product, check)


@dataclass(frozen=True)
class JointDetails:
    bond: Sym
    basic_anchorage: Step
    required_anchorage: Step
    standard_anchorage: float
    footing_anchorage: float
    pile_anchorage: float
    ring_required: float
    clearances: tuple[Step, Step]
    checks: tuple[Check, ...]


def joint_details(design: PileFoundation) -> JointDetails:
    joint, factors, strength = design.joint, design.factors.joint, design.footing.strength
    bar = Sym("φ", round(joint.bar.diameter), 0, "mm", "補強鉄筋の呼び径")
    bond = Sym("τ_{0a}", factors.bond or _standard_bond(strength), 2, "N/mm²", "コンクリートの付着応力度")
    stress = factors.sym(f"anchor_{joint.grade.lower()}")
    basic = Step("L_0", stress / (4 * bond) * bar, 0, "mm", "付着応力度から求めた定着長", source="道示Ⅲ 式(5.2.1)")
    required = Step("L_{req}", basic + 10 * bar, 0, "mm", "必要定着長", source=_JOINT)
    standard = rounded(required.value, -1, "up")
    in_footing, in_pile = joint.footing_anchorage or standard, joint.pile_anchorage or standard
    ring = factors.ring_minimum or standard_ring(design.pile.diameter)

    diameter = Sym("D", design.pile.diameter * 1000, 0, "mm", "杭径")
    radius = Sym("r_s", joint.radius * 1000, 0, "mm", "鉄筋の配置半径")
    wall = design.pile.sections[0].sym("thickness")
    to_pipe = Step("c_p", diameter / 2 - wall - radius - bar / 2, 0, "mm", "杭と鉄筋のあき")
    to_ring = Step("c_r", to_pipe - joint.sym("ring_thickness"), 0, "mm", "ずれ止めと鉄筋のあき")
    checks = [
        at_least(
            "joint/anchorage_footing", "鉄筋の定着長", "フーチング内", _mm("L_{s1}", in_footing), required, _JOINT
        ),
        at_least("joint/anchorage_pile", "鉄筋の定着長", "杭内", _mm("L_{s2}", in_pile), required, _JOINT),
        at_least(
            "joint/ring",
            "ずれ止めの肉厚",
            "",
            joint.sym("ring_thickness"),
            _mm("t_{r,min}", ring),
            "道示Ⅳ 表-解 10.8.1",
        ),
        at_least("joint/pipe_clearance", to_pipe.title, "", to_pipe, bar, _JOINT),
        at_least("joint/ring_clearance", to_ring.title, "", to_ring, _mm("c_{min}", 15), _JOINT),
    ]
    if joint.grade is not BarGrade.SD345:
        label, least = "高強度鉄筋に必要なコンクリート強度", Sym("", 30, 0, "N/mm²")
        checks.append(
            at_least("joint/concrete", label, joint.grade, design.footing.sym("strength"), least, "道示Ⅲ 1.4")
        )
    return JointDetails(bond, basic, required, standard, in_footing, in_pile, ring, (to_pipe, to_ring), tuple(checks))


def _standard_bond(strength: float) -> float:
    if strength < 24:
        raise InputError("factors.joint.bond", "設計基準強度が 24 N/mm² 未満のときは、値を入力してください")
    return 1.8 if strength >= 30 else 1.6


def standard_ring(diameter: float) -> float:
    if diameter > 1.5:
        raise InputError("factors.joint.ring_minimum", "杭径が 1.5 m を超えるときは、値を入力してください")
    return 9 if diameter < 0.8 else 12 if diameter < 1.2 else 16
