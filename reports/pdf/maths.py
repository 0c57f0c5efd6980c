"""Expressions as boxes: built-up fractions, radicals and growing brackets."""

import math
from dataclasses import replace

from calc.sheet.expr import Expr
from reports.fonts import MATH
from reports.maths import Setter
from reports.paper import QUIET
from reports.pdf.boxes import Box, Stroke, beside, overlay, padded
from reports.pdf.style import Style
from reports.text import symbol

_AXIS = 0.28  # the height of a minus sign and of a fraction's bar, in font sizes


class Maths(Setter[Box]):
    def __init__(self, style: Style, *, raised: bool = False) -> None:
        super().__init__(style.size, raised=raised)
        self.style, self._upright = style, replace(style, font=MATH)

    def upright(self, text: str) -> Box:
        return self._upright.text(text.replace("-", "−"))

    def sign(self, text: str) -> Box:
        gap = Box(self.size * (0.06 if self.raised else 0.12 if text == "·" else 0.25))
        return beside(gap, self.upright(text), gap)

    def name(self, markup: str) -> Box:
        box = self.style.text(symbol(markup))
        return Box(box.width + 0.04 * self.size, box.ascent, 0.3 * self.size, box.parts)

    def remark(self, text: str) -> Box:
        return self.style.scaled(0.8, colour=QUIET).text(text)

    def beside(self, *pieces: Box) -> Box:
        return beside(*pieces)

    def subscripted(self, base: Box, text: str) -> Box:
        return overlay((0, 0, base), (base.width, -0.2 * self.size, Maths(self.style.scaled(0.72)).upright(text)))

    def power(self, base: Box, exponent: Expr) -> Box:
        raised = Maths(self.style.scaled(0.9 if self.raised else 0.72), raised=True).whole(exponent)
        return overlay((0, 0, base), (base.width + 0.03 * self.size, base.ascent - 0.48 * self.size, raised))

    def fraction(self, above: Box, below: Box) -> Box:
        size = self.size
        width, axis, gap = max(above.width, below.width) + 0.5 * size, _AXIS * size, 0.08 * size
        bar = Box(width, parts=[(0, 0, Stroke([[(0.1 * size, 0), (width - 0.1 * size, 0)]], 0.05 * size))])
        return overlay(
            ((width - above.width) / 2, axis + gap + above.descent, above),
            (0, axis, bar),
            ((width - below.width) / 2, axis - gap - below.ascent, below),
        )

    def radical(self, inner: Box) -> Box:
        size = self.size
        top, bottom, lead = inner.ascent + 0.08 * size, -inner.descent, 0.65 * size
        knee, end = bottom + min(0.45 * (top - bottom), 0.8 * size), lead + inner.width + 0.2 * size
        line = [(0.05 * size, knee - 0.1 * size), (0.18 * size, knee), (0.36 * size, bottom), (lead, top), (end, top)]
        parts = [(0.0, 0.0, Stroke([line], 0.05 * size))]
        return Box(end + 0.1 * size, top + 0.12 * size, -bottom, [*parts, (lead + 0.1 * size, 0, inner)])

    def fences(self, inner: Box, *, bars: bool) -> tuple[Box, Box]:
        size = self.size
        if inner.height < 1.6 * size and not bars:
            return padded(self.upright("("), left=0.03 * size), self.upright(")")
        width, bulge = 0.45 * size, 0 if bars else 0.24 * size
        shares = [step / 12 for step in range(13)]
        curve = [(bulge * (math.sin(math.pi * t) - 0.5), t * inner.height - inner.descent) for t in shares]

        def fence(side: int) -> Box:
            line = [(width / 2 + side * x, y) for x, y in curve]
            return Box(width, inner.ascent, inner.descent, [(0, 0, Stroke([line], 0.055 * size))])

        return fence(-1), fence(1)
