"""The ヘルプ menu."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMessageBox, QWidget

from app.window.main_window import MainWindow

if TYPE_CHECKING:
    from app.help.manual import Manual


def _topic(window: MainWindow) -> tuple[str, str]:
    """The page and the section about what is on screen."""
    workspace = window.workspace
    if window.page is window.start:
        return "tutorial", ""
    if window.previewing:
        return "basics", "計算書"
    if workspace.current is not None and workspace.editor:
        return window.state.value(("designs", workspace.current, "structure")), workspace.editor.current_tab_title()
    return ("basics", "業務情報・計算書設定") if workspace.boring is None else ("data_in", "")


def install(window: MainWindow) -> None:
    @cache
    def manual() -> Manual:
        from app.help.manual import Manual

        return Manual(window)

    @cache
    def verification() -> QWidget:
        from app.help.verification import VerificationWindow

        return VerificationWindow(window)

    def show_verification() -> None:
        verification().show()
        verification().activateWindow()

    def about() -> None:
        from app.help.about import AboutDialog

        dialog = AboutDialog(window)
        dialog.exec()
        dialog.deleteLater()

    add = window.menus.add
    add(
        "help",
        "manual",
        "マニュアル(&M)",
        lambda: manual().open(*_topic(window)),
        keys="F1",
        picture="help",
        tool="ヘルプ",
    )
    add("help", "tutorial", "チュートリアル(&T)", lambda: manual().open("tutorial"))
    add("help", "verification", "検証書(&V)", show_verification)
    add("about", "about", "Sanbashi について(&A)", about)
    add("about", "about_qt", "Qt について(&Q)", lambda: QMessageBox.aboutQt(window))
