"""The values that a variable takes, from text: "0.8:1.2:0.1", "9,12,14", "III,IVw" or "III:VL"."""

import math
import re
import unicodedata

from calc.sheet.errors import InputError, Problem
from calc.sheet.variables import Value, Variable

MAX_VALUES = 1000

_FROM_IME = str.maketrans({"、": ",", "。": ".", "〜": ":", "~": ":", "−": "-"})
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def values_of(variable: Variable, text: str) -> list[Value]:
    """In ascending order, without repeats. A refusal names the variable."""
    try:
        parts = [part.strip() for part in _plain(text).split(",") if part.strip()]
        if not parts:
            raise ValueError("範囲または候補を指定してください")
        values = _names(variable, parts) if variable.options else _numbers(variable, parts)
    except ValueError as error:
        raise InputError.of([Problem((), str(error), variable.label)]) from None
    return values


def _plain(text: str) -> str:
    # NFKC alone would read 10² as 102.
    letters = (c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in text)
    return "".join(letters).translate(_FROM_IME)


def number_of(text: str) -> float:
    """Raises ValueError with the cause."""
    plain = _plain(text).replace("ー", "-").strip()
    if not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise ValueError(f"「{text[:30]}」は数値として読めません" if plain else "数値が未入力です")
    return float(plain) + 0.0


def _numbers(variable: Variable, parts: list[str]) -> list[Value]:
    numbers: set[float] = set()
    for part in parts:
        if re.match(r"0\d\d", part):
            raise ValueError("カンマは候補の区切りです。数値に桁区切りは付けないでください")
        ends = list(map(number_of, part.split(":")))
        numbers.update(
            ends if len(ends) == 1 else _steps(*ends, 1) if variable.is_integer and len(ends) == 2 else _steps(*ends)
        )
        if len(numbers) > MAX_VALUES:
            raise ValueError(f"候補は {MAX_VALUES} 個までです")
    if variable.is_integer and not all(number.is_integer() for number in numbers):
        raise ValueError("整数で指定してください")
    return [*sorted(numbers)]


def _steps(*ends: float) -> list[float]:
    if len(ends) != 3:
        raise ValueError("範囲は「下限:上限:刻み」の形で指定してください")
    low, high, step = ends
    if low > high:
        raise ValueError("下限が上限を超えています")
    if step <= 0:
        raise ValueError("刻みは 0 より大きくしてください")
    if not (high - low) / step < MAX_VALUES:
        raise ValueError(f"候補は {MAX_VALUES} 個までです。刻みを大きくしてください")
    return [round(low + index * step, 9) + 0.0 for index in range(math.floor((high - low) / step + 1e-6) + 1)]


def _names(variable: Variable, parts: list[str]) -> list[Value]:
    def folded(name: str) -> str:
        return _plain(name).casefold().replace("×", "x").replace(" ", "")

    names = list(variable.options)
    places = {folded(word): index for index, name in enumerate(names) for word in (variable.text(name), name)}
    chosen: set[int] = set()
    for part in parts:
        ends = [part] if folded(part) in places else part.split(":", 1)
        if unknown := [end for end in ends if folded(end) not in places]:
            some = "、".join(names[:6]) + " など" * (len(names) > 6)
            raise ValueError(f"「{unknown[0][:40]}」は候補にありません（{some}）")
        indices = [places[folded(end)] for end in ends]
        chosen.update(range(min(indices), max(indices) + 1))
    return [names[index] for index in sorted(chosen)]
