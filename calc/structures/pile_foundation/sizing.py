"""What sizing may vary. The footing and the head joint follow the piles."""

import math
from collections.abc import Collection, Iterator
from functools import partial

from calc.sheet.drafts import Draft
from calc.sheet.errors import require
from calc.sheet.variables import Fields, Sizing, Variable, around
from calc.structures.pile_foundation.detailing import standard_ring
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.piles import Arrangement, Method, Support
from calc.structures.pile_foundation.result import PileResult
from calc.structures.pile_foundation.site import layer_bounds

_THINNEST = 9  # mm
_BAR_GAP = 40  # mm; no check limits the number of bars, so the search must
_FOLLOWS = (
    "杭径と列数に合わせて、杭間隔と縁端距離（杭径に比例）、フーチング幅、鉄筋の配置半径、ずれ止めの肉厚を変更します。"
)


def sizing(design: PileFoundation, result: PileResult, fields: Fields) -> Sizing:
    pile, layout, joint = design.pile, design.layout, design.joint
    entered = [
        name
        for name, is_entered in (
            ("軸方向ばね定数", pile.axial_spring is not None),
            ("地盤反力係数", any(layer.kh is not None for layer in design.ground.layers)),
            ("羽根の引抜き抵抗力", pile.method in (Method.ROTARY_15, Method.ROTARY_20) and pile.wing_resistance),
            ("載荷試験の扱い", pile.push_tested or pile.pull_tested),
        )
        if is_entered
    ]
    caution = f"入力された{'、'.join(entered)}は、杭の寸法を変えてもそのまま用います。" * bool(entered)
    largest = pile.diameter + 0.2 if design.factors.joint.ring_minimum else min(pile.diameter + 0.2, 1.5)
    variables = [
        fields.number(
            "pile.diameter", 0.1, pile.diameter - 0.2, largest, label="杭径", ticked=not entered, caution=caution
        ),
        *(
            fields.number(f"layout.count_{axis}", 1, max(count - 1, 2), count + 1, label=f"列数（{name}）")
            for axis, name, count in (("x", "橋軸方向", layout.count_x), ("y", "橋軸直角方向", layout.count_y))
        ),
        *(
            fields.number(f"layout.spacing_{axis}", 0.25, s, s + 1.5, label=f"杭間隔（{name}）", ticked=False)
            for axis, name, s in (("x", "橋軸方向", layout.spacing_x), ("y", "橋軸直角方向", layout.spacing_y))
        ),
        *_sections(design, fields, caution if pile.axial_spring is not None else ""),
        _length(design, result, caution),
        fields.number("joint.count", 2, joint.count - 8, joint.count + 8, label="杭頭補強鉄筋の本数"),
        fields.option("joint.bar", lambda bar: 22 <= bar.diameter <= 42, label="杭頭補強鉄筋", ticked=False),
    ]
    return Sizing(variables=variables, trials=120, follow=partial(_follow, design), follows=_FOLLOWS)


def _sections(design: PileFoundation, fields: Fields, caution: str) -> Iterator[Variable | None]:
    sections = design.pile.sections
    for row, section in enumerate(sections):
        key, name, t = f"pile.sections.{row}", f"第{row + 1}断面", section.thickness
        yield fields.number(f"{key}.thickness", 1, max(t - 4, _THINNEST), t + 6, label=f"{name}の板厚", caution=caution)
        yield fields.option(f"{key}.grade", label=f"{name}の材質", ticked=False)
        if row + 1 < len(sections):
            length = section.length
            # Half of the next section's spare length, since its own change may take the other half.
            room = min(4, (sections[row + 1].length - 1) / 2)
            yield Variable(
                key=f"pile.change_{row + 1}",
                label=f"{name}の下端の深さ",
                unit="m",
                digits=2,
                current=(depth := round(sum(above.length for above in sections[: row + 1]), 6)),
                offered=around(depth, 0.5, depth - min(4, (length - 1) / 2), depth + room),
                put=partial(_put_change, row),
            )


