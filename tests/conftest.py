"""Options and settings for every test."""

import os

# The suite runs one process a core already, and threads only slow our small matrices down.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_addoption(parser):
    parser.addoption("--exhaustive", action="store_true", help="vary every input field, not a seeded sample")
