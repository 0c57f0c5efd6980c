"""The reference values in resources/verification, each beside what its example gives."""

import csv
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import resources

_FOLDER = resources.FOLDER / "verification"


@dataclass(frozen=True)
class Reference:
    key: str
    text: str
    """The value, with the digits that its source gives."""
    unit: str
    tolerance: float
    source: str
    """"computed" for a second implementation of our own method; anything else was published by others."""
    ours: float | None

    @property
    def is_published(self) -> bool:
        return self.source != "computed"

    @property
    def citation(self) -> str:
        return _citations()[self.source.split()[0]]

    @property
    def difference(self) -> float | None:
        return None if self.ours is None else self.ours - float(self.text)

    @property
    def matches(self) -> bool:
        return self.difference is not None and abs(self.difference) <= self.tolerance * (1 + 1e-9)


def references(example: str, values: Mapping[str, float]) -> list[Reference]:
    """Empty for an example that has none."""
    path = _FOLDER / f"{example}.csv"
    rows = csv.DictReader(path.read_text("utf-8").splitlines() if path.exists() else [])
    return [
        Reference(row["key"], row["value"], row["unit"], float(row["tolerance"]), row["source"], values.get(row["key"]))
        for row in rows
    ]


def referenced_examples() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.csv"))


@cache
def _citations() -> dict[str, str]:
    """By the first word of a source."""
    citations: dict[str, str] = json.loads((_FOLDER / "sources.json").read_bytes())
    return citations
