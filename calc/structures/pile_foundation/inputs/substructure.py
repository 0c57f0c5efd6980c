"""What stands on the piles."""

from calc.sheet.conditions import on
from calc.sheet.fields import Choice, Model, choice, flag, number


class Direction(Choice):
    LONGITUDINAL = "longitudinal", "橋軸方向"
    TRANSVERSE = "transverse", "橋軸直角方向"


class Substructure(Choice):
    PIER = "pier", "橋脚"
    ABUTMENT = "abutment", "橋台"


IS_PIER = on("/general.kind", Substructure.PIER)


class General(Model):
    kind: Substructure = choice("下部構造の種類", default=Substructure.PIER)
    concrete_weight: float = number("鉄筋コンクリートの単位体積重量", "γ_c", "kN/m³", 1, default=24.5, ge=15, le=30)
    steel_weight: float = number("鋼材の単位体積重量", "γ_s", "kN/m³", 1, default=77.0, ge=70, le=85)
    water_weight: float = number("水の単位体積重量", "γ_w", "kN/m³", 1, default=9.8, ge=9, le=11)


class Footing(Model):
    length: float = number("フーチング幅（橋軸方向）", "B_x", "m", 3, ge=0.5, le=300)
    width: float = number("フーチング幅（橋軸直角方向）", "B_y", "m", 3, ge=0.5, le=300)
    thickness: float = number("フーチング厚", "h_F", "m", 3, ge=0.3, le=20)
    base_level: float = number("フーチング下面の標高", "", "m", 3, ge=-500, le=4000)
    strength: float = number("コンクリートの設計基準強度", "σ_{ck}", "N/mm²", 0, default=30, ge=21, le=30)
    modulus: float = number("コンクリートのヤング係数", "E_c", "N/mm²", 0, default=28000, ge=15000, le=50000)
    column_length: float = number("柱・壁の幅（橋軸方向）", "b_x", "m", 3, ge=0.1, le=300)
    column_width: float = number("柱・壁の幅（橋軸直角方向）", "b_y", "m", 3, ge=0.1, le=300)
    column_height: float = number(
        "柱・壁の高さ", "h_P", "m", 3, gt=0, le=150, help="フーチング上面から天端までの高さです。"
    )
    column_offset: float = number(
        "柱・壁の中心位置（橋軸方向）",
        "e_x",
        "m",
        3,
        default=0,
        ge=-150,
        le=150,
        help="フーチング中心からのずれで、前面側（＋x）が正です。柱・壁の自重の偏心モーメントは荷重表に入力します。",
    )
    cover_soil: bool = flag(
        "上載土砂の重量と浮力を自動計算する",
        default=True,
        help="フーチング上面から地表面までの土を一様に載せます。橋台の背面土は荷重表に入力します。",
    )
    cover_weight: float = number(
        "上載土砂の単位体積重量", "γ_t", "kN/m³", 1, default=18, ge=5, le=25, when=on("cover_soil")
    )
