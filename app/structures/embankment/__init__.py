"""The input tabs of the embankment."""

from app.forms.layout import Block, Forms, Group, Note, Tab, Table, paths_in
from app.forms.slip_blocks import SLIP_BLOCKS
from reports.structures.embankment.drawings import fill_sketch, mixing_sketch

_FILL: list[Block] = [
    Group(
        "形状",
        paths_in("fill", "height", "crest_width", "gradient", "berms", "berm_interval", "berm_width")
        + paths_in("fill", "counterweight", "counterweight_height", "counterweight_width"),
        fill_sketch,
    ),
    Group("材料", paths_in("fill", "material", "gamma", "c", "phi")),
    Group("", ["bulking"]),
    Group("", ["site"]),
]

_GROUND: list[Block] = [
    Table("ground.layers", ["name", "soil", "thickness", "c", "phi", "gamma", "gamma_sat"]),
    Group("地下水と排水", paths_in("ground", "water_depth", "water_weight", "surface_drains", "base_drains")),
    Table(
        "ground.layers",
        ["name", "c_gradient", "gain_ratio", "c_effective", "phi_effective", "excess_pressure"],
        "粘性土の強度",
    ),
]

_CONSOLIDATION: list[Block] = [
    Table("ground.layers", ["name", "sublayers", "cv", "ch"], "圧密の速さ"),
    Group("", ["settlement"]),
    Table("ground.curves"),
    Table("ground.layers", ["name", "cc", "e0", "pc", "cs", "mv"], "Cc 法と mv 法の定数"),
    Note("採用しない計算法の定数は、空欄でかまいません。"),
]

_COUNTERMEASURES: list[Block] = [
    Group("", ["drains"]),
    Group("深層混合処理", ["mixing.use"]),
    Group(
        "改良の配置",
        paths_in("mixing", "block", "diameter", "spacing_across", "spacing_along", "inner", "outer", "depth"),
        mixing_sketch,
    ),
    Group(
        "改良体の強度と改良材",
        paths_in(
            "mixing", "strength", "safety", "laboratory_ratio", "retained", "stress_ratio", "soil", "dosage", "cement"
        ),
    ),
]

FORMS = Forms(
    [
        Tab("盛土", _FILL),
        Tab("土層", _GROUND),
        Tab("圧密", _CONSOLIDATION),
        Tab("工程", [Table("schedule.stages"), Group("供用", ["schedule.opening"])]),
        Tab("対策工", _COUNTERMEASURES),
        Tab("安定", [Group("", ["stability"])]),
        Tab("すべり円", SLIP_BLOCKS),
        Tab("側方変形", [Group("", ["lateral"])]),
    ]
)
