"""`python -m tests.benchmarks._volume FILE` is `sanbashi report` to a PDF, and counts its pages and figures."""

import sys
from pathlib import Path

from app.cli import main

# isort: split
import reports.pdf
from reports.document import Illustration
from tests.benchmarks.processes import answer

size, render = {}, reports.pdf.render


def counting(document, *arguments):
    pdf, blocks = render(document, *arguments), (block for chapter in document.chapters for block in chapter.blocks)
    size.update(pages=pdf.page_count, figures=sum(isinstance(block, Illustration) for block in blocks))
    return pdf


reports.pdf.render = counting
assert main(["report", sys.argv[1], "-o", str(Path(sys.argv[1]).with_suffix(".pdf"))]) == 0
answer(**size)
