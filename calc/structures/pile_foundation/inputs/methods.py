"""Figures that depend on how the pile is installed. Only those of 中掘り are confirmed by the worked example."""

from typing import Any

from calc.sheet.conditions import on
from calc.sheet.fields import Model, group, number
from calc.structures.pile_foundation.inputs.piles import FRICTION_PILE, Method


def _per_blow(label: str) -> Any:
    return number(
        label, "", "kN/m²", 0, ge=0, le=1000, when=~FRICTION_PILE, help="N値に乗じます。0 は適用外を表します。"
    )


def _tip_cap(label: str) -> Any:
    return number(label, "", "kN/m²", 0, ge=0, le=50000, when=~FRICTION_PILE)


class MethodFactors(Model):
    qd_clay: float = _per_blow("qd の係数（粘性土）")
    qd_clay_cap: float = _tip_cap("qd の上限（粘性土）")
    qd_sand: float = _per_blow("qd の係数（砂）")
    qd_sand_cap: float = _tip_cap("qd の上限（砂）")
    qd_gravel: float = _per_blow("qd の係数（砂れき）")
    qd_gravel_cap: float = _tip_cap("qd の上限（砂れき）")
    f_clay_c: float = number("fi の係数（粘性土、c に乗じる）", digits=1, ge=0, le=2)
    f_clay_n: float = number("fi の係数（粘性土、N値に乗じる）", "", "kN/m²", 0, ge=0, le=30)
    f_clay_cap: float = number("fi の上限（粘性土）", "", "kN/m²", 0, ge=0, le=1000)
    f_sand_n: float = number("fi の係数（砂質土、N値に乗じる）", "", "kN/m²", 0, ge=0, le=30)
    f_sand_cap: float = number("fi の上限（砂質土）", "", "kN/m²", 0, ge=0, le=1000)
    resistance: float = number("押込みの抵抗係数", "Φ_Y", gt=0, le=1, when=~on("/pile.push_tested"))
    lambda_yu: float = number("先端伝達率の補正係数", "λ_{yu}", ge=0, le=1, when=~FRICTION_PILE)
    zeta_e: float = number("杭体収縮量の補正係数", "ζ_e", ge=0, lt=1, when=~FRICTION_PILE)
    zeta_d: float = number("先端変位量の補正係数", "ζ_d", ge=0, le=2, when=~FRICTION_PILE)
    yield_displacement: float = number(
        "降伏水平変位と杭径の比", "d_y/D", "", 3, gt=0, le=0.1, when=on("/general.kind", "pier")
    )
    a_slope: float | None = number(
        "摩擦杭のばね係数 a の傾き", "a_1", "", 3, ge=0, le=1, when=FRICTION_PILE, origin="recalled"
    )
    a_intercept: float | None = number(
        "摩擦杭のばね係数 a の切片", "a_0", "", 2, ge=-2, le=2, when=FRICTION_PILE, origin="recalled"
    )


def _method(method: Method, *figures: tuple[float | None, ...]) -> Any:
    values = dict(zip(MethodFactors.model_fields, (figure for part in figures for figure in part), strict=True))
    return group(
        method.label,
        default=MethodFactors.model_validate(values),
        origin=None if method is Method.INNER_EXCAVATION else "recalled",
        when=on("/pile.method", method),
    )


_DRIVEN_TIP = (90, 4500, 130, 6500, 130, 6500)
_INNER_SHAFT = ((0.8, 4, 70, 2, 100), (0.80, 0.66, 0.07, 0.42, 0.05), (0.010, 0.36))
_ROTARY_SHAFT = ((1, 10, 100, 3, 150), (0.90, 0.84, 0.25, 0.58, 0.05), (None, None))


class Methods(Model):
    """Each is given as: qd by soil; fi; ΦY, λyu, ζe, ζd, dy/D; the friction pile's a."""

    inner_excavation: MethodFactors = _method(Method.INNER_EXCAVATION, (0, 0, 220, 11000, 250, 12500), *_INNER_SHAFT)
    inner_excavation_driven: MethodFactors = _method(Method.INNER_EXCAVATION_DRIVEN, _DRIVEN_TIP, *_INNER_SHAFT)
    driven: MethodFactors = _method(
        Method.DRIVEN, _DRIVEN_TIP, (1, 6, 70, 5, 100), (0.80, 0.76, 0.22, 0.25, 0.05), (0.014, 0.72)
    )
    cast_in_place: MethodFactors = _method(
        Method.CAST_IN_PLACE,
        (110, 3300, 110, 3300, 160, 8000),
        (1, 5, 100, 5, 120),
        (0.80, 0.48, 0.30, 0.99, 0.035),
        (0.031, -0.15),
    )
    prebored: MethodFactors = _method(
        Method.PREBORED,
        (0, 0, 240, 12000, 300, 15000),
        (1, 7, 100, 5, 120),
        (0.90, 0.58, 0.04, 0.16, 0.035),
        (None, None),
    )
    soil_cement: MethodFactors = _method(
        Method.SOIL_CEMENT,
        (0, 0, 190, 9500, 240, 12000),
        (1, 10, 200, 9, 300),
        (0.90, 0.71, 0.42, 0.48, 0.035),
        (0.040, 0.15),
    )
    rotary_15: MethodFactors = _method(Method.ROTARY_15, (0, 0, 120, 6000, 130, 6500), *_ROTARY_SHAFT)
    rotary_20: MethodFactors = _method(Method.ROTARY_20, (0, 0, 100, 5000, 115, 5750), *_ROTARY_SHAFT)

    def of(self, method: Method) -> MethodFactors:
        factors: MethodFactors = getattr(self, method.value)
        return factors
