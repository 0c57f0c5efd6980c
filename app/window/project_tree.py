"""The title block and the designs of the project, each with its verdict."""

from collections.abc import Mapping, Sequence
from html import escape

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QToolButton, QTreeWidget, QTreeWidgetItem, QWidget

from app.jobs.calculator import Status
from app.views.look import STATUS_ICONS, column, heading, icon, row, style_as_list
from calc.sheet.drafts import Draft
from calc.structures import structure


class ProjectTree(QWidget):
    chosen = Signal(object)
    """The index of a design, or None for the title block."""

    def __init__(self) -> None:
        super().__init__()
        self.view = QTreeWidget()
        style_as_list(self.view, "プロジェクト")
        self.view.setRootIsDecorated(False)
        self.view.setItemsExpandable(False)
        self.view.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.header_item = QTreeWidgetItem(self.view, ["業務情報・計算書設定"])
        self.designs_item = QTreeWidgetItem(self.view, ["設計"])
        self.designs_item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.designs_item.setIcon(0, icon("open"))
        self.designs_item.setExpanded(True)
        self._keys: Mapping[Qt.Key, QAction] = {}
        self._buttons = row(spacing=0)
        self.setLayout(column(heading("プロジェクト"), self.view, self._buttons, spacing=3))
        self.setFocusProxy(self.view)
        self.view.currentItemChanged.connect(self._choose)

    def offer(self, actions: Sequence[QAction], keys: Mapping[Qt.Key, QAction]) -> None:
        """As buttons and as a context menu. The keys work only while the tree has the focus."""
        self._keys = keys
        self.view.addActions(actions)
        for action in actions:
            button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
            action.setToolTip(action.text().partition("(")[0])
            button.setDefaultAction(action)
            self._buttons.addWidget(button)
        self._buttons.addStretch(1)

    def show_project(
        self, designs: Sequence[Draft], statuses: Sequence[Status], header_ok: bool, current: int | None
    ) -> None:
        self.view.blockSignals(True)
        while self.designs_item.childCount() > len(designs):
            self.designs_item.takeChild(len(designs))
        while self.designs_item.childCount() < len(designs):
            QTreeWidgetItem(self.designs_item)
        for index, (design, status) in enumerate(zip(designs, statuses, strict=True)):
            item, about = self.item(index), f"{structure(design['structure']).title}: {status.value}"
            item.setText(0, design["name"])
            item.setIcon(0, icon(STATUS_ICONS[status]))
            item.setToolTip(0, f"<p>{escape(design['name'])}<br>{about}</p>")
            item.setData(0, Qt.ItemDataRole.AccessibleDescriptionRole, status.value)
        self.header_item.setIcon(0, icon("settings" if header_ok else "error"))
        self.view.setCurrentItem(self.item(current))
        self.view.blockSignals(False)

    def item(self, index: int | None) -> QTreeWidgetItem:
        return (None if index is None else self.designs_item.child(index)) or self.header_item

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := self._keys.get(Qt.Key(event.key())):
            action.trigger()
        else:
            super().keyPressEvent(event)

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is self.header_item:
            self.chosen.emit(None)
        elif item is not None and item is not self.designs_item:
            self.chosen.emit(self.designs_item.indexOfChild(item))
