"""How every benchmark times its work and prints its line."""

import time
from dataclasses import dataclass

from calc.project.evaluate import evaluate_design


@dataclass(frozen=True)
class Figure:
    work: str
    measured: float
    target: float
    unit: str = "s"
    at_least: bool = False

    def __str__(self):
        met = self.measured >= self.target if self.at_least else self.measured <= self.target
        target = f"{'≥' if self.at_least else '≤'} {self.target:g} {self.unit}"
        return f"| {self.work} | {self.measured:.3g} {self.unit} | {target} | {'met' if met else '**missed**'} |"


def seconds(work, repeats=3):
    """The least CPU time of some runs, after one that warms the caches."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def engine_seconds(design, repeats=3):
    return seconds(lambda: evaluate_design(design), repeats)
