"""The report and the window, each in a process of its own as a user starts them."""

import os
import subprocess
import sys
import tempfile
import time

import resources
from tests.benchmarks.measure import Figure

_PEAK = "import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000, flush=True)"
_REPORT = f"""
import calc, reports, sys
reports.write_report(calc.example("pile-pier-h29"), sys.argv[1] + "/report.pdf")
{_PEAK}
"""
_WINDOW = f"""
import os, sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from app.window import launch

def look():
    window = next(widget for widget in QApplication.topLevelWidgets() if isinstance(widget, launch.MainWindow))
    if {{ready}}:
        {_PEAK}
        os._exit(0)

application = QApplication([])
timer = QTimer(interval=10)
timer.timeout.connect(look)
timer.start()
launch.run(example={{example!r}})
"""


def started(script):
    """The least wall time of three runs, and that run's peak memory in MB."""
    runs = []
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "SANBASHI_HOME": folder}
        for _ in range(3):
            start = time.perf_counter()
            command = [sys.executable, "-c", script, folder]
            done = subprocess.run(
                command, cwd=resources.FOLDER.parent, env=environment, capture_output=True, check=True
            )
            runs.append((time.perf_counter() - start, float(done.stdout)))
    return min(runs)


def figures():
    seconds, _ = started(_REPORT)
    yield Figure("`pile-pier-h29`, from start to PDF", seconds, 5)
    seconds, _ = started(_WINDOW.format(ready="window.isVisible()", example=None))
    yield Figure("Window up", seconds, 2)
    has_verdict = "window.has_project and not window.report.busy and not window.workspace.figures.busy"
    seconds, memory = started(_WINDOW.format(ready=has_verdict, example="pile-pier-h29"))
    yield Figure("Window up on `pile-pier-h29`, with its verdict and drawing", seconds, 2.5)
    yield Figure("That window's peak memory", memory, 500, "MB")
