"""Starting, opening and saving the window's project."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from app.settings import add_recent_file, forget_recent_file
from app.views import dialogs
from app.views.dialogs import Button
from calc.project.examples import example, new_design
from calc.project.file import SUFFIX, empty_project, open_project, save_project
from calc.sheet.drafts import Draft
from calc.sheet.errors import InputError

if TYPE_CHECKING:
    from app.window.main_window import MainWindow

_KINDS = {SUFFIX: "Sanbashi プロジェクト"}


class Files:
    def __init__(self, window: MainWindow) -> None:
        self._window, self._state = window, window.state

    @property
    def name(self) -> str:
        return self._state.path.stem if self._state.path else "無題"

    def new(self, key: str) -> None:
        self.replace({**empty_project(), "designs": [new_design(key)]})

    def open_example(self, name: str) -> None:
        try:
            self.replace(example(name))
        except InputError as error:
            dialogs.refuse(self._window, "例題を開けませんでした。", error.problems)

    def open(self, path: Path | None = None) -> None:
        """Without a path, the user is asked for one."""
        path = path or dialogs.file_to_open(self._window, "プロジェクトを開く", _KINDS)
        if path is None or not self.may_discard():  # first, as saving may change the very file to be read
            return
        try:
            project = open_project(path)
        except InputError as error:
            forget_recent_file(path)
            self._window.start.refresh_recent()
            dialogs.refuse(self._window, f"「{path.name}」を開けませんでした。", error.problems)
        else:
            add_recent_file(path)
            self._state.reset(project, path.absolute())

    def replace(self, project: Draft) -> bool:
        """Start on a project that has no file yet, unless the user keeps the present one."""
        if agreed := self.may_discard():
            self._state.reset(project)
        return agreed

    def save(self) -> bool:
        return self._write(self._state.path) if self._state.path else self.save_as()

    def save_as(self) -> bool:
        path = dialogs.file_to_write(self._window, "名前を付けて保存", dialogs.suggested_name(self._state), _KINDS)
        return path is not None and self._write(path)

    def may_discard(self) -> bool:
        """Whether the project may go: it is unchanged, or the user has saved it or given it up."""
        self._window.commit_edits()
        if not self._state.unsaved:
            return True
        buttons = {Button.Save: "保存する(&S)", Button.Discard: "保存しない(&N)", Button.Cancel: "キャンセル"}
        answer = dialogs.ask(self._window, f"「{self.name}」への変更を保存しますか？", buttons)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _write(self, path: Path) -> bool:
        self._window.commit_edits()
        try:
            save_project(self._state.project, path)
        except InputError as error:
            dialogs.refuse(self._window, "保存できませんでした。", error.problems)
            return False
        self._state.mark_saved(path)
        add_recent_file(path)
        self._window.refresh_title()
        self._window.notify(f"保存しました: {path}")
        return True
