"""Cuts and fills, found by comparing the surface with the original ground."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np

from calc.ground.bulking import Volumes, cut_volumes, fill_volumes
from calc.ground.polyline import Polyline
from calc.ground.slip.section import SlipSection
from calc.ground.standard_slopes import Face, berm_warnings, cut_face, fill_face
from calc.sheet.checks import Check
from calc.sheet.expr import Step, Sym
from calc.structures.slope.geometry import line_of
from calc.structures.slope.inputs import Slope

_FLAT = 4.0
"""Ground flatter than 1:4 is a berm or a formation, and needs no benching under a fill."""
_WIDEST_BERM = 10.0

_DIFFICULT_GROUND = {
    "dip_slope": "流れ盤では、のり面勾配を割れ目の見かけの傾斜と同じか、それより緩くするのが原則です。",
    "landslide": "地すべりや崩壊の履歴がある地盤です。切土に伴う地すべりを別途検討してください。",
    "talus": "崖錐、強風化層、破砕帯、断層では、層の境界に沿う崩壊を別途検討してください。",
    "erodible": "浸食に弱い地盤です。のり面保護工と、のり肩・のり尻の排水工で対処してください。",
    "fractured": "割れ目の多い岩です。弾性波速度、き裂係数、近くの既設のり面から勾配を判断してください。",
    "springs": "地下水の多い地盤です。のり面勾配より先に、地下排水工を検討してください。",
    "snow": "積雪・寒冷地です。なだれ、融雪時の崩壊、凍結融解によるはく離を検討してください。",
}


@dataclass(frozen=True)
class _Piece:
    """A straight stretch of the surface in one layer."""

    left: float
    right: float
    start: float
    end: float
    layer: int
    work: int
    """−1 in a cut, +1 on a fill, 0 on the original ground."""

    @property
    def height(self) -> float:
        return abs(self.end - self.start)

    @property
    def gradient(self) -> float:
        return (self.right - self.left) / self.height if self.height else math.inf

    @property
    def sense(self) -> int:
        return 0 if self.gradient >= _FLAT else 1 if self.end > self.start else -1


@dataclass(frozen=True)
class EarthworkPlan:
    original: Polyline
    faces: list[tuple[Face, Check | None]]
    cut: Volumes | None
    fill: Volumes | None
    surplus: Step | None
    benched: list[tuple[float, float]]
    """Ranges of x where the fill stands on ground steeper than 1:4."""
    warnings: list[str]


def original_ground(design: Slope, surface: Polyline) -> Polyline | None:
    if not design.earthwork.assess:
        return None
    line = line_of(enumerate(design.earthwork.original), "earthwork.original", "現地盤線が入力されていません")
    return line.between(*surface.x[[0, -1]])


def _pieces(section: SlipSection, original: Polyline) -> Iterator[_Piece]:
    surface = section.surface
    cuts = np.unique(np.round([*section.cuts, *surface.lower(original).x, *surface.upper(original).x], 6))
    for (x0, y0), (x1, y1) in pairwise(surface.points):
        inner = [(x, float(surface.at(x))) for x in cuts.tolist() if x0 + 1e-3 < x < x1 - 1e-3]
        parts = []
        for (left, start), (right, end) in pairwise([(x0, y0), *inner, (x1, y1)]):
            # Just inside the ground, which also serves a vertical face.
            x, y = (left + right) / 2 + math.copysign(1e-4, end - start), (start + end) / 2
            layer = max(sum(float(top.at(x)) > y - 0.01 for top in section.tops) - 1, 0)
            depth = y - float(original.at(x))
            parts.append(_Piece(left, right, start, end, layer, (depth > 0.005) - (depth < -0.005)))
        for _, same in groupby(parts, lambda piece: (piece.layer, piece.work)):
            run = list(same)
            yield replace(run[0], right=run[-1].right, end=run[-1].end)


def _slopes(pieces: list[_Piece]) -> Iterator[list[_Piece]]:
    """Each made slope from left to right: faces that lean one way, and the berms between them."""
    for work, stretch in groupby(pieces, lambda piece: piece.work):
        slope: list[_Piece] = []
        berm: list[_Piece] = []
        for piece in stretch if work else ():
            if not piece.sense:
                berm.append(piece)
                continue
            if slope and (piece.sense != slope[0].sense or piece.left - slope[-1].right > _WIDEST_BERM):
                yield slope
                slope = []
            slope, berm = [*slope, *berm, piece] if slope else [piece], []
        yield from [slope] * bool(slope)


def _faces(design: Slope, slope: list[_Piece]) -> Iterator[Face]:
    levels = [y for piece in slope for y in (piece.start, piece.end)]
    top, height = max(levels), max(levels) - min(levels)
    for piece in (piece for piece in slope if piece.sense and piece.height > 0.02):
        layer = design.ground.layers[piece.layer]
        name = f"{design.layer_name(piece.layer)}（x = {piece.left:.1f}～{piece.right:.1f} m）"
        if piece.work > 0:
            yield fill_face(name, layer.fill_class, piece.gradient, height, design.fill_site)
        else:
            least = 0.8 if design.cut_site.dip_slope and height >= 10 - 1e-6 else 0
            yield cut_face(name, layer.cut_class, piece.gradient, top - min(piece.start, piece.end), least)


def _berm_warnings(slope: list[_Piece]) -> Iterator[str]:
    runs = [(sloping, list(run)) for sloping, run in groupby(slope, lambda piece: bool(piece.sense))]
    flights = [abs(run[-1].end - run[0].start) for sloping, run in runs if sloping]
    berms = [run[-1].right - run[0].left for sloping, run in runs if not sloping]
    yield from berm_warnings(slope[0].work < 0, flights, berms)
    if slope[0].work < 0 and sum(flights) > 15 + 1e-6:
        yield (
            "切土高が 15 m を超える長大なのり面です。詳細な調査に基づいて勾配を定め、点検用の昇降施設を設けてください。"
        )


def _benched(surface: Polyline, original: Polyline) -> Iterator[tuple[float, float]]:
    for (x0, y0), (x1, y1) in pairwise(surface.lower(original).points):
        if x1 - x0 < _FLAT * abs(y1 - y0) - 1e-9 and surface.at((x0 + x1) / 2) > (y0 + y1) / 2 + 0.005:
            yield x0, x1


def plan(design: Slope, section: SlipSection, original: Polyline) -> EarthworkPlan:
    surface, bulking = section.surface, design.bulking
    slopes = list(_slopes(list(_pieces(section, original))))
    faces = [face for slope in slopes for face in _faces(design, slope)]
    common = surface.lower(original).area()
    cut_area = Sym("A_c", original.area() - common, 2, "m²", "切土の断面積")
    fill_area = Sym("A_f", surface.area() - common, 2, "m²", "盛土の断面積")
    cut = cut_volumes(bulking, cut_area) if cut_area.value > 1e-3 else None
    fill = fill_volumes(bulking, fill_area) if fill_area.value > 1e-3 else None
    warnings = [
        *(text for face in faces for text in face.warnings()),
        *(text for slope in slopes for text in _berm_warnings(slope)),
        *(text for name, text in _DIFFICULT_GROUND.items() if getattr(design.cut_site, name)),
    ]
    return EarthworkPlan(
        original=original,
        faces=[(face, face.check(f"gradient/{number}")) for number, face in enumerate(faces, 1)],
        cut=cut,
        fill=fill,
        surplus=Step("ΔV", cut.bank - fill.bank, 1, "m³", "残土（地山の土量。負は不足土）") if cut and fill else None,
        benched=list(_benched(surface, original)),
        warnings=list(dict.fromkeys(warnings)),
    )
