"""Refusals: input that cannot be calculated, with the field that causes it."""

from collections.abc import Iterable
from dataclasses import dataclass

FieldPath = tuple[str | int, ...]
"""Keys and row indices from the root of an input, such as ("ground", "layers", 2, "thickness")."""


def field_path(path: str | FieldPath) -> FieldPath:
    """Accept "ground.layers.2.thickness" as well as the tuple."""
    if isinstance(path, tuple):
        return path
    return tuple(int(part) if part.isdigit() else part for part in path.split(".") if part)


def dotted(path: FieldPath) -> str:
    return ".".join(map(str, path))


@dataclass(frozen=True)
class Problem:
    path: FieldPath
    cause: str
    place: str = ""
    """The field in the user's words; filled in by whoever knows the model."""

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class InputError(Exception):
    """The input is refused. `problems` lists each field and cause, in Japanese."""

    def __init__(self, path: str | FieldPath, cause: str) -> None:
        super().__init__(path, cause)
        self.problems: tuple[Problem, ...] = (Problem(field_path(path), cause),)

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> "InputError":
        error = cls((), "")
        error.problems = tuple(problems)
        return error

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def require(condition: object, path: str | FieldPath, cause: str) -> None:
    """Refuse unless the condition holds. State what must be true, so that NaN is refused too."""
    if not condition:
        raise InputError(path, cause)


class Cancelled(Exception):
    """Raised by a progress callback to stop long work."""
