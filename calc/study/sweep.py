"""Sweeps: a design calculated at every combination of one or two inputs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from calc.project.study_settings import Study
from calc.sheet.errors import require
from calc.sheet.result import Progress, no_progress
from calc.sheet.variables import Value
from calc.study.pool import Pool
from calc.study.ranges import values_of
from calc.study.sizing import require_apart
from calc.study.subject import Axis, Subject
from calc.study.trial import Trial

MAX_POINTS = 10_000


@dataclass(frozen=True)
class Sweep:
    subject: Subject
    axes: Sequence[Axis]
    linked: bool
    keys: tuple[str, ...]
    """Of the result's values that each trial carries."""
    points: Sequence[tuple[tuple[Value, ...], Trial]]
    """The first axis changes slowest."""

    def labels(self) -> list[str]:
        """Of the checks, in the order of the report."""
        return list(dict.fromkeys(check.label for _, trial in self.points for check in trial.checks))


def sweep(
    subject: Subject,
    study: Study,
    progress: Progress = no_progress,
    workers: int | None = None,
    keys: Sequence[str] = (),
) -> Sweep:
    require(study.sweep, (), "変える項目を 1 つまたは 2 つ指定してください")
    variables = [subject.variable(entry.key) for entry in study.sweep]
    require_apart(variables)
    axes = [Axis(v, values_of(v, entry.values or v.offered)) for v, entry in zip(variables, study.sweep, strict=True)]
    count = math.prod(len(axis.values) for axis in axes)
    require(count <= MAX_POINTS, (), f"計算する点は {MAX_POINTS:,} 点までです（指定は {count:,} 点）")
    for key in keys:
        require(key in subject.outcome.result.values, (), f"「{key[:80]}」という計算値はありません")
    points, linked = list(product(*(axis.values for axis in axes))), study.sweep_linked
    with Pool(count, progress, workers) as pool:
        trials = pool.run((subject.attempt(variables, point, linked=linked) for point in points), tuple(keys))
    return Sweep(
        subject, axes, linked and bool(subject.sizing.follow), tuple(keys), list(zip(points, trials, strict=True))
    )
