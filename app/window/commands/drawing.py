"""Exporting the general arrangement as DXF, and the figure on screen as a picture."""

from collections.abc import Sequence
from functools import partial

from app.views import dialogs
from app.window.main_window import MainWindow
from calc.project.evaluate import evaluate_project
from calc.project.file import in_design
from calc.sheet.drafts import Draft
from calc.sheet.result import Progress
from reports.cad.sheet import Sheet


def _made(project: Draft, sheet: Sheet, progress: Progress) -> tuple[bytes, Sequence[str]]:
    from reports.export import drawing_file, drawing_warnings

    header, outcomes = evaluate_project(project)
    return drawing_file(header, outcomes, sheet, progress), drawing_warnings(outcomes)


def install(window: MainWindow) -> None:
    sheet = Sheet()  # the last one chosen

    def export_drawing() -> None:
        from app.views.sheet_dialog import SheetDialog

        nonlocal sheet
        project, calculations = window.state.project, window.calculator.all()
        names = [design["name"] for design in project["designs"]]
        dialog = SheetDialog(window, names, window.workspace.current, sheet)
        agreed = dialog.exec()
        dialog.deleteLater()
        if not agreed:
            return
        sheet, chosen = dialog.sheet, dialog.designs.currentData()
        if problems := [p for i in chosen for p in in_design(i, names[i], calculations[i].problems)]:
            dialogs.refuse(window, "入力エラーがあるため、一般図を書き出せません。", problems)
            return
        name = names[chosen[0]] if len(chosen) == 1 else dialogs.suggested_name(window.state)
        if path := dialogs.file_to_write(window, "一般図の書き出し", f"{name} 一般図", {".dxf": "DXF 図面"}):
            designs = [project["designs"][index] for index in chosen]
            window.exporter.start(path, partial(_made, {**project, "designs": designs}, sheet))

    def export_figure() -> None:
        if window.workspace.figures.view.figure:
            window.workspace.figures.export()
        else:
            window.notify("書き出せる図が表示されていません。")

    def can_draw() -> bool:
        return window.has_project and bool(window.state.project["designs"]) and not window.exporter.worker.busy

    menus = window.menus
    menus.add("export", "drawing", "一般図を DXF に書き出す(&D)...", export_drawing, when=can_draw)
    menus.add(
        "export", "figure", "表示中の図を書き出す(&F)...", export_figure, when=lambda: window.page is window.workspace
    )
