"""Printing and exporting the report, from any page of the window, and the progress of an export."""

from functools import partial

from app.views import dialogs
from app.views.progress_strip import ProgressStrip
from app.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    menus, exporter = window.menus, window.exporter

    def output(suffix: str | None) -> None:
        window.show_page(window.preview)
        window.preview.output(suffix)

    def is_free() -> bool:
        return window.has_project and not exporter.worker.busy

    for name, suffix, text, keys, tool in (
        ("export", ".pdf", "計算書を書き出す(&E)...", "Ctrl+Shift+E", "計算書の書き出し"),
        ("print", None, "計算書を印刷(&P)...", "Ctrl+P", "印刷"),
    ):
        menus.add("print", name, text, partial(output, suffix), keys=keys, picture=name, tool=tool, when=is_free)
    menus.add("export", "word", "計算書を Word に書き出す(&W)...", partial(output, ".docx"), when=is_free)
    menus.add("export", "excel", "計算結果を Excel に書き出す(&L)...", partial(output, ".xlsx"), when=is_free)

    strip = ProgressStrip(exporter.worker, "書き出しています")
    strip.cancel_button.clicked.connect(exporter.cancel)
    window.statusBar().addPermanentWidget(strip)
    exporter.changed.connect(lambda: strip.set_busy(exporter.worker.busy))
    exporter.changed.connect(menus.refresh)
    exporter.written.connect(window.notify)
    exporter.refused.connect(lambda problems: dialogs.refuse(window, "ファイルを書き出せませんでした。", problems))
