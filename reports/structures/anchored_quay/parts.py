"""Blocks that several chapters print."""

from collections.abc import Iterable, Iterator, Sequence

from calc.sheet.expr import Step, Sym
from calc.structures.anchored_quay.sections import Section
from calc.structures.anchored_quay.verification import Verified
from reports.document import Block, Cell, Column, Formula, Paragraph, Table, Verdict
from reports.listing import formulas, value_table
from reports.text import Words

LEVEL = Column("標高", "z", "m", 2)


def worked(*symbols: Sym | None) -> list[Formula]:
    """Those that have a formula."""
    return formulas(*(symbol for symbol in symbols if isinstance(symbol, Step)))


def verdicts(*entries: Verified | None) -> Iterator[Block]:
    for entry in filter(None, entries):
        yield from formulas(*entry.steps)
        yield Verdict(entry.check)


def sparse_table(caption: Words, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], note: Words = "") -> Table:
    """Without the columns that are empty throughout."""
    body = list(rows)
    kept = [i for i in range(len(columns)) if not body or any(row[i] not in (None, "") for row in body)]
    return Table(caption, [columns[i] for i in kept], [[row[i] for i in kept] for row in body], note)


def section_blocks(section: Section, title: str, losses: Iterable[Sym]) -> Iterator[Block]:
    new, steel = section.new, section.steel
    yield Paragraph(f"{title}は {section.specification} とする。")
    if section.concrete:
        given = [section.concrete.sym(name) for name in ("normal_moment", "seismic_moment")]
        yield value_table(f"{title}の諸元", [new.area, new.inertia, section.elasticity, *given])
    elif steel:
        yield value_table(f"{title}の諸元", [new.area, new.inertia, new.modulus, section.elasticity, *losses])
    yield from formulas(*section.steps)
