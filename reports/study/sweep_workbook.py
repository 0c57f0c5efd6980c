"""A sweep as an Excel workbook, with a chart of Excel's own that follows its cells."""

import io
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.chart import LineChart, Reference, ScatterChart
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.utils import get_column_letter

from calc.study.sweep import Sweep
from reports.excel.sheet import Look, Sheet
from reports.study import sweep as shown
from reports.text import printable

_MOST_SERIES = 20


def render(sweep: Sweep) -> bytes:
    workbook, labels = Workbook(), sweep.labels()
    workbook.remove(workbook.worksheets[0])
    sheet, table = Sheet(workbook.create_sheet("結果"), "half_up"), shown.table(sweep, labels)
    sheet.line(f"{sweep.subject.design['name']}　パラメータスタディ", Look(14, bold=True))
    for line in (*shown.remarks(sweep), "照査項目の列は、その項目で最も厳しいケースの照査比（切り上げ）です。"):
        sheet.line(line)
    header = sheet.table(table)
    sheet.worksheet.auto_filter.ref = f"A{header}:{get_column_letter(len(table.columns))}{header + len(table.rows)}"
    sheet.worksheet.freeze_panes = f"{get_column_letter(len(sweep.axes) + 1)}{header + 1}"
    sheet.finish()

    drawn = Sheet(workbook.create_sheet("グラフ"), "half_up")
    if len(sweep.axes) == 1:
        first = len(table.columns) - len(labels) + 1
        curves = [(first + labels.index(label), label) for label in shown.leading_labels(sweep)]
        chart = _chart(sweep, sheet, header, curves, "照査比")
    else:
        second = sweep.axes[1]
        drawn.line(f"{shown.LARGEST}（空欄は計算不可）", Look(12, bold=True))
        header = drawn.table(shown.matrix(sweep))
        names = (f"{second.variable.label} {second.variable.text(v)} {second.variable.unit}" for v in second.values)
        chart = _chart(sweep, drawn, header, list(enumerate(names, 2))[:_MOST_SERIES], shown.LARGEST)
    drawn.worksheet.add_chart(chart, f"A{drawn.row + 1}")
    drawn.finish()
    workbook.properties.creator = "Sanbashi"
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def _chart(sweep: Sweep, source: Sheet, header: int, curves: Sequence[tuple[int, str]], title: str) -> Any:
    """`curves` are columns of the table under row `header`, with their names."""
    variable, rows = sweep.axes[0].variable, len(sweep.axes[0].values)

    def cells(column: int) -> Reference:
        return Reference(source.worksheet, column, header + 1, column, header + rows)

    chart: Any = LineChart() if variable.options else ScatterChart(scatterStyle="lineMarker")
    for column, name in curves:
        series: Any = SeriesFactory(cells(column), None if variable.options else cells(1))
        series.tx, series.smooth, series.marker.symbol = SeriesLabel(v=printable(name).strip()), False, "circle"
        chart.series.append(series)
    if variable.options:
        chart.set_categories(cells(1))
    elif rows > 1:
        chart.x_axis.scaling.min, chart.x_axis.scaling.max = sweep.axes[0].values[0], sweep.axes[0].values[-1]
    if any(check.ratio > shown.CEILING for _, trial in sweep.points for check in trial.checks):
        chart.y_axis.scaling.min, chart.y_axis.scaling.max = 0, shown.CEILING
    chart.x_axis.title, chart.y_axis.title = printable(variable.heading), title
    for axis in (chart.x_axis, chart.y_axis):
        axis.delete, axis.title.overlay = False, False
    chart.width, chart.height = 26, 14
    return chart
