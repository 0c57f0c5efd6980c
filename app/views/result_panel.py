"""The verdict of one design, its checks, and its warnings and input errors."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QStackedWidget, QTabBar, QWidget

from app.jobs.calculator import Calculation, Status
from app.views.check_table import CheckTable
from app.views.look import ElidedLabel, column, icon, row, status_colour
from app.views.message_list import MessageList
from calc.sheet.checks import governing
from calc.sheet.errors import Problem
from calc.sheet.rounding import Rule

_CHECKS, _MESSAGES = 0, 1
_WITHOUT_RESULT = {
    Status.REFUSED: "入力エラーのため計算していません。行をクリックすると該当する入力欄に移動します。",
    Status.FAILED: "計算を完了できませんでした。",
    Status.CALCULATING: "",
    Status.CANCELLED: "計算結果はありません。再計算（F5）で計算します。",
}


class Badge(QWidget):
    status = Status.CANCELLED

    def show_status(self, status: Status) -> None:
        self.status = status
        self.setAccessibleName(f"総合判定 {status.value}")
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("総合判定 OK") + 36, self.fontMetrics().height() + 10)

    def paintEvent(self, event: QPaintEvent) -> None:
        font = self.font()
        font.setBold(True)
        prefix = "総合判定 " if self.status in (Status.OK, Status.NG) else ""
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(status_colour(self.status, self.palette()))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0, 1, 0, -3), 4, 4)
            painter.setPen(self.palette().base().color())
            painter.setFont(font)
            painter.drawText(
                self.rect().adjusted(0, 0, 0, -2), Qt.AlignmentFlag.AlignCenter, prefix + self.status.value
            )


class ResultPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.badge, self.summary = Badge(), ElidedLabel()
        self.checks, self.messages = CheckTable(), MessageList()
        self.by_ratio = QCheckBox("照査比の大きい順")
        self.tabs = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        self._shown: tuple[Calculation, Sequence[Problem], Rule] = (Calculation(Status.CANCELLED), (), "half_up")
        self._chosen_tab = _CHECKS
        pages = QStackedWidget()
        for page in (self.checks, self.messages):
            pages.addWidget(page)
            self.tabs.addTab("")
        self.tabs.currentChanged.connect(pages.setCurrentIndex)
        self.tabs.currentChanged.connect(lambda: self.setFocusProxy(pages.currentWidget() or pages))
        self.setFocusProxy(self.checks)
        self.tabs.tabBarClicked.connect(self._choose_tab)
        self.by_ratio.toggled.connect(self._refresh)
        bar = row(self.badge, self.summary, self.by_ratio, self.tabs, spacing=10)
        bar.setStretch(1, 1)
        self.setLayout(column(bar, pages, spacing=0))
        self._refresh()

    def show_calculation(self, calculation: Calculation, problems: Sequence[Problem], rule: Rule) -> None:
        """`problems` are all that concern this design, with paths from the root of the project."""
        if calculation is not self._shown[0] or (problems, rule) != self._shown[1:]:
            self._shown = (calculation, problems, rule)
            self._refresh()

    def _choose_tab(self, index: int) -> None:
        if not self._shown[1]:
            self._chosen_tab = max(index, _CHECKS)

    def _refresh(self) -> None:
        calculation, problems, rule = self._shown
        result = calculation.outcome.result if calculation.outcome else None
        checks, warnings = (result.checks, result.warnings) if result else ((), ())
        self.badge.show_status(calculation.status)
        self.summary.setText(_summary(calculation))
        self.checks.show_checks(checks, rule, self.by_ratio.isChecked())
        self.messages.show_messages(problems, warnings)
        self.tabs.setTabText(_CHECKS, f"照査一覧（{len(checks)}）")
        self.tabs.setTabText(_MESSAGES, f"{'エラー' if problems else '警告'}（{len(problems) + len(warnings)}）")
        self.tabs.setTabIcon(_MESSAGES, icon("error" if problems else "warning") if problems or warnings else QIcon())
        if calculation.status is not Status.CALCULATING:
            self.tabs.setCurrentIndex(_MESSAGES if problems else self._chosen_tab)


def _summary(calculation: Calculation) -> str:
    if calculation.outcome is None:
        return _WITHOUT_RESULT[calculation.status]
    checks = calculation.outcome.result.checks
    if not checks:
        return "照査した項目がありません。"
    failures = sum(not check.ok for check in checks)
    worst = governing([check for check in checks if not (check.is_detailing and check.ok)] or checks)
    count = f"{len(checks)} 項目中 {failures} 項目が NG です。" if failures else f"{len(checks)} 項目すべて OK です。"
    return f"{count}　最大照査比 {worst.ratio_text()}　{worst.label}　{worst.case}"
