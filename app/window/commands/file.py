"""New, open, save and quit."""

from functools import partial

from PySide6.QtWidgets import QMenu

from app.settings import recent_files
from app.window.main_window import MainWindow
from calc.structures import all_structures


def install(window: MainWindow) -> None:
    menus, files = window.menus, window.files

    def offer_structures(menu: QMenu) -> None:
        for found in all_structures():
            menu.addAction(found.title, partial(files.new, found.key))

    def offer_recent(menu: QMenu) -> None:
        for number, path in enumerate(recent_files(), 1):
            menu.addAction(f"&{number}  {str(path).replace('&', '&&')}", partial(files.open, path))
        if menu.isEmpty():
            menu.addAction("（なし）").setEnabled(False)

    def has_project() -> bool:
        return window.has_project

    menus.add_menu("open", "新規作成(&N)", offer_structures)
    menus.add("open", "open", "開く(&O)...", files.open, keys="Ctrl+O", picture="open", tool="開く")
    menus.add_menu("open", "最近使ったファイル(&R)", offer_recent)
    menus.add("open", "backup", "1 つ前に保存した内容を開く(&V)", files.open_backup, when=lambda: files.has_backup)
    window.state.undo_stack.cleanChanged.connect(menus.refresh)
    menus.add(
        "save", "save", "上書き保存(&S)", files.save, keys="Ctrl+S", picture="save", tool="保存", when=has_project
    )
    menus.add("save", "save_as", "名前を付けて保存(&A)...", files.save_as, keys="Ctrl+Shift+S", when=has_project)
    menus.add("quit", "quit", "終了(&X)", window.close, keys="Ctrl+Q")
