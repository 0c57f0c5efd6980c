"""Double sheet-pile cofferdams, self-standing or strutted. The strutted kind's inner wall is an excavation."""

from calc.ground import bearing_factors
from calc.sheet.result import Structure
from calc.structures.double_cofferdam.assumptions import Assumption
from calc.structures.double_cofferdam.calculation import calculate
from calc.structures.double_cofferdam.inputs import DoubleCofferdam

STRUCTURE = Structure(
    key="double_cofferdam",
    title="二重締切り",
    summary="鋼矢板の二重締切り（自立式、切ばり式）。壁体の安定、鋼矢板、タイロッド、遮水",
    standard="地方整備局の設計マニュアル（仮設工 二重締切り工法）",
    order=60,
    model=DoubleCofferdam,
    calculate=calculate,
    starter="cofferdam-river",
    not_inherited=("slip",),
    assumptions=(*Assumption, bearing_factors.ASSUMPTION),
    not_covered=(
        "岩盤上の締切り",
        "波力、流水圧、船舶の衝突、地震時の動水圧と液状化",
        "両側で地盤の高さが異なる壁体、2 段以上のタイロッド",
        "鋼矢板の腐食、腹起しの取付けボルト、隅角部と隔壁",
        "切ばり式の壁体全体の安定と地震時、支保工の撤去時",
    ),
)
