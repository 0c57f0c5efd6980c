"""Bringing data in: the 取り込み menu, the input workbook, borings, and files dropped on the window."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent

from app.views import dialogs
from app.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    menus, workspace = window.menus, window.workspace

    def later(name: str) -> Callable[..., None]:
        def run(*arguments: Any) -> None:
            from app.importers import actions

            window.commit_edits()
            getattr(actions, name)(window, *arguments)

        return run

    def read_borings() -> None:
        kinds = {".xml *.XML": "ボーリング交換用データ"}
        window.borings.read(dialogs.files_to_open(window, "ボーリングの取り込み", kinds))

    def has_tables() -> bool:
        return window.page is workspace and (workspace.current, workspace.boring) != (None, None)

    def has_borings() -> bool:
        return bool(window.state.project["borings"])

    def import_table(path: Any, from_clipboard: bool) -> None:
        later("table_from_clipboard" if from_clipboard else "table_from_file")(path)

    add = partial(menus.add, "import")
    read = add("import_boring", "ボーリング（XML）を取り込む(&B)...", read_borings, picture="boring")
    add("import_table", "表を取り込む（CSV・Excel）(&T)...", later("table_from_file"), keys="Ctrl+I", when=has_tables)
    add("import_clipboard", "表をクリップボードから取り込む(&C)...", later("table_from_clipboard"), when=has_tables)
    add("import_design", "ほかのプロジェクトの設計を取り込む(&G)...", later("from_project"))
    add("open_workbook", "入力ブック（Excel）を開く(&K)...", later("open_workbook"))
    add(
        "save_workbook", "入力ブック（Excel）を書き出す(&U)...", later("save_workbook"), when=lambda: window.has_project
    )

    add = partial(menus.add, "borings")
    blank = add("add_boring", "ボーリングを手入力で追加(&B)", window.borings.add_blank)
    layers = add("boring_layers", "柱状図から土層を作成(&L)...", later("layers_from_boring"), when=has_borings)
    workspace.tree.offer_for_borings([read, blank, layers])
    workspace.layers_button.clicked.connect(layers.trigger)
    workspace.table_import_requested.connect(import_table)

    window.setAcceptDrops(True)
    window.installEventFilter(_Drops(window, later("take_dropped")))


class _Drops(QObject):
    def __init__(self, window: MainWindow, take: Callable[[list[Path]], None]) -> None:
        super().__init__(window)
        self._take = take

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if paths:
            event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the file manager would delete the file
            event.accept()
        if paths and event.type() == QEvent.Type.Drop:
            QTimer.singleShot(0, self, partial(self._take, paths))  # a dialog inside the drop would freeze its source
        return bool(paths)
