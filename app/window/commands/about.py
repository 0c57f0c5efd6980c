"""The version."""

from PySide6.QtWidgets import QMessageBox

from app.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def about() -> None:
        from importlib.metadata import version

        text = f"<h3>Sanbashi {version('sanbashi')}</h3><p>港湾・土木構造物の設計計算と計算書の作成</p>"
        QMessageBox.about(window, "Sanbashi について", text)

    window.menus.add("about", "about", "Sanbashi について(&A)", about)
    window.menus.add("about", "about_qt", "Qt について(&Q)", lambda: QMessageBox.aboutQt(window))
