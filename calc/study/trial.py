"""One calculation of a search, cut down to what the search reads and what a process can send back."""

import logging
from dataclasses import dataclass, replace

from calc.project.evaluate import evaluate_design
from calc.sheet.checks import Check
from calc.sheet.drafts import Draft
from calc.sheet.errors import Cancelled, InputError
from calc.sheet.expr import Sym
from calc.sheet.result import Progress, Quantity, Result, no_progress


@dataclass(frozen=True)
class Trial:
    checks: tuple[Check, ...] = ()
    """The governing one of each label."""
    quantities: tuple[Quantity, ...] = ()
    warnings: tuple[str, ...] = ()
    values: tuple[float | None, ...] = ()
    """Those of the result that were asked for."""
    refusal: str = ""

    @property
    def ok(self) -> bool:
        return bool(self.checks) and all(check.ok for check in self.checks)

    @property
    def verdict(self) -> str:
        return "計算不可" if self.refusal else "OK" if self.ok else "NG"

    @property
    def governing(self) -> Check | None:
        """A detailing rule governs only when it fails."""
        return max(self.checks, key=lambda check: (not (check.is_detailing and check.ok), check.ratio), default=None)

    def total(self, unit: str) -> float:
        return sum(quantity.amount for quantity in self.quantities if quantity.unit == unit)


def trial_of(result: Result, keys: tuple[str, ...] = ()) -> Trial:
    worst: dict[str, Check] = {}
    for check in result.checks:
        if check.label not in worst or check.ratio > worst[check.label].ratio:
            worst[check.label] = check
    checks = tuple(replace(check, demand=_bare(check.demand), limit=_bare(check.limit)) for check in worst.values())
    values = tuple(float(result.values[key]) if key in result.values else None for key in keys)
    return Trial(checks, result.quantities, result.warnings, values)


def _bare(side: Sym | None) -> Sym | None:
    """Without the formulas behind it."""
    return None if side is None else Sym(side.name, float(side.value), side.digits, side.unit)


def run_trial(design: Draft, keys: tuple[str, ...] = (), progress: Progress = no_progress) -> Trial:
    """A design that cannot be calculated, for whatever reason, must not end the search."""
    try:
        return trial_of(evaluate_design(design, progress).result, keys)
    except InputError as error:
        return refused(error)
    except Cancelled:
        raise
    except Exception as error:
        logging.getLogger(__name__).debug("unexpected error", exc_info=error)
        return Trial(refusal=f"プログラム内部のエラーのため計算できませんでした（{type(error).__name__}: {error}）")


def refused(error: InputError) -> Trial:
    return Trial(refusal=str(error.problems[0]))
