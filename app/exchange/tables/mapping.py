"""Finding the heading of a table in a sheet, below any title, and what each column holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from app.exchange.sheets import Sheet
from app.exchange.tables.headings import Column, Heading, Headings, normal
from app.exchange.tables.units import converted, is_unit, unit_key
from app.forms.parsing import typed_number

_SEARCHED_ROWS = 40
_MOST_LINES = 3


@dataclass(frozen=True)
class ColumnMap:
    heading_rows: range
    """Data begins after them. Empty where the sheet has no heading."""
    headings: tuple[Heading, ...]

    @property
    def names(self) -> set[str]:
        return {heading.name for heading in self.headings if heading.name}


def guess_map(sheet: Sheet, columns: Mapping[str, Column]) -> ColumnMap:
    """The heading that names the most columns; of equals, the one that begins lowest, as a title may name one too."""
    headings = Headings(columns)
    best = ColumnMap(range(0), (Heading(),) * len(sheet.rows[0]) if sheet.rows else ())
    filled = [index for index, row in enumerate(sheet.rows) if any(map(str.strip, row))]
    for top in filled[:_SEARCHED_ROWS]:
        if _has_number(sheet.rows[top]) and best.names:
            continue
        found = _map_at(sheet, columns, headings, top)
        if len(found.names) > len(best.names):
            best = found
    return _with_title_units(sheet, columns, best)


def map_at(sheet: Sheet, columns: Mapping[str, Column], rows: range) -> ColumnMap:
    """For a heading whose rows the user has named."""
    return _with_title_units(sheet, columns, _read(sheet, Headings(columns), rows))


def _map_at(sheet: Sheet, columns: Mapping[str, Column], headings: Headings, top: int) -> ColumnMap:
    found = _read(sheet, headings, range(top, top + 1))
    for end in range(top + 1, min(top + _MOST_LINES, len(sheet.rows))):
        if not any(map(str.strip, sheet.rows[end])):
            continue
        longer = _read(sheet, headings, range(top, end + 1))
        if not found.names or not _continues(sheet.rows[end], found, longer, columns, headings):
            break
        found = longer
    return found


def _continues(
    row: Sequence[str], above: ColumnMap, longer: ColumnMap, columns: Mapping[str, Column], headings: Headings
) -> bool:
    """Whether the row holds units, symbols or the second half of labels, and no data."""
    if _has_number(row) or len(longer.names) < len(above.names):
        return False
    return len(longer.names) > len(above.names) or any(
        (is_unit(cell) and cell.strip("-ー−―— ")) or headings.read([cell]).name == heading.name
        for cell, heading in zip(row, above.headings, strict=True)
        if heading.name and columns[heading.name].spec.kind in ("number", "integer")
    )


def _read(sheet: Sheet, headings: Headings, rows: range) -> ColumnMap:
    found: list[Heading] = []
    spanning = ""
    for column in range(len(sheet.rows[0])):
        lines = [normal(sheet.rows[row][column])[:100] for row in rows]
        heading = headings.read(lines)
        if lines and not lines[0] and not heading.name and any(lines):  # under a merged cell
            heading = headings.read([spanning, *lines])
        if found and not heading.name:
            heading = headings.read_after(lines, found[-1])
        spanning = (lines and lines[0]) or spanning
        found.append(heading)
    return ColumnMap(rows, tuple(found))


def _with_title_units(sheet: Sheet, columns: Mapping[str, Column], mapped: ColumnMap) -> ColumnMap:
    """A title such as （単位：cm） holds for the columns of that kind that name no unit."""
    titles = (normal(" ".join(row)) for row in sheet.rows[: mapped.heading_rows.start])
    lists = (found[1] for title in titles if (found := re.search(r"単位 ?[:は ](.{1,60})", title)))
    units = [unit for text in lists for unit in re.split(r"[ ,、()]", text) if is_unit(unit)]

    def completed(heading: Heading) -> Heading:
        own = columns[heading.name].spec.unit if heading.name and not heading.unit else ""
        fitting = [unit for unit in units if own and unit_key(unit) and converted(1, unit, own)]
        return replace(heading, unit=fitting[0]) if len(fitting) == 1 else heading

    return replace(mapped, headings=tuple(map(completed, mapped.headings)))


def _has_number(row: Sequence[str]) -> bool:
    return any(isinstance(typed_number(cell), float) for cell in row)
