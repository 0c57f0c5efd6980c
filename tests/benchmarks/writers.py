"""The Word report against the PDF, for the structure where Word compares worst."""

import tempfile
from functools import partial
from pathlib import Path

import calc
import reports
from calc.structures import all_structures
from tests.benchmarks.measure import Figure, seconds


def figures():
    ratios = {}
    with tempfile.TemporaryDirectory() as folder:
        for name in (found.starter for found in all_structures()):
            write = partial(reports.write_report, calc.example(name))
            word, pdf = (seconds(partial(write, Path(folder, file)), 2) for file in ("a.docx", "a.pdf"))
            ratios[name] = word / pdf
    worst = max(ratios, key=ratios.get)
    yield Figure(f"Word report, in times that of the PDF (worst: `{worst}`)", ratios[worst], 2, "×")
