"""Overturning, sliding, ground reaction and bearing of one case."""

from dataclasses import dataclass, field

from calc.sheet.checks import Check, at_least, at_most, failed, holds
from calc.sheet.expr import Expr, Step, Sym, arctan, maximum, sqrt, tan
from calc.structures.spread_footing.bearing import ultimate_bearing
from calc.structures.spread_footing.inputs import SpreadFooting
from calc.structures.spread_footing.loads import Loading, notches
from calc.structures.spread_footing.reaction import Reaction, reaction
from calc.structures.spread_footing.site import Site

LABELS = {"overturning": "転倒", "sliding": "滑動", "reaction": "最大地盤反力度", "bearing": "鉛直支持力"}


@dataclass(frozen=True)
class Working:
    """One subject of LABELS: its terms in the order of the sheet, by their keys in `values`, and its checks."""

    terms: dict[str, Sym] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class Stability:
    loading: Loading
    workings: dict[str, Working]
    reaction: Reaction | None
    """None if the footing floats or topples."""

    @property
    def checks(self) -> list[Check]:
        return [check for working in self.workings.values() for check in working.checks]


def cap_field(site: Site, loading: Loading) -> str:
    """It need not exist: soil has no cap in a storm or an earthquake."""
    return f"{site.stratum.soil}{'' if loading.normal else '_short'}"


