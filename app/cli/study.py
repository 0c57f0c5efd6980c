"""What `size` and `sweep` share."""

from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager

from app.cli.console import say
from app.cli.text_table import aligned
from calc.project.file import in_design
from calc.sheet.drafts import Draft
from calc.sheet.errors import InputError

VALUES_HELP = "VALUES は 下限:上限:刻み（0.8:1.2:0.1）か、カンマ区切りの候補（9,12,14 や III,IV）です"


def add_shared(parser: ArgumentParser) -> None:
    parser.add_argument("--list", action="store_true", help="指定できる項目（KEY）を表示します")
    parser.add_argument("--workers", type=int, metavar="N", help="並列数（省略するとすべてのコア）")
    parser.add_argument("--json", action="store_true", help="結果を 1 行の JSON で出力します")


@contextmanager
def within(index: int, design: Draft) -> Iterator[None]:
    """Put the design's name before each problem of a refusal."""
    try:
        yield
    except InputError as error:
        raise InputError.of(in_design(index, design["name"], error.problems)) from None


def say_rows(rows: list[list[str]], right: range) -> None:
    from reports.text import printable

    say(aligned([[printable(cell) for cell in row] for row in rows], right))
