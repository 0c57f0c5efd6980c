"""設計条件: the input, the drawings and the assessment of liquefaction."""

from collections.abc import Iterator

from calc.structures.pile_foundation import STRUCTURE
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.level2 import Motion
from calc.structures.pile_foundation.inputs.piles import Arrangement
from calc.structures.pile_foundation.liquefaction import Assessment, LiquefactionStudy
from calc.structures.pile_foundation.result import Findings
from calc.structures.pile_foundation.values import values
from reports.document import Block, Bullets, Cell, Column, Heading, Illustration, Paragraph, Table
from reports.listing import Listing, check_table, formulas
from reports.structures.pile_foundation import diagrams
from reports.structures.pile_foundation.drawings.arrangement import arrangement, pile_and_ground, pile_plan
from reports.text import marked

TITLE = "設計条件"


def blocks(design: PileFoundation, findings: Findings) -> Iterator[Block]:
    listing = Listing(design, values(design, findings))
    yield Heading("基本条件")
    yield Paragraph(
        f"{STRUCTURE.standard}（以下「道示」）に基づき、{design.general.kind.label}の鋼管杭基礎を、"
        "橋軸方向と橋軸直角方向のそれぞれについて平面問題として照査する。符号は次のとおりとする。"
    )
    yield Bullets(
        [
            marked("鉛直力 $V$ は下向き、軸力と応力度は圧縮を正とする。深さはフーチング下面から下向きに測る。"),
            marked(
                "水平力 $H$ の向きの先頭を最前列とし、モーメント $M$ と回転角 $α$ は最前列を押し込む向きを正とする。"
            ),
            "杭の曲げモーメントは、杭頭の拘束モーメントの向きを正（正曲げ）とする。地中部の最大値は負になる。",
        ]
    )
    yield listing.fields("基本条件とフーチング", "general", "footing")
    yield Illustration("一般図", arrangement(design), 200)

    yield Heading("杭の諸元と配置")
    yield listing.fields("杭の諸元", "pile")
    yield listing.table("pile.sections")
    yield listing.fields("杭の配置", "layout")
    if design.layout.arrangement is Arrangement.FREE:
        yield listing.table("layout.positions")
    yield Illustration("杭の配置", pile_plan(design), 80)
    if findings.site.plan.spacing:
        ratio = findings.site.plan.spacing / findings.site.width.value
        effect = (
            "2.5 倍未満であるため、水平方向地盤反力係数を低減する"
            if findings.lateral_springs.close_spacing
            else "2.5 倍以上である"
        )
        yield Paragraph(
            f"杭は {findings.site.plan.count} 本で、最小中心間隔は杭径の {ratio:.2f} 倍である。標準の {effect}。"
        )
    yield check_table("杭の配置の照査", findings.layout_checks)

    yield Heading("地盤条件")
    yield listing.fields("地盤面と水位", "ground")
    yield listing.table(
        "ground.layers", ("name", "soil", "thickness", "n", "c", "phi", "gamma", "gamma_submerged"), "地盤定数"
    )
    yield listing.table(
        "ground.layers",
        ("name", "c_tested", "modulus_test", "e0", "alpha_e0", "friction", "kh"),
        "地盤定数の推定方法と直接入力値",
        "「－」は推定式から求める。",
    )
    yield Illustration("土質柱状図と杭", pile_and_ground(design), 140)

    yield Heading("液状化の判定")
    if design.liquefaction.assess:
        yield from _liquefaction(listing, findings.site.liquefaction)
    else:
        yield Paragraph("液状化の判定は行わない。橋に影響を与える液状化は生じないものとし、土質定数を低減しない。")

    yield Heading("係数と制限値")
    yield listing.fields(f"杭工法による係数：{design.pile.method.label}", f"methods.{design.pile.method}")
    yield listing.fields("安定の照査に用いる係数", "factors.axial", "factors.lateral")
    yield listing.fields("杭体の照査に用いる係数", "factors.body")
    for grade in dict.fromkeys(section.grade for section in design.pile.sections):
        yield listing.fields(f"鋼管の強度と制限値：{grade}", f"factors.{grade.lower()}")


