"""`sanbashi size` as a user runs it: a fresh process, the default variables and all cores."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import resources
from tests.benchmarks.measure import Figure


def figures():
    for name in ("pile-pier-h29", "quay-sand"):
        with tempfile.TemporaryDirectory() as folder:
            source = resources.FOLDER / "examples" / f"{name}.sanbashi"
            command = [sys.executable, "-m", "app", "size", source, "-o", Path(folder, "out.sanbashi"), "--json"]
            start, before = time.perf_counter(), os.times()
            done = subprocess.run(command, cwd=resources.FOLDER.parent, capture_output=True, check=True)
            seconds, after = time.perf_counter() - start, os.times()
        cpu = after.children_user + after.children_system - before.children_user - before.children_system
        (answer,) = json.loads(done.stdout)["designs"]
        saving = 1 - answer["passing"][0]["amount"] / answer["present"]["amount"]
        yield Figure(
            f"Sizing `{name}` ({answer['tried']} trials, {cpu:.0f} s of CPU, {saving:.1%} lighter)", seconds, 20
        )
