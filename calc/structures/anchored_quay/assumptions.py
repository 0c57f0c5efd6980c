"""The rules that are unconfirmed against the standard. `remarks` says which of them a design relies on."""

from enum import StrEnum


class Assumption(StrEnum):
    CORRODED_SHEETS = "鋼矢板の腐食後の断面性能率 η は、形状からの推定値である。メーカーの図表の値を入力すること。"
    CONCRETE_SHEETS = "PC矢板は、曲げモーメントを入力した抵抗モーメントと直接比べ、ほかの係数を乗じない。"
    VIRTUAL_SEABED = "仮想ばりの下側の支点を仮想海底面とする。"
    APPARENT_COEFFICIENT = "二建の提案式の見かけの震度は層の上下端で求め、その間の土圧を直線で結ぶ。"
    SEISMIC_CLAY = "海底面下の粘性土の地震時土圧は、層ごとに上下端で求めて直線で結ぶ。"
    SLAB_PLANES = (
        "控え版の受働崩壊面は版の下端から引き、主働崩壊面と地表面より下で交わるときは、交点より上の受働土圧を差し引く。"
    )
    COUPLED_BEARING = (
        "組杭の支持力では N 値を 50 以下、打込み杭の付着力を 100 kN/m² 以下とし、応力度に座屈による低減を考えない。"
    )
    COUPLED_DISTANCE = (
        "組杭の位置は、杭頭が主働崩壊面の外にあること（軸直角方向の抵抗を見込むときは、"
        "深さ π/(3β) からの受働崩壊面が交わらないこと）で決める。"
    )
    H_PILE_OUTLINE = "H形鋼杭の周長と先端面積は、外接する長方形のものとする。"
    NEGATIVE_FRICTION = "負の周面摩擦の照査では、常時の軸方向力と杭の自重の和を Ra とする。"
    VIRTUAL_SURFACE = "崩壊面がタイ材より下で交わるときは、交点を仮想地表面とし、それより上の土を無視する。"
    SHORT_SHEETS = "根入れが足りない控え矢板は、タイ材の下 lm1/2 までを有効とする控え版として照査する。"
