"""The Level 2 earthquake. The column is designed elsewhere, so its strength is an input."""

from calc.sheet.conditions import on
from calc.sheet.fields import Choice, Model, flag, group, number
from calc.structures.pile_foundation.inputs.ground import LIQUEFACTION
from calc.structures.pile_foundation.inputs.substructure import IS_PIER

LEVEL2 = on("/level2.check")
_PIER = LEVEL2 & IS_PIER
_ABUTMENT = LEVEL2 & ~IS_PIER


class Motion(Choice):
    LEVEL1 = "level1", "レベル1"
    TYPE1 = "type1", "タイプⅠ"
    TYPE2 = "type2", "タイプⅡ"


class PierDirection(Model):
    weight: float = number("支持する上部構造の重量", "W_U", "kN", 1, gt=0, le=1e7, help="荷重係数を乗じない値です。")
    height: float = number(
        "上部構造の慣性力の作用高さ", "y_U", "m", 3, gt=0, le=200, help="フーチング下面からの高さです。"
    )
    khc0_type1: float = number("設計水平震度の標準値（タイプⅠ）", "k_{hc0}", ge=0.1, le=3)
    khc0_type2: float = number("設計水平震度の標準値（タイプⅡ）", "k_{hc0}", ge=0.1, le=3)
    ultimate: float = number("橋脚の終局水平耐力", "P_u", "kN", 0, gt=0, le=1e7)
    capacity: float = number("橋脚の地震時保有水平耐力", "P_a", "kN", 0, gt=0, le=1e7)
    ductility: float = number("橋脚の限界状態2の塑性率", "μ_{ls2d}", "", 3, ge=1, le=30)


_PER_UNIT = "躯体・フーチング・上載土の慣性力と地震時土圧の増分の合計を、フーチング下面中心で入力します。"


class AbutmentLoads(Model):
    h: float = number("震度 1.0 あたりの水平力", "ΔH", "kN", 1, default=0, ge=0, le=1e7, help=_PER_UNIT)
    m: float = number("震度 1.0 あたりのモーメント", "ΔM", "kN·m", 1, default=0, ge=-1e8, le=1e8, help=_PER_UNIT)
    v: float = number("震度 1.0 あたりの鉛直力", "ΔV", "kN", 1, default=0, ge=-1e7, le=1e7, help=_PER_UNIT)
    height: float = number(
        "上部構造の慣性力の作用高さ", "y_U", "m", 3, default=0, ge=0, le=200, help="応答変位を求める高さです。"
    )


class Level2(Model):
    check: bool = flag(
        "レベル2地震動に対する照査を行う", default=True, help="橋台は、液状化が生じる場合にだけ照査します。"
    )
    regional_type1: float = number(
        "地域別補正係数（タイプⅠ）", "c_{2z}", default=1, ge=0.5, le=1.5, when=LEVEL2 | LIQUEFACTION
    )
    regional_type2: float = number(
        "地域別補正係数（タイプⅡ）", "c_{2z}", default=1, ge=0.5, le=1.5, when=LEVEL2 | LIQUEFACTION
    )
    khg0_type1: float = number("地盤面の設計水平震度の標準値（タイプⅠ）", "k_{hg0}", ge=0.05, le=2, when=LEVEL2)
    khg0_type2: float = number("地盤面の設計水平震度の標準値（タイプⅡ）", "k_{hg0}", ge=0.05, le=2, when=LEVEL2)
    column_weight: float = number("橋脚躯体の重量", "W_P", "kN", 1, ge=0, le=1e7, when=_PIER)
    column_centroid: float = number(
        "橋脚躯体の重心高さ", "y_P", "m", 3, ge=0, le=200, when=_PIER, help="フーチング下面からの高さです。"
    )
    longitudinal: PierDirection = group("橋軸方向", when=_PIER)
    transverse: PierDirection = group("橋軸直角方向", when=_PIER)
    abutment: AbutmentLoads = group("橋台に作用する荷重（橋軸方向）", default=AbutmentLoads(), when=_ABUTMENT)
