"""From a project to a report file."""

import os
from pathlib import Path

from calc.project.atomic import write_atomically
from calc.project.evaluate import evaluate_project
from calc.project.file import normalised
from calc.sheet.drafts import Draft
from calc.sheet.errors import require
from reports.compose import compose
from reports.pdf import render
from reports.selection import parse_numbers


def write_report(
    project: Draft,
    path: str | os.PathLike[str],
    *,
    chapters: str | None = None,
    pages: str | None = None,
    font_size: float | None = None,
) -> list[str]:
    """Write the report, or the chapters and pages given as "1,3" and "5-9,12". Returns the warnings about it."""
    target = Path(path)
    require(target.suffix.lower() == ".pdf", (), f"出力ファイル「{target}」の拡張子は .pdf にしてください")
    project = normalised(project)
    if font_size is not None:
        project["report"]["font_size"] = font_size
    pdf = render(compose(*evaluate_project(project)))
    chosen = list(pdf.pages)
    if pages is not None:
        chosen = parse_numbers(pages, pdf.pages)
    if chapters is not None:
        numbers = parse_numbers(chapters, range(1, len(pdf.chapters) + 1), "章")
        inside = {page for number in numbers for page in pdf.chapters[number - 1].pages}
        chosen = [page for page in chosen if page in inside]
        require(chosen, (), "指定した章の中に、指定したページがありません")
    write_atomically(target, pdf.select(chosen))
    return list(pdf.warnings)
