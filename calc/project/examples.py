"""The examples in resources/examples, and new designs that start from them."""

import json
from typing import Any

import resources
from calc.project.file import SUFFIX, open_project
from calc.sheet.drafts import Draft, completed
from calc.sheet.errors import require
from calc.structures import structure

_FOLDER = resources.FOLDER / "examples"


def example_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob(f"*{SUFFIX}"))


def example_summary(name: str) -> tuple[str, str]:
    """The key of its structure and its title, without loading the structure."""
    project = json.loads((_FOLDER / f"{name}{SUFFIX}").read_bytes())
    return project["designs"][0]["structure"], project["title"]


def example(name: str) -> Draft:
    require(name in example_names(), (), f"例題「{name}」はありません。`sanbashi example` で一覧を表示できます")
    return open_project(_FOLDER / f"{name}{SUFFIX}")


def new_design(key: str) -> Draft:
    found = structure(key)
    design = example(found.starter)["designs"][0]
    for path in found.not_inherited:
        _remove(design["input"], path.split("."))
    return {**design, "name": found.title, "confirmed": [], "input": completed(found.model, design["input"])}


def _remove(draft: Any, path: list[str]) -> None:
    first, *rest = path
    if not rest:
        del draft[first]
        return
    for part in draft if first == "*" else [draft[first]]:
        _remove(part, rest)
