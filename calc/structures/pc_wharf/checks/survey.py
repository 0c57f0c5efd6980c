"""One kind of check over all the sections of a span or a bent."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from calc.sheet.checks import WORST_RATIO, Check, at_least, at_most
from calc.sheet.expr import Step, Sym
from calc.sheet.worksheet import Entry, Index, Value, Worksheet
from calc.solvers.arrays import Array, settled

Work = Callable[[Worksheet], tuple[Value, Value]]
"""Gives the demand and the limit."""

MEMBERS = {
    "girder": "主桁",
    "joint": "連結部",
    "crossbeam": "横桁",
    "cap_stage1": "受梁（施工時）",
    "cap": "受梁",
    "pile": "杭",
}
KINDS = {
    "bending": "曲げ耐力",
    "hogging": "負の曲げ耐力",
    "shear": "せん断耐力",
    "crushing": "斜め圧縮破壊",
    "transfer_compression": "導入直後の圧縮応力度",
    "transfer_tension": "導入直後の引張応力度",
    "permanent_compression": "永続作用時の圧縮応力度",
    "permanent_tension": "永続作用時の引張応力度",
    "variable_compression": "変動作用時の圧縮応力度",
    "variable_tension": "変動作用時の引張応力度",
    "strand": "PC鋼材の応力度",
    "diagonal": "斜め引張応力度",
    "crack": "曲げひび割れ幅",
    "shear_crack": "せん断ひび割れ",
    "stirrup_stress": "スターラップの応力度",
    "concrete_fatigue": "コンクリートの疲労",
    "bar_fatigue": "鉄筋の疲労",
    "shear_fatigue": "せん断疲労耐力",
    "stirrup_fatigue": "スターラップの疲労",
    "cover": "最小かぶり",
    "carbonation": "中性化",
    "chloride": "塩化物イオン濃度",
    "stress": "応力度",
    "push": "押込み",
    "pull": "引抜き",
    "embedment": "根入れ",
}
_THRESHOLDS = ("cover", "shear_crack")
"""Nearing these says nothing of the reserve of strength."""


@dataclass(frozen=True)
class Places:
    """The sections of one member type in one span or bent. The first axis runs across the deck."""

    member: str
    key: str
    name: str
    axes: Sequence[Sequence[str]]
    variant: str = ""
    """Such as the face in tension."""

    @property
    def shape(self) -> Index:
        return tuple(map(len, self.axes))

    def describe(self, at: Index) -> str:
        return " ".join(
            filter(None, [self.name, *(axis[i] for axis, i in zip(self.axes, at, strict=True)), self.variant])
        )


class Survey:
    """`cases` names the combination at each place. Places outside `where` are left to another survey."""

    def __init__(
        self,
        kind: str,
        places: Places,
        work: Work,
        cases: ArrayLike = "",
        *,
        least: bool = False,
        where: ArrayLike = True,
    ) -> None:
        self.kind, self.places, self._work, self._least = kind, places, work, least
        self.label = f"{MEMBERS[places.member]}の{KINDS[kind]}"
        sheet = Worksheet(places.shape, None)
        sides = work(sheet)
        self.entries = sheet.entries
        self.demand, self.limit = (next(e for e in self.entries.values() if e.value is side) for side in sides)
        self._cases = np.broadcast_to(np.asarray(cases, dtype=object), places.shape)
        self.where = np.broadcast_to(np.asarray(where, dtype=bool), places.shape)
        small, large = (np.broadcast_to(side, places.shape) for side in (sides[::-1] if least else sides))
        if not np.isfinite([small, large]).all():
            raise ArithmeticError(self.label)
        with np.errstate(all="ignore"):
            unbounded = np.where((small < 0) & (large < 0), large / small, WORST_RATIO * (small > large))
            self.ratios: Array = np.clip(np.where(large > 0, small / large, unbounded), 0, WORST_RATIO)
        # Against a limit of zero every ratio is zero, and the margin tells the places apart.
        margins = 1e-9 * np.arctan(settled((small - large) / 100))
        self.severity: Array = np.where(self.where, settled(self.ratios) + margins, -np.inf)
        self.worst: Index = tuple(map(int, np.unravel_index(self.severity.argmax(), places.shape)))

    def __getitem__(self, name: str) -> Array:
        return np.broadcast_to(self.entries[name].value, self.places.shape)

    def indices(self) -> list[Index]:
        return [at for at in product(*map(range, self.places.shape)) if self.where[at]]

    def case(self, at: Index) -> str:
        return str(self._cases[at])

    def check(self, at: Index) -> Check:
        """Only the worst place's is among the result's checks."""
        id = f"{self.places.key}/{self.kind}" + ("" if at == self.worst else f"/{at}")
        case = self.places.describe(at) + (f"（{self.case(at)}）" if self.case(at) else "")
        compare = at_least if self._least else at_most
        check = compare(id, self.label, case, self._symbol(self.demand, at), self._symbol(self.limit, at))
        return replace(check, is_detailing=True) if self.kind in _THRESHOLDS else check

    def steps(self, at: Index) -> list[Step]:
        sheet = Worksheet(self.places.shape, at)
        self._work(sheet)
        return sheet.steps

    def _symbol(self, entry: Entry, at: Index) -> Sym:
        return Sym(entry.name, self[entry.name][at], entry.digits, entry.unit, entry.title)