class _Case:
    def __init__(self, design: SpreadFooting, site: Site, loading: Loading) -> None:
        self.design, self.site, self.loading = design, site, loading
        width, length = design.sides(loading.case.direction)
        self.b, self.l = Sym("B", width, 3, "m", "荷重方向の基礎幅"), Sym("L", length, 3, "m", "基礎の奥行き")
        self.v = Sym("V", loading.v, 1, "kN", "底面に作用する鉛直力")
        self.h = Sym("H", abs(loading.h), 1, "kN", "底面に作用する水平力")
        if loading.cross_h:
            across = Sym("H'", abs(loading.cross_h), 1, "kN", "直交方向の水平力")
            self.h = Step("H_r", sqrt(self.h**2 + across**2), 1, "kN", "水平力の合力")
        moment = Sym("M", abs(loading.m), 1, "kN·m", "底面中心に作用するモーメント")
        self.e, self.cross = Step("e", moment / self.v, 3, "m", "合力の偏心量"), None
        if loading.cross_m:
            moment = Sym("M'", abs(loading.cross_m), 1, "kN·m", "直交方向のモーメント")
            self.cross = Step("e'", moment / self.v, 3, "m", "直交方向の偏心量")
        self.sides: tuple[Expr, Expr] = (self.b - 2 * self.e, self.l - 2 * self.cross if self.cross else self.l)
        self.stands = all(side.value > 1e-3 for side in self.sides)
        self.area = Step("A_e", self.sides[0] * self.sides[1], 3, "m²", "有効載荷面積")
        self.lean = Step("tanθ", self.h / self.v, 3, "", "荷重の傾斜")

    def factor(self, name: str, symbol: str = "") -> Sym:
        return self.design.factors.sym(f"{name}_{'normal' if self.loading.normal else 'short'}", symbol)

    def named(self, subject: str) -> tuple[str, str, str]:
        return _named(self.loading, subject)

    def overturning(self) -> Working:
        divisor = Sym("n", self.factor("eccentricity").value, 0)
        limit = Step("e_a", self.b / divisor, 3, "m", "許容偏心量")
        terms: dict[str, Sym] = {"e": self.e, "e_allow": limit}
        checks = [at_most(*self.named("overturning"), self.e, limit)]
        if self.cross:
            limit = Step("e_a'", self.l / divisor, 3, "m", "直交方向の許容偏心量")
            terms |= {"e_cross": self.cross, "e_cross_allow": limit}
            id, label, case = self.named("overturning")
            checks.append(at_most(f"{id}/cross", label, f"{case} 直交方向", self.cross, limit))
            terms["combined"] = self._combined(self.e / terms["e_allow"], self.cross / limit)
            checks.append(at_most(f"{id}/combined", label, f"{case} 二方向", terms["combined"], Sym("上限", 1, 3)))
        return Working(terms, tuple(checks))

    def _combined(self, along: Expr, across: Expr) -> Step:
        """With B/6 the sum is the kern, where nothing lifts. With B/3 the ellipse keeps half the base in contact."""
        formula = along + across if self.loading.normal else sqrt(along**2 + across**2)
        return Step("r_e", formula, 3, "", "二方向の偏心量の、許容値に対する比")

    def sliding(self, ground: Reaction) -> Working:
        design, friction = self.design, self.site.friction
        terms = {"H": self.h} if self.loading.cross_h else {}
        if design.steps and self.loading.case.direction is design.slope.direction:
            terms |= self._on_steps(ground)
            resistance = terms["V_effective"] * friction
        elif design.steps or not design.contact.adhesion:
            resistance = self.v * friction
        else:
            resistance = design.contact.sym("adhesion") * self.area + self.v * friction
        terms["Hu"] = Step("H_u", resistance, 1, "kN", "底面のせん断抵抗力")
        if self.h.value < 1e-9:
            return Working(terms, (holds(*self.named("sliding"), True, "水平力が作用しない"),))
        terms["F"] = Step("F_s", terms["Hu"] / self.h, 3, "", "滑動に対する安全率")
        return Working(terms, (at_least(*self.named("sliding"), terms["F"], self.factor("sliding")),))

    def _on_steps(self, ground: Reaction) -> dict[str, Sym]:
        cuts = notches(self.design)
        lowest, rise = Sym("a_0", cuts[0][0], 3, "m", "最下段の幅"), Sym("Σh", cuts[-1][2], 3, "m", "段差の全高")
        lean = arctan(self.h / self.v)
        angle = Step("ω", 45 + self.site.stratum.sym("phi") / 2 - lean, 2, "°", "すべり面の角度")
        formula = maximum(self.b - rise / tan(angle), lowest) if angle.value > 0 else lowest
        width = Step("B''", formula, 3, "m", "滑動に抵抗する幅")
        force = ground.force_beyond(0.5 - width.value / self.b.value)
        share = Sym("V'", force, 1, "kN", "地盤反力のうち、谷側の端から滑動に抵抗する幅の中にある分")
        return {"omega": angle, "B_effective": width, "V_effective": share}

    def reaction(self, ground: Reaction) -> Working:
        terms = {"x": ground.width, "q_max": ground.largest, "q_min": ground.least}
        name = cap_field(self.site, self.loading)
        if not hasattr(self.design.caps, name):
            return Working(terms)
        cap = Sym("q_a", getattr(self.design.caps, name), 0, "kN/m²", "最大地盤反力度の上限値")
        return Working(terms, (at_most(*self.named("reaction"), ground.largest, cap),))

    def bearing(self) -> Working:
        terms: dict[str, Sym] = {"Ae": self.area, "tan_theta": self.lean}
        if self.design.sloping:
            terms["Qu"] = self.loading.case.sym("ultimate")
        else:
            terms |= ultimate_bearing(self.design, self.site, self.loading, self.sides, self.area, self.lean)
        terms["F"] = Step("F_s", terms["Qu"] / self.v, 3, "", "支持力に対する安全率")
        terms["Qa"] = Step("Q_a", terms["Qu"] / self.factor("bearing"), 1, "kN", "許容鉛直支持力")
        return Working(terms, (at_most(*self.named("bearing"), self.v, terms["Qa"]),))


def _named(loading: Loading, subject: str) -> tuple[str, str, str]:
    return f"{loading.key}/{subject}", LABELS[subject], loading.name


def _all_fail(loading: Loading, reason: str) -> dict[str, Working]:
    return {subject: Working({}, (failed(*_named(loading, subject), reason),)) for subject in LABELS}


def stability(design: SpreadFooting, site: Site, loading: Loading) -> Stability:
    if loading.v <= 1e-6:
        return Stability(loading, _all_fail(loading, "鉛直力が 0 以下で、基礎が浮き上がる"), None)
    case = _Case(design, site, loading)
    if not case.stands:
        workings = _all_fail(loading, "合力が底面の外にあり（e ≧ B/2）、基礎が転倒する")
        return Stability(loading, workings | {"overturning": case.overturning()}, None)
    ground = reaction(case.v, case.b, case.l, case.e, case.cross, -1 if loading.m < 0 else 1)
    workings = {
        "overturning": case.overturning(),
        "sliding": case.sliding(ground),
        "reaction": case.reaction(ground),
        "bearing": case.bearing(),
    }
    return Stability(loading, workings, ground)
