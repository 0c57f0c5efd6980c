"""検証書: every example recalculated here and now, against the reference values that the tests use."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from importlib.metadata import version
from typing import Any

from calc.project.evaluate import evaluate_design
from calc.project.examples import example, example_names
from calc.project.header import Header, ReportSettings
from calc.project.references import Reference, references
from calc.sheet.origins import unconfirmed_defaults
from calc.sheet.result import Progress, Structure, no_progress
from calc.structures import all_structures
from reports.document import Block, Bullets, Cell, Chapter, Column, Document, Heading, Num, Paragraph, Table
from reports.summary import unconfirmed_table


@dataclass(frozen=True)
class _Case:
    name: str
    title: str
    structure: Structure[Any, Any]
    references: Sequence[Reference]

    def of_kind(self, published: bool) -> list[Reference]:
        return [reference for reference in self.references if reference.is_published == published]


def verification(progress: Progress = no_progress) -> tuple[Document, int]:
    """The report, and the number of reference values that were missed."""
    cases, names = [], example_names()
    for done, name in enumerate(names):
        progress(done / len(names))
        project = example(name)
        outcome = evaluate_design(project["designs"][0])
        compared = references(name, outcome.result.values)
        cases.append(_Case(name, project["title"], outcome.structure, compared))
    cases.sort(key=lambda case: case.structure.order)
    missed = sum(not reference.matches for case in cases for reference in case.references)
    chapters = [
        Chapter("検証の概要", list(_overview(cases, missed))),
        Chapter("公表された値との比較", list(_comparisons(cases, published=True))),
        Chapter("開発側の検算値との比較", list(_comparisons(cases, published=False))),
        Chapter("基準と照合していない事項", list(_unconfirmed())),
        Chapter("適用範囲外の検討", list(_not_covered())),
    ]
    header = Header(title=f"Sanbashi {version('sanbashi')}", report=ReportSettings(font_size=9))
    return Document(header, [], chapters, kind="検証書"), missed


def _overview(cases: Sequence[_Case], missed: int) -> Iterator[Block]:
    total = sum(len(case.references) for case in cases)
    verdict = f"{missed} 個が許容差を超えた" if missed else "すべて許容差の範囲で一致した"
    yield Paragraph(f"本書の作成時に、付属する例題をこのパソコンで計算した。比較した {total} 個の値は、{verdict}。")
    yield Bullets(
        [
            "公表された値（第 2 章）は、第三者の計算例や論文の数値である。",
            "検算値（第 3 章）は、同じ計算方法を別に実装して開発側が求めた数値である。"
            "計算方法どおりに実装されていることは示すが、その方法が基準に適合することは示さない。",
            "計算方法は公表された計算例と設計要領に基づく。基準の原本とは照合しておらず、技術者による審査も受けていない。",
            "一致を確かめたのは、例題が用いる計算方法と条件の範囲である。",
        ]
    )
    columns = [Column("構造形式", merge=True), Column("例題")]
    columns += [Column(label, digits=0, group=group) for group in ("公表値", "検算値") for label in ("個数", "一致")]
    rows: list[list[Cell]] = []
    for case in cases:
        counts: list[Cell] = []
        for kind in (case.of_kind(True), case.of_kind(False)):
            counts += [len(kind), sum(reference.matches for reference in kind)] if kind else [None, None]
        rows.append([case.structure.title, case.title, *counts])
    yield Table("例題ごとの比較結果", columns, rows, "「－」は、比較できる値がないことを示す。")
    published = {case.structure.key for case in cases if case.of_kind(True)}
    if alone := [found.title for found in all_structures() if found.key not in published]:
        yield Paragraph(f"{'、'.join(alone)}には、比較できる公表された計算例がない。")


def _comparisons(cases: Sequence[_Case], *, published: bool) -> Iterator[Block]:
    yield Paragraph("項目名は、コマンド sanbashi calc --json が出力する values のキーである。")
    labels = (
        "項目",
        "単位",
        "公表値" if published else "検算値",
        "計算値",
        "差",
        "許容差",
        "判定",
        *["出典"] * published,
    )
    for case in cases:
        if compared := case.of_kind(published):
            yield Heading(f"{case.title}　{case.name}")
            if published:
                yield Bullets(list(dict.fromkeys(reference.citation for reference in compared)))
            yield Table(case.title, list(map(Column, labels)), [_row(entry)[: len(labels)] for entry in compared])


def _row(reference: Reference) -> list[Cell]:
    digits = max(-int(Decimal(reference.text).as_tuple().exponent), 0)
    ours = (None if value is None else Num(value, digits + 1) for value in (reference.ours, reference.difference))
    return [
        reference.key.replace("/", " / "),  # lets a long key wrap
        reference.unit,
        Num(float(reference.text), digits),
        *ours,
        Num(reference.tolerance, 0, exact=True),
        "一致" if reference.matches else "不一致",
        reference.source,
    ]


def _unconfirmed() -> Iterator[Block]:
    yield Paragraph(
        "次の既定値は、入力画面に「要照合」と表示され、変更できる。式と扱いは、特定の条件でだけ用いるものも挙げた。"
        "個々の設計が用いたものは、その設計計算書の第 1 章に印字される。"
    )
    for found in all_structures():
        yield Heading(found.title)
        yield Bullets(list(map(str, found.assumptions)))
        yield unconfirmed_table(f"照合を要する既定値（{found.title}）", unconfirmed_defaults(found.model))


def _not_covered() -> Iterator[Block]:
    for found in all_structures():
        yield Heading(found.title)
        yield Paragraph(f"{found.standard}に基づく。次の検討は行わない。")
        yield Bullets(found.not_covered)
