"""Steel pipe pile foundation of a bridge pier or abutment, to 道路橋示方書 H29."""

from calc.sheet.result import Structure
from calc.structures.pile_foundation.assumptions import Assumption
from calc.structures.pile_foundation.calculation import calculate
from calc.structures.pile_foundation.inputs import PileFoundation

STRUCTURE = Structure(
    key="pile_foundation",
    title="鋼管杭基礎",
    summary="橋脚・橋台の杭基礎。安定、杭体、杭頭接合部、液状化、レベル2地震動",
    standard="道路橋示方書・同解説（平成29年11月）",
    order=30,
    model=PileFoundation,
    calculate=calculate,
    starter="pile-pier-h29",
    not_inherited=("loads.combinations", "ground.layers.*.liquefiable"),
    assumptions=tuple(Assumption),
    not_covered=(
        "柱・壁の設計、フーチングの配筋",
        "フーチング前面の地盤の抵抗",
        "負の周面摩擦力",
        "薄い支持層による支持力の低減",
        "液状化に伴う流動化",
        "コンクリートの杭体（工法によらず、杭体は鋼管として照査）",
        "縁端距離が杭径に満たない場合の、接合部の支圧と押抜きせん断",
    ),
)
