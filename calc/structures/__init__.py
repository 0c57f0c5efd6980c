"""One package per structure. Each offers `STRUCTURE`, and is found by its name."""

import importlib
import pkgutil
from typing import Any

from calc.sheet.result import Structure


def structure_keys() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__) if module.ispkg]


def structure(key: str) -> Structure[Any, Any]:
    """Imported on demand, so that a command pays only for the structures in its file."""
    found: Structure[Any, Any] = importlib.import_module(f"{__name__}.{key}").STRUCTURE
    return found


def all_structures() -> list[Structure[Any, Any]]:
    return sorted(map(structure, structure_keys()), key=lambda found: found.order)
