"""`python -m tests.benchmarks._volume EXAMPLE…` calculates the examples and writes them as one PDF."""

import os
import sys
from pathlib import Path

import calc
from calc.project.evaluate import evaluate_project
from reports.compose import compose
from reports.document import Illustration
from reports.pdf import render
from tests.benchmarks.processes import answer

projects = [calc.example(name) for name in sys.argv[1:]]
designs = [{**project["designs"][0], "name": f"第{number}工区"} for number, project in enumerate(projects, 1)]
document = compose(*evaluate_project({**projects[0], "designs": designs}))
pdf = render(document)
Path(os.environ["SANBASHI_HOME"], "report.pdf").write_bytes(pdf.data)
blocks = (block for chapter in document.chapters for block in chapter.blocks)
answer(pages=pdf.page_count, figures=sum(isinstance(block, Illustration) for block in blocks))
