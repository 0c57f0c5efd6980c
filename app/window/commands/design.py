"""The 設計 menu, which the project tree offers too."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from app.views.look import icon
from app.window.main_window import MainWindow
from calc.structures import all_structures


def install(window: MainWindow) -> None:
    menus, designs, tree = window.menus, window.designs, window.workspace.tree

    def offer_structures(menu: QMenu) -> None:
        for found in all_structures():
            menu.addAction(found.title, partial(designs.add, found.key))

    def chosen() -> bool:
        return window.page is window.workspace and window.workspace.current is not None

    def can_delete() -> bool:
        return chosen() or (window.page is window.workspace and window.workspace.boring is not None)

    def delete() -> None:
        (designs if chosen() else window.borings).delete()

    def can_move(step: int) -> bool:
        return chosen() and 0 <= (window.workspace.current or 0) + step < len(window.state.project["designs"])

    adding = menus.add_menu("designs", "設計を追加(&A)", offer_structures)
    adding.setIcon(icon("add"))
    actions = [adding.menuAction()]
    for name, text, run, keys in (
        ("duplicate", "複製(&C)", designs.duplicate, "Ctrl+D"),
        ("rename", "名前の変更(&R)...", designs.rename, ""),
    ):
        actions.append(menus.add("designs", f"{name}_design", text, run, keys=keys, picture=name, when=chosen))
    actions.append(menus.add("designs", "delete_design", "削除(&D)", delete, picture="delete", when=can_delete))
    for name, text, step in (("up", "上へ移動(&U)", -1), ("down", "下へ移動(&N)", 1)):
        move, possible = partial(designs.move, step), partial(can_move, step)
        actions.append(menus.add("order", f"design_{name}", text, move, picture=name, when=possible))

    tree.offer(
        actions, {Qt.Key.Key_F2: menus.actions["rename_design"], Qt.Key.Key_Delete: menus.actions["delete_design"]}
    )
    window.workspace.current_changed.connect(menus.refresh)
