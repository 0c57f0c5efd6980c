import json
import tempfile
from contextlib import suppress
from pathlib import Path

import calc
from tests.benchmarks.measure import Figure, seconds


def figures():
    project = calc.example("pile-pier-h29")
    (design,) = project["designs"]
    crowded = json.loads(json.dumps(design))
    crowded["input"]["ground"]["layers"] *= 6000
    oversized = [[crowded], [design] * 101, [*[design] * 99, crowded], [crowded] * 3]
    with tempfile.TemporaryDirectory() as folder:
        path, times = Path(folder, "a.sanbashi"), []

        def refuse():
            with suppress(calc.InputError):
                calc.open_project(path)
                raise AssertionError("it was not refused")

        for designs in oversized:
            path.write_text(json.dumps({**project, "designs": designs}))
            times.append(seconds(refuse, 1))
    yield Figure("Refusing a file past the limits (48,000 layers, 101 designs, over 20 MB)", max(times), 1)
