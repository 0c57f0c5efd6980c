"""Layers, water and the liquefaction survey."""

from calc.ground.soils import MAX_LAYERS, SoilLayer
from calc.sheet.conditions import on
from calc.sheet.fields import Choice, Model, choice, flag, group, number, table

LIQUEFACTION = on("/liquefaction.assess")


class ModulusTest(Choice):
    SPT = "spt", "標準貫入試験"
    LABORATORY = "laboratory", "室内試験"
    BOREHOLE = "borehole", "孔内水平載荷試験"
    PLATE = "plate", "平板載荷試験"
    LATERAL_LOAD = "lateral_load", "杭の水平載荷試験"


_DE_HELP = "空欄のときは FL から求めます。"


class Layer(SoilLayer):
    thickness: float = number("層厚", "L", "m", 2, ge=0.01, le=200)
    n: float = number("平均N値", "N", "", 0, ge=0, le=300)
    c: float = number("粘着力", "c", "kN/m²", 0, default=0, ge=0, le=5000)
    phi: float = number("せん断抵抗角", "φ", "°", 0, default=0, ge=0, le=50)
    gamma: float = number("単位体積重量", "γ", "kN/m³", 1, ge=10, le=28)
    gamma_submerged: float = number("水中単位体積重量", "γ'", "kN/m³", 1, gt=0, le=18)
    c_tested: bool = flag("c は試験値", default=False, help="粘性土の周面摩擦力度を、N値ではなく粘着力から求めます。")
    modulus_test: ModulusTest = choice("変形係数の推定方法", default=ModulusTest.SPT)
    e0: float | None = number(
        "変形係数", "E_0", "kN/m²", 0, default=None, gt=0, le=1e7, help="標準貫入試験では、空欄のとき 2800N とします。"
    )
    alpha_e0: float | None = number(
        "換算変形係数",
        "αE_0",
        "kN/m²",
        0,
        default=None,
        ge=0,
        le=1e7,
        computed="ground/layer{n}/alpha_E0",
        help="地震の影響を含まない場合の値です。空欄のときは E0 と推定方法から求めます。",
    )
    friction: float | None = number(
        "最大周面摩擦力度", "f_i", "kN/m²", 0, default=None, ge=0, le=1000, computed="ground/layer{n}/f"
    )
    kh: float | None = number(
        "水平方向地盤反力係数",
        "k_H",
        "kN/m³",
        0,
        default=None,
        ge=0,
        le=1e8,
        computed="ground/layer{n}/kH",
        help="地震の影響を含まない場合の値です。地震時はこの値を割り増します。",
    )
    liquefiable: bool = flag("液状化の判定対象", default=True, help="洪積層など、判定の対象としない層では外します。")
    de_level1: float | None = number(
        "DE（レベル1）", "", "", 2, default=None, ge=0, le=1, when=LIQUEFACTION, help=_DE_HELP
    )
    de_type1: float | None = number(
        "DE（タイプⅠ）", "", "", 2, default=None, ge=0, le=1, when=LIQUEFACTION, help=_DE_HELP
    )
    de_type2: float | None = number(
        "DE（タイプⅡ）", "", "", 2, default=None, ge=0, le=1, when=LIQUEFACTION, help=_DE_HELP
    )


class Ground(Model):
    surface_level: float = number("地表面の標高", "", "m", 3, ge=-500, le=4000)
    water_level: float = number("設計水位の標高", "", "m", 3, ge=-700, le=4000, help="浮力と有効上載圧に用います。")
    design_level: float | None = number(
        "設計上の地盤面の標高",
        "",
        "m",
        3,
        default=None,
        ge=-700,
        le=4000,
        computed="ground/design_level",
        help="空欄のときは、フーチング下面と地表面の低い方です。これより上の杭は突出部として扱います。",
    )
    layers: tuple[Layer, ...] = table("土層", min_rows=1, max_rows=MAX_LAYERS, help="地表面から下へ順に入力します。")


class GroundType(Choice):
    TYPE_1 = "1", "Ⅰ種地盤"
    TYPE_2 = "2", "Ⅱ種地盤"
    TYPE_3 = "3", "Ⅲ種地盤"


class Sample(Model):
    depth: float = number("深度", "x", "m", 2, gt=0, le=200, help="地表面からの深さです。")
    n: float = number("N値", "N", "", 0, ge=0, le=300)
    fines: float = number("細粒分含有率", "FC", "%", 1, ge=0, le=100)
    plasticity: float = number("塑性指数", "I_p", "", 1, default=0, ge=0, le=300, help="非塑性（NP）は 0 とします。")
    d50: float = number("50%粒径", "D_{50}", "mm", 3, gt=0, le=300)
    d10: float = number("10%粒径", "D_{10}", "mm", 3, default=0, ge=0, le=100)


class SurfaceCoefficients(Model):
    level1: float = number("レベル1地震動", "k_{hgL0}", "", 2, gt=0, le=2)
    type1: float = number("レベル2地震動（タイプⅠ）", "k_{hgL0}", "", 2, gt=0, le=2)
    type2: float = number("レベル2地震動（タイプⅡ）", "k_{hgL0}", "", 2, gt=0, le=2)


def _coefficients(kind: GroundType, level1: float, type1: float, type2: float) -> SurfaceCoefficients:
    field: SurfaceCoefficients = group(
        f"判定用の設計水平震度の標準値（{kind.label}）",
        default=SurfaceCoefficients(level1=level1, type1=type1, type2=type2),
        origin="recalled",
        when=LIQUEFACTION & on("ground_type", kind),
    )
    return field


class Liquefaction(Model):
    assess: bool = flag("液状化の判定を行う", default=False)
    ground_type: GroundType = choice("耐震設計上の地盤種別", default=GroundType.TYPE_3, when=LIQUEFACTION)
    regional_factor: float = number(
        "地域別補正係数（レベル1）",
        "c_z",
        "",
        2,
        default=1,
        ge=0.5,
        le=1.5,
        when=LIQUEFACTION,
        help="レベル2地震動の地域別補正係数は「レベル2」で入力します。",
    )
    samples: tuple[Sample, ...] = table("判定に用いる試験値", default=(), max_rows=200, when=LIQUEFACTION)
    ground1: SurfaceCoefficients = _coefficients(GroundType.TYPE_1, 0.12, 0.50, 0.80)
    ground2: SurfaceCoefficients = _coefficients(GroundType.TYPE_2, 0.15, 0.45, 0.70)
    ground3: SurfaceCoefficients = _coefficients(GroundType.TYPE_3, 0.18, 0.40, 0.60)
