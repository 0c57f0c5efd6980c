"""Which pages to print or export."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QRadioButton, QWidget

from app.forms.tones import Message
from app.views.look import column, label, row
from calc.sheet.errors import InputError, require
from reports.pdf import Pdf
from reports.selection import parse_numbers


class RangeDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, pdf: Pdf, ticked: list[int], current: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.pages: list[int] = []
        """The printed numbers of the chosen pages."""
        self._all, self._ticked, self._current = range(pdf.first_page, pdf.first_page + pdf.page_count), ticked, current
        self.everything = QRadioButton(f"すべて（{len(self._all)} ページ）(&A)")
        self.chapters = QRadioButton(f"目次でチェックした章（{len(ticked)} ページ）(&C)")
        self.this_page = QRadioButton(f"表示中のページ（{current} ページ目）(&U)")
        self.some_pages = QRadioButton("ページ指定(&G)")
        self.numbers = QLineEdit(placeholderText="例: 5-9, 12")
        self.numbers.setAccessibleName("ページ指定")
        self.message = Message("error")
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.setLayout(
            column(
                label("出力する範囲", bold=True),
                self.everything,
                self.chapters,
                self.this_page,
                row(self.some_pages, self.numbers),
                label("一部だけを出力しても、ページ番号は計算書全体のものと同じです。", quiet=True),
                self.message,
                self.buttons,
                margin=16,
                spacing=10,
            )
        )
        (self.chapters if 0 < len(ticked) < len(self._all) else self.everything).setChecked(True)
        self.numbers.textEdited.connect(lambda: self.some_pages.setChecked(True))
        self.some_pages.clicked.connect(lambda: self.numbers.setFocus())
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def accept(self) -> None:
        try:
            self.pages = self._chosen()
        except InputError as error:
            self.message.say(str(error))
        else:
            super().accept()

    def _chosen(self) -> list[int]:
        if self.some_pages.isChecked():
            return parse_numbers(self.numbers.text(), self._all)
        if self.chapters.isChecked():
            require(self._ticked, (), "目次でチェックした章がありません")
            return self._ticked
        return [self._current] if self.this_page.isChecked() else list(self._all)
