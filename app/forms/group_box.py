"""A titled group of fields, with its sketch beside it or, in a narrow pane, below it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QGridLayout, QVBoxLayout, QWidget

from app.forms.binding import Binding
from app.forms.field_row import COLUMNS, FieldRow
from app.forms.layout import Group, LiveSketch, edited_paths
from app.forms.live_views import LiveSketchView, sketch_view
from app.forms.section import Section
from app.forms.tones import Message, em
from calc.sheet.errors import FieldPath

_FIELDS_WIDTH = 27
_SKETCH_WIDTH = 16
_LABEL_WIDTH = 19
"""In characters."""


class GroupBox(Section):
    def __init__(self, binding: Binding, group: Group, parent: QWidget) -> None:
        super().__init__(group.title, parent)
        self._grid = grid = QGridLayout()
        grid.setHorizontalSpacing(6)
        grid.setVerticalSpacing(3)
        grid.setColumnMinimumWidth(1, em(self, 2.6))
        grid.setColumnStretch(COLUMNS - 1, 1)
        self.rows: dict[FieldPath, FieldRow] = {}
        self._subtitles: dict[FieldPath, Message] = {}
        paths = edited_paths(group)
        for path in paths:
            self._add_subtitle(binding, path[:-1], paths)
            self.rows[path] = FieldRow(binding, path, grid, self)

        fields = QVBoxLayout()
        fields.addLayout(grid)
        fields.addStretch()
        self._sides = QBoxLayout(QBoxLayout.Direction.TopToBottom)
        self._sides.addLayout(fields)
        self.body.addLayout(self._sides)
        self._sketch: QWidget | None = None
        if isinstance(group.sketch, LiveSketch):
            self._sketch = LiveSketchView(binding, group.sketch, self)
        elif group.sketch:
            self._sketch = sketch_view(group.sketch(), self)
        if self._sketch:
            self._sides.addWidget(self._sketch)

    def refresh(self) -> None:
        shown = [path for path, row in self.rows.items() if row.refresh()]
        for owner, subtitle in self._subtitles.items():
            subtitle.setVisible(any(path[:-1] == owner for path in shown))
        if isinstance(self._sketch, LiveSketchView):
            self._sketch.refresh()
        self.setVisible(bool(shown))

    def go_to(self, path: FieldPath) -> QWidget:
        editor = next(row.editor for own, row in self.rows.items() if path[: len(own)] == own)
        editor.setFocus(Qt.FocusReason.TabFocusReason)
        return editor

    def _add_subtitle(self, binding: Binding, owner: FieldPath, paths: list[FieldPath]) -> None:
        """Sibling groups of one model have the same labels, so only their titles tell them apart."""
        if not owner or owner in self._subtitles:
            return
        spec = binding.spec(owner)
        others = {path[:-1] for path in paths} - {owner, ()}
        if any(binding.spec(other).model is spec.model for other in others):
            self._subtitles[owner] = Message("quiet", spec.label, self)
            self._grid.addWidget(self._subtitles[owner], self._grid.rowCount(), 0, 1, COLUMNS)

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = self.width() / em(self)
        beside = self._sketch is not None and width >= _FIELDS_WIDTH + _SKETCH_WIDTH
        self._sides.setDirection(QBoxLayout.Direction.LeftToRight if beside else QBoxLayout.Direction.TopToBottom)
        self._sides.setStretch(1, int(beside))
        # Labels get one width in every group, as far as the editors and their marks leave room.
        room = width - (_SKETCH_WIDTH + 17 if beside else 24)
        self._grid.setColumnMinimumWidth(0, em(self, max(6, min(_LABEL_WIDTH, room))))
        super().resizeEvent(event)
