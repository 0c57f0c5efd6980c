"""Anchored sheet-pile quay wall, to the port, fishing-port or river practice."""

from calc.sheet.result import Structure
from calc.structures.anchored_quay.assumptions import Assumption
from calc.structures.anchored_quay.calculation import calculate
from calc.structures.anchored_quay.inputs import AnchoredQuay

STRUCTURE = Structure(
    key="anchored_quay",
    title="控え矢板式係船岸",
    summary="港湾・漁港・河川の矢板式岸壁と護岸。前面矢板、タイ材、腹起し、控え工",
    standard="設計条件に示す基準（港湾・漁港・河川）",
    order=10,
    model=AnchoredQuay,
    calculate=calculate,
    starter="quay-sand",
    not_inherited=("wall.sheet.remaining",),
    assumptions=tuple(Assumption),
    not_covered=(
        "円弧すべり、地盤の沈下",
        "液状化の判定",
        "照査用震度の算定、レベル2地震動に対する変形",
        "上部工の配筋、タイ材の取付け金具と腹起しのボルト",
        "施工時の安定",
    ),
)
