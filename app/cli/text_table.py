"""Columns that line up on a terminal, where a kanji is two cells wide."""

from collections.abc import Container, Sequence
from unicodedata import east_asian_width


def _width(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text)


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> str:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def padded(index: int, cell: str) -> str:
        gap = " " * (widths[index] - _width(cell))
        return gap + cell if index in right else cell + gap

    return "\n".join("  ".join(padded(index, cell) for index, cell in enumerate(row)).rstrip() for row in rows)
