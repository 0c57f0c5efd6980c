"""One page of the manual on screen."""

from collections.abc import Iterator

from PySide6.QtGui import QTextBlock, QTextBlockFormat, QTextCursor, QTextFrameFormat, QTextTable
from PySide6.QtWidgets import QTextBrowser

from app.help.pages import FOLDER, HelpPage


class PageView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName("マニュアルの本文")
        self.setSearchPaths([str(FOLDER)])
        self.document().setDocumentMargin(20)

    def show_page(self, page: HelpPage) -> None:
        self.setMarkdown(page.text)
        self._restyle()

    def go_to(self, section: str) -> None:
        """With no such section, to the top."""
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel() and block.text() == section)
        block = next(headings, self.document().begin())
        self.setTextCursor(QTextCursor(block))
        self.document().size()  # finishes the layout, which gives the scroll bar its range
        top = self.document().documentLayout().blockBoundingRect(block).top()
        self.verticalScrollBar().setValue(round(top) - 12)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _restyle(self) -> None:
        """Qt sets Markdown too tightly for Japanese, and no style sheet reaches it."""
        for block in self._blocks():
            style = block.blockFormat()
            style.setLineHeight(5, QTextBlockFormat.LineHeightTypes.LineDistanceHeight.value)
            if style.headingLevel() > 1:
                style.setTopMargin(22)
            if style.headingLevel():
                style.setBottomMargin(8)
            QTextCursor(block).setBlockFormat(style)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                table = frame.format()
                table.setCellPadding(4)
                table.setCellSpacing(0)
                table.setBorderCollapse(True)
                table.setBorder(1)
                table.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                table.setBorderBrush(self.palette().mid())
                table.setTopMargin(6)
                table.setBottomMargin(10)
                frame.setFormat(table)
