"""One formula for many sections. Written against a Worksheet, it runs on arrays, or as printed steps for one place."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from calc.sheet import expr
from calc.sheet.expr import Call, Const, Expr, Step, Sym
from calc.sheet.fields import Model

Value = Any
"""An Expr on a sheet that prints; otherwise a number or an array."""
Index = tuple[int, ...]

_ARRAY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "exp": np.exp,
    "log": np.log10,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sin": lambda x: np.sin(np.radians(x)),
    "cos": lambda x: np.cos(np.radians(x)),
    "erf": np.vectorize(expr.FUNCTIONS["erf"], otypes=[float]),
}


@dataclass(frozen=True)
class Entry:
    name: str
    value: Value
    digits: int
    unit: str
    title: str


class Worksheet:
    """`Worksheet()` prints scalars. With a `shape` it prints the place `at`, or computes all places if that is None."""

    def __init__(self, shape: Index = (), at: Index | None = ()) -> None:
        self.shape, self._at = shape, at
        self.steps: list[Step] = []
        self.entries: dict[str, Entry] = {}
        """By name, on a sheet that computes all places."""

    def given(self, name: str, value: ArrayLike, digits: int, unit: str = "", title: str = "") -> Value:
        if self._at is not None:
            return Sym(name, float(self._here(value)), digits, unit, title)
        self.entries[name] = Entry(name, np.array(value, dtype=float), digits, unit, title)
        return self.entries[name].value

    def use(self, symbol: Sym) -> Value:
        """A number that is the same at every place."""
        return self.given(symbol.name, symbol.value, symbol.digits, symbol.unit, symbol.title)

    def field(self, model: Model, name: str, symbol: str = "") -> Value:
        return self.use(model.sym(name, symbol))

    def step(self, name: str, formula: Value, digits: int, unit: str = "", title: str = "") -> Value:
        if self._at is None:
            return self.given(name, formula, digits, unit, title)
        self.steps.append(Step(name, formula, digits, unit, title))
        return self.steps[-1]

    def either(self, condition: ArrayLike, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
        """Only the branch that applies is printed, and the other need not be finite."""
        if self._at is not None:
            return then() if self._here(condition) else otherwise()
        with np.errstate(all="ignore"):
            return np.where(np.asarray(condition), then(), otherwise())

    def total(self, terms: Iterable[tuple[ArrayLike, Callable[[], Value]]]) -> Value:
        """The sum of the terms whose conditions hold. Each is called before the next is taken."""
        if self._at is not None:
            return expr.total(term() for condition, term in terms if self._here(condition))
        return sum(self.either(condition, term, float) for condition, term in terms)

    def number(self, value: Value) -> Value:
        """For conditions."""
        return value.value if isinstance(value, Expr) else value

    def ten(self, power: int) -> Value:
        return 10.0**power if self._at is None else Const(10) ** power

    def fraction(self, numerator: int, denominator: int) -> Value:
        return numerator / denominator if self._at is None else expr.fraction(numerator, denominator)

    def call(self, function: str, *arguments: Value) -> Value:
        return _ARRAY_FUNCTIONS[function](*arguments) if self._at is None else Call(function, *arguments)

    def sqrt(self, value: Value) -> Value:
        return self.call("sqrt", value)

    def min(self, *values: Value) -> Value:
        return self.call("min", *values)

    def max(self, *values: Value) -> Value:
        return self.call("max", *values)

    def _here(self, value: ArrayLike) -> Any:
        return np.broadcast_to(value, self.shape)[self._at]
