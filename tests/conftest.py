"""Options and settings for every test."""

import gc
import os

# The suite runs one process a core already, and threads only slow our small matrices down.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# With so many models and modules alive, Python's default spends about a quarter of a run looking for garbage.
gc.set_threshold(50_000, 10, 10)


def pytest_addoption(parser):
    parser.addoption("--exhaustive", action="store_true", help="vary every input field, not a seeded sample")


def pytest_configure(config):
    # An exhaustive test takes minutes and must not be ended as a hang.
    if config.getoption("exhaustive"):
        config._inicache["faulthandler_timeout"] = 0


def pytest_collection_finish():
    gc.collect()
    gc.freeze()
