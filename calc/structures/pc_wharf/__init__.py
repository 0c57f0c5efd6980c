"""PC open-type wharf: pretensioned hollow girders, made continuous over RC cap beams on steel pipe piles."""

from calc.sheet.result import Structure
from calc.structures.pc_wharf.assumptions import Assumption
from calc.structures.pc_wharf.calculation import calculate
from calc.structures.pc_wharf.inputs import PcWharf

STRUCTURE = Structure(
    key="pc_wharf",
    title="PC横桟橋",
    summary="PCホロー桁の連結桁と受梁、鋼管杭。移動荷重の自動載荷、耐久性、疲労",
    standard="港湾の施設の技術上の基準・同解説（平成30年5月）",
    order=20,
    model=PcWharf,
    calculate=calculate,
    starter="pc-pier-basic",
    assumptions=tuple(Assumption),
    not_covered=(
        "レベル2地震動",
        "斜面の安定",
        "防舷材の選定",
        "杭頭の埋込み部",
        "温度変化と乾燥収縮差",
        "受梁のねじりと水平方向の曲げ、主桁と受梁に生じる軸力",
        "PC鋼材の疲労、横桁のせん断と定着部",
    ),
)
