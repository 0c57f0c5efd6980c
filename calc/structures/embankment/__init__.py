"""An embankment on soft ground: settlement, its rate, stability and countermeasures."""

from calc.ground import standard_slopes
from calc.ground.slip import study
from calc.sheet.result import Structure
from calc.structures.embankment.assumptions import Assumption
from calc.structures.embankment.calculation import calculate
from calc.structures.embankment.inputs import Embankment

STRUCTURE = Structure(
    key="embankment",
    title="軟弱地盤上の盛土",
    summary="圧密沈下、沈下速度、円弧すべり、側方変形。ドレーン、緩速載荷、深層混合処理",
    standard="道路土工 軟弱地盤対策工指針・盛土工指針",
    order=70,
    model=Embankment,
    calculate=calculate,
    starter="embankment-staged",
    assumptions=(*Assumption, study.ASSUMPTION, standard_slopes.ASSUMPTION),
    not_covered=(
        "レベル2地震動による変形と、液状化",
        "降雨の浸透による間げき水圧（排水工の設計を含む）",
        "余盛りの撤去（除荷）と、沈下に伴う盛土量の増加",
        "ドレーンのウェルレジスタンスとスミア",
        "深層混合処理の改良体の滑動、転倒、支持力",
    ),
)
