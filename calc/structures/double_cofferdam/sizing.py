"""What sizing may vary: the body, its sheet piles and ties, and the strutted kind's inner wall."""

from functools import partial

from calc.sheet.result import Result
from calc.sheet.variables import Fields, Sizing
from calc.structures.double_cofferdam.inputs import DoubleCofferdam, Kind
from calc.structures.excavation.sizing import FOLLOWS, VOIDS, follow, sheet_variable, shoring_variables, tie_variables


def sizing(design: DoubleCofferdam, result: Result, fields: Fields) -> Sizing:
    body, spacing, is_strutted = design.body, design.tie.spacing, design.body.kind is Kind.STRUTTED
    outer = "外側の" * is_strutted
    caution = "円弧すべりの探索範囲は、壁体幅を変えても入力値のままです。" * (not is_strutted)
    tie, toe = body.tie_level, body.toe_level
    variables = [
        fields.number("body.width", 0.5, body.width - 1.5, body.width + 1, label="壁体幅", caution=caution),
        sheet_variable(fields, "pile.sheet", f"{outer}鋼矢板", design.pile.sheet, design.pile.efficiency is not None),
        fields.number("body.toe_level", 0.5, toe - 3, toe + 3, label=f"{outer}鋼矢板の先端の標高"),
        fields.number(
            "body.tie_level", 0.25, tie - 0.5, min(tie + 0.5, body.crest_level - 0.5), label="タイロッドの標高"
        ),
        *tie_variables(fields, "tie", design.tie),
        fields.number("tie.spacing", 0.2, spacing - 0.6, spacing + 0.6, label="タイロッドの間隔", ticked=False),
    ]
    if not is_strutted:
        return Sizing(variables=variables)
    is_followed = any(support.dig_depth is not None for support in design.shoring.supports)
    return Sizing(
        variables=[*variables, *shoring_variables(design.shoring, fields)],
        trials=300,
        voids=VOIDS,
        follow=partial(follow, design.shoring) if is_followed else None,
        follows=FOLLOWS * is_followed,
    )
