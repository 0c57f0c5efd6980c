"""What the calculation finds, for the chapters to print."""

from dataclasses import dataclass

from calc.sheet.checks import Check
from calc.sheet.expr import Step
from calc.sheet.result import Result
from calc.structures.excavation.bracing import Level
from calc.structures.excavation.cantilever import Bedding
from calc.structures.excavation.conventional import Conventional
from calc.structures.excavation.elastoplastic import Staged
from calc.structures.excavation.embedment import Balance
from calc.structures.excavation.floor import Floor
from calc.structures.excavation.influence import Influence
from calc.structures.excavation.inputs.pit import Method
from calc.structures.excavation.pressures import Pressures
from calc.structures.excavation.site import Site
from calc.structures.excavation.working import Working


@dataclass(frozen=True)
class Study:
    """The wall by one method."""

    method: Method
    pressures: tuple[Pressures, ...]
    """Of each stage, with the wall's real tip."""
    bedding: Bedding
    balances: tuple[Balance | None, ...]
    """From the second stage on."""
    length: Working
    conventional: Conventional | None
    staged: Staged | None
    checks: tuple[Check, ...]
    """Those of the analysis that no Working holds."""
    pivot: float
    """The depth of the last virtual support. Where there is none, the wall's tip."""

    @property
    def solved(self) -> Conventional | Staged | None:
        """None unless every stage has its forces."""
        return self.conventional or (self.staged if self.staged and not self.staged.collapse else None)


@dataclass(frozen=True)
class Parts:
    """What follows from the forces of a study; empty if it has none."""

    axial: Step | None = None
    wall: tuple[Working, ...] = ()
    levels: tuple[tuple[Level, tuple[Working, ...]], ...] = ()
    post: tuple[Working, ...] = ()

    @property
    def workings(self) -> list[Working]:
        return [*self.wall, *(working for _, level in self.levels for working in level), *self.post]


@dataclass(frozen=True)
class Findings:
    site: Site
    study: Study
    parts: Parts
    floor: Floor
    influence: Influence
    other: Study | None
    """By the other method, for comparison only."""


@dataclass(frozen=True, kw_only=True)
class ExcavationResult(Result):
    findings: Findings
