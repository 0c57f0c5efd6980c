"""When a field applies. Conditions read the draft, so they work on half-finished input too."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calc.sheet.errors import FieldPath, field_path


def value_at(draft: Any, path: FieldPath) -> Any:
    """None where the path leads nowhere."""
    try:
        for part in path:
            draft = draft[part]
    except (LookupError, TypeError):
        return None
    return draft


@dataclass(frozen=True)
class Condition:
    """Combine with `&`, `|` and `~`."""

    holds: Callable[[Any, FieldPath], bool]
    """Given the whole draft, and the path of the group or row that owns the field."""

    def __and__(self, other: Condition) -> Condition:
        return Condition(lambda draft, owner: self.holds(draft, owner) and other.holds(draft, owner))

    def __or__(self, other: Condition) -> Condition:
        return Condition(lambda draft, owner: self.holds(draft, owner) or other.holds(draft, owner))

    def __invert__(self) -> Condition:
        return Condition(lambda draft, owner: not self.holds(draft, owner))


def satisfies(path: str, test: Callable[[Any], object]) -> Condition:
    """`path` names a sibling ("method"), or starts at the root ("/pile.method"). The value may be anything typed."""
    parts = field_path(path.removeprefix("/"))
    return Condition(lambda draft, owner: bool(test(value_at(draft, parts if path[0] == "/" else owner + parts))))


def on(path: str, *values: object) -> Condition:
    """The field has one of the values; with none given, it is a flag that is set."""
    return satisfies(path, lambda value: value in values if values else value is True)


def blank(path: str) -> Condition:
    return satisfies(path, lambda value: value is None)


def any_row(path: str, **columns: object) -> Condition:
    """Some row of the table has these values."""
    return satisfies(
        path, lambda rows: any(all(row.get(key) == value for key, value in columns.items()) for row in rows or ())
    )
