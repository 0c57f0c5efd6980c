"""Printing and exporting the report, from any page of the window."""

from functools import partial

from app.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def output(to_printer: bool) -> None:
        window.show_page(window.preview)
        window.preview.output(to_printer)

    for name, text, keys, tool in (
        ("export", "計算書を書き出す(&E)...", "Ctrl+Shift+E", "計算書の書き出し"),
        ("print", "計算書を印刷(&P)...", "Ctrl+P", "印刷"),
    ):
        run = partial(output, name == "print")
        window.menus.add("print", name, text, run, keys=keys, picture=name, tool=tool, when=lambda: window.has_project)
