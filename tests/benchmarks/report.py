"""PDF reports, from the start of a process to the written file. No design is printed twice, so no cache flatters."""

import calc
from tests.benchmarks.measure import Figure
from tests.benchmarks.processes import quickest, run

VOLUME = ("-m", "tests.benchmarks._volume")


def size(found):
    return f"{found['pages']:,} pages with {found['figures']} figures"


def figures():
    seconds, found = quickest(*VOLUME, "pile-pier-h29", "trestle-6m", "footing-pier")
    assert found["pages"] >= 100
    yield Figure(f"Three designs from start to PDF, {size(found)}", seconds, 5)
    seconds, found = run(*VOLUME, *calc.example_names())
    assert found["pages"] >= 1000
    yield Figure(f"Every example from start to one PDF, {size(found)}", seconds, 50)
    yield Figure("That process's peak memory", found["memory"], 1000, "MB")
