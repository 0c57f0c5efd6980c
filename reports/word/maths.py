"""Expressions as Word's own equations (OMML)."""

import re
from dataclasses import dataclass

from calc.sheet.expr import Expr
from calc.sheet.printing import name_parts
from reports.fonts import MATH, text_width
from reports.maths import Setter
from reports.text import symbol
from reports.word.markup import literal

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_ITALIC, _UPRIGHT, _TEXT = "", '<m:rPr><m:sty m:val="p"/></m:rPr>', "<m:rPr><m:nor/></m:rPr>"
_WORD = "<m:rPr><m:lit/></m:rPr>"  # LibreOffice would read a subscript such as "in" or "max" as a command
_NUMBER = re.compile(r"−?\d+(\.\d+)?|−")
_LETTERS = re.compile(r"[A-Za-zΑ-ω0-9]+")
_SCRIPT_SCALE = 0.73
_CAMBRIA = 1.04  # its width against that of STIX, in which we measure


@dataclass(frozen=True)
class Omml:
    xml: str
    width: float
    needs_operand: bool = False
    """It begins with an operator."""

    def inline(self) -> str:
        # Without an operand before it, Word leaves no room after a sign, and LibreOffice shows an error.
        return f"<m:oMath>{_run(chr(0x200B), _TEXT) * self.needs_operand}{self.xml}</m:oMath>"

    def displayed(self) -> str:
        return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{self.inline()}</m:oMathPara>'


def _run(text: str, kind: str) -> str:
    return f'<m:r>{kind}{_FONT}<m:t xml:space="preserve">{literal(text)}</m:t></m:r>' if text else ""


def _letters(text: str) -> str:
    if not _LETTERS.match(text) or max(text) > "ω":  # a prime, or Japanese
        return _run(text, _TEXT)
    return _run(text, _WORD if len(text) > 1 else _ITALIC)


class Maths(Setter[Omml]):
    def name(self, markup: str) -> Omml:
        parts: list[str] = []
        for text, level in name_parts(markup):
            if level == "base":
                parts.append(_letters(text))
            else:
                tag, base = f"s{level.title()}", parts.pop() if parts else ""
                parts.append(f"<m:{tag}><m:e>{base}</m:e><m:{level}>{_letters(text)}</m:{level}></m:{tag}>")
        return Omml("".join(parts), _CAMBRIA * text_width(symbol(markup), self.size) + 0.08 * self.size)

    def upright(self, text: str) -> Omml:
        text = text.replace("-", "−")
        return Omml(_run(text, _UPRIGHT if _NUMBER.fullmatch(text) else _TEXT), self._width(text))

    def sign(self, text: str) -> Omml:
        return Omml(_run(text.replace("·", "⋅"), _UPRIGHT), self._width(text) + 0.5 * self.size, needs_operand=True)

    def remark(self, text: str) -> Omml:
        return Omml(_run(text, _TEXT), text_width(text, self.size))

    def beside(self, *pieces: Omml) -> Omml:
        return Omml("".join(p.xml for p in pieces), sum(p.width for p in pieces), pieces[0].needs_operand)

    def power(self, base: Omml, exponent: Expr) -> Omml:
        raised = Maths(_SCRIPT_SCALE * self.size, raised=True).whole(exponent)
        return Omml(f"<m:sSup><m:e>{base.xml}</m:e><m:sup>{raised.xml}</m:sup></m:sSup>", base.width + raised.width)

    def subscripted(self, base: Omml, text: str) -> Omml:
        low = Maths(_SCRIPT_SCALE * self.size).upright(text)
        return Omml(f"<m:sSub><m:e>{base.xml}</m:e><m:sub>{low.xml}</m:sub></m:sSub>", base.width + low.width)

    def fraction(self, above: Omml, below: Omml) -> Omml:
        width = max(above.width, below.width) + 0.3 * self.size
        return Omml(f"<m:f><m:num>{above.xml}</m:num><m:den>{below.xml}</m:den></m:f>", width)

    def radical(self, inner: Omml) -> Omml:
        xml = f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner.xml}</m:e></m:rad>'
        return Omml(xml, inner.width + self.size)

    def fenced(self, inner: Omml, *, bars: bool = False) -> Omml:
        kind = '<m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr>' * bars
        return Omml(f"<m:d>{kind}<m:e>{inner.xml}</m:e></m:d>", inner.width + self.size)

    def fences(self, inner: Omml, *, bars: bool) -> tuple[Omml, Omml]:
        return self.upright("|" if bars else "("), self.upright("|" if bars else ")")

    def _width(self, text: str) -> float:
        return _CAMBRIA * text_width(text, self.size, MATH)
