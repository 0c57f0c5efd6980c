"""Spread footing of a road bridge, by allowable stresses (道路橋示方書 H24)."""

from calc.ground import bearing_factors
from calc.sheet.result import Structure
from calc.structures.spread_footing.assumptions import Assumption
from calc.structures.spread_footing.calculation import calculate
from calc.structures.spread_footing.inputs import SpreadFooting

STRUCTURE = Structure(
    key="spread_footing",
    title="直接基礎",
    summary="橋脚・橋台の直接基礎。転倒、滑動、支持力、地盤反力度、斜面上の基礎",
    standard="道路橋示方書・同解説 Ⅳ下部構造編（平成24年版、許容応力度法）",
    order=80,
    model=SpreadFooting,
    calculate=calculate,
    starter="footing-pier",
    assumptions=(*Assumption, bearing_factors.ASSUMPTION),
    not_covered=(
        "フーチング、柱、はりの部材設計（フーチングには、レベル2地震時の照査が別途必要）",
        "レベル2地震時の安定（直接基礎では一般に照査を要しない）",
        "根入れ部の水平抵抗と水平支持力",
        "沈下量、洗掘、液状化の判定",
        "平成29年版（部分係数法）による照査",
    ),
)
