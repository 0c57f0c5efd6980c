"""What sizing may vary: the plan of the footing. No check concerns its thickness, so that stays unless ticked."""

from collections.abc import Collection
from functools import partial

from calc.sheet.drafts import Draft
from calc.sheet.result import Result
from calc.sheet.variables import VOLUME, Fields, Sizing
from calc.structures.spread_footing.inputs import Direction, SpreadFooting

_READINGS = [f"loads.cases.*.{name}" for name in ("nc", "nq", "ngamma")]
_LEDGE = 0.5  # m around the column


def sizing(design: SpreadFooting, result: Result, fields: Fields) -> Sizing:
    footing, pier = design.footing, design.pier
    entered = ["極限支持力"] * design.sloping + ["作用力（自重を含む）"] * (not design.from_pier)
    caution = (
        f"入力された{'と'.join(entered)}は、寸法を変えてもそのまま用います。このため既定の範囲は現在の寸法以上です。"
        "寸法を変えた案では、求め直して照査してください。"
    ) * bool(entered)
    sides = [
        fields.number(
            f"footing.{name}",
            0.5 if entered else 0.1 if side < 3 else 0.25,
            side if entered else max(0.6 * side, column + 2 * _LEDGE),
            side + 2 if entered else 1.4 * side,
            caution=caution,
        )
        for name, side, column in (
            ("length", footing.length, pier.column_length),
            ("width", footing.width, pier.column_width),
        )
    ]
    thickness = fields.number(
        "footing.thickness",
        0.1,
        footing.thickness - 0.5,
        footing.thickness + 0.5,
        ticked=False,
        caution="フーチングの剛性と部材は照査していません。厚さを変えた案では別途確認してください。",
    )
    return Sizing(
        variables=[*sides, thickness],
        measure=VOLUME,
        trials=100 if design.sloping else 1000,
        voids={f"footing.{name}": _READINGS for name in ("length", "width", "thickness", "base_level")},
        vetoes=("活荷重を除くと",),
        follow=partial(_follow, design) if design.sloping else None,
        follows="フーチングの中心は動かさず、傾斜の方向の幅に合わせて前面余裕幅を変更します。" * design.sloping,
    )


def _follow(design: SpreadFooting, draft: Draft, varied: Collection[str]) -> None:
    side = "length" if design.slope.direction is Direction.X else "width"
    if "slope.shelf" not in varied:
        growth = draft["footing"][side] - getattr(design.footing, side)
        draft["slope"]["shelf"] = round(design.slope.shelf - growth / 2, 6)
