"""A verdict is one type: the window, the report, JSON and searches all read it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calc.sheet.expr import Sym
from calc.sheet.rounding import Rule, fixed

WORST_RATIO = 999.0
"""Stands for a ratio with no finite value: no resistance at all, or a check that could not be made."""

_NOISE = 1e-12  # binary noise must not fail 3 × 0.1 ≦ 0.3


@dataclass(frozen=True)
class Check:
    """`demand relation limit`. Build one with `at_most`, `at_least`, `holds` or `failed`."""

    id: str
    label: str
    case: str
    demand: Sym | None
    relation: Literal["≦", "≧"]
    limit: Sym | None
    ratio: float
    """At most 1 exactly when the check passes."""
    clause: str = ""
    note: str = ""
    is_detailing: bool = False
    """A rule on dimensions or materials. It is usually met exactly, so its ratio says nothing of the margin."""

    @property
    def ok(self) -> bool:
        return self.ratio <= 1

    @property
    def verdict(self) -> str:
        return "OK" if self.ok else "NG"

    @property
    def unit(self) -> str:
        return self.demand.unit if self.demand else ""

    def ratio_text(self) -> str:
        """Rounded up, so that 1.0004 never reads "1.000"."""
        if self.demand is None or self.ratio >= WORST_RATIO:
            return "－"
        return fixed(self.ratio, 3, "up")

    def sides(self, rule: Rule = "half_up") -> tuple[str, str, str]:
        """Demand, the relation that really holds, and limit, with enough digits for the verdict to be visible."""
        if self.demand is None or self.limit is None:
            return ("－", "", "－")
        relation = self.relation if self.ok else {"≦": "＞", "≧": "＜"}[self.relation]
        for extra in range(12):
            demand, limit = (fixed(side.value, side.digits + extra, rule) for side in (self.demand, self.limit))
            excess = (float(demand) - float(limit)) * (1 if self.relation == "≦" else -1)
            if (excess <= 0) == self.ok:
                break
        return (demand, relation, limit)


def _ratio(small: float, large: float) -> float:
    """How near `small ≦ large` is to failing."""
    passes = small <= large + _NOISE * max(abs(small), abs(large))
    if large > 0:
        ratio = small / large
    elif small < 0 and large < 0:  # such as a pull-out force against its negative limit
        ratio = large / small
    else:
        ratio = 0.0 if passes else WORST_RATIO
    return min(max(ratio, 0.0), 1.0 if passes else WORST_RATIO)


def at_most(id: str, label: str, case: str, demand: Sym, limit: Sym, clause: str = "", note: str = "") -> Check:
    return Check(id, label, case, demand, "≦", limit, _ratio(demand.value, limit.value), clause, note)


def at_least(id: str, label: str, case: str, demand: Sym, limit: Sym, clause: str = "", note: str = "") -> Check:
    """For a safety factor, a provided length, or a signed force against a negative limit."""
    return Check(id, label, case, demand, "≧", limit, _ratio(limit.value, demand.value), clause, note)


def holds(id: str, label: str, case: str, condition: bool, note: str, clause: str = "") -> Check:
    """A rule with no numbers to compare."""
    return Check(id, label, case, None, "≦", None, 0.0 if condition else WORST_RATIO, clause, note)


def failed(id: str, label: str, case: str, reason: str, clause: str = "") -> Check:
    """An NG that says why no response could be found."""
    return holds(id, label, case, False, reason, clause)


def governing(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.ratio)
