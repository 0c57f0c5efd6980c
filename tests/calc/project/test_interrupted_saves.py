import os
import subprocess
import sys

import pytest

import calc
import resources

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and resource limits")

PREAMBLE = """
import os, random, resource, signal, sys, time
from pathlib import Path
import calc

path = Path(sys.argv[1])
versions = []
for title in ("old", "new"):
    project = {**calc.example("pile-pier-h29"), "title": title}
    calc.save_project(project, path)
    versions.append((project, path.read_bytes()))
"""
KILLED = """
random.seed(0)
seen = set()
for _ in range(200):
    if not (child := os.fork()):
        for turn in range(1000):
            calc.save_project(versions[turn % 2][0], path)
        os._exit(0)
    time.sleep(random.uniform(0.002, 0.03))
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)
    seen.add([data for _, data in versions].index(path.read_bytes()))
print(sorted(seen))
"""
DISK_FULL = """
resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))
try:
    calc.save_project(versions[0][0], path)
except calc.InputError as error:
    print("空き容量" in str(error), path.read_bytes() == versions[1][1], len(list(path.parent.iterdir())))
"""


def output(script, folder):
    command = [sys.executable, "-B", "-c", PREAMBLE + script, folder / "a.sanbashi"]
    return subprocess.run(
        command, cwd=resources.FOLDER.parent, capture_output=True, text=True, check=True
    ).stdout.strip()


def test_killing_a_save_leaves_the_old_or_the_new_file_whole(tmp_path):
    assert output(KILLED, tmp_path) == "[0, 1]"


def test_a_full_disk_leaves_the_old_file_whole(tmp_path):
    assert output(DISK_FULL, tmp_path) == "True True 1"


def test_only_long_abandoned_temporary_files_are_swept(tmp_path):
    old, fresh = tmp_path / ".sanbashi-old.tmp", tmp_path / ".sanbashi-fresh.tmp"
    old.touch()
    fresh.touch()
    os.utime(old, (0, 0))
    calc.save_project({"format": 1, "designs": []}, tmp_path / "a.sanbashi")
    assert (old.exists(), fresh.exists()) == (False, True)
