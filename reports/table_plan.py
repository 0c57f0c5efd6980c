"""A table on the page: how wide its columns are, and which of them go together when they cannot all fit."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from calc.sheet.rounding import Rule
from reports.document import Cell, Column, Table
from reports.fonts import BODY, text_width
from reports.line_breaks import trimmed, unbreakable
from reports.numbering import DASH, cell_words, is_number
from reports.paper import WIDTH
from reports.text import Words, symbol

PADDING = 0.4
"""On each side of a cell, in font sizes."""

_SCALES = (0.9, 0.84, 0.78)
_SMALLEST = 6.8  # pt
_WRAPS_TO = 6  # characters; text in a narrower column is hard to read
_CENTRED_UP_TO = 7  # characters
_KEPT_WHOLE = 8  # rows


@dataclass(frozen=True)
class Need:
    """A column's widths: the least, that which wraps only its heading, and that which wraps nothing."""

    least: float
    body: float
    whole: float


@dataclass(frozen=True)
class Part:
    caption: Words
    widths: dict[int, float]
    """Of its columns, by their index, in points."""
    notes: Sequence[Words]


@dataclass(frozen=True)
class Plan:
    scale: float
    """The size of its text, as a multiple of the body's."""
    texts: Sequence[Sequence[Words]]
    parts: Sequence[Part]
    centred: Sequence[bool]

    def alignment(self, cell: Cell, column: int) -> float:
        """0 for the left, 0.5 for the centre and 1 for the right."""
        return 1 if is_number(cell) else 0.5 if self.centred[column] or cell in (None, DASH) else 0


def stays_with_next(row: int, count: int) -> bool:
    """A page break divides no short table, and leaves no row or two alone."""
    return row < count - 1 and (count <= _KEPT_WHOLE or row < 2 or row >= count - 2)


def heading_lines(column: Column) -> list[Words]:
    lines = [column.label, symbol(column.symbol), f"({column.unit})" if column.unit else ""]
    return [line for line in lines if str(line)]


def plan(table: Table, rule: Rule, size: float, font: str = BODY) -> Plan:
    """Wrap first, then set smaller, and only then divide."""
    texts = [
        [cell_words(cell, column, rule) for cell, column in zip(row, table.columns, strict=True)] for row in table.rows
    ]
    unit_needs = _needs(table, texts, size, font)
    everything = list(range(len(table.columns)))
    scales = [max(scale, min(_SMALLEST / size, _SCALES[0])) for scale in _SCALES]
    least = sum(need.least for need in unit_needs)
    scale = next((scale for scale in scales if least * scale <= WIDTH), scales[1])
    needs = [Need(need.least * scale, need.body * scale, need.whole * scale) for need in unit_needs]
    groups = [everything] if least * scale <= WIDTH else _divided(table, needs)
    parts = [
        Part(
            table.caption + (f"（その{number}）" if len(groups) > 1 else ""),
            dict(zip(group, _widths([needs[index] for index in group], size * scale), strict=True)),
            [*["該当なし"] * (not table.rows), *[table.note] * bool(str(table.note) and number == len(groups))],
        )
        for number, group in enumerate(groups, 1)
    ]
    return Plan(scale, texts, parts, centred_columns(table, texts, font))


def centred_columns(table: Table, texts: Sequence[Sequence[Words]], font: str = BODY) -> list[bool]:
    """Those whose text is all short."""
    rows = list(zip(texts, table.rows, strict=True))
    return [
        all(is_number(row[index]) or text_width(text[index], 1, font) <= _CENTRED_UP_TO for text, row in rows)
        for index in range(len(table.columns))
    ]


@lru_cache(maxsize=20000)
def _longest_piece(words: Words, font: str) -> float:
    return max((text_width(trimmed(piece), 1, font) for piece in unbreakable(words)), default=0)


def _needs(table: Table, texts: Sequence[Sequence[Words]], size: float, font: str) -> list[Need]:
    def width(words: Words) -> float:
        return text_width(words, size, font)

    def narrowest(words: Words) -> float:
        return size * _longest_piece(words, font)

    needs, margin, cap = [], 2 * PADDING * size + 0.01, WIDTH / 3
    for index, column in enumerate(table.columns):
        cells = {row[index]: is_number(source[index]) for row, source in zip(texts, table.rows, strict=True)}
        heading = heading_lines(column)
        body = max(map(width, cells), default=0)
        whole = max([body, *map(width, heading)])
        unbroken = [width(cell) if number else narrowest(cell) for cell, number in cells.items()]
        least = max(
            min(max([*unbroken, *map(narrowest, heading)], default=0), cap),
            min(body, _WRAPS_TO * size),
            min(whole, max(2 * size, width(column.label) / 3 + size)),
        )
        needs.append(Need(least + margin, max(least, body) + margin, max(least, whole) + margin))
    return needs


def _divided(table: Table, needs: list[Need]) -> list[list[int]]:
    keys = list(range(table.key_columns))
    if sum(needs[index].least for index in keys) > WIDTH / 2:
        keys = keys[:1]
    room = WIDTH - sum(needs[index].least for index in keys)
    parts: list[list[int]] = [[]]
    for _, grouped in groupby(range(len(keys), len(needs)), lambda index: table.columns[index].group or index):
        group = list(grouped)
        for unit in [group] if sum(needs[index].least for index in group) <= room else [[index] for index in group]:
            if parts[-1] and sum(needs[index].least for index in parts[-1] + unit) > room:
                parts.append([])
            parts[-1] += unit
    return [keys + part for part in parts]


def _widths(needs: list[Need], size: float) -> list[float]:
    """From the least widths towards comfortable ones, for as long as the page has room."""
    widths = [need.least for need in needs]
    for wanted in ([n.body for n in needs], [n.whole for n in needs], [n.whole + 1.5 * size for n in needs]):
        spare = WIDTH - sum(widths)
        # The smallest wants are met first, so that one long text does not make every short one wrap.
        order = sorted(range(len(needs)), key=lambda index: wanted[index] - widths[index])
        for served, index in enumerate(order):
            gain = max(min(wanted[index] - widths[index], spare / (len(order) - served)), 0)
            widths[index] += gain
            spare -= gain
    return widths
