"""The rules that are unconfirmed against the standard. `remarks` says which of them a design relies on."""

from enum import StrEnum


class Assumption(StrEnum):
    SIMPLE_SPAN = (
        "鋼矢板は、タイロッドと仮想支持点（つり合い深さまでの受働土圧の重心）の間の単純ばりとし、"
        "受働土圧は差し引かない。"
    )
    INNER_WALL = "内側の鋼矢板は、中詰め土を第 1 層、外水位を地下水位とする土留め壁として計算する。"
    EMBEDMENT = (
        "根入れ長は、必要安全率でつり合う深さ、つり合い深さの割増し、最小根入れ長のうち最大のものとする。"
        "根入れ部に砂質土があれば、砂質土の安全率を用いる。"
    )
    TIE_FORCE = "タイロッドの張力は、単純ばりの反力と、現地盤より上の荷重の 1/2 のうち大きい方による。"
    FILL_INERTIA = "地震時の滑動と支持力の水平力には、中詰め土の慣性力を含める。"
    SLIP_CIRCLES = "すべり円は両方の鋼矢板の先端を含むものに限り、鋼矢板の抵抗は見込まない。"
    INNER_PIT = "堤内側の掘削は浸透路長にだけ考慮し、円弧すべりと支持力では地盤を水平とする。"
    SEEPAGE_PATH = "浸透路長は、鋼矢板に沿う鉛直の長さと、水平の長さの和とする。"
    LOWERED_PLANE = (
        "照査面を下げるときは、鋼矢板に挟まれた地盤の重量と慣性力、"
        "主働土圧と水圧差から受働土圧を引いた力（0 以上）を加える。"
    )
