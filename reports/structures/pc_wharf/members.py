"""The chapters of checks. Each works its governing section and tabulates the rest."""

from collections.abc import Iterator, Sequence

from calc.sheet.worksheet import Index
from calc.structures.pc_wharf.calculation import WharfResult
from calc.structures.pc_wharf.checks.survey import KINDS, MEMBERS, Survey
from reports.document import Block, Cell, Column, Heading, Illustration, Num, Paragraph, Table, Verdict
from reports.listing import Listing, compared, formulas
from reports.structures.pc_wharf import focus
from reports.structures.pc_wharf.drawings import charts
from reports.text import marked

_GROUPS = {
    "安全性（断面破壊）": ("bending", "hogging", "shear", "crushing"),
    "使用性": (
        *(f"{state}_{side}" for state in ("transfer", "permanent", "variable") for side in ("compression", "tension")),
        *("strand", "diagonal", "crack", "shear_crack", "stirrup_stress"),
    ),
    "安全性（疲労破壊）": ("concrete_fatigue", "bar_fatigue", "shear_fatigue", "stirrup_fatigue"),
}
_SHOWN = {
    "bending": ("M_d",),
    "hogging": ("M_d",),
    "shear": ("V_d", "V_{cd}", "V_{sd}"),
    "crushing": ("V_d",),
    "compression": ("σ_u", "σ_l"),
    "tension": ("σ_u", "σ_l"),
    "strand": ("σ_{pe}", "M_3"),
    "diagonal": ("V_d", "τ", "σ_x"),
    "crack": ("M_d", "σ_s"),
    "shear_crack": ("V_{pd}", "V_{cd}"),
    "stirrup_stress": ("V_{pd}", "V_{rd}"),
    "fatigue": ("σ_p", "log N", "N"),
    "chloride": ("D_d",),
    "stress": ("z", "N", "M_x", "M_y"),
    "push": ("N", "m"),
    "pull": ("N", "m"),
}
_INTRODUCTIONS = {
    "安全性（断面破壊）": "断面力は、照査する向きを正として示す。"
    "永続作用が有利な場合は有利側の荷重係数を用いる。クリープの二次力は、不利になる場合だけ係数 1.0 で加える。"
    "曲げ耐力は、圧縮縁のひずみを 0.0035、"
    "圧縮応力を高さ 0.8$x$ にわたる 0.85$f_{cd}'$ とし、圧縮側の鋼材を無視して求める。",
    "使用性": "変動作用には、地震を含まない組合せのうち最も不利なものを用いる。"
    "コンクリートの応力度は圧縮を正とし、材料係数と部材係数は 1.0 とする。",
    "安全性（疲労破壊）": "衝撃を含む移動荷重による変動応力度から、レベルごとの疲労寿命 $N_i$ を求める。"
    "寿命が 200 万回を超えるレベルは除き、残りを最大のレベルの等価繰返し回数に換算する。"
    "すべてのレベルが除かれる場合は、200 万回に対する疲労強度との比較を示す。",
}
_NOTES = {
    "embedment": "層ごとの特性値 $β$ は、地震時以外の $k_H$（斜角による補正前）と、地中部の腐食後の断面から求める。",
    "pull": "応答値が負の場合は、引抜き力が生じない。",
    "shear_crack": "設計せん断力がせん断耐力の 70 % に達しない断面は、詳細な照査を省略する。"
    "達する断面は、スターラップがあれば、その応力度で照査する。",
    "concrete_fatigue": "ひび割れ断面のコンクリートの応力度は、縁応力度の 3/4（等価換算応力度）とする。",
    "stress": "杭頭から先端までのうち、応答値が最大となる標高 $z$ で照査する。組合せの荷重係数は 1.0 とし、"
    "上載荷重は全面に載荷する。移動荷重では、軸力と曲げモーメントのそれぞれの極値が同時に生じるものとする。",
}


def _check(result: WharfResult, member: str, kind: str, heading: Heading) -> Iterator[Block]:
    surveys = focus.surveys_of(result, member, kind)
    if not surveys:
        return
    yield heading
    if kind in _NOTES and member != "girder":
        yield Paragraph(marked(_NOTES[kind]))
    (rows, whole), worst = focus.listed(result, surveys), focus.worst_of(surveys)
    for survey, at in focus.worked(result, rows, (worst, worst.worst)):
        check = survey.check(at)
        if rows[1:]:
            yield Paragraph(f"{'最も厳しい断面' if survey is worst and at == worst.worst else '断面'}：{check.case}")
        yield from formulas(*survey.steps(at))
        yield Verdict(check)
    if rows[1:]:
        count = sum(int(survey.where.sum()) for survey in surveys)
        yield _table(worst, rows, "" if whole else f"照査した {count} 件のうち、位置ごとに最も厳しいものを示す。")


def _table(first: Survey, rows: Sequence[tuple[Survey, Index]], note: str) -> Table:
    wanted = _SHOWN.get(first.kind) or _SHOWN.get(first.kind.rpartition("_")[2], ())
    shown = [first.entries[name] for name in wanted if all(name in survey.entries for survey, _ in rows)]
    has_cases = len({survey.case(at) for survey, at in rows}) > 1
    columns = [Column("位置", merge=True), Column("断面"), *[Column("組合せ")] * has_cases]
    columns += [Column("", entry.name, entry.unit, entry.digits) for entry in (*shown, first.demand, first.limit)]
    body: list[list[Cell]] = []
    for survey, at in rows:
        check, name = survey.check(at), survey.places.name
        demand, limit, _ = compared(check)
        ratio = None if check.ratio_text() == "－" else Num(float(check.ratio_text()), 3)
        place: list[Cell] = [
            name,
            survey.places.describe(at).removeprefix(name).strip(),
            *[survey.case(at)] * has_cases,
        ]
        figures = [(entry.name, float(survey[entry.name][at])) for entry in shown]
        cells = [None if name == "log N" and value >= 99 else value for name, value in figures]
        body.append([*place, *cells, demand, limit, ratio, check])
    return Table(first.label, [*columns, Column("比"), Column("判定")], body, note, key_columns=2)


