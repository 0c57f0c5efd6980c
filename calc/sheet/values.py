"""Building `Result.values`, whose keys are paths such as "wall/M_max"."""

from collections.abc import Iterable, Iterator

from calc.sheet.expr import Sym

Entries = Iterator[tuple[str, float]]


def under(prefix: str, found: Iterable[tuple[str, float]]) -> Entries:
    return ((f"{prefix}/{key}", value) for key, value in found)


def named(prefix: str, **numbers: Sym | float | None) -> Entries:
    """Those that are not None."""
    for name, number in numbers.items():
        if number is not None:
            yield f"{prefix}/{name}", number.value if isinstance(number, Sym) else float(number)


def keyed(prefix: str, **numbers: Sym | float | None) -> dict[str, float]:
    return dict(named(prefix, **numbers))
