"""The Word report against the PDF, for the structure where Word compares worst."""

import tempfile
from functools import partial
from pathlib import Path

import calc
import reports
from calc.structures import all_structures
from tests.benchmarks.measure import Figure, timed

FILES = ("a.docx", "a.pdf")  # Word first, so that it is Word that finds the caches cold


def figures():
    ratios = {}
    with tempfile.TemporaryDirectory() as folder:
        for file in FILES:  # loads the writers and the fonts
            reports.write_report(calc.example("footing-stepped"), Path(folder, file))
        for name in (found.starter for found in all_structures()):
            write = partial(reports.write_report, calc.example(name))
            word, pdf = (timed(partial(write, Path(folder, file)))[0] for file in FILES)
            ratios[name] = word / pdf
    worst = max(ratios, key=ratios.get)
    yield Figure(f"Word report, in times that of the PDF (worst: `{worst}`)", ratios[worst], 2, "×")
