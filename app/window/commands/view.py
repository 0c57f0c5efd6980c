"""Moving between pages and panes, and the theme."""

from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from app.window.main_window import MainWindow
from app.window.theme import THEMES, choose_theme, chosen_theme


def install(window: MainWindow) -> None:
    menus, workspace = window.menus, window.workspace
    pages = QActionGroup(window)

    def show(name: str) -> None:
        window.show_page(window.preview if name == "report" else workspace if name == "input" else window.start)

    def may_show(name: str) -> bool:
        return name == "start" or window.has_project

    for name, text, letter, keys in (
        ("start", "スタート", "S", "Ctrl+N"),
        ("input", "入力と照査", "I", "Ctrl+1"),
        ("report", "計算書", "R", "Ctrl+2"),
    ):
        run, when = partial(show, name), partial(may_show, name)
        action = menus.add("pages", name, f"{text}(&{letter})", run, keys=keys, picture=name, tool=text, when=when)
        action.setCheckable(True)
        pages.addAction(action)

    def tick_page() -> None:
        name = "report" if window.previewing else "input" if window.page is workspace else "start"
        menus.actions[name].setChecked(True)

    def editing() -> bool:
        return window.page is workspace

    def next_pane() -> None:
        (window.preview if window.previewing else workspace).focus_next_pane()

    window.page_changed.connect(tick_page)
    menus.add(
        "panes", "next_pane", "次の領域へ移動(&P)", next_pane, keys="F6", when=lambda: window.page is not window.start
    )
    enlarge = menus.add(
        "panes", "enlarge", "図を大きく表示(&F)", workspace.figures.enlarge.click, keys="F9", when=editing
    )
    enlarge.setCheckable(True)
    workspace.figures.enlarge.toggled.connect(enlarge.setChecked)
    menus.add_menu("theme", "配色(&T)", _offer_themes)


def _offer_themes(menu: QMenu) -> None:
    for theme, text in THEMES.items():
        action = menu.addAction(text, partial(choose_theme, theme))
        action.setCheckable(True)
        action.setChecked(theme == chosen_theme())
