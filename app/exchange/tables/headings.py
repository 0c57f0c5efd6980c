"""Which column of an input table a heading names, and in what unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from app.exchange.tables.units import is_unit
from calc.sheet.drafts import Draft
from calc.sheet.fields import Spec
from calc.sheet.printing import plain_name

_LOOKALIKES = str.maketrans(
    {**dict.fromkeys("ϕΦøØ∅ф", "φ"), "Γ": "γ", "ɣ": "γ", **dict.fromkeys("′’‘´`", "'"), "_": " ", "\u200b": ""}
    | dict.fromkeys("[{【〔〈<［", "(")
    | dict.fromkeys("]}】〕〉>］", ")")
)
_WORD = re.compile(r"[\u3040-\u30ff\u4e00-\u9fff]+")
_SHORT_SYMBOL = re.compile(r"[A-Za-zα-ω][i0-9']?")


@dataclass(frozen=True)
class Column:
    """A column that a file may supply."""

    spec: Spec
    aliases: Sequence[str] = ()
    items: Sequence[Draft] = ()
    """The catalogue items that the column holds now. Their figures may be the user's own."""


@dataclass(frozen=True)
class Heading:
    name: str = ""
    """The column's key, or nothing for a column that is left out."""
    unit: str = ""
    """As written."""


def normal(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).split())


class Headings:
    def __init__(self, columns: Mapping[str, Column]) -> None:
        self._columns = columns
        self._symbols: dict[str, list[str]] = {}
        ranks: list[dict[str, list[str]]] = [{}, {}, {}]
        for name, column in columns.items():
            label, symbol, unit = column.spec.label, _bare(plain_name(column.spec.symbol)), column.spec.unit
            self._symbols.setdefault(symbol, []).append(name)
            spellings = ({label + symbol, symbol + label}, {label, name}, set(column.aliases))
            for rank, texts in zip(ranks, spellings, strict=True):
                for text in {_bare(text + ending).casefold() for text in texts for ending in ("", unit)}:
                    rank.setdefault(text, []).append(name)
        self._ranks = ranks

    def read(self, lines: Sequence[str]) -> Heading:
        """`lines` are the cells of one column in the heading's rows."""
        lines = [line for line in map(normal, lines) if line.strip("-ー−―— ()")]
        text = " ".join(lines)
        stem, unit = split_unit(text)
        if name := self._exactly(text):
            own = self._columns[name].spec.unit
            return Heading(name, own if own and _bare(text).endswith(_bare(own)) else "")
        if unit and (name := self._loosely(stem)[0]):
            return Heading(name, "" if name in self._symbols.get(unit, ()) else unit)
        name, left = self._loosely(text)
        # What is left over may be a unit that we do not know, so it is kept to be refused.
        doubtful = name and self._columns[name].spec.unit and not _SHORT_SYMBOL.fullmatch(left)
        return Heading(name, left if doubtful else "")

    def read_after(self, lines: Sequence[str], left: Heading) -> Heading:
        """Of columns that share a heading, the one that follows its left neighbour in the table too."""
        following = dict(pairwise(self._columns)).get(left.name, "")
        return Heading(following if following in self._candidates("".join(lines)) else "")

    def _exactly(self, text: str) -> str:
        names = self._candidates(text)
        return names[0] if len(names) == 1 else ""

    def _candidates(self, text: str) -> list[str]:
        """A symbol keeps its case: h is not H."""
        bare = _bare(text)
        found = [rank.get(bare.casefold(), []) for rank in self._ranks]
        found.insert(2, self._symbols.get(bare, []))
        return next((names for names in found if names and bare), [])

    def _loosely(self, text: str) -> tuple[str, str]:
        """The column, and the part of the text that did not name it."""
        pieces = re.sub(r"[()]", " ", text).split()
        if name := self._exactly(text) or self._exactly("".join(reversed(pieces))):
            return name, ""
        words, letters = _WORD.findall(text), _bare(_WORD.sub("", text))
        by_word = self._exactly("".join(words)) or self._exactly("".join(reversed(words)))
        by_symbol = self._exactly(letters)
        if by_word.startswith("gamma") and by_symbol.startswith("gamma"):  # 単位体積重量 γ' is submerged
            return by_symbol if by_word == "gamma" else by_word, ""
        if by_word:
            return by_word, "" if by_symbol == by_word else letters
        if len(pieces) > 1 and (name := self._exactly(pieces[0])):
            # N値(最大) is not the mean, so words that we do not know name no column.
            rest = "".join(pieces[1:])
            return ("", "") if _WORD.search(rest) else (name, "" if self._exactly(rest) == name else rest)
        return "", ""


def split_unit(text: str) -> tuple[str, str]:
    """The text before a unit that ends it, and that unit."""
    for pattern in (r"(.*?)\((?:単位:? ?)?([^()]*)\)", r"(.*?)[ ,:]([^ ()]+)", r"(.*[\u3040-\u9fff])/?([*-~°]+)"):
        found = re.fullmatch(pattern, text)
        # Without brackets, N, M and t are symbols.
        if found and is_unit(found[2]) and (text.endswith(")") or found[2] not in ("N", "n", "M", "T", "t")):
            return found[1], found[2]
    return text, ""


def _bare(text: str) -> str:
    return re.sub(r"[\s()*※:]", "", normal(text))
