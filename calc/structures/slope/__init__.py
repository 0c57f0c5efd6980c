"""A cut, a fill or a natural slope of any section: circular slip, standard gradients and earthwork."""

from calc.ground import standard_slopes
from calc.ground.slip import study
from calc.sheet.result import Structure
from calc.structures.slope.calculation import calculate
from calc.structures.slope.inputs import Slope

STRUCTURE = Structure(
    key="slope",
    title="斜面の安定",
    summary="任意の断面の円弧すべり。切土・盛土の標準のり面勾配、小段、土量",
    standard="道路土工 切土工・斜面安定工指針、盛土工指針",
    order=75,
    model=Slope,
    calculate=calculate,
    starter="slope-road-cut",
    assumptions=(study.ASSUMPTION, standard_slopes.ASSUMPTION),
    not_covered=(
        "円弧でないすべり（地すべり、岩盤の割れ目に沿うすべり）と落石",
        "アンカー、補強材、抑止杭の効果",
        "浸透流の解析（水位線は入力による）",
        "レベル2地震動による変形と、液状化",
    ),
)
