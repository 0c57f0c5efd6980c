"""The light and dark palettes. The system chooses between them unless the user has."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from app.settings import recall, remember

THEMES = {"system": "システムに合わせる", "light": "ライト", "dark": "ダーク"}

_Role = QPalette.ColorRole
_COLOURS = {  # light, dark
    (_Role.Window,): ("#f1f3f6", "#262a30"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1b1e23"),
    (_Role.AlternateBase,): ("#f6f8fa", "#21252b"),
    (_Role.Button,): ("#f7f8fa", "#31363e"),
    (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText): ("#1c2530", "#e3e7ec"),
    (_Role.PlaceholderText,): ("#66707a", "#98a2ae"),
    (_Role.Highlight, _Role.Accent): ("#2468b1", "#3a78bd"),
    (_Role.HighlightedText, _Role.BrightText): ("#ffffff", "#ffffff"),
    (_Role.Link, _Role.LinkVisited): ("#1c5ba0", "#82b7f0"),
    (_Role.Light,): ("#ffffff", "#454c56"),
    (_Role.Midlight,): ("#e1e6ec", "#363c45"),
    (_Role.Mid,): ("#c9d0d9", "#454c56"),
    (_Role.Dark,): ("#9aa3ae", "#121417"),
    (_Role.Shadow,): ("#5c646e", "#000000"),
}
_DISABLED_TEXT = ("#a3abb5", "#68717c")
_DARK_OUTLINE = "#98a2ae"


def chosen_theme() -> str:
    theme = recall("theme")
    return theme if theme in ("light", "dark") else "system"


def choose_theme(theme: str) -> None:
    remember("theme", theme)
    apply_theme(theme)


def follow_system() -> None:
    QGuiApplication.styleHints().colorSchemeChanged.connect(lambda: apply_theme())


def apply_theme(theme: str | None = None) -> None:
    theme = theme or chosen_theme()
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = system_is_dark if theme == "system" else theme == "dark"
    palette = QPalette()
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    QApplication.setPalette(palette)
    if dark:  # Fusion outlines a tick box in a darker window colour, which leaves an empty one invisible
        palette.setColor(_Role.Window, QColor(_DARK_OUTLINE))
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]
    for widget in QApplication.allWidgets():
        if sheet := widget.styleSheet():  # a style sheet reads the palette only when it is set
            widget.setStyleSheet(sheet)
