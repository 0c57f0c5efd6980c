"""Runs, paragraphs and fields. Word insists on the schema's order of properties, which the callers keep."""

from functools import lru_cache
from itertools import groupby
from xml.sax.saxutils import escape

from reports.fonts import is_italic
from reports.graphics.model import Colour
from reports.text import Words, printable, runs

KEEP = "<w:keepNext/>"
TAB = "<w:r><w:tab/></w:r>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'

_LEVELS = {"base": "", "sub": '<w:vertAlign w:val="subscript"/>', "sup": '<w:vertAlign w:val="superscript"/>'}
_OFFICE = "http://schemas.openxmlformats.org"
_NAMESPACES = {
    "w": f"{_OFFICE}/wordprocessingml/2006/main",
    "m": f"{_OFFICE}/officeDocument/2006/math",
    "r": f"{_OFFICE}/officeDocument/2006/relationships",
    "wp": f"{_OFFICE}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OFFICE}/drawingml/2006/main",
    "pic": f"{_OFFICE}/drawingml/2006/picture",
    "mc": f"{_OFFICE}/markup-compatibility/2006",
    "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
}


def part_xml(root: str, content: str) -> bytes:
    names = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    return f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<w:{root} {names}>{content}</w:{root}>'.encode()


def literal(text: str) -> str:
    """As the content of an element or of an attribute."""
    return escape(printable(text), {'"': "&quot;"})


def twips(points: float) -> int:
    return round(20 * points)


def sized(points: float) -> str:
    return f'<w:sz w:val="{int(2 * points + 0.01)}"/>'  # Word has half points only, and smaller always fits


def coloured(colour: Colour) -> str:
    return f'<w:color w:val="{colour[1:]}"/>'


def shaded(colour: Colour) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour[1:]}"/>'


def border(side: str, points: float, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{round(8 * points)}" w:space="{space}" w:color="auto"/>'


def tabs(*stops: tuple[str, float]) -> str:
    return "<w:tabs>" + "".join(f'<w:tab w:val="{kind}" w:pos="{twips(at)}"/>' for kind, at in stops) + "</w:tabs>"


def indented(left: float, hanging: float = 0) -> str:
    return f'<w:ind w:left="{twips(left)}" w:hanging="{twips(hanging)}"/>'


@lru_cache(maxsize=20000)
def text(words: Words, style: str = "", size: float = 0) -> str:
    """Runs, in a character style and at a size if those are given."""
    written = []
    for run in runs(words):
        for italic, characters in groupby(run.text, is_italic) if run.math else [(False, iter(run.text))]:
            look = f'<w:rStyle w:val="{style}"/>' if style else ""
            look += "<w:i/>" * italic + (sized(size) if size else "") + _LEVELS[run.level]
            content = f'<w:t xml:space="preserve">{literal("".join(characters))}</w:t>'
            written.append(f"<w:r><w:rPr>{look}</w:rPr>{content}</w:r>" if look else f"<w:r>{content}</w:r>")
    return "".join(written)


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(code: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def for_word_only(content: str) -> str:
    """Runs that Word 2013 and later reads, and LibreOffice passes over."""
    return f'<mc:AlternateContent><mc:Choice Requires="w15">{content}</mc:Choice><mc:Fallback/></mc:AlternateContent>'


def field(code: str, shown: Words) -> str:
    """`shown` stands until Word works the field out."""
    return field_start(code) + text(shown) + FIELD_END


def caption(number: str, words: Words, properties: str = "", *, counts: bool = True) -> str:
    """From a number such as "表 3-2", with the fields of Word's own captions, so that they can be referred to."""
    kind, _, place = number.partition(" ")
    chapter, _, count = place.partition("-")
    step = r"\c" if not counts else r"\r 1" if count == "1" else ""
    label = text(f"{kind} ") + field(r"STYLEREF 1 \s", chapter) + text("-")
    label += field(rf"SEQ {kind} \* ARABIC {step}".strip(), count)
    return paragraph("Caption", label + text("　" + words), properties)
