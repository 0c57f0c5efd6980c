"""The rules that are unconfirmed against the standard. `remarks` says which of them a design relies on."""

from enum import StrEnum


class Assumption(StrEnum):
    FRAME = "骨組は、主桁と受梁の軸線および杭頭を同じ高さに置き、剛域を設けない。杭の自重と慣性力は骨組に載荷しない。"
    DISTRIBUTION = "分配には照査断面のある支間の θ' と α' を用いる。Sattler の修正のたわみは、両支点を結ぶ線から測る。"
    MODULUS_AND_LOSSES = "コンクリートのヤング係数（自動計算の場合）と、主桁のクリープ・乾燥収縮による損失の式。"
    CROSS_BEAM_STRESS = "横桁の最大の有効応力度は、最小の有効応力度に定着直後の最大と最小の比を乗じて求める。"
    CAPACITIES = "曲げ耐力、せん断耐力の式の係数と上限値、およびひび割れ幅の k2 と k3。"
    CAP_SECTION = "完成時の受梁は、施工時の上側鉄筋を無視する。せん断耐力には連結部の幅と、少ない側の主鉄筋を用いる。"
    STRESS_LIMITS = "導入直後のコンクリートの引張応力度の制限値と、鋼管杭の軸方向圧縮降伏応力度の式。"
    RAKED_PILES = (
        "斜杭の地盤反力係数の補正は、杭先端が荷重の向きに出る場合を正の角度とし、鉛直荷重のケースには適用しない。"
    )
    INNER_EXCAVATION = "中掘り杭の支持力は道路橋示方書（H29）の式で求め、調整係数は打込み杭と同じ値とする。"
    FATIGUE = "コンクリートと鉄筋の疲労強度の式。複数の移動荷重の損傷は合計する。"
