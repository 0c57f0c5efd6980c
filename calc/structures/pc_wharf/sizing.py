"""What sizing may vary: the piles, the strands, and the bars of the caps."""

import math
from collections.abc import Collection, Iterator
from functools import partial

from calc.sheet.catalogue import ItemOrigin
from calc.sheet.drafts import Draft
from calc.sheet.errors import require
from calc.sheet.result import Result
from calc.sheet.variables import Fields, Sizing, Variable, rows_key
from calc.structures.pc_wharf.inputs import PcWharf

_THINNEST = 9  # mm
_SLENDEREST = 100  # D/t; no check covers buckling under the hammer
_PLUGGED = 5  # diameters in the bearing layer, short of which a pile plugs less the shallower it is
_PLACING = "鉄筋と PC鋼材のあきは照査していません。本数を変えた案では、配置できることを確認してください。"


def sizing(design: PcWharf, result: Result, fields: Fields) -> Sizing:
    return Sizing(
        variables=[*_piles(design, fields), *_girders(design, fields), *_caps(design, fields)],
        trials=100,
        follow=partial(_follow, design),
        follows=f"杭の板厚が外径の 1/{_SLENDEREST} に満たない案は除きます。",
    )


def _piles(design: PcWharf, fields: Fields) -> Iterator[Variable | None]:
    sections, positions = design.piles.sections, design.piles.positions
    plugging = "杭の閉塞率は、外径を変えても入力値のままです。このため既定の範囲は現在の外径以下です。"
    has_forces = bool(design.loads.head_cases)
    entered = ["照査用震度"] * bool(design.loads.kh) + ["杭頭の力"] * has_forces
    stiffness = (
        f"入力された{'と'.join(entered)}は、杭の剛性が変わってもそのまま用います。求め直して照査してください。"
        * bool(entered)
    )
    for row, section in enumerate(sections):
        key, d, t = f"piles.sections.{row}", section.diameter, section.thickness
        name = f"（{section.name or row + 1}）" * (len(sections) > 1)
        yield fields.number(
            f"{key}.diameter",
            100,
            max(d - 200, 400),
            d,
            label=f"杭の外径{name}",
            ticked=not has_forces,
            caution=plugging + stiffness,
        )
        yield fields.number(
            f"{key}.thickness",
            1,
            max(t - 7, _THINNEST),
            t + 4,
            label=f"杭の板厚{name}",
            ticked=not has_forces,
            caution=stiffness,
        )
    embedment = max([1, *(_PLUGGED * s.diameter / 1000 for s in sections if not s.friction_pile)])
    tips = "杭の閉塞率と先端の極限支持力度は、先端の標高を変えても入力値のままです。"
    toes = list(dict.fromkeys(position.toe_level for position in positions))
    for number, toe in enumerate(toes, 1):
        rows = [row for row, position in enumerate(positions) if position.toe_level == toe]
        key = "piles.positions.*.toe_level" if len(toes) == 1 else rows_key("piles.positions", rows, "toe_level")
        # The checks would let a toe rise out of the layer that was chosen to bear it.
        above = [layer.bottom for layer in design.ground.layers if layer.bottom > toe]
        highest = min(toe + 4, min(above, default=math.inf) - embedment)
        label = "杭の先端の標高" + f"（その{number}）" * (len(toes) > 1)
        yield fields.number(key, 0.5, toe - 2, highest, label=label, caution=tips)


def _girders(design: PcWharf, fields: Fields) -> Iterator[Variable | None]:
    caution = "連結部の寸法とかぶりは、ホロー桁を変えても入力値のままです。"
    yield fields.option("girders.section", label="ホロー桁", ticked=False, caution=caution)
    for row, strands in enumerate(design.girders.section.strands):
        key, count = f"girders.section.strands.{row}.count", strands.count
        label = f"主桁の PC鋼材の本数（高さ {strands.z:g} mm）"
        yield fields.number(key, 1, max(count - 4, 2), count + 1, label=label, ticked=count > 2, caution=_PLACING)
    count = design.cross_beams.count
    yield fields.number(
        "cross_beams.count", 1, max(count - 2, 2), count + 1, label="横締めPC鋼材の本数", caution=_PLACING
    )


def _caps(design: PcWharf, fields: Fields) -> Iterator[Variable | None]:
    caps, is_several = design.caps, len(design.caps.sections) > 1
    for row, bars in enumerate(caps.bars):
        name = "、".join(filter(None, (bars.section * is_several, bars.face.label, bars.bar.name)))
        low, high = max(bars.count - 4, 4), bars.count + 4
        yield fields.number(
            f"caps.bars.{row}.count", 1, low, high, label=f"受梁の主鉄筋の本数（{name}）", caution=_PLACING
        )
    for row, cap in enumerate(caps.sections):
        key, name, pitch = f"caps.sections.{row}", f"（{cap.name or row + 1}）" * is_several, cap.stirrup_spacing
        # Stirrups are not in the quantities, so they may only come closer.
        yield fields.number(
            f"{key}.stirrup_spacing", 25, max(pitch - 50, 100), pitch, label=f"受梁のスターラップの間隔{name}"
        )
        yield fields.number(
            f"{key}.height", 100, cap.height - 200, cap.height + 300, label=f"受梁の高さ{name}", ticked=False
        )


def _follow(design: PcWharf, draft: Draft, varied: Collection[str]) -> None:
    for row, (old, new) in enumerate(zip(design.piles.sections, draft["piles"]["sections"], strict=True)):
        is_stocky = new["diameter"] / new["thickness"] <= max(_SLENDEREST, old.diameter / old.thickness)
        require(is_stocky, f"piles.sections.{row}.thickness", f"外径の 1/{_SLENDEREST} に満たない板厚です")
    old_girder, girder = design.girders.section.model_dump(mode="json"), draft["girders"]["section"]
    if girder["name"] == old_girder["name"] and girder != old_girder:
        girder["origin"] = ItemOrigin.USER.value
        girder["name"] = girder["name"].removesuffix("改")[:99] + "改"
