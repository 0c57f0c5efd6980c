"""One check in either design method: partial factors, or allowable stresses and safety factors."""

from dataclasses import dataclass

from calc.sheet.checks import Check, at_least, at_most, failed
from calc.sheet.expr import Expr, Step, Sym
from calc.structures.anchored_quay.inputs.coupled import Installation
from calc.structures.anchored_quay.inputs.factors import Permanent, Safety
from calc.structures.anchored_quay.inputs.general import Standard
from calc.structures.anchored_quay.inputs.kinds import WallKind, WallMethod
from calc.structures.anchored_quay.inputs.slab import SlabMethod
from calc.structures.anchored_quay.site import Site, State

_PAGES = {
    "wall": ("p.1099〜", ""),
    "tie": ("p.1104", "p.524"),
    "waling": ("p.1107〜", "p.524〜"),
    "anchor_waling": ("p.1107〜", "p.524〜"),
    "anchor/stability": ("p.1111〜", "p.527"),
    "slab": ("p.1113〜", "p.527"),
    "anchor/push/bearing": ("p.693〜", "p.258〜"),
    "anchor/pull/bearing": ("p.699〜", "p.262〜"),
}
"""By the start of a check's id: the pages of the port standard and of the fishing-port reference."""


@dataclass(frozen=True)
class Verified:
    """A check with the steps that lead to it."""

    steps: tuple[Step, ...]
    check: Check
    demand: Sym
    """Unfactored."""


@dataclass(frozen=True)
class Judge:
    """Factors are asked for by the name of their group in the input."""

    site: Site
    state: State
    id: str
    label: str
    place: str = ""

    @property
    def title(self) -> tuple[str, str, str]:
        return f"{self.state.key}/{self.id}", self.label, " ".join(filter(None, (self.state.label, self.place)))

    @property
    def clause(self) -> str:
        port, fishing = next((pages for start, pages in _PAGES.items() if self.id.startswith(start)), ("", ""))
        design = self.site.design
        is_ours = self.id.startswith("wall") and (
            design.wall.method is WallMethod.DEFLECTION or design.wall.kind is WallKind.CONCRETE
        )
        if is_ours or (self.id.endswith("/bearing") and design.coupled.installation is not Installation.DRIVEN):
            return ""
        if self.id.startswith("slab") and (design.slab.method is SlabMethod.LIMIT_STATE) != self.site.is_partial:
            return ""
        if self.site.is_partial:
            return f"港湾基準 H30 {port}" if port else ""
        return f"漁港参考図書 2015 {fishing}" if fishing and design.general.standard is Standard.FISHING else ""

    def partial_factors(self, name: str) -> tuple[Sym, Sym, Sym]:
        """m, γ_S and γ_R."""
        factors: Permanent = getattr(self.site.design.partial_factors, name)
        prefix = "variable_" * self.state.is_variable
        return (
            Sym("m", getattr(factors, f"{prefix}adjustment"), 2, "", "調整係数"),
            Sym("γ_S", getattr(factors, f"{prefix}load"), 2, "", "荷重項に乗じる部分係数"),
            Sym("γ_R", getattr(factors, f"{prefix}resistance"), 2, "", "抵抗項に乗じる部分係数"),
        )

    def safety_factor(self, name: str) -> Sym:
        factors: Safety = getattr(self.site.design.safety_factors, name)
        return Sym("F_a", factors.variable if self.state.is_variable else factors.normal, 2, "", "所要の安全率")

    def margin(self, name: str) -> Expr:
        """By how much the resistance must exceed the load."""
        if not self.site.is_partial:
            return self.safety_factor(name)
        m, load, resistance = self.partial_factors(name)
        return m * load / resistance

    def plain(self, demand: Sym, limit: Sym, *steps: Step) -> Verified:
        return Verified(steps, at_most(*self.title, demand, limit, self.clause), demand)

    def partial(self, name: str, demand: Sym, resistance: Sym, *steps: Step) -> Verified:
        if resistance.value <= 0:
            return Verified(steps, failed(*self.title, f"{resistance.title}が見込めません"), demand)
        m, on_load, on_resistance = self.partial_factors(name)
        ratio = Step("m S_d/R_d", m * (on_load * demand / (on_resistance * resistance)), 3, "", "作用耐力比")
        return Verified((*steps, ratio), at_most(*self.title, ratio, Sym("", 1.0, 3), self.clause), demand)

    def stability(self, name: str, demand: Sym, resistance: Sym, *steps: Step) -> Verified:
        if self.site.is_partial:
            return self.partial(name, demand, resistance, *steps)
        if demand.value <= 0:
            return self.plain(demand, resistance, *steps)
        factor = Step("F", resistance / demand, 3, "", "安全率")
        return Verified((*steps, factor), at_least(*self.title, factor, self.safety_factor(name), self.clause), demand)

    def stress(self, name: str, stress: Step, yielding: Sym, allowable: Sym) -> Verified:
        if self.site.is_partial:
            return self.partial(name, stress, yielding, stress)
        if not self.state.is_variable:
            return self.plain(stress, allowable, stress)
        increased = self.site.design.safety_factors.sym("increase") * allowable
        limit = Step("σ_a'", increased, 1, "N/mm²", "割り増した許容応力度")
        return self.plain(stress, limit, stress, limit)
