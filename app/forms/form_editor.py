"""Tabs that edit one draft. A design, the title block and a catalogue item are all edited by this."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QKeySequence, QShortcut
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from app.forms.binding import Binding
from app.forms.layout import Tab, edited_paths, holds, spelt_out
from app.forms.line_edit import LineEdit
from app.forms.page import Page
from app.forms.tables.view import RowsView
from app.forms.tones import Message
from app.forms.wording import caption, problem_lines
from app.views.look import icon
from calc.sheet.errors import FieldPath, Problem, field_path

_TAB_KEYS = {"Ctrl+Tab": 1, "Ctrl+PgDown": 1, "Ctrl+Shift+Tab": -1, "Ctrl+PgUp": -1}


class FormEditor(QWidget):
    def __init__(self, binding: Binding, tabs: Sequence[Tab], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.binding = binding
        binding.setParent(self)
        self._titles = [tab.title for tab in tabs]
        self._problems_by_tab: Mapping[int, list[Problem]] = {}
        self.tabs = QTabWidget(self, tabBarAutoHide=True, usesScrollButtons=True)
        self.pages = [Page(binding, spelt_out(binding.model, tab.blocks), self.tabs.tabBar()) for tab in tabs]
        for page, title in zip(self.pages, self._titles, strict=True):
            self.tabs.addTab(page, caption(title))
        self.banner = Message("error", parent=self)
        self.hint = Message("quiet", parent=self)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.hint.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 4)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addWidget(self.tabs, 1)
        for message in (self.banner, self.hint):
            message.setContentsMargins(8, 0, 8, 0)
            column.addWidget(message)

        binding.updated.connect(self._refresh)
        binding.swapped.connect(self._discard_edits)
        binding.commit_requested.connect(self.commit_edits)
        binding.hinted.connect(self.hint.setText)
        self.tabs.currentChanged.connect(self._turn_page)
        for keys, step in _TAB_KEYS.items():  # as shortcuts, or a table would take them for its cursor
            shortcut = QShortcut(QKeySequence(keys), self, context=Qt.ShortcutContext.WidgetWithChildrenShortcut)
            shortcut.activated.connect(partial(self._step_tab, step))
        self._refresh()

    def show_problems(self, problems: Iterable[Problem]) -> None:
        """Paths start inside the edited draft."""
        problems = tuple(problems)
        by_tab = defaultdict(list)
        for problem in problems if self.binding.alive else ():
            if found := self._find(problem.path):
                by_tab[found[0]].append(problem)
        self._problems_by_tab = dict(by_tab)
        self.binding.show_problems(problems)

    def show_computed(self, values: Mapping[str, float] | None) -> None:
        self.binding.show_computed(values)

    def go_to(self, path: str | FieldPath) -> None:
        """Show the field, row or cell and give it the focus. A group's path leads to its first field."""
        if self.binding.alive and (found := self._find(field_path(path))):
            tab, block, target = found
            if self.tabs.isTabVisible(tab):
                self.tabs.setCurrentIndex(tab)
                self.pages[tab].go_to(block, target)

    def commit_edits(self) -> None:
        """Store what is being typed, an IME's unconverted text included."""
        for editor in self.findChildren(LineEdit):
            editor.commit()

    def current_tab_title(self) -> str:
        return self._titles[self.tabs.currentIndex()]

    def _find(self, path: FieldPath) -> tuple[int, int, FieldPath] | None:
        """The tab, the block and the path to go to in it."""
        blocks = [(tab, n, block) for tab, page in enumerate(self.pages) for n, block in enumerate(page.blocks)]
        for tab, index, block in blocks:
            if holds(block, path):
                return tab, index, path
        fields = [(tab, index, own) for tab, index, block in blocks for own in edited_paths(block)]
        related = [entry for entry in fields if path and all(a == b for a, b in zip(entry[2], path, strict=False))]
        return min(related, key=lambda entry: not self.binding.applies(entry[2]), default=None)

    def _refresh(self) -> None:
        self.tabs.setEnabled(self.binding.alive)
        if not self.binding.alive:
            return
        for index, page in enumerate(self.pages):
            problems = self._problems_by_tab.get(index, [])
            paths = [path for block in page.blocks for path in edited_paths(block)]
            shown = bool(problems) or not paths or any(map(self.binding.applies, paths))
            if shown != self.tabs.isTabVisible(index):
                self.tabs.setTabVisible(index, shown)
            if bool(problems) == self.tabs.tabIcon(index).isNull():
                self.tabs.setTabIcon(index, icon("error") if problems else QIcon())
            self.tabs.setTabToolTip(index, f"入力エラー {len(problems)} 件" if problems else "")
        self._refresh_page()

    def _refresh_page(self) -> None:
        index = self.tabs.currentIndex()
        if index < 0 or not self.binding.alive:
            return
        page = self.pages[index]
        page.refresh()
        # A problem of a whole group has no field to stand beside.
        loose = [p for p in self._problems_by_tab.get(index, ()) if not any(holds(b, p.path) for b in page.blocks)]
        self.banner.say(problem_lines(self.binding.model, loose))

    def _step_tab(self, step: int) -> None:
        shown = [index for index in range(self.tabs.count()) if self.tabs.isTabVisible(index)]
        self.tabs.setCurrentIndex(shown[(shown.index(self.tabs.currentIndex()) + step) % len(shown)])
        self.tabs.tabBar().setFocus()
        self.focusNextChild()

    def _turn_page(self) -> None:
        self.commit_edits()
        self.hint.clear()
        self._refresh_page()

    def _discard_edits(self) -> None:
        for editor in self.findChildren(LineEdit):
            editor.revert()
        for view in self.findChildren(RowsView):
            view.finish_editing()
