"""Column headings of two or three lines, with real subscripts."""

import math
from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QAbstractTextDocumentLayout, QFont, QPainter, QPalette, QTextDocument, QTextOption
from PySide6.QtWidgets import QHeaderView, QWidget

from app.forms.wording import label_lines, symbol_html
from calc.sheet.fields import Spec


class RowsHeader(QHeaderView):
    def __init__(self, columns: Sequence[Spec], parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.setSectionsClickable(True)
        self._documents = [self._document(spec, parent.font()) for spec in columns]

    def _document(self, spec: Spec, font: QFont) -> QTextDocument:
        unit = escape(f"({spec.unit})" if spec.unit else "")
        lines = [*map(escape, label_lines(spec.label)), f"{symbol_html(spec.symbol)} {unit}".strip()]
        document = QTextDocument(self)
        document.setDefaultFont(font)
        document.setDocumentMargin(3)
        option = QTextOption(Qt.AlignmentFlag.AlignHCenter)
        option.setWrapMode(QTextOption.WrapMode.NoWrap)
        document.setDefaultTextOption(option)
        document.setHtml("<br>".join(filter(None, lines)))
        document.setTextWidth(document.idealWidth())
        return document

    def sectionSizeFromContents(self, logicalIndex: int) -> QSize:
        size = self._documents[logicalIndex].size()
        return QSize(math.ceil(size.width()) + 2, math.ceil(size.height()))

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        painter.save()
        super().paintSection(painter, rect, logicalIndex)
        painter.restore()
        document = self._documents[logicalIndex]
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette.setColor(QPalette.ColorRole.Text, self.palette().color(QPalette.ColorRole.ButtonText))
        painter.save()
        painter.setClipRect(rect)
        size = document.size()
        painter.translate(
            rect.x() + (rect.width() - size.width()) // 2, rect.y() + (rect.height() - size.height()) // 2
        )
        document.documentLayout().draw(painter, context)
        painter.restore()
