"""Sizing and sweeps of the design on screen."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer

from app.jobs.calculator import Status
from app.views import dialogs
from app.window.designs import with_free_name
from app.window.main_window import MainWindow
from calc.project.file import MAX_DESIGNS
from calc.sheet.drafts import Draft
from calc.sheet.errors import Problem

if TYPE_CHECKING:
    from app.study.dialog import StudyDialog
    from calc.study.subject import Subject

_RETRY_MS = 50


def install(window: MainWindow) -> None:
    def size(index: int, subject: Subject) -> None:
        from app.study.sizing_dialog import SizingDialog

        dialog = SizingDialog(window, subject)
        dialog.exec()
        _store(window, index, dialog, "自動設計", dialog.applied, dialog.added)

    def sweep(index: int, subject: Subject) -> None:
        from app.study.sweep_dialog import SweepDialog

        dialog = SweepDialog(window, subject)
        dialog.exec()
        _store(window, index, dialog, "パラメータスタディ", dialog.applied, [])

    def chosen() -> bool:
        return window.page is window.workspace and window.workspace.current is not None

    def begin(show: Callable[[int, Subject], None]) -> None:
        window.calculator.resume()
        when_calculated(show, window.workspace.current, window.state.project)

    def when_calculated(show: Callable[[int, Subject], None], index: int | None, project: Draft) -> None:
        """Gives up if the user does anything else meanwhile."""
        if index is None or not chosen() or project is not window.state.project or index != window.workspace.current:
            return
        calculation = window.calculator.all()[index]
        if calculation.outcome:
            from calc.study.subject import Subject

            show(index, Subject(project["designs"][index], calculation.outcome))
        elif calculation.problems:
            dialogs.refuse(window, "入力エラーを直してから実行してください。", calculation.problems)
        elif calculation.status is Status.CALCULATING:
            QTimer.singleShot(_RETRY_MS, window, lambda: when_calculated(show, index, project))

    add = window.menus.add
    add(
        "study", "size", "自動設計(&A)...", lambda: begin(size), keys="F7", picture="size", tool="自動設計", when=chosen
    )
    add("study", "sweep", "パラメータスタディ(&P)...", lambda: begin(sweep), keys="F8", picture="sweep", when=chosen)


def _store(
    window: MainWindow, index: int, dialog: StudyDialog, title: str, applied: Draft | None, added: list[Draft]
) -> None:
    """Whatever the dialog leads to is one undo step, its settings included."""
    dialog.commit_edits()
    study = {"study": dialog.study()} if dialog.is_edited else {}
    dialog.deleteLater()
    designs = list(window.state.project["designs"])
    designs[index] = {**(applied or designs[index]), **study}
    if len(designs) + len(added) > MAX_DESIGNS:
        cause = f"1 つのプロジェクトに含められる設計は {MAX_DESIGNS} 件までです"
        dialogs.refuse(window, "比較案を追加できません。", [Problem((), cause)])
        added = []
    for place, design in enumerate(added, index + 1):
        designs.insert(place, with_free_name({**design, **study}, designs))
    if added:
        window.state.set("designs", designs, "比較案の追加")
        window.workspace.choose(index)
        window.notify(f"比較案を {len(added)} 件追加しました。比較表は計算書の最後の章です。")
    else:
        window.state.set(("designs", index), designs[index], f"{title}の{'適用' if applied else '条件の変更'}")
        if applied:
            window.notify("適用しました。元に戻す（Ctrl+Z）で取り消せます。")