def _liquefaction(listing: Listing, study: LiquefactionStudy) -> Iterator[Block]:
    yield Paragraph(
        marked(
            "地下水位が地表面から 10 m 以内にあり、深さ 20 m 以内の飽和土層のうち、$FC$ ≦ 35 % または $I_p$ ≦ 15 で、"
            "$D_{50}$ ≦ 10 mm かつ $D_{10}$ ≦ 1 mm のものを判定の対象とする。$F_L$ ≦ 1 のとき液状化が生じるとみなす。"
        )
    )
    yield listing.fields("判定の条件", "liquefaction", "level2.regional_type1", "level2.regional_type2")
    yield listing.table(
        "ground.layers", ("name", "liquefiable", "de_level1", "de_type1", "de_type2"), "判定の対象とする層"
    )
    if study.assessments:
        yield listing.table("liquefaction.samples")
        yield from formulas(*study.coefficients.values())
        yield from _assessments(study.assessments)
    if any(assessment.resistance for assessment in study.assessments):
        yield Illustration(marked("$F_L$ の深度分布"), diagrams.liquefaction(study))
    if study.zones:
        columns = [Column("土層 No."), Column("上端深度", "", "m", 2), Column("下端深度", "", "m", 2)]
        columns += [Column("", name, digits=3, group=m.label) for m in Motion for name in ("F_L", "R", "D_E")]
        rows: list[list[Cell]] = [
            [str(z.row + 1), z.top, z.bottom, *(v.get(m) for m in Motion for v in (z.mean_fl, z.mean_r, z.reduction))]
            for z in study.zones
        ]
        yield Table("土質定数の低減係数", columns, rows, marked("$F_L$ と $R$ は層ごとの平均値である。"))
    if any(map(study.liquefies, Motion)):
        yield Paragraph(
            marked(
                "地震の影響を含む照査では、水平方向地盤反力係数、"
                "地盤反力度の上限値および最大周面摩擦力度に $D_E$ を乗じる。"
                "液状化が生じる場合と生じない場合の両方を照査する。"
            )
        )
    else:
        yield Paragraph("液状化が生じると判定される層はない。")


def _assessments(assessments: tuple[Assessment, ...]) -> Iterator[Block]:
    assessed = [assessment for assessment in assessments if assessment.strength]
    if assessed:
        worst = min(assessed, key=lambda assessment: assessment.resistance[Motion.TYPE2].fl.value)
        strength, resistance = worst.strength, worst.resistance[Motion.TYPE2]
        assert strength is not None
        yield Paragraph(f"タイプⅡの地震動で抵抗率が最も小さい、深度 {worst.sample.depth:g} m の計算を示す。")
        yield from formulas(strength.n1, strength.c_fc, strength.na, strength.rl)
        yield from formulas(resistance.cw, resistance.r, resistance.l, resistance.fl)
    depth = Column("深度", "x", "m", 2)
    columns = [depth, Column("全上載圧", "σ_v", "kN/m²"), Column("有効上載圧", "σ_v'", "kN/m²")]
    columns += [*(Column("", name) for name in ("N_1", "c_{FC}", "N_a", "R_L")), Column("判定しない理由")]
    rows: list[list[Cell]] = []
    for a in assessments:
        steps = (a.strength.n1, a.strength.c_fc, a.strength.na, a.strength.rl) if a.strength else (None,) * 4
        rows.append([a.sample.depth, a.total, a.effective, *steps, a.exemption])
    yield Table("繰返し三軸強度比", columns, rows)
    if assessed:
        columns = [depth, *(Column("", name, group=m.label) for m in Motion for name in ("R", "L", "F_L"))]
        rows = [[a.sample.depth, *(s for r in a.resistance.values() for s in (r.r, r.l, r.fl))] for a in assessed]
        yield Table("液状化に対する抵抗率", columns, rows)
