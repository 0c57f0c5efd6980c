"""The border and the title block."""

from itertools import accumulate

from calc.project.header import Header
from reports.cad.plotter import Plotter
from reports.cad.sheet import Sheet
from reports.cad.standard import BORDER, CAP_HEIGHT, HEAVY, TITLE_FRAME, TITLE_LINES, TITLE_TEXT
from reports.fonts import text_width
from reports.graphics.lettering import wrapped
from reports.graphics.plane import Box

_ROW, _HEIGHT = 10, 3.5
_FILL = 0.88  # of the width of a cell, as fonts differ
_NARROWEST = 0.65  # before text takes a second line


def draw_frame(plotter: Plotter, sheet: Sheet, header: Header, name: str, number: str) -> None:
    plotter.line(sheet.border.corners, {"layer": BORDER, "lineweight": 140 if sheet.is_large else HEAVY}, closed=True)
    block = sheet.title_block
    plotter.line(block.corners, {"layer": TITLE_FRAME}, closed=True)
    rows = (
        ("工事名", header.title),
        ("図面名", name),
        ("作成年月日", header.date),
        ("縮尺", f"1:{plotter.scale}", "図面番号", number),
        ("会社名", header.firm),
        ("事業者名", header.client),
    )
    for index, texts in enumerate(rows):
        top = block.top - _ROW * index
        if index:
            plotter.line([(block.left, top), (block.right, top)], {"layer": TITLE_LINES})
        edges = list(accumulate((20, 80) if len(texts) == 2 else (20, 30, 20, 30), initial=block.left))
        for text, left, right in zip(texts, edges, edges[1:], strict=False):
            if left > block.left:
                plotter.line([(left, top), (left, top - _ROW)], {"layer": TITLE_LINES})
            _fill(plotter, Box(left, top - _ROW, right, top), text)


def _fill(plotter: Plotter, cell: Box, text: str) -> None:
    """Long text is narrowed, and then takes two lines; none of it is dropped."""
    size, room = _HEIGHT / CAP_HEIGHT, _FILL * cell.width
    width = text_width(text, size)
    lines = wrapped(text, size, width / 2 + 2 * size if _NARROWEST * width > room else width)
    for index, line in enumerate(lines):
        middle = cell.top - _ROW * (index + 0.5) / len(lines)
        narrowing = min(room / max(text_width(line, size), 1), 1)
        plotter.text(line, (cell.left + cell.width / 2, middle - _HEIGHT / 2), _HEIGHT, TITLE_TEXT, narrowing=narrowing)
