"""Which sections the report shows, so that a large wharf stays readable."""

from collections.abc import Sequence
from typing import TypeVar

from calc.sheet.worksheet import Index
from calc.structures.pc_wharf.bents import BentForces
from calc.structures.pc_wharf.calculation import WharfResult
from calc.structures.pc_wharf.checks.survey import Survey
from calc.structures.pc_wharf.inputs.layout import Detail
from calc.structures.pc_wharf.piles import Pile
from calc.structures.pc_wharf.spans import SpanForces

MOST_ROWS = 60
T = TypeVar("T")


def surveys_of(result: WharfResult, member: str, kind: str) -> list[Survey]:
    return [survey for survey in result.surveys if (survey.places.member, survey.kind) == (member, kind)]


def worst_of(surveys: Sequence[Survey]) -> Survey:
    return max(surveys, key=lambda survey: survey.severity[survey.worst])


def in_full(result: WharfResult) -> bool:
    return result.analysis.design.general.detail in (Detail.TABLES, Detail.WORKED)


def worked(result: WharfResult, everything: Sequence[T], governing: T) -> Sequence[T]:
    return everything if result.analysis.design.general.detail is Detail.WORKED else [governing]


def tabulated(result: WharfResult, everything: Sequence[T], governing: T) -> Sequence[T]:
    return everything if in_full(result) else [governing]


def governing_span(result: WharfResult, member: str = "girder") -> tuple[SpanForces, int]:
    """In bending, with the girder or the section across the deck."""
    survey = worst_of(surveys_of(result, member, "bending"))
    return next(span for span in result.analysis.spans if span.span.name == survey.places.name), survey.worst[0]


def governing_bent(result: WharfResult, member: str = "cap", kind: str = "bending") -> tuple[BentForces, int]:
    survey = worst_of(surveys_of(result, member, kind))
    return next(bent for bent in result.analysis.bents if bent.bent.name == survey.places.name), survey.worst[0]


def distinct_piles(result: WharfResult) -> dict[Pile, str]:
    """Piles that are alike share the name of the first."""
    found: dict[Pile, list[str]] = {}
    for bent in result.analysis.bents:
        for number, pile in enumerate(bent.piles, 1):
            found.setdefault(pile, []).append(f"{bent.bent.name} 杭{number}")
    return {pile: names[0] + (f" ほか {len(names) - 1} 本" if names[1:] else "") for pile, names in found.items()}


def listed(result: WharfResult, surveys: Sequence[Survey]) -> tuple[list[tuple[Survey, Index]], bool]:
    """The rows of a check's table, and whether they are all there are. The worst of each survey is among them."""
    brief = result.analysis.design.general.detail is Detail.BRIEF
    count = sum(int(survey.where.sum()) for survey in surveys)
    if in_full(result) or count == len(surveys) or (count <= MOST_ROWS and not brief):
        return [(survey, at) for survey in surveys for at in survey.indices()], True
    if brief or sum(survey.places.shape[0] for survey in surveys) > MOST_ROWS:
        return [(survey, survey.worst) for survey in surveys], False
    rows: list[tuple[Survey, Index]] = []
    for survey in surveys:
        across: dict[int, list[Index]] = {}
        for at in survey.indices():
            across.setdefault(at[0], []).append(at)
        rows += ((survey, max(places, key=survey.severity.__getitem__)) for places in across.values())
    return rows, False
