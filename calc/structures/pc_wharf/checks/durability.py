"""Cover, carbonation and chloride."""

from collections.abc import Callable, Iterator

import numpy as np

from calc.sheet.errors import require
from calc.sheet.worksheet import Value, Worksheet
from calc.structures.pc_wharf.checks.survey import Places, Survey
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.durability import Cement, Exposure, Protection, Route
from calc.structures.pc_wharf.inputs.layout import Environment

WATER_CEMENT_RANGE = {Cement.PORTLAND: (0.35, 0.55), Cement.SLAG: (0.40, 0.55)}
_LEAST_COVER = {Environment.SEVERE: 70, Environment.NORMAL: 50}
_SPLASH = 13.0
_BY_DISTANCE = {0: 9.0, 0.1: 4.5, 0.25: 3.0, 0.5: 2.0, 1: 1.5}
_D = "cm²/年"

Cracks = Callable[[Worksheet], tuple[Value, Value, Value]] | None
"""The strain, the crack width and its limit. A prestressed member has none."""


def _protection(design: PcWharf, member: str) -> Protection:
    found: Protection = getattr(design.durability, member)
    return found


def diffusion(s: Worksheet, design: PcWharf, concrete: Protection, cracks: Cracks) -> Value:
    route, factors, x = design.durability.route, design.durability.chloride, s.field(concrete, "water_cement", "x")
    portland, title = concrete.cement is Cement.PORTLAND, "設計拡散係数"
    if route is Route.H19_WC:
        power = 4.5 * x**2 + 0.14 * x - 8.47 if portland else 19.5 * x**2 - 13.8 * x - 5.74
        return s.step("D_d", 3.15 * s.ten(7) * 10**power, 4, _D, title)
    if route is Route.H19_CRACKS:
        power = 7.2 * x - 3.9 * x**2 - 2.5 if portland else 5.4 * x - 3 * x**2 - 2.2
        formula = s.field(factors, "prediction") * s.step("D_p", 10**power, 4, _D, "拡散係数の予測値")
        formula = s.field(factors, "conversion") * formula if portland else formula
    else:
        formula = 10 ** (3.4 * x - 1.9 if portland else 2.5 * x - 1.8)
    formula = s.field(factors, "material") * s.step("D_k", formula, 4, _D, "拡散係数の特性値")
    if cracks and route is Route.H30_SIMPLE:
        formula = formula * s.given("β_{cl}", 1.5, 1, "", "初期ひび割れの影響を考慮した係数")
    elif cracks:
        strain, width, limit = cracks(s)
        if route is Route.H19_CRACKS:
            formula = formula + 3 * strain * (width / limit) ** 2 * s.field(factors, "crack_h19")
        else:
            formula = formula + s.given("λ", 1.5, 1, "", "ひび割れの影響を表す係数") * strain * s.field(
                factors, "crack_h30"
            )
    return s.step("D_d", formula, 4, _D, title)


def concentration(s: Worksheet, design: PcWharf, member: str, coefficient: Value, years: Value) -> Value:
    concrete, factors = _protection(design, member), design.durability.chloride
    surface = concrete.surface_chloride if concrete.exposure is Exposure.DIRECT else _SPLASH
    if concrete.exposure is Exposure.DISTANCE:
        surface = float(np.interp(concrete.distance, list(_BY_DISTANCE), list(_BY_DISTANCE.values())))
    cover = s.step("c_d", s.field(concrete, "cover") - s.field(concrete, "cover_error"), 0, "mm", "かぶりの設計値")
    barrier = cover / s.sqrt(coefficient)
    if {"cap": design.caps.epoxy, "joint": design.joints.epoxy, "girder": design.girders.epoxy}[member]:
        barrier = barrier + s.field(factors, "epoxy_thickness") / s.sqrt(s.field(factors, "epoxy_diffusion"))
    if concrete.formwork:
        barrier = barrier + s.field(concrete, "formwork_thickness") / s.sqrt(s.field(concrete, "formwork_diffusion"))
    argument = s.step("ξ", 0.1 / (2 * s.sqrt(years)) * barrier, 4, "", "誤差関数の引数")
    c0 = s.given("C_0", surface, 1, "kg/m³", "表面の塩化物イオン濃度")
    formula = s.field(factors, "scatter") * c0 * (1 - s.call("erf", argument)) + s.field(factors, "initial")
    return s.step("C_d", formula, 3, "kg/m³", "鋼材位置の塩化物イオン濃度")


def chloride(design: PcWharf, places: Places, cracks: Cracks) -> Survey:
    factors = design.durability.chloride

    def work(s: Worksheet) -> tuple[Value, Value]:
        coefficient = diffusion(s, design, _protection(design, places.member), cracks)
        found = concentration(s, design, places.member, coefficient, s.field(design.general, "service_life"))
        return s.step("γ_i C_d", s.field(factors, "structure") * found, 3, "kg/m³", "応答値"), s.field(factors, "limit")

    return Survey("chloride", places, work)


def of_concrete(design: PcWharf, member: str) -> Iterator[Survey]:
    """What is the same at every section of a member."""
    concrete, factors = _protection(design, member), design.durability.carbonation
    require(concrete.cover_error < concrete.cover, f"durability.{member}.cover_error", "かぶりより小さくしてください")
    places = Places(member, f"durability/{member}", "", [["全断面"]])

    def carbonation(s: Worksheet) -> tuple[Value, Value]:
        ratio = s.given("x_B", concrete.water_binder or concrete.water_cement, 2, "", "有効水結合材比 W/B")
        rate = s.step("α_p", s.max(9 * ratio - 3.57, 0), 3, "mm/√年", "中性化速度係数の予測値")
        gammas = [s.field(factors, name) for name in ("scatter", "prediction", "environment", "material")]
        formula = gammas[0] * gammas[1] * rate * gammas[2] * gammas[3] * s.sqrt(s.field(design.general, "service_life"))
        depth = s.step("y_d", formula, 2, "mm", "中性化深さの設計値")
        left = s.field(concrete, "cover") - s.field(concrete, "cover_error") - s.field(factors, "remaining")
        demand = s.step("γ_i y_d", s.field(factors, "structure") * depth, 2, "mm", "応答値")
        return demand, s.step("y_{lim}", left, 2, "mm", "鋼材腐食発生限界深さ")

    yield Survey("carbonation", places, carbonation)
    if member == "girder":
        yield chloride(design, places, None)
    elif least := _LEAST_COVER.get(design.general.environment):
        yield Survey(
            "cover",
            places,
            lambda s: (s.field(concrete, "cover"), s.given("c_{min}", least, 0, "mm", "最小かぶり")),
            least=True,
        )
