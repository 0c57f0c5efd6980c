"""The cells of a CSV, a TSV, a workbook or the clipboard, all as text."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass

from app.exchange.source import decoded
from calc.sheet.errors import InputError, require

MOST_ROWS, MOST_COLUMNS = 10_000, 256
TOO_LARGE = f"表が大きすぎます（上限 {MOST_ROWS:,} 行、{MOST_COLUMNS} 列）"
_LONGEST_LINE = 100_000
_SEPARATORS = "\t,;|"


@dataclass(frozen=True)
class Sheet:
    """Rows keep their place in the file, and are equally long."""

    name: str
    rows: list[list[str]]
    delimited: bool = False
    """A stray separator may then have shifted cells."""
    cut_at: int | None = None
    """The length of a last row that is short and has no line end, as when a file is truncated."""
    merged: frozenset[tuple[int, int]] = frozenset()
    """The row and column of each cell that is merged with the one above."""
    hidden_rows: frozenset[int] = frozenset()


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def is_workbook(data: bytes) -> bool:
    """The old binary format and an encrypted workbook count too, so that they get their own message."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_sheets(data: bytes) -> list[Sheet]:
    """By content, whatever the file is called."""
    if is_workbook(data):
        from app.exchange.xlsx import workbook_sheets

        return workbook_sheets(data)
    return [text_sheet(decoded(data))]


def text_sheet(text: str, separator: str = "") -> Sheet:
    require(text.strip(), (), "データがありません")
    require(max(text.count("\n"), text.count("\r")) <= 20 * MOST_ROWS, (), TOO_LARGE)
    text = re.sub(r"\r+\n?", lambda ends: "\n" if "\n" in ends[0] else "\n" * len(ends[0]), text)
    require(max(map(len, text.split("\n"))) <= _LONGEST_LINE, (), TOO_LARGE)
    if hint := re.match(r'"?sep=(.)"?[,;]*(?=\n)', text):  # Excel's own way to name the separator
        text, separator = text[hint.end() :], hint[1]
    # Japanese commas are mostly punctuation.
    candidates = _SEPARATORS if any(mark in text for mark in _SEPARATORS) else "，、"
    separator = separator or max(candidates, key=lambda tried: _regularity(text[:20_000], tried))
    rows = _rows(text, separator)
    is_cut = not text.endswith("\n") and len(rows) > 1 and len(rows[-1]) < len(rows[-2])
    return Sheet("", squared(rows), True, len(rows[-1]) if is_cut else None)


def squared(rows: list[list[str]]) -> list[list[str]]:
    """Without the empty margin below and to the right."""
    widths = [max((index + 1 for index, cell in enumerate(row) if cell.strip()), default=0) for row in rows]
    height, width = max((index + 1 for index, used in enumerate(widths) if used), default=0), max(widths, default=0)
    require(height <= MOST_ROWS and width <= MOST_COLUMNS, (), TOO_LARGE)
    return [row[:width] + [""] * (width - len(row)) for row in rows[:height]]


def _rows(text: str, separator: str) -> list[list[str]]:
    # The csv module forgives no space after a closing quote.
    text = re.sub(rf'" +(?={re.escape(separator)}|\n|\Z)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows: list[list[str]] = []
    try:
        rows.extend(reader)
    except csv.Error:
        if separator == "\t":  # on the clipboard, Excel leaves a quote alone unless the cell holds a line break too
            return [line.split("\t") for line in text.split("\n")]
        cause = f'{len(rows) + 1} 行目: 引用符（"）が対応していません。途中で切れているか、CSV ではありません'
        raise InputError((), cause) from None
    return rows


def _regularity(text: str, separator: str) -> tuple[int, int]:
    """How many lines it splits, and into how many cells most of them."""
    counts = Counter(line.count(separator) for line in re.sub(r'"[^"]*"', "", text).split("\n") if separator in line)
    return counts.total(), counts.most_common(1)[0][0] if counts else 0
