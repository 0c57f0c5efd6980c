"""From calculated designs to the document tree."""

from collections.abc import Sequence
from dataclasses import replace

from calc.project.evaluate import Outcome
from calc.project.header import Header
from reports import summary
from reports.document import Chapter, Document, Verdict
from reports.numbering import checks_in, numbered
from reports.structures import reporter


def compose(header: Header, outcomes: Sequence[Outcome]) -> Document:
    """Several designs make one volume, and each chapter's title then begins with its design's name."""
    volume: list[Chapter] = []
    for index, outcome in enumerate(outcomes):
        own = list(reporter(outcome.structure.key).chapters(outcome.input, outcome.result))
        sections = _sections(own, first=len(volume) + 2)
        opening = Chapter(summary.TITLE, list(summary.blocks(outcome, sections, header.report.rounding)), summary=True)
        prefix = f"{outcome.name}　" if len(outcomes) > 1 else ""
        volume += [replace(chapter, title=prefix + chapter.title, design=index) for chapter in (opening, *own)]
    subtitles = [
        outcome.name if outcome.structure.title in outcome.name else f"{outcome.name}（{outcome.structure.title}）"
        for outcome in outcomes
    ]
    return Document(header, subtitles, volume)


def _sections(chapters: Sequence[Chapter], first: int) -> dict[str, str]:
    """Where each check is worked in full, or else where a table first lists it."""
    listed: dict[str, str] = {}
    worked: dict[str, str] = {}
    for number, chapter in enumerate(chapters, first):
        for entry in numbered(chapter, number):
            for check in checks_in(entry.block):
                (worked if isinstance(entry.block, Verdict) else listed).setdefault(check.id, entry.section)
    return listed | worked
