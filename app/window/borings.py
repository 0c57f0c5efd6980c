"""Adding and deleting boring logs. Each is one undo step."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from app.views import dialogs
from calc.ground.boring import Boring
from calc.project.file import MAX_BORINGS, empty_project
from calc.sheet.drafts import Draft, completed
from calc.sheet.errors import InputError, Problem

if TYPE_CHECKING:
    from app.window.main_window import MainWindow


class Borings:
    def __init__(self, window: MainWindow) -> None:
        self._window = window

    def read(self, paths: Sequence[Path]) -> None:
        """All of the files, or none."""
        from app.exchange.boring_xml import read_boring
        from app.exchange.source import read_bytes

        borings = []
        for path in paths:
            try:
                boring = read_boring(read_bytes(path))
            except InputError as error:
                dialogs.refuse(self._window, f"「{path.name}」を取り込めませんでした。", error.problems)
                return
            borings.append(boring | {"name": boring["name"] or path.stem[:100]})
        if borings and self._add(borings, "ボーリングの取り込み"):
            self._window.notify(
                f"ボーリングを {len(borings)} 本取り込みました。「設計の土層にする」で設計に反映できます。"
            )

    def add_blank(self) -> None:
        name = f"No.{len(self._window.state.project['borings']) + 1}"
        self._add([completed(Boring, {"name": name, "layers": [{}]})], "ボーリングの追加")

    def delete(self) -> None:
        if (index := self._window.workspace.boring) is not None:
            borings = list(self._window.state.project["borings"])
            name = borings.pop(index)["name"]
            self._window.state.set("borings", borings, "ボーリングの削除")
            self._window.notify(f"「{name}」を削除しました。元に戻す（Ctrl+Z）で復元できます。")

    def _add(self, new: Sequence[Draft], text: str) -> bool:
        window = self._window
        borings = [*window.state.project["borings"], *new]
        if len(borings) > MAX_BORINGS:
            cause = f"1 つのプロジェクトに含められるボーリングは {MAX_BORINGS} 本までです"
            dialogs.refuse(window, "ボーリングを追加できません。", [Problem((), cause)])
            return False
        if not window.has_project:
            window.files.replace(empty_project())
        window.state.set("borings", borings, text)
        window.go_to(("borings", len(borings) - 1))
        return True
