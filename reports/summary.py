"""照査結果一覧, the chapter that opens every design's report."""

from collections.abc import Iterable, Iterator, Mapping

from calc.project.evaluate import Outcome
from calc.project.header import Rounding
from calc.sheet.checks import Check, governing
from calc.sheet.origins import Unconfirmed
from reports.document import Block, Bullets, Cell, Column, Heading, Num, Paragraph, Table
from reports.listing import compared, entered, ratio_cell
from reports.text import symbol

TITLE = "照査結果一覧"

_ORIGINS = {"recalled": "基準の値（未照合）", "convention": "慣用値"}


def blocks(outcome: Outcome, sections: Mapping[str, str], rounding: Rounding) -> Iterator[Block]:
    """`sections` gives, by check id, the number of the section that prints the check."""
    result, checks = outcome.result, outcome.result.checks
    failures = [check for check in checks if not check.ok]
    yield Heading("総合判定")
    yield Paragraph(f"{outcome.name}（{outcome.structure.title}）を、{outcome.structure.standard}に基づいて照査した。")
    if result.ok:
        yield Paragraph(f"照査 {len(checks)} 件は、すべて制限値を満足する（OK）。")
    else:
        yield Paragraph(f"照査 {len(checks)} 件のうち {len(failures)} 件が制限値を満足しない（NG）。")
        yield _verdicts("制限値を満足しない照査", failures, sections)
    by_label: dict[str, list[Check]] = {}
    for check in checks:
        by_label.setdefault(check.label, []).append(check)
    yield _verdicts("照査項目ごとの最も厳しいケース", list(map(governing, by_label.values())), sections)

    if result.warnings:
        yield Heading("注意事項")
        yield Bullets(result.warnings)
    if result.quantities:
        yield Heading("主要数量")
        rows: list[list[Cell]] = [
            [q.label, q.specification, Num(q.amount, 3 if q.unit == "t" else 1), q.unit] for q in result.quantities
        ]
        yield Table("主要数量", [Column("名称", merge=True), *map(Column, ("規格", "数量", "単位"))], rows)
    if outcome.unconfirmed or result.assumptions:
        yield Heading("基準との照合を要する事項")
        yield Paragraph("次の値と扱いは基準の原典と照合していない。成果品とする前に、適用する基準で確認すること。")
        if result.assumptions:
            yield Bullets(result.assumptions)
        if outcome.unconfirmed:
            yield unconfirmed_table("照合を要する値", outcome.unconfirmed)
    if outcome.structure.not_covered:
        yield Heading("本計算書に含まれない検討")
        yield Bullets(outcome.structure.not_covered)
    yield Heading("数値の表示")
    yield Paragraph(
        f"計算は、基準が丸めを定める値を除いて丸めずに行い、表示のときに{rounding.label}で丸める。"
        "このため、表の合計は末尾の桁で一致しないことがある。"
        "式に代入した数値は、電卓で計算した結果が表示の末尾 1 桁以内で一致する桁数で示す。"
    )


def _verdicts(caption: str, checks: list[Check], sections: Mapping[str, str]) -> Table:
    rows: list[list[Cell]] = []
    for check in checks:
        demand, limit, _ = compared(check)
        case = check.case if check.demand else "：".join(filter(None, (check.case, check.note)))
        ratio = ratio_cell(check)
        relation = check.sides()[1]
        rows.append([check.label, case, demand, relation, limit, check.unit, ratio, check, sections.get(check.id)])
    columns = [Column("照査項目", merge=True)]
    columns += map(Column, ("ケース", "計算値", "", "制限値", "単位", "照査比", "判定", "参照"))
    return Table(
        caption, columns, rows, "照査比は 1 以下で OK となるようにとり、切り上げて示す。参照は節の番号である。"
    )


def unconfirmed_table(caption: str, entries: Iterable[Unconfirmed]) -> Table:
    return Table(caption, list(map(Column, ("項目", "記号", "値", "単位", "区分"))), list(map(_unconfirmed, entries)))


def _unconfirmed(entry: Unconfirmed) -> list[Cell]:
    value: Cell = "表の初期値"
    if isinstance(entry.value, list) and entry.value and isinstance(entry.value[0], str):  # a catalogue's items
        value = "、".join(entry.value)
    elif entry.spec.kind != "table":
        value = entered(entry.spec, entry.value)
    return [entry.place, symbol(entry.spec.symbol), value, entry.spec.unit, _ORIGINS[entry.origin]]
