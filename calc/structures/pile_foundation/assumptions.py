"""The rules that are unconfirmed against the standard. `remarks` says which of them a design relies on."""

from enum import StrEnum


class Assumption(StrEnum):
    TIP_N = "杭先端の平均N値を、先端から下 3D の範囲で求めること。"
    FRICTION_PILE = "摩擦杭の先端支持力を 0 とすること、ばね定数に旧版の式（a·AE/L）を用いること。"
    SOIL_CEMENT_DIAMETER = "先端面積、周長、地盤反力の幅にソイルセメント柱径を、水平変位の制限値に鋼管径を用いること。"
    WING_DIAMETER = "先端面積と先端の径に羽根径を用いること。"
    CLOSE_SPACING = "杭間隔が 2.5D 未満のときの kH の低減式。"
    SURVEY_FACTOR = "正曲げの調査・解析係数に、水平変位の制限値と同じ値を用いること。"
    RING_THICKNESS = "ずれ止めの必要肉厚（杭径 1.0 m 以外）。"
    LIQUEFACTION = "液状化の判定式、DE の表、および層ごとの平均の FL と R から DE を定めること。"
    REACTION_LIMIT = "砂質土の地盤反力度の上限値に、荷重直角方向の杭間隔を用いること。"
    DUCTILITY = "応答塑性率を、降伏後の剛性を 0 としたエネルギー一定則で求めること。"
