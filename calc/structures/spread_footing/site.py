"""The ground at the base: the bearing stratum, its friction and its effective weights."""

from dataclasses import dataclass
from itertools import accumulate

from calc.ground.overburden import Overburden
from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym, minimum, tan, total
from calc.structures.spread_footing.inputs import ROCKS, Bed, GroundKind, Layer, SpreadFooting

_ROUGH_BASE = 0.6
_LEAST_ROCK_STRENGTH = {GroundKind.SOFT_ROCK: 1, GroundKind.CRACKED_ROCK: 10, GroundKind.HARD_ROCK: 10}


@dataclass(frozen=True)
class Site:
    depth: float
    """Of the base below the surface."""
    tops: list[float]
    """Depths; the last is the foot of the log."""
    index: int
    stratum: Layer
    embedment: Sym
    friction: Sym


def check_shape(design: SpreadFooting) -> None:
    footing, pier, steps = design.footing, design.pier, design.steps
    if design.from_pier:
        require(pier.column_length <= footing.length, "pier.column_length", "フーチング幅以下にしてください")
        require(pier.column_width <= footing.width, "pier.column_width", "フーチング幅以下にしてください")
    if steps:
        width = design.sides(design.slope.direction)[0]
        require(
            sum(s.tread for s in steps) < width,
            "slope.steps",
            "平面部の幅の合計がフーチング幅以上です。最下段の幅が残るようにしてください",
        )
        require(
            sum(s.height for s in steps) < footing.thickness,
            "slope.steps",
            "段差の高さの合計をフーチング厚より小さくしてください",
        )


def site_of(design: SpreadFooting) -> Site:
    ground, contact = design.ground, design.contact
    require(
        not contact.front_resistance,
        "contact.front_resistance",
        "根入れ部で水平力を分担する基礎（水平支持力の照査）には対応していません。底面だけで抵抗させるか、ケーソン基礎として設計してください",
    )
    depth = ground.surface_level - design.footing.base_level
    require(depth >= 0, "footing.base_level", "底面が地表面より上にあります")
    tops = [0.0, *accumulate(layer.thickness for layer in ground.layers)]
    require(depth < tops[-1] - 1e-6, "ground.layers", "土層がフーチング底面より下まで入力されていません")
    for row, layer in enumerate(ground.layers):
        path = f"ground.layers.{row}.gamma_sat"
        require(
            layer.gamma_sat > ground.water_weight,
            path,
            "水の単位体積重量より大きくしてください（水中重量ではありません）",
        )
    index = next(i for i, bottom in enumerate(tops[1:]) if depth < bottom - 1e-6)
    stratum = ground.layers[index]
    if least := _LEAST_ROCK_STRENGTH.get(stratum.soil):
        cause = f"{stratum.soil.label}とするには {least} MN/m² 以上が必要です。土質の区分を見直してください"
        require(stratum.qu >= least, f"ground.layers.{index}.qu", cause)
    embedment = max(depth - tops[index], 0)
    if contact.embedment is not None and not design.sloping:
        require(contact.embedment <= depth + 1e-9, "contact.embedment", "地表面から底面までの深さ以下にしてください")
        embedment = contact.embedment
    return Site(
        depth, tops, index, stratum, Sym("D_f'", embedment, 3, "m", "支持層への根入れ深さ"), _friction(design, stratum)
    )


def _friction(design: SpreadFooting, stratum: Layer) -> Sym:
    name, title, entered = "tanφ_B", "底面と地盤の間の摩擦係数", design.contact.friction
    if entered is not None or stratum.soil in ROCKS:
        return Sym(name, _ROUGH_BASE if entered is None else entered, 3, "", title)
    phi = stratum.sym("phi")
    formula = minimum(_ROUGH_BASE, tan(phi)) if design.contact.bed is Bed.CRUSHED_STONE else tan(2 * phi / 3)
    return Step(name, formula, 3, "", title)


def overburden(design: SpreadFooting, site: Site, water_level: float) -> Sym:
    ground = design.ground
    water_depth, title = max(ground.surface_level - water_level, 0), "底面の高さでの有効上載圧"
    if site.index > 5:
        layers = [(soil.thickness, soil.gamma, soil.gamma_sat - ground.water_weight) for soil in ground.layers]
        return Sym("q", Overburden(layers, water_depth).effective(site.depth), 2, "kN/m²", title)
    terms = []
    for row, (layer, top) in enumerate(zip(ground.layers[: site.index + 1], site.tops, strict=False), 1):
        thickness = min(layer.thickness, site.depth - top)
        dry = min(max(water_depth - top, 0), thickness)
        for mark, weight, height in (
            ("", layer.gamma, dry),
            ("'", layer.gamma_sat - ground.water_weight, thickness - dry),
        ):
            if height > 1e-9:
                terms.append(Sym(f"γ_{{t{row}}}{mark}", weight, 1) * Sym(f"h_{{{row}}}{mark}", height, 3))
    return Step("q", total(terms), 2, "kN/m²", title)


def weight_below(design: SpreadFooting, site: Site, water_level: float) -> Sym:
    """The mean over a depth of the shorter side, so that water just under the base still counts."""
    footing, stratum = design.footing, site.stratum
    dry = min(max((footing.base_level - water_level) / min(footing.length, footing.width), 0), 1)
    weight = dry * stratum.gamma + (1 - dry) * (stratum.gamma_sat - design.ground.water_weight)
    return Sym("γ_1", weight, 2, "kN/m³", "支持層の有効単位体積重量")
