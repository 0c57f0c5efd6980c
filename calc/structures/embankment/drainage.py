"""How fast each sublayer consolidates, with and without drains, under the staged fill."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from numpy.typing import ArrayLike

from calc.ground.consolidation import Consolidation, barron_factor
from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym, sqrt, total
from calc.solvers.arrays import Array
from calc.structures.embankment.clays import Clay
from calc.structures.embankment.inputs import Embankment, Pattern, Stage


@dataclass(frozen=True)
class ClayGroup:
    """Adjoining clays between drainage layers, converted to the thickest of them."""

    name: str
    clays: list[Clay]
    cv: Sym
    thickness: Step
    drainage_length: Step
    consolidation: Consolidation


@dataclass(frozen=True)
class DrainCell:
    diameter: Step
    ratio: Step
    factor: Step


@dataclass(frozen=True)
class Drainage:
    groups: list[ClayGroup]
    """Those that drain vertically."""
    rates: dict[Clay, Consolidation]
    cell: DrainCell | None = None

    def degrees(self, clay: Clay, stages: tuple[Stage, ...], day: ArrayLike) -> Array:
        """A row for each stage."""
        return np.array([self.rates[clay].degree(day, stage.start, stage.end) for stage in stages])


def check_schedule(design: Embankment) -> None:
    stages = design.schedule.stages
    for row, stage in enumerate(stages):
        path = f"schedule.stages.{row}"
        require(stage.end >= stage.start, f"{path}.end", "開始日以降にしてください")
        if row:
            require(
                stage.height > stages[row - 1].height,
                f"{path}.height",
                "前の段階より高くしてください。盛土の撤去（除荷）には対応していません",
            )
            require(stage.start >= stages[row - 1].end, f"{path}.start", "前の段階の終了日以降にしてください")
    last = f"schedule.stages.{len(stages) - 1}.height"
    require(
        abs(stages[-1].height - design.fill.height) < 1e-6,
        last,
        f"最後の段階は、盛土高 {design.fill.height:g} m と同じにしてください",
    )
    require(design.schedule.opening >= stages[-1].end, "schedule.opening", "盛土の終了日以降にしてください")


def _group(design: Embankment, name: str, clays: list[Clay], drained_above: bool) -> ClayGroup:
    ground = design.ground
    drained_below = clays[-1].row < len(ground.layers) - 1 or ground.base_drains
    require(
        drained_above or drained_below, "ground.surface_drains", "粘性土の上にも下にも排水面がなく、圧密が進みません"
    )
    layers = [(row, sum(clay.thickness for clay in parts)) for row, parts in groupby(clays, lambda clay: clay.row)]
    reference = max(layers, key=lambda layer: layer[1])[0]
    cv = Sym("c_{v0}", ground.layers[reference].cv, 4, "m²/日", "基準とする層（最も厚い層）の圧密係数")
    terms = [
        Sym(f"H_{{{row + 1}}}", thickness, 2, "m") * sqrt(cv / Sym(f"c_{{v{row + 1}}}", ground.layers[row].cv, 4))
        for row, thickness in layers
    ]
    thickness = Step("H'", total(terms) if len(terms) <= 12 else sum(term.value for term in terms), 3, "m", "換算層厚")
    two_way = drained_above and drained_below
    length = Step(
        "H_d", thickness / 2 if two_way else thickness, 3, "m", f"排水距離（{'両面' if two_way else '片面'}排水）"
    )
    return ClayGroup(name, clays, cv, thickness, length, Consolidation.vertical(cv.value, length.value))


def _runs(clays: list[Clay]) -> Iterator[list[Clay]]:
    run: list[Clay] = []
    for clay in clays:
        if run and clay.row > run[-1].row + 1:
            yield run
            run = []
        run.append(clay)
    yield from [run] * bool(run)


def natural(design: Embankment, clays: list[Clay]) -> Drainage:
    groups = [
        _group(design, f"G{number}", run, run[0].row > 0 or design.ground.surface_drains)
        for number, run in enumerate(_runs(clays), 1)
    ]
    return Drainage(groups, {clay: group.consolidation for group in groups for clay in group.clays})


def horizontal_coefficient(clay: Clay) -> float:
    return clay.layer.ch or clay.layer.cv


def is_drained(design: Embankment, clay: Clay) -> bool:
    return design.drains.use and clay.depth < design.drains.depth


def with_drains(design: Embankment, undrained: Drainage) -> Drainage:
    drains = design.drains
    require(
        design.ground.surface_drains,
        "ground.surface_drains",
        "ドレーンの水を抜くため、地表面に排水層（サンドマット）が必要です",
    )
    diameter = Step(
        "d_e", (1.13 if drains.pattern is Pattern.SQUARE else 1.05) * drains.sym("spacing"), 3, "m", "有効径"
    )
    require(drains.spacing > drains.diameter, "drains.spacing", "ドレーンの直径より大きくしてください")
    ratio = Step("n", diameter / drains.sym("diameter"), 2, "", "有効径とドレーンの直径の比")
    cell = DrainCell(diameter, ratio, Step("F(n)", barron_factor(ratio), 4, "", "ドレーンの間隔に関する係数"))
    groups = []
    rates: dict[Clay, Consolidation] = {}
    for group in undrained.groups:
        below = [clay for clay in group.clays if not is_drained(design, clay)]
        if below:
            groups.append(group if below == group.clays else _group(design, f"{group.name}b", below, True))
            rates |= dict.fromkeys(below, groups[-1].consolidation)
        for clay in group.clays[: len(group.clays) - len(below)]:
            radial = Consolidation.radial(horizontal_coefficient(clay), diameter.value, cell.factor.value)
            rates[clay] = radial.combined(group.consolidation) if drains.vertical_flow else radial
    return Drainage(groups, rates, cell)


@dataclass(frozen=True)
class History:
    """The consolidation settlement at the centre."""

    key: str
    name: str
    drainage: Drainage
    stages: tuple[Stage, ...]
    increments: dict[Clay, Array]
    """The final settlement that each stage adds."""

    @property
    def final(self) -> float:
        return float(sum(added.sum() for added in self.increments.values()))

    def of(self, clay: Clay, day: ArrayLike) -> Array:
        return np.asarray(self.increments[clay] @ self.drainage.degrees(clay, self.stages, day))

    def at(self, day: ArrayLike) -> Array:
        return np.asarray(np.sum([self.of(clay, day) for clay in self.increments], axis=0))


def milestones(design: Embankment) -> list[float]:
    days = {day for stage in design.schedule.stages for day in (stage.start, stage.end)}
    return sorted({*days, design.schedule.opening} - {design.schedule.stages[0].start}) or [design.schedule.opening]
