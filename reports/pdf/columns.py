"""How wide a table's columns are, and which of them go together when they cannot all fit."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from reports.document import Column, Table
from reports.numbering import is_number
from reports.pdf.style import WIDTH, Style
from reports.text import Words, symbol

PADDING = 0.4
"""On each side of a cell, in font sizes."""

_SCALES = (0.9, 0.84, 0.78)
_SMALLEST = 6.8  # pt
_WRAPS_TO = 6  # characters; text in a narrower column is hard to read


@dataclass(frozen=True)
class Need:
    """A column's widths: the least, that which wraps only its heading, and that which wraps nothing."""

    least: float
    body: float
    whole: float


@dataclass(frozen=True)
class Plan:
    style: Style
    parts: list[dict[int, float]]
    """For each part of the table, the widths of its columns by their index."""


def heading_lines(column: Column) -> list[Words]:
    lines = [column.label, symbol(column.symbol), f"({column.unit})" if column.unit else ""]
    return [line for line in lines if str(line)]


def plan(table: Table, texts: Sequence[Sequence[Words]], body: Style) -> Plan:
    """Wrap first, then set smaller, and only then divide."""
    unit_needs = _needs(table, texts, body)
    everything = list(range(len(table.columns)))
    scales = [max(scale, min(_SMALLEST / body.size, _SCALES[0])) for scale in _SCALES]
    least = sum(need.least for need in unit_needs)
    scale = next((scale for scale in scales if least * scale <= WIDTH), scales[1])
    needs = [Need(need.least * scale, need.body * scale, need.whole * scale) for need in unit_needs]
    parts = [everything] if least * scale <= WIDTH else _divided(table, needs)
    style = body.scaled(scale)
    return Plan(style, [dict(zip(part, _widths([needs[i] for i in part], style.size), strict=True)) for part in parts])


def _needs(table: Table, texts: Sequence[Sequence[Words]], style: Style) -> list[Need]:
    needs, margin, cap = [], 2 * PADDING * style.size + 0.01, WIDTH / 3
    for index, column in enumerate(table.columns):
        cells = {row[index]: is_number(source[index]) for row, source in zip(texts, table.rows, strict=True)}
        heading = heading_lines(column)
        body = max(map(style.width, cells), default=0)
        whole = max([body, *map(style.width, heading)])
        unbroken = [style.width(cell) if number else style.narrowest(cell) for cell, number in cells.items()]
        least = max(
            min(max([*unbroken, *map(style.narrowest, heading)], default=0), cap),
            min(body, _WRAPS_TO * style.size),
            min(whole, max(2 * style.size, style.width(column.label) / 3 + style.size)),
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
