"""One package per structure, named as in calc.structures. Each offers `REPORTER`."""

import importlib
from typing import Any

from reports.reporter import Reporter


def reporter(key: str) -> Reporter[Any, Any]:
    found: Reporter[Any, Any] = importlib.import_module(f"{__name__}.{key}").REPORTER
    return found
