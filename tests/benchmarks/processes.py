"""Running a benchmark in a fresh process, as a user starts the program."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import resources


def run(*arguments):
    """The wall time of `python ARGUMENTS…` up to its first line, which is JSON, and that line."""
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "SANBASHI_HOME": folder}
        environment["QT_LOGGING_RULES"] = "default.warning=false"  # the off-screen plugin warns of each window
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
        environment.pop("OPENBLAS_NUM_THREADS", None)
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, *arguments], cwd=resources.FOLDER.parent, env=environment, stdout=subprocess.PIPE
        ) as process:
            line = process.stdout.readline()
            return time.perf_counter() - start, json.loads(line)


def quickest(*arguments):
    return min((run(*arguments) for _ in range(3)), key=lambda found: found[0])


def answer(**figures):
    """Ends the process, with its peak memory in MB among the figures."""
    # Unlike getrusage, this does not count the parent's memory.
    peak = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    print(json.dumps({**figures, "memory": peak * 1024 / 1e6}), flush=True)
    os._exit(0)
