"""The window that holds one project. What its menus do is in `commands`."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSize, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QStackedWidget, QWidget

from app.jobs.calculator import Calculator
from app.jobs.exporter import Exporter
from app.jobs.report_builder import ReportBuilder
from app.jobs.worker import Worker
from app.safety.autosave import Autosave
from app.settings import recall, remember
from app.state.project_state import ProjectState
from app.window.borings import Borings
from app.window.commands import install_commands
from app.window.designs import Designs
from app.window.files import Files
from app.window.menus import Menus
from app.window.start.page import StartPage
from app.window.workspace import Workspace
from calc.sheet.checks import Check
from calc.sheet.errors import FieldPath

if TYPE_CHECKING:
    from app.preview.page import PreviewPage

_NOTICE_MS = 8000


class MainWindow(QMainWindow):
    page_changed = Signal()
    closed = Signal()
    """The user has agreed to close."""

    def __init__(self) -> None:
        super().__init__()
        self.has_project = False
        self.state = ProjectState(parent=self)
        self.calculator = Calculator(self.state, self)
        self.report = ReportBuilder(self.state, self.calculator, self)
        self.exporter = Exporter(self)
        self.menus = Menus(self)
        self.files, self.designs, self.borings = Files(self), Designs(self), Borings(self)
        self.autosave = Autosave(self.state, lambda: self.files.fingerprint, self)
        self.start, self.workspace = StartPage(), Workspace(self.state, self.calculator)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start)
        self._pages.addWidget(self.workspace)
        self.setCentralWidget(self._pages)
        self.statusBar().setSizeGripEnabled(False)
        self.resize(self.screen().availableSize().boundedTo(QSize(1600, 960)) * 0.96)

        self.start.structure_chosen.connect(self.files.new)
        self.start.example_chosen.connect(self.files.open_example)
        self.start.file_chosen.connect(self.files.open)
        self.start.open_button.clicked.connect(lambda: self.files.open())
        self.workspace.results.checks.check_chosen.connect(self._show_check)
        self.state.was_reset.connect(self._begin_project)
        self.state.undo_stack.cleanChanged.connect(self.refresh_title)
        self.autosave.failed.connect(self._tell_of_failed_autosave)
        install_commands(self)
        self.show_page(self.start)
        self.refresh_title()

    @cached_property
    def preview(self) -> PreviewPage:
        """Made when first wanted, as it loads the PDF libraries."""
        from app.preview.page import PreviewPage

        page = PreviewPage(self.state, self.report, self.exporter)
        page.problems.problem_chosen.connect(self.go_to)
        page.noticed.connect(self.notify)
        self._pages.addWidget(page)
        return page

    @property
    def page(self) -> QWidget:
        return self._pages.currentWidget() or self.start

    @property
    def previewing(self) -> bool:
        return self.page not in (self.start, self.workspace)

    def show_page(self, page: QWidget) -> None:
        self.commit_edits()
        self._pages.setCurrentWidget(page)
        self.report.want(self.previewing)
        self.menus.refresh()
        self.page_changed.emit()

    def go_to(self, path: FieldPath) -> None:
        """Show the field at a path from the root of the project."""
        self.show_page(self.workspace)
        self.workspace.go_to(path)

    def commit_edits(self) -> None:
        """Store what is being typed. Every command of the menus does this first."""
        self.workspace.commit_edits()

    def notify(self, text: str) -> None:
        self.statusBar().showMessage(text, _NOTICE_MS)

    def refresh_title(self) -> None:
        self.setWindowTitle(f"{self.files.name}[*] - Sanbashi" if self.has_project else "Sanbashi[*]")
        self.setWindowModified(self.state.unsaved)

    def restore_geometry(self) -> None:
        if isinstance(geometry := recall("geometry"), str):
            self.restoreGeometry(QByteArray.fromHex(geometry.encode()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        remember("geometry", bytes(self.saveGeometry().data()).hex())
        self.state.undo_stack.blockSignals(True)  # its destructor signals to a window that is half gone
        for worker in self.findChildren(Worker):
            worker.cancel()
        self.autosave.finish()
        self.files.claim.take(None)
        self.closed.emit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            QTimer.singleShot(0, self, self._look_at_file)

    def _look_at_file(self) -> None:
        if self.isVisible() and not QApplication.activeModalWidget():
            self.files.look_for_change()

    def _tell_of_failed_autosave(self) -> None:
        self.notify("自動保存ができませんでした。ディスクの空き容量を確認し、プロジェクトを保存してください。")

    def _begin_project(self) -> None:
        self.has_project = True
        self.show_page(self.workspace)
        self.refresh_title()

    def _show_check(self, check: Check) -> None:
        if (design := self.workspace.current) is not None:
            self.show_page(self.preview)
            self.preview.show_check(design, check.id)
