"""The input tabs of the slope."""

from app.forms.layout import Block, Forms, Group, Note, Tab, Table
from app.forms.slip_blocks import SLIP_BLOCKS
from calc.structures.slope.inputs import EARTHWORK

_GROUND: list[Block] = [
    Table("ground.layers", ["name", "c", "phi", "gamma", "gamma_sat", "excess_pressure"]),
    Table("ground.boundaries"),
    Note("層が消える所では、上下の線を重ねます。地表面より上に出た部分は切り取ります。"),
]

_CASES: list[Block] = [
    Table("cases"),
    Note(
        "所要安全率の既定は、常時と降雨時 1.25、施工時 1.10、地震時 1.00 です。水位線を選ぶと、その座標の表が現れます。"
    ),
    Table("water.normal"),
    Table("water.high"),
    Group("水", ["water.weight"]),
    Table("loads"),
]

_EARTHWORK: list[Block] = [
    Group("", ["earthwork"]),
    Table("ground.layers", ["name", "cut_class", "fill_class"], "標準のり面勾配の区分", EARTHWORK),
    *(Group("", [path]) for path in ("bulking", "cut_site", "fill_site")),
]

FORMS = Forms(
    [
        Tab("断面", [Group("", ["section"])]),
        Tab("土層", _GROUND),
        Tab("荷重ケース", _CASES),
        Tab("すべり円", SLIP_BLOCKS),
        Tab("土工", _EARTHWORK),
    ]
)
