"""How a formula is set, in any format: which sign stands where, and where a long line breaks."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

from calc.sheet.checks import Check
from calc.sheet.expr import Bracket, Call, Const, Expr, Neg, Op, Step, Sym
from calc.sheet.printing import bracketed, printed
from calc.sheet.rounding import Rule

_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/"}
_ROUNDED = {"half_up": "四捨五入", "half_even": "偶数丸め", "up": "切上げ", "down": "切捨て"}


class _Measured(Protocol):
    @property
    def width(self) -> float: ...


Piece = TypeVar("Piece", bound=_Measured)


class Setter(ABC, Generic[Piece]):
    """A writer supplies the abstract methods, which make its own kind of piece. Widths are in points."""

    def __init__(self, size: float, *, raised: bool = False) -> None:
        self.size = size
        self.raised = raised
        """Inside an exponent, where a division stays on one line."""

    @abstractmethod
    def name(self, markup: str) -> Piece: ...

    @abstractmethod
    def upright(self, text: str) -> Piece: ...

    @abstractmethod
    def sign(self, text: str) -> Piece: ...

    @abstractmethod
    def remark(self, text: str) -> Piece:
        """Small words in the text's font."""

    @abstractmethod
    def beside(self, *pieces: Piece) -> Piece: ...

    @abstractmethod
    def power(self, base: Piece, exponent: Expr) -> Piece: ...

    @abstractmethod
    def subscripted(self, base: Piece, text: str) -> Piece: ...

    @abstractmethod
    def fraction(self, above: Piece, below: Piece) -> Piece: ...

    @abstractmethod
    def radical(self, inner: Piece) -> Piece: ...

    @abstractmethod
    def fences(self, inner: Piece, *, bars: bool) -> tuple[Piece, Piece]:
        """The two brackets on their own, for an `inner` that runs over several lines."""

    def fenced(self, inner: Piece, *, bars: bool = False) -> Piece:
        opening, closing = self.fences(inner, bars=bars)
        return self.beside(opening, inner, closing)

    def equation(self, step: Step, rule: Rule, width: float) -> list[tuple[float, Piece]]:
        """The lines of `name = symbols = numbers = result`, each with the indent that aligns its equals sign."""
        working, name, equals = printed(step, rule), self.name(step.name), self.sign("=")
        room = width - name.width - equals.width
        result = self.quantity(working.result, step.unit)
        if step.rounds:
            result = self.beside(result, self.remark(f"（{_ROUNDED[step.rounds]}）"))
        sides = [self.pieces(expr, room) for expr in (working.symbolic, working.substituted) if expr]
        length = sum(piece.width for side in sides for piece in side) + len(sides) * equals.width + result.width
        lines: list[tuple[float, Piece]] = []
        for side in [*sides, [result]]:
            first, *rest = self.filled(side, room)
            indent, last = lines[-1] if lines else (0, name)
            joins = length <= room or side[0] is result
            if not lines or (joins and indent + last.width + equals.width + first.width <= width):
                lines[-1:] = [(indent, self.beside(last, equals, first))]
            else:
                lines.append((name.width, self.beside(equals, first)))
            lines += [(name.width + equals.width, line) for line in rest]
        return lines

    def compared(self, check: Check, rule: Rule) -> tuple[Piece, str, Piece]:
        """`name = demand`, the relation that holds, and `name = limit`, of a check that has numbers."""

        def side(value: Sym | None, number: str) -> Piece:
            named = (self.name(value.name), self.sign("=")) if value and value.name else ()
            return self.beside(*named, self.quantity(number, check.unit))

        demand, relation, limit = check.sides(rule)
        return side(check.demand, demand), relation, side(check.limit, limit)

    def quantity(self, number: str, unit: str) -> Piece:
        return self.upright(f"{number}{'' if unit in ('', '°') else ' '}{unit}")

    def pieces(self, expr: Expr, width: float) -> list[Piece]:
        """No wider than `width`; a line may break between any two."""
        return self._broken(bracketed(expr, stacked=True), width - 3 * self.size)

    def filled(self, pieces: Sequence[Piece], width: float) -> list[Piece]:
        lines = [pieces[0]]
        for piece in pieces[1:]:
            if lines[-1].width + piece.width <= width:
                lines[-1] = self.beside(lines[-1], piece)
            else:
                lines.append(piece)
        return lines

    def whole(self, expr: Expr) -> Piece:
        if isinstance(expr, Sym):
            return self.name(expr.name)
        if isinstance(expr, Const):
            return self.name(expr.text) if expr.text.isalpha() else self.upright(expr.text)
        if isinstance(expr, Op) and expr.operator == "^":
            base, exponent = expr.left, expr.right
            is_square = isinstance(exponent, Const) and exponent.value == 2
            if is_square and isinstance(base, Call) and base.function in ("sin", "cos", "tan"):
                squared = self.power(self.upright(base.function), exponent)
                return self.beside(squared, self.fenced(self.whole(base.arguments[0])))
            return self.power(self.whole(base), exponent)
        parts = [self.whole(child) for child in expr.children()]
        if isinstance(expr, Op):
            if expr.operator == "/" and not self.raised:
                return self.fraction(*parts)
            return self.beside(parts[0], self._operator(expr), parts[1])
        if isinstance(expr, Neg):
            return self.beside(self.upright("−"), *parts)
        if not isinstance(expr, Call):
            return self.fenced(parts[0])
        if expr.function in ("sqrt", "abs"):
            return self.radical(parts[0]) if expr.function == "sqrt" else self.fenced(parts[0], bars=True)
        listed = [piece for part in parts for piece in (self.upright(", "), part)][1:]
        return self.beside(self._function(expr.function), self.fenced(self.beside(*listed)))

    def _broken(self, expr: Expr, width: float) -> list[Piece]:
        whole = self.whole(expr)
        if whole.width <= width or not expr.children():
            return [whole]
        if isinstance(expr, Op):
            if expr.operator == "^":
                *before, last = self._broken(expr.left, width)
                return [*before, self.power(last, expr.right)]
            # A fraction too wide for the page goes on one line, where its parts need their brackets back.
            sides = [_grouped(side) if expr.operator == "/" else side for side in expr.children()]
            left, right = (self._broken(side, width) for side in sides)
            return [*left, self.beside(self._operator(expr), right[0]), *right[1:]]
        inner: list[Piece] = []
        for child in expr.children():
            inner[-1:] = [self.beside(last, self.upright(", ")) for last in inner[-1:]]
            inner += self._broken(child, width)
        if isinstance(expr, Neg):
            return [self.beside(self.upright("−"), inner[0]), *inner[1:]]
        function = expr.function if isinstance(expr, Call) else ""
        opening, closing = self.fences(self.beside(*inner), bars=function == "abs")
        inner[0] = self.beside(self._function({"sqrt": "√", "abs": ""}.get(function, function)), opening, inner[0])
        return [*inner[:-1], self.beside(inner[-1], closing)]

    def _operator(self, expr: Op) -> Piece:
        between_symbols = expr.operator == "*" and any(expr.symbols()) and not _starts_with_digit(expr.right)
        return self.sign("·" if between_symbols else _SIGNS[expr.operator])

    def _function(self, name: str) -> Piece:
        if name == "log":
            return self.subscripted(self.upright(name), "10")
        if name.startswith("arc"):
            return self.power(self.upright(name.removeprefix("arc")), Const(-1))
        return self.upright(name)


def _grouped(expr: Expr) -> Expr:
    return Bracket(expr) if isinstance(expr, Neg) or (isinstance(expr, Op) and expr.operator != "^") else expr


def _starts_with_digit(expr: Expr) -> bool:
    if isinstance(expr, Op):
        return expr.operator != "/" and _starts_with_digit(expr.left)
    return isinstance(expr, Const) and not expr.text.isalpha()
