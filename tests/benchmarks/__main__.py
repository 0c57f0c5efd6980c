"""`python -m tests.benchmarks [NAME…]` prints the figures of each module here that offers `figures()`."""

import importlib
import os
import pkgutil
import sys
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

print("| Work | Measured | Target | |\n|---|---|---|---|")
for name in sys.argv[1:] or (module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])):
    if not name.startswith("_"):
        for figure in getattr(importlib.import_module(f"tests.benchmarks.{name}"), "figures", list)():
            print(figure, flush=True)
