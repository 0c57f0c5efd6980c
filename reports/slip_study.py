"""The stability chapter and views of a structure that searches for slip circles in several states."""

from collections.abc import Iterator, Sequence
from functools import partial

from calc.ground.slip.safety import Method, Slip
from calc.ground.slip.search import Search
from calc.ground.slip.study import SlipStudy
from calc.sheet.expr import Step
from calc.sheet.rounding import fixed as fixed_point
from reports import slip
from reports.document import Block, Cell, Column, Heading, Illustration, Paragraph, Table, Verdict
from reports.graphics.model import Drawing
from reports.listing import Listing, compared, formulas
from reports.reporter import Diagram

_MOST_SLICE_TABLES = 8


def critical_drawing(study: SlipStudy, method: Method) -> Drawing:
    critical = study.search.critical[method]
    circle = study.governing if method is study.method else critical.slip
    return slip.slip_drawing(circle, method, (study.search.grid, critical))


def diagrams(studies: Sequence[SlipStudy]) -> list[Diagram]:
    """The deciding method, and the most critical state, come first."""
    deciding = studies[0].method
    ordered = sorted(studies, key=lambda study: -study.check.ratio if study.check else 0)
    return [
        *(
            Diagram(f"すべり円（{method.label}）", study.name, partial(critical_drawing, study, method))
            for method in sorted(Method, key=lambda method: method is not deciding)
            for study in ordered
        ),
        *(Diagram("指定した円", s.name, partial(slip.slip_drawing, s.fixed, deciding)) for s in ordered if s.fixed),
    ]


def method_blocks(listing: Listing, studies: Sequence[SlipStudy], crack: Step | None) -> Iterator[Block]:
    method, seismic = studies[0].method, any(study.governing.section.kh for study in studies)
    yield from slip.method_blocks(method, seismic)
    other = next(other for other in Method if other is not method)
    yield Paragraph(f"比較のため、{other.label}による最小安全率も示す。最小となる円は、方法ごとに探索する。")
    yield listing.fields("すべり円の条件", "slip")
    yield from formulas(crack)


def _circle(circle: Slip) -> list[Cell]:
    return [circle.x, circle.y, circle.radius]


def _extent(search: Search) -> str:
    """What was tried beyond the table of settings."""
    x, y, _ = (f"{fixed_point(axis[0], 2)}～{fixed_point(axis[-1], 2)} m" for axis in search.grid.axes)
    widened = f"最小値が範囲の端にあったため、格子を広げた（中心は x = {x}、y = {y}）。"
    return widened * search.widened + "のり尻や層の境界から抜ける円は、格子とは別に探索した。" * search.chords


def result_blocks(studies: Sequence[SlipStudy]) -> Iterator[Block]:
    yield Heading("最小安全率")
    method = studies[0].method
    other = next(other for other in Method if other is not method)
    columns = [
        Column("ケース"),
        *(Column("", name, "m", 2, "最小安全率の円") for name in ("x_c", "y_c", "r")),
        *(
            Column(label, name, digits=3, group=method.label)
            for label, name in (("", "F_s"), ("", "F_a"), ("判定", ""))
        ),
        Column(other.label, "F_s", digits=3),
    ]
    rows: list[list[Cell]] = [
        [
            study.name,
            *_circle(study.governing),
            *(compared(study.check) if study.check else (study.governing.factors[method], None, "参考")),
            study.search.critical[other].factor,
        ]
        for study in studies
    ]
    yield Table("最小安全率", columns, rows)
    if fixed := [(study.name, study.fixed) for study in studies if study.fixed]:
        columns = [Column("ケース"), Column("抵抗", "M_R", "kN·m/m"), Column("起動", "M_D", "kN·m/m")]
        columns += [Column(each.label, "F_s", digits=3) for each in Method]
        rows = [
            [name, s.resisting_moment, s.driving_moment, *(s.factors[each] for each in Method)] for name, s in fixed
        ]
        yield Table("指定した円の安全率", columns, rows, "抵抗モーメントは修正フェレニウス法による。")
    checked = sorted((study for study in studies if study.check), key=lambda s: -s.check.ratio if s.check else 0)
    tabled = {study.key for study in checked[:_MOST_SLICE_TABLES]}
    for study in studies:
        yield Heading(study.name + "（参考）" * (study.check is None))
        yield Paragraph(
            f"格子の上の円のうち、すべり円となる {study.search.count:,} 個を計算した。"
            f"{_extent(study.search)}等値線は、格子の中心ごとの最小安全率である。"
        )
        yield Illustration(f"最小安全率の円：{study.name}", critical_drawing(study, method), 105)
        if study.key in tabled:
            yield slip.slice_table(f"スライスごとの計算：{study.name}", study.governing, method)
        yield from slip.working(study.governing, method)
        if study.check:
            yield Verdict(study.check)
