"""Text set in the report's font."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from calc.sheet.rounding import Rule
from reports.fonts import BODY, MISSING, missing_characters, spans, text_width
from reports.graphics.model import INK, Colour
from reports.line_breaks import trimmed, unbreakable
from reports.pdf.boxes import Box, Glyphs
from reports.text import Rich, Run, Words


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
        return Style(self.size * factor, self.rule, self.font, colour, bold, self.missing)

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
            if lines[-1] and used + self.width(trimmed(piece)) > width + 1e-6:
                lines.append([])
                used = 0
            lines[-1] += piece
            used += self.width(Rich(tuple(piece)))
        return [self.text(trimmed(line), leading) for line in lines]

    def shortened(self, text: str, width: float) -> Box:
        while len(text) > 1 and self.width(text) > width:
            text = text.removesuffix("…")[:-1] + "…"
        return self.text(text)

    def _pieces(self, words: Words, width: float) -> Iterator[list[Run]]:
        for piece in unbreakable(words):
            if self.width(trimmed(piece)) <= width + 1e-6:
                yield piece
            else:
                yield from ([run._replace(text=character)] for run in piece for character in run.text)
