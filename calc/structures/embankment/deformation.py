"""The total and residual settlement, and the movement of the ground beside the fill."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calc.sheet.checks import Check, at_most
from calc.sheet.expr import Expr, Step, Sym
from calc.structures.embankment.clays import Clay
from calc.structures.embankment.drainage import Drainage, History, natural, with_drains
from calc.structures.embankment.inputs import Embankment
from calc.structures.embankment.mixing import Treatment
from calc.structures.embankment.settlement import settlement
from calc.structures.embankment.shape import Shape


@dataclass(frozen=True)
class Deformation:
    histories: list[History]
    """Without drains, then with them if there are any. The last is the design's."""
    residuals: list[Step]
    total: Step
    residual_check: Check
    lateral: dict[str, Step]
    lateral_checks: list[Check]


def settlement_at(design: Embankment, clays: list[Clay], shape: Shape, x: float, treatment: Treatment | None) -> float:
    return sum(settlement(design, clay, shape, x) * (treatment.share(clay, x) if treatment else 1) for clay in clays)


def deformation(design: Embankment, clays: list[Clay], shape: Shape, treatment: Treatment | None) -> Deformation:
    """`treatment` is the adopted one, if any."""
    stages, given = design.schedule.stages, design.settlement
    increments = {
        clay: np.diff([settlement(design, clay, shape.up_to(stage.height), 0) for stage in stages], prepend=0)
        * (treatment.share(clay, 0) if treatment else 1)
        for clay in clays
    }
    cases: list[tuple[str, str, Drainage]] = [("no_drain", "ドレーンなし", natural(design, clays))]
    if design.drains.use:
        cases.append(("drain", "ドレーンあり", with_drains(design, cases[0][2])))
    histories = [History(*case, stages, increments) for case in cases]
    final = Sym("S_c", histories[0].final, 3, "m", "盛土中央の最終圧密沈下量")

    def plus(expr: Expr, *names: str) -> Expr:
        return sum((given.sym(name) for name in names if getattr(given, name)), expr)

    residuals = []
    for history in histories:
        done = Sym("S_t", float(history.at(design.schedule.opening)), 3, "m", "供用開始日の圧密沈下量")
        residuals.append(Step("ΔS", plus(final - done, "secondary"), 3, "m", f"残留沈下量（{history.name}）"))
    total = Step("S", plus(final, "immediate", "secondary"), 3, "m", "盛土中央の全沈下量")
    check = at_most(
        "residual", "残留沈下量", f"盛土中央（{histories[-1].name}）", residuals[-1], given.sym("residual_limit")
    )
    lateral = _lateral(design, clays, shape, total) if design.lateral.assess else {}
    return Deformation(histories, residuals, total, check, lateral, list(_lateral_checks(design, lateral)))


def _lateral(design: Embankment, clays: list[Clay], shape: Shape, total: Step) -> dict[str, Step]:
    lateral = design.lateral
    dragged = settlement_at(design, clays, shape, shape.toe + lateral.distance, None)
    return {
        "heave": Step("δ_v", lateral.sym("c1") * total, 3, "m", "周辺地盤の隆起量"),
        "horizontal": Step("δ_x", lateral.sym("c2") * total, 3, "m", "周辺地盤の水平移動量"),
        "settlement": Step("δ_s", dragged, 3, "m", "周辺地盤の引込み沈下量"),
    }


def _lateral_checks(design: Embankment, movements: dict[str, Step]) -> Iterator[Check]:
    lateral = design.lateral
    for key, step in movements.items():
        if getattr(lateral, f"{key}_limit") is not None:
            yield at_most(
                f"lateral/{key}", step.title, f"のり尻から {lateral.distance:g} m", step, lateral.sym(f"{key}_limit")
            )
