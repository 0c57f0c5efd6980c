"""Temporary trestles, temporary bridges and road decking, to 道路土工 仮設構造物工指針."""

from calc.sheet.result import Structure
from calc.structures.trestle.assumptions import Assumption
from calc.structures.trestle.calculation import calculate
from calc.structures.trestle.inputs import Trestle

STRUCTURE = Structure(
    key="trestle",
    title="仮桟橋・仮橋・路面覆工",
    summary="覆工板、覆工受桁、桁受け、綾構、支持杭。Ｔ荷重とクレーンの最不利位置を自動で探索",
    standard="道路土工 仮設構造物工指針（平成11年3月）",
    order=40,
    model=Trestle,
    calculate=calculate,
    starter="trestle-6m",
    assumptions=tuple(Assumption),
    not_covered=(
        "橋台、土留め壁、高欄の設計",
        "トラス橋、プレートガーダー橋、連続桁、斜角のある桁",
        "継手と溶接の詳細、綾構の取付けボルト、支点上の補剛材",
        "杭の沈下、負の周面摩擦力による軸力の増加、洗掘、液状化",
        "複数の建設用重機の同時載荷",
    ),
)
