"""Expressions as boxes: built-up fractions, radicals, growing brackets, and breaks in long lines."""

import math
from dataclasses import dataclass, replace

from calc.sheet.expr import Bracket, Call, Const, Expr, Neg, Op, Sym
from calc.sheet.printing import bracketed
from reports.fonts import MATH
from reports.pdf.boxes import Box, Stroke, beside, overlay, padded
from reports.pdf.style import Style
from reports.text import symbol

_AXIS = 0.28  # the height of a minus sign and of a fraction's bar, in font sizes
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/"}


@dataclass(frozen=True)
class Maths:
    style: Style
    raised: bool = False
    """Inside an exponent, where a division stays on one line."""

    def pieces(self, expr: Expr, width: float) -> list[Box]:
        """Boxes no wider than `width`; a line may break between any two."""
        return self._broken(bracketed(expr, stacked=True), width - 3 * self.style.size)

    def upright(self, text: str) -> Box:
        return replace(self.style, font=MATH).text(text.replace("-", "−"))

    def sign(self, text: str) -> Box:
        gap = Box(self.style.size * (0.06 if self.raised else 0.12 if text == "·" else 0.25))
        return beside(gap, self.upright(text), gap)

    def name(self, markup: str) -> Box:
        box = self.style.text(symbol(markup))
        return Box(box.width + 0.04 * self.style.size, box.ascent, 0.3 * self.style.size, box.parts)

    def _whole(self, expr: Expr) -> Box:
        if isinstance(expr, Sym):
            return self.name(expr.name)
        if isinstance(expr, Const):
            return self.name(expr.text) if expr.text.isalpha() else self.upright(expr.text)
        if isinstance(expr, Op) and expr.operator == "^":
            base, exponent = expr.left, expr.right
            is_square = isinstance(exponent, Const) and exponent.value == 2
            if is_square and isinstance(base, Call) and base.function in ("sin", "cos", "tan"):
                squared = self._power(self.upright(base.function), exponent)
                return beside(squared, self._fenced(self._whole(base.arguments[0])))
            return self._power(self._whole(base), exponent)
        parts = [self._whole(child) for child in expr.children()]
        if isinstance(expr, Op):
            if expr.operator == "/" and not self.raised:
                return self._fraction(*parts)
            return beside(parts[0], self._operator(expr), parts[1])
        if isinstance(expr, Neg):
            return beside(self.upright("−"), *parts)
        if not isinstance(expr, Call):
            return self._fenced(parts[0])
        if expr.function in ("sqrt", "abs"):
            return self._radical(parts[0]) if expr.function == "sqrt" else self._fenced(parts[0], bars=True)
        listed = [box for part in parts for box in (self.upright(", "), part)][1:]
        return beside(self._function(expr.function), self._fenced(beside(*listed)))

    def _broken(self, expr: Expr, width: float) -> list[Box]:
        whole = self._whole(expr)
        if whole.width <= width or not expr.children():
            return [whole]
        if isinstance(expr, Op):
            if expr.operator == "^":
                *before, last = self._broken(expr.left, width)
                return [*before, self._power(last, expr.right)]
            # A fraction too wide for the page goes on one line, where its parts need their brackets back.
            sides = [_grouped(side) if expr.operator == "/" else side for side in expr.children()]
            left, right = (self._broken(side, width) for side in sides)
            return [*left, beside(self._operator(expr), right[0]), *right[1:]]
        inner: list[Box] = []
        for child in expr.children():
            inner[-1:] = [beside(last, self.upright(", ")) for last in inner[-1:]]
            inner += self._broken(child, width)
        if isinstance(expr, Neg):
            return [beside(self.upright("−"), inner[0]), *inner[1:]]
        function = expr.function if isinstance(expr, Call) else ""
        opening, closing = self._fences(beside(*inner), bars=function == "abs")
        inner[0] = beside(self._function({"sqrt": "√", "abs": ""}.get(function, function)), opening, inner[0])
        return [*inner[:-1], beside(inner[-1], closing)]

    def _operator(self, expr: Op) -> Box:
        between_symbols = expr.operator == "*" and any(expr.symbols()) and not _starts_with_digit(expr.right)
        return self.sign("·" if between_symbols else _SIGNS[expr.operator])

    def _function(self, name: str) -> Box:
        if name == "log":
            return overlay((0, 0, main := self.upright(name)), (main.width, -0.2 * self.style.size, self._small("10")))
        if name.startswith("arc"):
            return self._power(self.upright(name.removeprefix("arc")), Const(-1))
        return self.upright(name)

    def _small(self, text: str) -> Box:
        return Maths(self.style.scaled(0.72)).upright(text)

    def _power(self, base: Box, exponent: Expr) -> Box:
        raised = Maths(self.style.scaled(0.9 if self.raised else 0.72), raised=True)._whole(exponent)
        return overlay(
            (0, 0, base), (base.width + 0.03 * self.style.size, base.ascent - 0.48 * self.style.size, raised)
        )

    def _fraction(self, above: Box, below: Box) -> Box:
        size = self.style.size
        width, axis, gap = max(above.width, below.width) + 0.5 * size, _AXIS * size, 0.08 * size
        bar = Box(width, parts=[(0, 0, Stroke([[(0.1 * size, 0), (width - 0.1 * size, 0)]], 0.05 * size))])
        return overlay(
            ((width - above.width) / 2, axis + gap + above.descent, above),
            (0, axis, bar),
            ((width - below.width) / 2, axis - gap - below.ascent, below),
        )

    def _radical(self, inner: Box) -> Box:
        size = self.style.size
        top, bottom, lead = inner.ascent + 0.08 * size, -inner.descent, 0.65 * size
        knee, end = bottom + min(0.45 * (top - bottom), 0.8 * size), lead + inner.width + 0.2 * size
        line = [(0.05 * size, knee - 0.1 * size), (0.18 * size, knee), (0.36 * size, bottom), (lead, top), (end, top)]
        parts = [(0.0, 0.0, Stroke([line], 0.05 * size))]
        return Box(end + 0.1 * size, top + 0.12 * size, -bottom, [*parts, (lead + 0.1 * size, 0, inner)])

    def _fenced(self, inner: Box, *, bars: bool = False) -> Box:
        opening, closing = self._fences(inner, bars=bars)
        return beside(opening, inner, closing)

    def _fences(self, inner: Box, *, bars: bool) -> tuple[Box, Box]:
        size = self.style.size
        if inner.height < 1.6 * size and not bars:
            return padded(self.upright("("), left=0.03 * size), self.upright(")")
        width, bulge = 0.45 * size, 0 if bars else 0.24 * size
        shares = [step / 12 for step in range(13)]
        curve = [(bulge * (math.sin(math.pi * t) - 0.5), t * inner.height - inner.descent) for t in shares]

        def fence(side: int) -> Box:
            line = [(width / 2 + side * x, y) for x, y in curve]
            return Box(width, inner.ascent, inner.descent, [(0, 0, Stroke([line], 0.055 * size))])

        return fence(-1), fence(1)


def _grouped(expr: Expr) -> Expr:
    return Bracket(expr) if isinstance(expr, Neg) or (isinstance(expr, Op) and expr.operator != "^") else expr


def _starts_with_digit(expr: Expr) -> bool:
    if isinstance(expr, Op):
        return expr.operator != "/" and _starts_with_digit(expr.left)
    return isinstance(expr, Const) and not expr.text.isalpha()
