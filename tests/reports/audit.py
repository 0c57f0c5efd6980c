"""What must be true of any report. A structure's tests call `audit` on designs that its examples do not reach."""

import math
import re

from calc.project.header import Header, ReportSettings
from calc.sheet.printing import linear, printed
from reports.compose import compose
from reports.document import Formula, Heading, Illustration, Table
from reports.graphics.picture import Caption, Picture
from reports.numbering import checks_in
from reports.paper import HEIGHT, MM, WIDTH
from reports.pdf.boxes import Glyphs
from reports.pdf.style import Style
from reports.pdf.volume import typeset

# A pocket calculator that shares no code with the expressions.
_DEGREE = math.pi / 180
_KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "erf")},
    **{f.__name__: lambda x, f=f: f(x * _DEGREE) for f in (math.sin, math.cos, math.tan)},
    "arctan": lambda x: math.atan(x) / _DEGREE,
    **{f.__name__: f for f in (abs, min, max)},
    "ln": math.log,
    "log": math.log10,
    "π": math.pi,
}
_LEFT_OVER = re.compile(r"\$|_\{|\b(nan|inf|None)\b|np\.|(?<![\d.])[-−]0\.0*(?![\d.])")


def calculated(line):
    return eval(line.replace("×", "*").replace("^", "**").replace("°", ""), {"__builtins__": {}}, _KEYS)


def document_of(outcome, **settings):
    return compose(Header(title="業務", report=ReportSettings(**settings)), [outcome])


def audit(outcome, sizes=(10,)):
    """With no `sizes` nothing is typeset, which is five times as quick."""
    document = document_of(outcome)
    faults = list(_content_faults(document, outcome.result.checks))
    for size in sizes:
        faults += (f"{size} pt: {fault}" for fault in _page_faults(document, size))
    assert not faults, "\n".join(dict.fromkeys(faults))


def _content_faults(document, checks):
    shown = set()
    for chapter in document.chapters:
        blocks = list(chapter.blocks)
        if not blocks or isinstance(blocks[-1], Heading):
            yield f"{chapter.title} ends with nothing to read"
        for block in blocks:
            shown.update(check.id for check in checks_in(block) if not chapter.summary)
            if isinstance(block, Formula) and (working := printed(block.step)).substituted:
                line = linear(working.substituted)
                if not abs(calculated(line) - float(working.result)) <= 1.000001 * 10.0**-block.step.digits:
                    yield f"{block.step.name}: {line} is not {working.result}"
            if isinstance(block, Table) and any(len(row) != len(block.columns) for row in block.rows):
                yield f"{block.caption}: a row does not match the columns"
            if isinstance(block, Table | Illustration) and not str(block.caption):
                yield f"{chapter.title}: a table or figure has no caption"
    yield from (f"no chapter prints the check {check.id}" for check in checks if check.id not in shown)


def _page_faults(document, size):
    style = Style(size)
    for chapter, pages in zip(document.chapters, typeset(document, style), strict=True):
        for page in pages:
            if page.used > HEIGHT + 0.1:
                yield f"{chapter.title}: a page runs over its foot"
            for x, _, mark in (mark for _, box in page.boxes for mark in box.marks()):
                yield from (f"{chapter.title}: {fault}" for fault in _mark_faults(x, mark))
    if style.missing:
        yield f"no glyph for {style.missing}"


def _mark_faults(x, mark):
    texts = []
    if isinstance(mark, Glyphs):
        texts = [mark.text]
        if x < -0.1 or x + mark.width > WIDTH + 0.1:
            yield f"{mark.text} runs into the margin"
    elif isinstance(mark, Picture):
        texts = [str(item.text) for item in mark.items if isinstance(item, Caption)]
        if not mark.items or mark.width * MM > WIDTH + 1:
            yield "a figure is empty or too wide"
    yield from (f"markup or a non-number is printed: {text}" for text in texts if _LEFT_OVER.search(text))
