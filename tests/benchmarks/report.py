"""PDF reports, from the start of a process to the written file. No design is printed twice, so no cache flatters."""

import tempfile
from pathlib import Path

import calc
from tests.benchmarks.measure import Figure
from tests.benchmarks.processes import quickest, run


def printed(names, runner):
    projects = [calc.example(name) for name in names]
    designs = [{**project["designs"][0], "name": f"第{number}工区"} for number, project in enumerate(projects, 1)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "volume.sanbashi")
        calc.save_project({**projects[0], "designs": designs}, path)
        return runner("-m", "tests.benchmarks._volume", path)


def size(found):
    return f"{found['pages']:,} pages with {found['figures']} figures"


def figures():
    seconds, found = printed(("pile-pier-h29", "trestle-6m", "footing-pier"), quickest)
    assert found["pages"] >= 100
    yield Figure(f"Three designs from start to PDF, {size(found)}", seconds, 5)
    seconds, found = printed(calc.example_names(), run)
    assert found["pages"] >= 1000
    yield Figure(f"Every example from start to one PDF, {size(found)}", seconds, 50)
    yield Figure("That process's peak memory", found["memory"], 1000, "MB")
