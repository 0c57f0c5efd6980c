"""Changing a draft by copying. No Qt here."""

import copy
from typing import Any

from calc.sheet.errors import FieldPath, field_path


def replaced(container: Any, path: str | FieldPath, value: Any) -> Any:
    """A draft like `container` but for the value at the path."""
    parts = field_path(path)
    if not parts:
        return value
    result = copy.copy(container)
    result[parts[0]] = replaced(container[parts[0]], parts[1:], value)
    return result
