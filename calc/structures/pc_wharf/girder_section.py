"""The sections of a hollow girder at each stage. Properties are in m."""

from dataclasses import dataclass

import numpy as np

from calc.sections.polygon import Point, Polygon, Properties, encloses, is_simple
from calc.sections.steel import STEEL_MODULUS
from calc.sheet.errors import require
from calc.sheet.expr import Expr, Step, Sym
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.girders import Corner, HollowGirder

_MODULI = {18: 22_000, 24: 25_000, 30: 28_000, 40: 31_000, 50: 33_000}


@dataclass(frozen=True)
class Moduli:
    """N/mm²."""

    girder: float
    transfer: float
    cast: float

    @classmethod
    def of(cls, design: PcWharf) -> "Moduli":
        girders, caps = design.girders, design.caps
        return cls(
            girders.modulus or modulus_of(girders.strength),
            girders.transfer_modulus or modulus_of(girders.transfer_strength),
            caps.modulus or modulus_of(caps.strength),
        )


def modulus_of(strength: float) -> float:
    return float(np.interp(strength, list(_MODULI), list(_MODULI.values())))


def ring(corners: tuple[Corner, ...]) -> list[Point]:
    return [(corner.y, corner.z) for corner in corners]


def _in_metres(shape: Polygon) -> Properties:
    found = shape.properties()
    return Properties(found.area / 1e6, found.centroid / 1e3, found.inertia / 1e12)


def solid_torsion(width: Sym, depth: Sym) -> Expr:
    p, q = (width, depth) if width.value >= depth.value else (depth, width)
    return p * q**3 / 3 - 0.21 * q**4 * (1 - (q / p) ** 4 / 12)


def checked_shape(girder: HollowGirder, at: str) -> Polygon:
    """In mm. `at` is the item's path, with its last dot."""
    outline, void = ring(girder.outline), ring(girder.void)
    for name, corners in (("outline", outline), ("void", void), ("infill", ring(girder.infill))):
        require(
            not corners or is_simple(corners),
            at + name,
            "辺が交差しているか、面積がありません。一周する順に入力してください",
        )
    require(not void or encloses(outline, void), f"{at}void", "中空部が外形の内側に収まっていません")
    shape = Polygon(outline, [void])
    require(shape.bottom == 0, f"{at}outline", "桁の下面の高さを 0 としてください")
    require(shape.top >= 200, f"{at}outline", "桁高は 200 mm 以上としてください")
    require(all(c.z <= shape.top for c in girder.infill), f"{at}infill", "間詰めが桁の上面より上に出ています")
    diameter = girder.strand.diameter
    for index, row in enumerate(girder.strands):
        inside = diameter / 2 < row.z < shape.top - diameter / 2
        require(inside, f"{at}strands.{index}.z", "PC鋼材がコンクリートの外に出ています")
        fits = row.count * diameter < shape.width(row.z)
        require(fits, f"{at}strands.{index}.count", "この高さのコンクリートの幅に PC鋼材が収まりません")
    require(
        any(row.z < shape.top / 2 for row in girder.strands), f"{at}strands", "桁高の中央より下に PC鋼材がありません"
    )
    web = shape.width(shape.properties().centroid)
    require(girder.web_width <= web + 0.5, f"{at}web_width", f"図心の高さの幅（{web:.0f} mm）以下としてください")
    require(girder.cross_beam_depth <= shape.top, f"{at}cross_beam_depth", "桁高以下としてください")
    if girder.box_void_width:
        require(girder.box_void_width < girder.box_width, f"{at}box_void_width", "箱形断面の幅より小さくしてください")
        between = girder.box_void_bottom < girder.box_void_top < shape.top
        require(between, f"{at}box_void_top", "中空部の下端より高く、桁の上面より低くしてください")
    return shape


class GirderSection:
    def __init__(self, entered: HollowGirder, moduli: Moduli, at: str = "") -> None:
        self.entered, self.path, self.shape = entered, at, checked_shape(entered, at)
        self.height, self.ratio = self.shape.top / 1e3, STEEL_MODULUS / moduli.girder
        self.gross = self.transformed = _in_metres(self.shape)
        rows = [Properties(row.count * entered.strand.area / 1e6, row.z / 1e3, 0) for row in entered.strands]
        for row in rows:
            self.transformed = self.transformed.plus(row, self.ratio - 1)
        self.strand_area = sum(row.area for row in rows)
        self.strand_height = sum(row.area * row.centroid for row in rows) / self.strand_area
        self.infill = _in_metres(Polygon(ring(entered.infill))) if entered.infill else Properties(0, 0, 0)
        self.composite = self.transformed.plus(self.infill, moduli.cast / moduli.girder)
        depth = self.shape.top - self.gross.centroid * 1e3
        area, first, _ = self.shape.above(depth)
        self.first_moment = float(area * depth - first) / 1e9
        """Of the gross section above its centroid."""
        self.box, self.torsion = self._box()

    def _box(self) -> tuple[Properties, Step]:
        entered, h = self.entered, self.height
        b, title = entered.box_width / 1e3, "主桁のねじり定数"
        solid = Properties(b * h, h / 2, b * h**3 / 12)
        if not entered.box_void_width:
            sides = Sym("b", b, 3, "m", "桁の幅"), Sym("h", h, 3, "m", "桁高")
            return solid, Step("J_l", solid_torsion(*sides), 6, "m⁴", title)
        hole, low, high = entered.box_void_width / 1e3, entered.box_void_bottom / 1e3, entered.box_void_top / 1e3
        void = Properties(hole * (high - low), (low + high) / 2, hole * (high - low) ** 3 / 12)
        bm = Sym("b_m", (b + hole) / 2, 3, "m", "腹部の中心間隔")
        hm = Sym("h_m", (h + high - low) / 2, 3, "m", "上下の版の中心間隔")
        top, bottom = Sym("t_u", h - high, 3, "m", "上版の厚さ"), Sym("t_l", low, 3, "m", "下版の厚さ")
        web = Sym("t_w", (b - hole) / 2, 3, "m", "腹部の厚さ")
        torsion = 4 * (bm * hm) ** 2 / (bm / top + bm / bottom + 2 * hm / web)
        return solid.plus(void, -1), Step("J_l", torsion, 6, "m⁴", title)
