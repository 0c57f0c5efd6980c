"""Input errors, which lead to their fields, and warnings."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from app.views.look import icon
from calc.sheet.errors import Problem

_MOST_PROBLEMS = 500  # a bad paste can spoil thousands of cells


class MessageList(QListWidget):
    problem_chosen = Signal(object)
    """The problem's path."""

    def __init__(self) -> None:
        super().__init__()
        self.problems: Sequence[Problem] = ()
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setAccessibleName("入力エラーと警告")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def show_messages(self, problems: Sequence[Problem], warnings: Sequence[str] = ()) -> None:
        self.problems = problems[:_MOST_PROBLEMS]
        self.clear()
        for problem in self.problems:
            self.addItem(QListWidgetItem(icon("error"), str(problem)))
        if len(problems) > _MOST_PROBLEMS:
            self.addItem(f"ほか {len(problems) - _MOST_PROBLEMS} 件の入力エラーがあります")
        for warning in warnings:
            self.addItem(QListWidgetItem(icon("warning"), warning))

    def texts(self) -> list[str]:
        return [self.item(row).text() for row in range(self.count())]

    def _choose(self, item: QListWidgetItem) -> None:
        if self.row(item) < len(self.problems):
            self.problem_chosen.emit(self.problems[self.row(item)].path)
