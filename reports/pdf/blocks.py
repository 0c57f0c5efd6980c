"""Each kind of block as strips."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reports.document import Bullets, Formula, Heading, Illustration, Paragraph, Table, Verdict
from reports.fonts import missing_characters
from reports.graphics.layout import lay_out
from reports.graphics.picture import Caption
from reports.numbering import Numbered
from reports.paper import HEADINGS, MM, WIDTH, figure_room
from reports.pdf.boxes import Box, Strip, overlay, padded, rule, stacked
from reports.pdf.style import Style
from reports.pdf.tables import caption, table_strips
from reports.pdf.working import formula_strips, verdict_strips
from reports.text import Words


@dataclass(frozen=True)
class SectionStart:
    title: str


def chapter_title(number: int, title: str, style: Style) -> Strip:
    lines = _hanging(f"{number}　", title, style.scaled(1.5, bold=True))
    return Strip(padded(stacked([*lines, rule(WIDTH, 1)]), below=0.3 * style.size), keep=True)


def strips_of(entry: Numbered, style: Style) -> Iterator[Strip]:
    block = entry.block
    if isinstance(block, Heading):
        scale, space = HEADINGS[block.level]
        box = stacked(_hanging(f"{entry.number}　", block.text, style.scaled(scale, bold=block.level < 3)))
        anchors = [SectionStart(f"{entry.number}　{block.text}")] * (block.level == 1)
        yield Strip(box, space * style.size, keep=True, anchors=anchors)
    elif isinstance(block, Paragraph):
        yield from _running(style.lines("　" + block.text, WIDTH), 0.3 * style.size)
    elif isinstance(block, Bullets):
        for item in block.items:
            yield from _running(_hanging("　・", item, style), 0.1 * style.size)
    elif isinstance(block, Formula):
        yield from formula_strips(block.step, entry.legend, style)
    elif isinstance(block, Verdict):
        yield from verdict_strips(block, style)
    elif isinstance(block, Table):
        yield from table_strips(block, entry.number, style)
    elif isinstance(block, Illustration):
        yield _illustration(block, entry.number, style)
    else:
        yield Strip(Box(0), new_page=True)


def _hanging(lead: str, words: Words, style: Style) -> list[Box]:
    mark = style.text(lead)
    first, *rest = style.lines(words, WIDTH - mark.width)
    return [overlay((0, 0, mark), (mark.width, 0, first)), *(padded(line, left=mark.width) for line in rest)]


def _running(lines: Sequence[Box], space: float) -> Iterator[Strip]:
    """No page begins or ends with one line of a paragraph."""
    for index, line in enumerate(lines):
        yield Strip(line, 0 if index else space, keep=len(lines) > 1 and index in (0, len(lines) - 2))


def _illustration(block: Illustration, number: str, style: Style) -> Strip:
    def drawn(height: float) -> Box:
        picture = lay_out(block.figure, *figure_room(height, style.size))
        for item in picture.items:
            if isinstance(item, Caption):
                style.missing.update(missing_characters(item.text))
        return Box(picture.width * MM, picture.height * MM, 0.3 * style.size, [(0, 0, picture)])

    def captioned(figure: Box) -> Box:
        box = stacked([stacked([figure], WIDTH, 0.5), caption(number, block.caption, style)])
        return padded(box, below=0.3 * style.size)

    full = drawn(block.height)
    return Strip(captioned(full), 0.8 * style.size, squeezed=lambda by: captioned(drawn((full.ascent - by) / MM)))
