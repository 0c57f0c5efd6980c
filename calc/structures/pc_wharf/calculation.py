"""The order of the design."""

from dataclasses import dataclass

from calc.sheet.result import Progress, Result
from calc.structures.pc_wharf import remarks
from calc.structures.pc_wharf.analysis import Analysis, analyse
from calc.structures.pc_wharf.checks import durability, fatigue, reinforced
from calc.structures.pc_wharf.checks.cross_beams import cross_beams
from calc.structures.pc_wharf.checks.girders import GirderChecks
from calc.structures.pc_wharf.checks.piles import PileChecks
from calc.structures.pc_wharf.checks.survey import KINDS, MEMBERS, Survey
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.quantities import quantities
from calc.structures.pc_wharf.values import values

_ANALYSIS_SHARE = 0.7


@dataclass(frozen=True, kw_only=True)
class WharfResult(Result):
    """Its checks are the worst place of each survey."""

    analysis: Analysis
    levels: list[fatigue.Level]
    surveys: list[Survey]


def _order(survey: Survey) -> tuple[int, int]:
    return list(MEMBERS).index(survey.places.member), list(KINDS).index(survey.kind)


def calculate(design: PcWharf, progress: Progress) -> WharfResult:
    analysis = analyse(design, lambda fraction: progress(_ANALYSIS_SHARE * fraction))
    levels = fatigue.load_levels(design, analysis.cases)
    all_vertical = not any(pile.position.rake for bent in analysis.bents for pile in bent.piles)
    surveys = [survey for member in ("girder", "joint", "cap") for survey in durability.of_concrete(design, member)]
    piles = []
    for index, bent in enumerate(analysis.bents):
        progress(_ANALYSIS_SHARE + (1 - _ANALYSIS_SHARE) * index / len(analysis.bents))
        piles.append(PileChecks(analysis, bent, all_vertical=all_vertical))
        surveys += [*reinforced.caps(analysis, levels, bent), *piles[-1].surveys()]
        for span in analysis.spans[index : index + 1]:
            surveys += GirderChecks(analysis, levels, span).surveys()
            surveys += [*reinforced.joints(analysis, levels, span), *cross_beams(analysis, span)]
    surveys = [survey for survey in surveys if survey.where.any()]
    surveys.sort(key=_order)
    # Of equal ratios the summary prints the first, which should be the one with the least margin.
    ranked = sorted(surveys, key=lambda survey: (*_order(survey), -survey.severity[survey.worst]))
    return WharfResult(
        checks=tuple(survey.check(survey.worst) for survey in ranked),
        values=values(analysis, surveys, piles),
        warnings=tuple(remarks.warnings(analysis, levels, surveys)),
        quantities=tuple(quantities(analysis)),
        assumptions=tuple(remarks.assumptions(analysis, levels)),
        unused=() if levels else ("factors.fatigue",),
        analysis=analysis,
        levels=levels,
        surveys=surveys,
    )
