"""Each import, from the choice of a file to its one undo step. A refusal leaves the project as it was."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QInputDialog

from app.exchange.boring_xml import looks_like_xml
from app.exchange.sheets import Sheet, read_sheets, text_sheet
from app.exchange.source import read_bytes
from app.exchange.tables.targets import Target, targets
from app.exchange.workbook.reading import is_input_workbook, read_workbook
from app.importers.layers_dialog import LayersDialog
from app.importers.project_dialog import ProjectDialog
from app.importers.table_dialog import TableDialog
from app.views import dialogs
from app.window.designs import with_free_name
from app.window.main_window import MainWindow
from calc.ground.boring import Boring, checked_boring
from calc.project.file import SUFFIX, empty_project, normalised, open_project
from calc.sheet.drafts import Draft
from calc.sheet.errors import FieldPath, InputError, Problem, require
from calc.structures import structure

_WORKBOOK = {".xlsx": "Excel ブック"}
_TABLES = {".csv *.tsv *.txt *.xlsx *.xlsm": "CSV・TSV・Excel"}


def table_from_file(window: MainWindow, table: FieldPath = ()) -> None:
    """Into the table at that path of the editor on screen, or else any of its tables."""
    if path := dialogs.file_to_open(window, "表の取り込み", _TABLES):
        with _refusing(window, f"「{path.name}」を取り込めませんでした。"):
            _table(window, path.name, read_sheets(read_bytes(path)), table)


def table_from_clipboard(window: MainWindow, table: FieldPath = ()) -> None:
    with _refusing(window, "クリップボードから取り込めませんでした。"):
        text = QGuiApplication.clipboard().text()
        _table(window, "クリップボード", [text_sheet(text, "\t" if "\t" in text else "")], table)


def layers_from_boring(window: MainWindow) -> None:
    """From the boring on screen, or one that the user picks."""
    project, workspace = window.state.project, window.workspace
    with _refusing(window, "柱状図から土層を作成できません。"):
        offered = [
            (index, target)
            for index, design in enumerate(project["designs"])
            for target in targets(structure(design["structure"]).model, design["input"])
            if target.is_soil
        ]
        require(offered, (), "土層を入力する設計がありません。「設計」メニューから追加してください")
        if (boring := _chosen_boring(window)) is None:
            return
        first = next((n for n, (index, _) in enumerate(offered) if index == window.calculator.first), 0)
        named = [(project["designs"][index]["name"], target) for index, target in offered]
        dialog = LayersDialog(window, boring, named, first)
        if _agreed(dialog) and dialog.input is not None:
            window.show_page(workspace)
            workspace.choose(offered[dialog.target_box.currentIndex()][0])
            _apply(window, dialog.target, dialog.input, "柱状図からの土層の作成")


def from_project(window: MainWindow) -> None:
    kinds = {f"{SUFFIX} *.xlsx": "Sanbashi プロジェクト・入力ブック"}
    if not (path := dialogs.file_to_open(window, "設計の取り込み", kinds)):
        return
    with _refusing(window, f"「{path.name}」から取り込めませんでした。"):
        if path.suffix.lower() == ".xlsx":
            other, warnings = read_workbook(read_sheets(read_bytes(path)))
            _warn(window, warnings)
        else:
            other = open_project(path)
        require(other["designs"] or other["borings"], (), "設計もボーリングもありません")
        dialog = ProjectDialog(window, path.name, other)
        if _agreed(dialog):
            _add(window, dialog.chosen("designs"), dialog.chosen("borings"))


def open_workbook(window: MainWindow) -> None:
    if path := dialogs.file_to_open(window, "入力ブックを開く", _WORKBOOK):
        with _refusing(window, f"「{path.name}」を開けませんでした。"):
            _workbook(window, read_sheets(read_bytes(path)))


def save_workbook(window: MainWindow) -> None:
    from app.exchange.workbook.writing import write_workbook

    name = f"{dialogs.suggested_name(window.state)[:50]}_入力"
    if path := dialogs.file_to_write(window, "入力ブックの書き出し", name, _WORKBOOK):
        with _refusing(window, "入力ブックを書き出せませんでした。"):
            write_workbook(window.state.project, path)
            window.notify(f"書き出しました: {path}")


def take_dropped(window: MainWindow, paths: Sequence[Path]) -> None:
    """Any number of boring logs, or one project, input workbook or table."""
    path = paths[0]
    with _refusing(window, f"「{path.name}」を取り込めませんでした。"):
        if all(each.suffix.lower() == ".xml" for each in paths):
            window.borings.read(paths)
            return
        require(len(paths) == 1, (), "まとめて取り込めるのはボーリングの XML だけです。1 つずつドロップしてください")
        if path.suffix.lower() == SUFFIX:
            window.files.open(path)
        elif looks_like_xml(data := read_bytes(path)):
            window.borings.read(paths)
        elif is_input_workbook(sheets := read_sheets(data)):
            _workbook(window, sheets)
        else:
            _table(window, path.name, sheets, ())


@contextmanager
def _refusing(window: MainWindow, headline: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        dialogs.refuse(window, headline, error.problems)


def _agreed(dialog: QDialog) -> bool:
    agreed = bool(dialog.exec())
    dialog.deleteLater()
    return agreed


def _warn(window: MainWindow, warnings: Sequence[str]) -> None:
    if warnings:
        dialogs.refuse(window, "入力ブックに確認が必要な点があります。", [Problem((), line) for line in warnings])


def _table(window: MainWindow, source: str, sheets: Sequence[Sheet], table: FieldPath) -> None:
    sheets, editor = [sheet for sheet in sheets if sheet.rows], window.workspace.editor
    require(sheets, (), "データがありません")
    found = targets(editor.binding.model, editor.binding.draft) if editor else []
    require(found, (), "取り込み先の表がありません。プロジェクトの一覧で、設計かボーリングを選んでください")
    dialog = TableDialog(window, source, sheets, [target for target in found if target.path == table] or found)
    if _agreed(dialog) and dialog.imported:
        window.show_page(window.workspace)
        _apply(window, dialog.target, dialog.imported.input, f"{dialog.target.label}の取り込み")


def _apply(window: MainWindow, target: Target, draft: Draft, text: str) -> None:
    if editor := window.workspace.editor:
        editor.binding.set((), draft, text)
        editor.go_to(target.path)
        window.notify(f"「{target.label}」に取り込みました。元に戻す（Ctrl+Z）で取り消せます。")


def _chosen_boring(window: MainWindow) -> Boring | None:
    borings, index = window.state.project["borings"], window.workspace.boring
    if index is None and len(borings) > 1:
        names = [f"{number}: {boring['name']}" for number, boring in enumerate(borings, 1)]
        name, agreed = QInputDialog.getItem(window, "柱状図から土層を作成", "ボーリング", names, editable=False)
        if not agreed:
            return None
        index = names.index(name)
    return checked_boring(borings[index or 0])


def _add(window: MainWindow, new_designs: Sequence[Draft], new_borings: Sequence[Draft]) -> None:
    state = window.state
    designs, borings = list(state.project["designs"]), [*state.project["borings"], *new_borings]
    for design in new_designs:
        designs.append(with_free_name(design, designs))
    normalised({**state.project, "designs": designs, "borings": borings})  # refuses too many
    if not window.has_project:
        window.files.replace(empty_project())
    state.undo_stack.beginMacro("設計の取り込み")
    state.set("borings", borings)
    state.set("designs", designs)
    state.undo_stack.endMacro()
    window.go_to(("designs", len(designs) - 1) if new_designs else ("borings", len(borings) - 1))


def _workbook(window: MainWindow, sheets: Sequence[Sheet]) -> None:
    project, warnings = read_workbook(sheets)
    if window.files.replace(project):
        window.state.undo_stack.resetClean()  # no project file holds it yet
        _warn(window, warnings)
