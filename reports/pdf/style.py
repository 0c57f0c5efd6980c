"""The page, and text set in the report's font."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from calc.sheet.rounding import Rule
from reports.fonts import BODY, MISSING, missing_characters, spans, text_width
from reports.graphics.model import INK, Colour
from reports.pdf.boxes import MM, Box, Glyphs
from reports.text import Rich, Run, Words, runs

PAPER = (210 * MM, 297 * MM)
LEFT, TOP = 25 * MM, 272 * MM  # the left margin is for binding
WIDTH, HEIGHT = 170 * MM, 250 * MM
QUIET: Colour = "#555555"

_NEVER_FIRST = "、。，．,.：:；;）)」』】〕］]｝}・ー〜々ぁぃぅぇぉっゃゅょァィゥェォッャュョ%％°′'²³⁴"
_NEVER_LAST = "（(「『【〔［[｛{"
_TOKEN = re.compile(r"[!-~¡-ÿΑ-ω]+ *|.[ ]*", re.DOTALL)


@dataclass(frozen=True)
class Style:
    size: float
    rule: Rule = "half_up"
    font: str = BODY
    colour: Colour = INK
    bold: bool = False
    missing: set[str] = field(default_factory=set, compare=False)
    """Collects the characters that no font has."""

    def scaled(self, factor: float, *, bold: bool = False, colour: Colour = INK) -> "Style":
        return replace(self, size=self.size * factor, bold=bold, colour=colour)

    def width(self, words: Words) -> float:
        return text_width(words, self.size, self.font)

    def text(self, words: Words, leading: float = 1) -> Box:
        """One line, `leading` times the size high."""
        parts, x, size = [], 0.0, self.size
        for span in spans(words, self.font):
            if MISSING in span.text:
                self.missing.update(missing_characters(words, self.font))
            glyphs = Glyphs(span.text, span.font, size * span.scale, size * span.width, self.colour, self.bold)
            parts.append((x, size * span.rise, glyphs))
            x += glyphs.width
        return Box(x, size * (0.36 + leading / 2), size * (leading / 2 - 0.36), parts)

    def lines(self, words: Words, width: float, leading: float = 1.55) -> list[Box]:
        """Broken by the rules of 禁則."""
        if self.width(words) <= width + 1e-6:
            return [self.text(words, leading)]
        lines: list[list[Run]] = [[]]
        used = 0.0
        for piece in self._pieces(words, width):
            if lines[-1] and used + self.width(_trimmed(piece)) > width + 1e-6:
                lines.append([])
                used = 0
            lines[-1] += piece
            used += self.width(Rich(tuple(piece)))
        return [self.text(_trimmed(line), leading) for line in lines]

    def narrowest(self, words: Words) -> float:
        """The least width that breaks no word or number."""
        return max((self.width(_trimmed(piece)) for piece in _unbreakable(words)), default=0)

    def shortened(self, text: str, width: float) -> Box:
        while len(text) > 1 and self.width(text) > width:
            text = text.removesuffix("…")[:-1] + "…"
        return self.text(text)

    def _pieces(self, words: Words, width: float) -> Iterator[list[Run]]:
        for piece in _unbreakable(words):
            if self.width(_trimmed(piece)) <= width + 1e-6:
                yield piece
            else:
                yield from ([replace(run, text=character)] for run in piece for character in run.text)


def _unbreakable(words: Words) -> list[list[Run]]:
    pieces: list[list[Run]] = []
    for run in runs(words):
        for token in [run] if run.math else map(Run, _TOKEN.findall(run.text)):
            last = pieces[-1][-1] if pieces else None
            if last and (token.text[0] in _NEVER_FIRST or last.text[-1] in _NEVER_LAST or (token.math and last.math)):
                pieces[-1].append(token)
            else:
                pieces.append([token])
    return pieces


def _trimmed(pieces: list[Run]) -> Rich:
    """Without the spaces at its end, and with neighbours of one kind joined so that the PDF's text reads whole."""
    joined: list[Run] = []
    for run in pieces:
        if joined and (joined[-1].level, joined[-1].math) == (run.level, run.math):
            joined[-1] = replace(run, text=joined[-1].text + run.text)
        else:
            joined.append(run)
    return Rich((*joined[:-1], *(replace(run, text=run.text.rstrip(" ")) for run in joined[-1:])))
