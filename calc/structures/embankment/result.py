"""What the chapters print."""

from dataclasses import dataclass

from calc.ground.bulking import Volumes
from calc.ground.slip.study import SlipStudy
from calc.ground.standard_slopes import Face
from calc.sheet.checks import Check
from calc.sheet.result import Result
from calc.structures.embankment.clays import Clay
from calc.structures.embankment.deformation import Deformation
from calc.structures.embankment.mixing import Treatment
from calc.structures.embankment.settlement import Station
from calc.structures.embankment.shape import Shape
from calc.structures.embankment.stability import State, Strength


@dataclass(frozen=True)
class Analysis:
    state: State
    strengths: list[Strength]
    study: SlipStudy


@dataclass(frozen=True, kw_only=True)
class Findings:
    shape: Shape
    face: Face
    face_check: Check | None
    volumes: Volumes
    clays: list[Clay]
    stations: list[Station]
    deformation: Deformation | None
    """None where no layer consolidates."""
    treatment: Treatment | None
    analyses: list[Analysis]


@dataclass(frozen=True, kw_only=True)
class EmbankmentResult(Result):
    findings: Findings