def _put_change(row: int, draft: Draft, depth: float) -> None:
    """Moves one change of section, and no other."""
    sections = draft["pile"]["sections"]
    shift = depth - sum(section["length"] for section in sections[: row + 1])
    for section, sign in zip(sections[row : row + 2], (1, -1), strict=True):
        section["length"] = round(section["length"] + sign * shift, 6)


def _length(design: PileFoundation, result: PileResult, caution: str) -> Variable:
    pile, length = design.pile, round(result.findings.site.length, 6)
    bounds = layer_bounds(design)
    if pile.support is Support.END_BEARING:  # the checks would let the tip rise into a layer that is no bearing one
        top, bottom = bounds[result.findings.site.strata[-1].row]
        offered = around(length, 0.5, max(top + 0.5, length - 4), min(bottom, length + 2))
    else:
        offered = around(length, 1, 0.7 * length, min(1.3 * length, bounds[-1][1]))
    if pile.tip_n is not None or pile.tip_resistance is not None:
        caution += "入力された杭先端のN値・支持力度は、杭長を変えてもそのまま用います。"

    def put(draft: Draft, value: float) -> None:
        *upper, last = draft["pile"]["sections"]
        last["length"] = round(value - sum(section["length"] for section in upper), 6)

    return Variable(
        key="pile.length",
        label="杭長（フーチング下面から）",
        unit="m",
        digits=2,
        current=length,
        offered=offered,
        ticked=not caution,
        caution=caution,
        put=put,
    )


def _scaled(length: float, scale: float) -> float:
    """Rounded up to 50 mm."""
    return length if scale == 1 else math.ceil(20 * length * scale - 1e-6) / 20


def _follow(design: PileFoundation, draft: Draft, varied: Collection[str]) -> None:
    pile = draft["pile"]
    scale = pile["diameter"] / design.pile.diameter
    if design.pile.method is Method.SOIL_CEMENT and "pile.column_diameter" not in varied:
        pile["column_diameter"] = round(design.pile.column_diameter + pile["diameter"] - design.pile.diameter, 6)
    if design.layout.arrangement is Arrangement.GRID:
        _follow_plan(design, draft, varied, scale)
    _follow_joint(design, draft, varied)


def _follow_plan(design: PileFoundation, draft: Draft, varied: Collection[str], scale: float) -> None:
    layout, footing = draft["layout"], draft["footing"]
    for axis, side in (("x", "length"), ("y", "width")):
        count, spacing = (getattr(design.layout, f"{name}_{axis}") for name in ("count", "spacing"))
        if f"layout.spacing_{axis}" not in varied:
            layout[f"spacing_{axis}"] = _scaled(spacing, scale)
        if f"footing.{side}" not in varied:
            edge = _scaled((getattr(design.footing, side) - (count - 1) * spacing) / 2, scale)
            column = footing[f"column_{side}"] + (2 * abs(footing["column_offset"]) if axis == "x" else 0)
            footing[side] = round(max((layout[f"count_{axis}"] - 1) * layout[f"spacing_{axis}"] + 2 * edge, column), 6)


def _follow_joint(design: PileFoundation, draft: Draft, varied: Collection[str]) -> None:
    """The bars keep their clearance from the ring."""
    old, joint, pile = design.joint, draft["joint"], draft["pile"]
    is_wider = pile["diameter"] > design.pile.diameter
    if is_wider and "joint.ring_thickness" not in varied and not design.factors.joint.ring_minimum:
        joint["ring_thickness"] = max(old.ring_thickness, float(standard_ring(pile["diameter"])))
    if "joint.radius" not in varied:
        inward = (
            pile["sections"][0]["thickness"]
            - design.pile.sections[0].thickness
            + joint["ring_thickness"]
            - old.ring_thickness
            + (round(joint["bar"]["diameter"]) - round(old.bar.diameter)) / 2
        )
        joint["radius"] = round(old.radius + (pile["diameter"] - design.pile.diameter) / 2 - inward / 1000, 6)
    gap = 2000 * math.pi * joint["radius"] / joint["count"] - joint["bar"]["diameter"]
    least = min(_BAR_GAP, 2000 * math.pi * old.radius / old.count - old.bar.diameter)
    require(gap >= least - 1e-6, "joint.count", f"鉄筋どうしのあきが {_BAR_GAP} mm に足りません")
