"""Which girder, cap and piles stand where. Input that contradicts itself is refused here."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from calc.sheet.errors import require
from calc.solvers.arrays import Array
from calc.structures.pc_wharf.girder_section import GirderSection, Moduli
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.piles import MAX_PILES, PileSection, Position
from calc.structures.pc_wharf.inputs.reinforced import CapSection

SECTIONS = {"left": "左端", "shear_left": "左せん断", "mid": "中央", "shear_right": "右せん断", "right": "右端"}
LEFT, SHEAR_LEFT, MID, SHEAR_RIGHT, RIGHT = range(5)


@dataclass(frozen=True)
class Span:
    number: int
    start: float
    length: float
    """Between bent centres."""
    simple: float
    """Between bearings."""
    girder_length: float
    section: GirderSection
    weight: float
    """Of one girder, in kN/m."""
    infill_weight: float

    @property
    def name(self) -> str:
        return f"支間{self.number}"

    @property
    def offsets(self) -> Array:
        """Of SECTIONS, from the bent centre."""
        shear = (self.length - self.simple + self.section.height) / 2
        return np.array([0, shear, self.length / 2, self.length - shear, self.length])


@dataclass(frozen=True)
class PlacedPile:
    row: int
    position: Position
    section_row: int
    section: PileSection


@dataclass(frozen=True)
class Bent:
    number: int
    x: float
    cap_row: int
    cap: CapSection
    piles: tuple[PlacedPile, ...]

    @property
    def name(self) -> str:
        return f"受梁{self.number}"


@dataclass(frozen=True)
class Geometry:
    spans: tuple[Span, ...]
    bents: tuple[Bent, ...]
    girders: Array
    """The Y of each."""
    moduli: Moduli


def row_named(names: Sequence[str], name: str, path: str) -> int:
    """A blank name means the first row."""
    require(not name or name in names, path, f"「{name}」という名前の行がありません")
    return names.index(name) if name else 0


def distinct(names: list[str], table: str) -> list[str]:
    for index, name in enumerate(names):
        require(name not in names[:index], f"{table}.{index}.name", "ほかの行と同じ名前です")
        require(name or not index, f"{table}.{index}.name", "2 行目からは名前が必要です")
    return names


def geometry(design: PcWharf) -> Geometry:
    layout, moduli = design.layout, Moduli.of(design)
    spans = _spans(design, moduli)
    caps = distinct([cap.name for cap in design.caps.sections], "caps.sections")
    xs = accumulate((span.length for span in spans), initial=0.0)
    bents = []
    for index, (x, piles) in enumerate(zip(xs, _piles(design), strict=True)):
        row = row_named(caps, layout.bents[index].cap, f"layout.bents.{index}.cap")
        cap = design.caps.sections[row]
        require(cap.block_width <= cap.width, f"caps.sections.{row}.block_width", "受梁の幅以下としてください")
        require(layout.bearing_offset < cap.width / 2e3, "layout.bearing_offset", "支承が受梁の幅の外に出ています")
        bents.append(Bent(index + 1, x, row, cap, piles))
    girders = (np.arange(layout.girder_count) + 0.5) * layout.pitch - layout.half_width
    return Geometry(spans, tuple(bents), girders, moduli)


def _spans(design: PcWharf, moduli: Moduli) -> tuple[Span, ...]:
    layout, girders = design.layout, design.girders
    count = len(layout.bents) - 1
    require(
        layout.bents[-1].span is None,
        f"layout.bents.{count}.span",
        "最後の行は終点の受梁です。空欄とするか、行を追加してください",
    )
    require(layout.end_offset < layout.bearing_offset, "layout.end_offset", "支承までの距離より小さくしてください")
    standard, others = GirderSection(girders.section, moduli, "girders.section."), {}
    for index, other in enumerate(girders.others):
        at = f"girders.others.{index}"
        require(other.span <= count, f"{at}.span", f"支間は {count} までです")
        require(other.span not in others, f"{at}.span", "同じ支間がほかの行にあります")
        others[other.span] = GirderSection(other.section, moduli, f"{at}.section.")
    spans, start = [], 0.0
    for index, bent in enumerate(layout.bents[:-1]):
        section, length, at = others.get(index + 1, standard), bent.span or 0.0, f"layout.bents.{index}.span"
        require(length, at, "未入力です")
        simple, entered = length - 2 * layout.bearing_offset, section.entered
        require(simple >= 2 * section.height, at, "支承間の距離が桁高の 2 倍に足りません")
        ys = [corner.y for corner in entered.outline]
        require(max(ys) - min(ys) <= layout.pitch * 1e3 + 0.5, "layout.pitch", "主桁の幅より小さく、主桁が重なります")
        spacing = simple / (entered.cross_beam_count + 1)
        require(
            entered.cross_beam_width / 1e3 <= spacing, f"{section.path}cross_beam_width", "横桁の間隔を超えています"
        )
        weight = section.gross.area * girders.unit_weight + entered.diaphragm_weight
        infill = section.infill.area * girders.infill_weight
        spans.append(Span(index + 1, start, length, simple, length - 2 * layout.end_offset, section, weight, infill))
        start += length
    return tuple(spans)


def _piles(design: PcWharf) -> list[tuple[PlacedPile, ...]]:
    layout, piles = design.layout, design.piles
    names = distinct([section.name for section in piles.sections], "piles.sections")
    by_bent: dict[int | None, list[PlacedPile]] = {}
    for index, position in enumerate(piles.positions):
        at = f"piles.positions.{index}"
        row = row_named(names, position.section, f"{at}.section")
        require((position.bent or 1) <= len(layout.bents), f"{at}.bent", f"受梁は {len(layout.bents)} までです")
        reach = abs(position.y) + piles.sections[row].diameter / 2e3
        require(reach <= layout.half_width, f"{at}.y", f"杭が受梁の端（±{layout.half_width:.3f} m）から出ています")
        require(position.ground_level <= layout.axis_level, f"{at}.ground_level", "骨組軸線の標高以下としてください")
        require(
            position.toe_level <= position.ground_level - 1, f"{at}.toe_level", "地表面より 1 m 以上深くしてください"
        )
        by_bent.setdefault(position.bent, []).append(PlacedPile(index, position, row, piles.sections[row]))
    found = []
    for number in range(1, len(layout.bents) + 1):
        placed = sorted(by_bent.get(number) or by_bent.get(None, []), key=lambda pile: pile.position.y)
        require(
            2 <= len(placed) <= MAX_PILES, "piles.positions", f"受梁{number} の杭を 2～{MAX_PILES} 本としてください"
        )
        for a, b in pairwise(placed):
            clear = b.position.y - a.position.y >= (a.section.diameter + b.section.diameter) / 2e3
            require(clear, f"piles.positions.{b.row}.y", "杭頭が隣の杭と重なります")
        found.append(tuple(placed))
    return found
