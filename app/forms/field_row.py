"""One field of a group: label, symbol, editor, unit, marks, and its error in words."""

from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolButton, QWidget

from app.forms.binding import Binding
from app.forms.choice_box import FlagBox
from app.forms.confirm_box import ConfirmBox
from app.forms.editors import editor_for
from app.forms.items.item_box import ItemBox
from app.forms.line_edit import LineEdit
from app.forms.number_edit import NumberEdit
from app.forms.tones import Message, em
from app.forms.wording import hint, problem_lines, symbol_html, tooltip
from calc.sheet.conditions import value_at
from calc.sheet.errors import FieldPath, dotted

COLUMNS = 3
"""Label, symbol, and the editor with all that follows it."""


class FieldRow(QObject):
    """Adds itself to the foot of its group's grid, so that the fields of a group line up."""

    def __init__(self, binding: Binding, path: FieldPath, grid: QGridLayout, parent: QWidget) -> None:
        super().__init__(parent)
        self.path, self._binding, self._spec = path, binding, binding.spec(path)
        self._line = QWidget(parent)
        self.editor = editor_for(self._spec, self._line)
        self.editor.setObjectName(dotted(path))
        self.editor.setAccessibleName(self._spec.label)
        self.editor.setToolTip(tooltip(self._spec.help))
        self.editor.committed.connect(self._store)
        self.editor.installEventFilter(self)
        self.button = self._button()
        self.mark = ConfirmBox(binding, self._line)
        self.message = Message("error", parent=parent)
        self._fill_line()

        row = grid.rowCount()
        self._parts: list[QWidget] = [self._line]
        if isinstance(self.editor, FlagBox):
            grid.addWidget(self._line, row, 0, 1, COLUMNS)
        else:
            label = Message("normal", self._spec.label, parent)
            label.setMinimumWidth(em(label, 6))
            symbol = QLabel(symbol_html(self._spec.symbol), parent, textFormat=Qt.TextFormat.RichText)
            symbol.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self._parts += [label, symbol]
            for column, widget in enumerate((label, symbol, self._line)):
                grid.addWidget(widget, row, column)
        self.message.setIndent(em(parent))
        grid.addWidget(self.message, row + 1, 0, 1, COLUMNS)

    def refresh(self) -> bool:
        """Whether the field is shown."""
        shown, value = self._binding.shows(self.path), self._binding.value(self.path)
        problems = self._binding.problems_in(self.path)
        for part in self._parts:
            part.setVisible(shown)
        self.editor.set_value(value)
        self.mark.stand_for([self.path])
        trouble = self.editor.trouble if isinstance(self.editor, ItemBox) and shown else ""
        self.message.say("\n".join(filter(None, [problem_lines(self._binding.model, problems, self.path), trouble])))
        if isinstance(self.editor, LineEdit):
            self.editor.set_invalid(bool(problems))
            self.editor.setPlaceholderText(self._binding.placeholder(self.path))
        if self.button and self._spec.computed:
            self.button.setVisible(value is not None)
        return shown

    def _button(self) -> QToolButton | None:
        if not self._spec.computed and self._spec.kind != "item":
            return None
        button = QToolButton(self._line)
        button.setText("自動に戻す" if self._spec.computed else "編集…")
        button.clicked.connect(self._reset if self._spec.computed else self._edit_item)
        return button

    def _fill_line(self) -> None:
        line = QHBoxLayout(self._line)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(4)
        line.addWidget(self.editor, 100)
        if isinstance(self.editor, NumberEdit):
            self.editor.setFixedWidth(em(self.editor, 7.5))
            unit = QLabel(self._spec.unit, self._line, textFormat=Qt.TextFormat.PlainText)
            unit.setMinimumWidth(max(em(unit, 3.4), unit.sizeHint().width()))
            line.addWidget(unit)
        if self.button:
            line.addWidget(self.button)
        line.addWidget(self.mark)
        line.addStretch(1)
        if isinstance(self.editor, LineEdit):
            self.editor.returnPressed.connect(self.editor.focusNextChild)

    def _store(self, value: Any) -> None:
        self._binding.set(self.path, value)

    def _reset(self) -> None:
        self.editor.setFocus()  # the button is about to hide
        self._binding.commit_requested.emit()
        self._binding.set(self.path, None, f"{self._spec.label}を自動に戻す")

    def _edit_item(self) -> None:
        self._binding.item_edit_requested.emit(self.path)

    def _default(self) -> Any:
        """The default of an enclosing group outranks the field's own."""
        for depth in range(1, len(self.path) + 1):
            if (default := self._binding.spec(self.path[:depth]).default) is not None:
                return value_at(default, self.path[depth:])
        return None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self._binding.hinted.emit(hint(self._spec, self._default()))
        return False
