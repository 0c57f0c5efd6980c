"""Vertical bearing of piles and walls in temporary works (道路土工 仮設構造物工指針). Depths are in m."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calc.ground.soils import Soil
from calc.sheet.expr import PI, Const, Expr, Step, Sym, minimum, total
from calc.sheet.fields import Choice
from calc.sheet.units import PRESSURE

TIP_ZONE = 2.0
"""N is averaged over this length above the tip, and a weaker layer this near below it governs."""
SOFT_N = 2
MORTAR_TIP_CURVE = ((0.0, 0.0), (10.0, 100.0))
"""(l/D, qd/N) of a mortar-filled pile in sand; level beyond its ends."""

_TOUCH = 1e-9


class Installation(Choice):
    DRIVEN = "driven", "打撃工法"
    VIBRO = "vibro", "振動工法"
    PRESSED = "pressed", "圧入工法"
    PREBORED_SAND = "prebored_sand", "プレボーリング（砂充填）"
    PREBORED_TIP = "prebored_tip", "プレボーリング（先端処理）"
    PREBORED_MORTAR = "prebored_mortar", "プレボーリング（モルタル充填）"


@dataclass(frozen=True)
class BearingLayer:
    name: str
    soil: Soil
    top: float
    bottom: float
    n: float
    c: float | None = None
    """None takes 10N."""
    soft_friction: bool = False
    """Gives friction although N ≦ 2, because c comes from tests."""
    settling: bool = False


@dataclass(frozen=True)
class Workmanship:
    method: Installation
    bore: float = 0.0
    """Diameter, for mortar fill."""
    driven_length: float | None = None
    """For tip treatment: the length driven below the bore. None is the whole pile."""
    sand_filled: bool = True
    """The bore above `driven_length`."""
    jetted: bool = False
    """With a water jet; of no effect on pre-bored piles."""
    jetted_tip_treated: bool = False
    tip_curve: Sequence[tuple[float, float]] = MORTAR_TIP_CURVE

    @property
    def is_mortar(self) -> bool:
        return self.method is Installation.PREBORED_MORTAR

    @property
    def factors(self) -> tuple[float, float]:
        """α of the tip and β of the shaft."""
        if self.method is Installation.PREBORED_SAND:
            return 0.0, 0.5
        if self.jetted and self.method in (Installation.DRIVEN, Installation.VIBRO, Installation.PRESSED):
            return float(self.jetted_tip_treated), 0.5
        return 1.0, 0.9 if self.method is Installation.VIBRO else 1.0


@dataclass(frozen=True)
class Reach:
    """A length of shaft with one perimeter in m."""

    top: float
    bottom: float
    perimeter: Sym


@dataclass(frozen=True)
class Friction:
    layer: BearingLayer
    top: float
    bottom: float
    perimeter: float
    beta: float
    f: Step

    @property
    def length(self) -> float:
        return self.bottom - self.top


@dataclass(frozen=True)
class Bearing:
    tip_layer: BearingLayer
    tip_n: Sym
    thin: bool
    """A weaker layer close below the tip has lowered N."""
    tip_steps: tuple[Step, ...]
    """What leads to qd, and qd last."""
    frictions: tuple[Friction, ...]
    ultimate: Step

    def allowable(self, safety: Sym) -> Step:
        return Step("R_a", self.ultimate / safety, 1, "kN", "許容鉛直支持力")


def enclosing_rectangle(height: float, width: float) -> tuple[Step, Step]:
    """Tip area and perimeter of an H pile, from its sizes in m."""
    h, b = Sym("H", height, 3, "m", "杭の高さ"), Sym("B", width, 3, "m", "杭のフランジ幅")
    return Step("A", h * b, 4, "m²", "杭の先端面積"), Step("U", 2 * (h + b), 3, "m", "杭の周長")


def bore_circle(diameter: float) -> tuple[Step, Step]:
    """Tip area and perimeter of a mortar-filled bore."""
    d = Sym("D", diameter, 3, "m", "削孔径")
    return Step("A", PI * d**2 / 4, 4, "m²", "杭の先端面積"), Step("U", PI * d, 3, "m", "杭の周長")


def layer_at(layers: Sequence[BearingLayer], depth: float) -> BearingLayer:
    """The lower layer on a boundary. The caller refuses a tip below the last layer, since it knows the field."""
    return next((layer for layer in layers if depth < layer.bottom - _TOUCH), layers[-1])


def pile_bearing(
    layers: Sequence[BearingLayer],
    work: Workmanship,
    area: Sym,
    reaches: Sequence[Reach],
    entered_n: float | None = None,
) -> Bearing:
    """`reaches` run downwards; the last is the embedment and ends at the tip."""
    tip = reaches[-1].bottom
    if tip > layers[-1].bottom + _TOUCH:
        raise ArithmeticError("the tip is below the soil data")
    layer = layer_at(layers, tip)
    weakest = min((below for below in layers if tip < below.top < tip + TIP_ZONE - _TOUCH), key=_n, default=layer)
    options = [_tip(layers, layer, work, reaches[-1], entered_n, below=False)]
    if entered_n is None and weakest.n < layer.n:
        options.append(_tip(layers, weakest, work, reaches[-1], None, below=True))
    tip_n, steps = min(options, key=lambda option: option[1][-1].value)
    frictions, terms = list[Friction](), [steps[-1] * area]
    for index, reach in enumerate(reaches, 1):
        found = list(_frictions(layers, work, reach, tip))
        name = "Σl_i f_i" if len(reaches) == 1 else f"(Σl_i f_i)_{index}"
        friction = Sym(name, sum(part.length * part.f.value for part in found), 1, "kN/m", "層厚×周面摩擦力度の合計")
        terms.append(reach.perimeter * friction)
        frictions += found
    ultimate = Step("R_u", total(terms), 1, "kN", "地盤から決まる極限支持力")
    return Bearing(layer, tip_n, tip_n is not options[0][0], steps, tuple(frictions), ultimate)


def _n(layer: BearingLayer) -> float:
    return layer.n


def _cohesion(layer: BearingLayer) -> Expr:
    return 10 * Sym("N", layer.n, 0) if layer.c is None else Sym("c", layer.c, 0, PRESSURE, "粘着力")


def _tip(
    layers: Sequence[BearingLayer],
    layer: BearingLayer,
    work: Workmanship,
    embedment: Reach,
    entered_n: float | None,
    *,
    below: bool,
) -> tuple[Sym, tuple[Step, ...]]:
    n1 = Sym("N_1", layer.n, 0, "", "先端の下方 2 m 以内にある弱い層の N 値" if below else "杭先端位置の N 値")
    title = "先端地盤の極限支持力度"
    if work.is_mortar and layer.soil is Soil.CLAY:
        strength = Step("q_u", 2 * _cohesion(layer), 1, PRESSURE, "先端地盤の一軸圧縮強度")
        return n1, (strength, Step("q_d", 3 * strength, 1, PRESSURE, title))
    if entered_n is not None:
        found: Expr = Sym("N_0", entered_n, 0, "", "先端地盤の N 値（入力値）")
    elif work.is_mortar or below:
        found = n1
    else:
        found = (n1 + Sym("N_2", _mean_n(layers, embedment.bottom), 1, "", "先端から上方 2 m の平均 N 値")) / 2
    n = Step("N", minimum(found, 30 if work.is_mortar else 40), 1, "", "先端地盤の N 値")
    if not work.is_mortar:
        alpha = Sym("α", work.factors[0], 1, "", "施工条件による先端支持力度の係数")
        return n, (n, Step("q_d", 200 * alpha * n, 1, PRESSURE, title))
    length = Sym("l", embedment.bottom - embedment.top, 2, "m", "根入れ長")
    ratio = Step("l/D", length / Sym("D", work.bore, 3, "m", "削孔径"), 2, "", "根入れ比")
    ratios, factors = zip(*work.tip_curve, strict=True)
    factor = Sym("k", float(np.interp(ratio.value, ratios, factors)), 1, PRESSURE, "根入れ比に応じた qd/N")
    return n, (n, ratio, Step("q_d", factor * n, 1, PRESSURE, title))


def _mean_n(layers: Sequence[BearingLayer], tip: float) -> float:
    lengths = [max(min(layer.bottom, tip) - max(layer.top, tip - TIP_ZONE), 0) for layer in layers]
    return sum(length * layer.n for length, layer in zip(lengths, layers, strict=True)) / sum(lengths)


def _frictions(layers: Sequence[BearingLayer], work: Workmanship, reach: Reach, tip: float) -> Iterator[Friction]:
    bored_to = -np.inf
    if work.method is Installation.PREBORED_TIP and work.driven_length is not None:
        bored_to = tip - work.driven_length
    for layer in layers:
        start, end = max(layer.top, reach.top), min(layer.bottom, reach.bottom)
        for top, bottom in pairwise([start, min(max(bored_to, start), end), end] if end > start else []):
            if bottom - top > _TOUCH:
                beta = work.factors[1] if top >= bored_to - _TOUCH else 0.5 * work.sand_filled
                f = Step("f_i", _unit_friction(layer, work, beta), 1, PRESSURE, "最大周面摩擦力度")
                yield Friction(layer, top, bottom, reach.perimeter.value, beta, f)


def _unit_friction(layer: BearingLayer, work: Workmanship, beta: float) -> Expr:
    is_clay = layer.soil is Soil.CLAY
    if layer.settling or (layer.n <= SOFT_N and not (is_clay and layer.soft_friction and layer.c is not None)):
        return Const(0)
    n, factor = Sym("N", layer.n, 0), Sym("β", beta, 1)
    if work.is_mortar:
        return minimum(_cohesion(layer), 150) if is_clay else minimum(5 * n, 200)
    return factor * minimum(_cohesion(layer), 150) if is_clay else 2 * factor * minimum(n, 50)