def _member(result: WharfResult, member: str, stage: str = "") -> Iterator[Block]:
    for title, kinds in _GROUPS.items():
        blocks = [block for kind in kinds for block in _check(result, member, kind, Heading(KINDS[kind], 2))]
        if blocks:
            yield Heading(stage + title)
            yield Paragraph(marked(_INTRODUCTIONS[title]))
            yield from blocks
            if member == "girder" and title == "使用性":
                yield Illustration("主桁の応力度分布（それぞれ最も厳しい断面）", charts.girder_stresses(result), 60)


def girders(result: WharfResult) -> Iterator[Block]:
    yield Paragraph(
        "主桁は海側から G1、G2、… と呼ぶ。せん断は、支承から桁高の 1/2 だけ内側で照査する。"
        "曲げと縁応力度は、支間中央、中央から支間の 0.05、0.1、0.2、0.3 倍だけ離れた位置、"
        "および PC鋼材の伝達区間の両端で照査する。"
        "x は起点側の受梁中心からの距離（m）である。有効応力度は支間中央の値とし、連結鉄筋は主桁の耐力に算入しない。"
        "桁端から伝達長までの区間の曲げは、連結部の照査による。"
    )
    yield from _member(result, "girder")


def joints(result: WharfResult) -> Iterator[Block]:
    yield Paragraph(
        "連結部は、主桁の間隔を幅、桁高を高さとする鉄筋コンクリートの長方形断面とし、連結後の作用による受梁中心の断面力で照査する。"
        "「上側」「下側」は引張となる側である。"
    )
    yield from _member(result, "joint")


def cross_beams(result: WharfResult) -> Iterator[Block]:
    yield Paragraph(
        "支間中央に最も近い横桁を、桟橋の中心線とすべての桁間で照査する。"
        "引張側の応力度と曲げ耐力には最小の、圧縮側の応力度には最大の有効プレストレスを用いる。"
    )
    yield from _member(result, "crossbeam")


def caps(result: WharfResult) -> Iterator[Block]:
    yield Paragraph(
        marked(
            "施工時は下部の長方形断面で、完成時は連結部を含む断面で照査する。「上側」「下側」は引張となる側である。"
            "完成時の応力度は、下側では施工時の曲げモーメント $M_1$ による応力度に完成後の作用による応力度を加え、"
            "上側では完成後の作用だけで求める。"
        )
    )
    yield from _member(result, "cap_stage1", "施工時の")
    yield from _member(result, "cap", "完成時の")


def durability(result: WharfResult) -> Iterator[Block]:
    listing = Listing(result.analysis.design)
    yield Heading("照査条件")
    yield listing.fields("中性化の照査に用いる係数", "durability.carbonation")
    yield listing.fields("塩化物イオン濃度の照査に用いる係数", "durability.route", "durability.chloride")
    for member in ("cap", "joint", "girder"):
        yield Heading(MEMBERS[member])
        yield listing.fields(f"{MEMBERS[member]}のコンクリートと環境", f"durability.{member}")
        for kind in ("cover", "carbonation", "chloride"):
            yield from _check(result, member, kind, Heading(KINDS[kind], 2))
    yield Heading("塩化物イオン濃度の経時変化")
    yield Illustration("鋼材位置の塩化物イオン濃度（各部材の最も厳しい断面）", charts.chloride(result), 70)


def piles(result: WharfResult) -> Iterator[Block]:
    names, (bent, number) = focus.distinct_piles(result), focus.governing_bent(result, "pile", "push")
    yield Heading("杭の抵抗力")
    for pile in focus.worked(result, list(names), bent.piles[number]):
        yield Paragraph(f"{names[pile]} の計算を示す。")
        heads = [Column("土層"), Column("杭長", "L", "m", 3), Column("", "N"), Column("", "c", "kN/m²")]
        heads += [Column("周面摩擦力度", "f", "kN/m²"), Column("", "f L", "kN/m")]
        parts: list[list[Cell]] = [
            [p.name, p.length, *((None, p.c) if p.is_clay else (p.n, None)), p.intensity, p.force]
            for p in pile.skin_parts
        ]
        yield Table("周面摩擦力", heads, parts, f"{pile.friction.rule} とする。")
        yield from formulas(*pile.bearing, *pile.buckling)
    columns = [Column("杭"), Column("杭長", "", "m", 2), Column("自重", "w", "kN"), Column("周面", "R_f", "kN")]
    columns += [Column("押込み", "R_u", "kN"), Column("細長比", "λ"), Column("", "σ_{cy}", "N/mm²")]
    rows: list[list[Cell]] = [
        [name, p.length, p.weight, p.skin.value, p.bearing[-1].value, *(step.value for step in p.buckling[-2:])]
        for p, name in names.items()
    ]
    yield Table("杭の抵抗力", columns, rows)
    for kind in ("stress", "push", "pull", "embedment"):
        yield from _check(result, "pile", kind, Heading(KINDS[kind]))
    bent, number = focus.governing_bent(result, "pile", "stress")
    yield Heading("杭の曲げモーメントと変位")
    caption = f"{bent.bent.name} 杭{number + 1} の曲げモーメントと水平変位（受梁方向の骨組）"
    yield Illustration(caption, charts.pile_response(result, bent, number), 95)
