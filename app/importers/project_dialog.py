"""The dialog that picks designs and borings from another project."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from app.importers.widgets import ImportDialog
from app.views.look import column, label
from calc.sheet.drafts import Draft
from calc.structures import structure


class ProjectDialog(ImportDialog):
    def __init__(self, parent: QWidget, source: str, project: Draft) -> None:
        super().__init__(parent, f"設計の取り込み - {source}", QSize(520, 380))
        self._entries = [(kind, draft) for kind in ("designs", "borings") for draft in project[kind]]
        self.list = QListWidget()
        self.list.setSpacing(2)
        self.list.setAccessibleName("取り込む設計とボーリング")
        for kind, draft in self._entries:
            about = structure(draft["structure"]).title if kind == "designs" else "ボーリング"
            item = QListWidgetItem(f"{draft['name']}（{about}）", self.list)
            item.setCheckState(Qt.CheckState.Checked if kind == "designs" else Qt.CheckState.Unchecked)
        self.list.itemChanged.connect(self._refresh)
        guide = label("チェックしたものの複製を、このプロジェクトに追加します。")
        self.setLayout(column(guide, self.list, self.buttons, margin=10))
        self._refresh()

    def chosen(self, kind: str) -> list[Draft]:
        """`kind` is "designs" or "borings"."""
        ticks = (self.list.item(index).checkState() == Qt.CheckState.Checked for index in range(self.list.count()))
        return [draft for (own, draft), ticked in zip(self._entries, ticks, strict=True) if ticked and own == kind]

    def _refresh(self) -> None:
        self.apply_button.setEnabled(bool(self.chosen("designs") or self.chosen("borings")))
