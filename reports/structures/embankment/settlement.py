"""沈下計算, 沈下速度 and 側方変形の検討."""

from collections.abc import Iterator

from calc.ground.consolidation import osterberg
from calc.structures.embankment.deformation import Deformation
from calc.structures.embankment.drainage import Drainage, horizontal_coefficient, is_drained, milestones
from calc.structures.embankment.inputs import Embankment, SettlementMethod
from calc.structures.embankment.result import EmbankmentResult, Findings
from calc.structures.embankment.settlement import Station
from reports.document import Block, Cell, Column, Heading, Illustration, Num, Paragraph, Table, Verdict
from reports.listing import Listing, formulas
from reports.structures.embankment import charts
from reports.text import marked


def final(design: Embankment, result: EmbankmentResult) -> Iterator[Block]:
    findings, method = result.findings, design.settlement.method
    if findings.deformation is None:
        return
    yield Heading("土かぶり圧と鉛直応力の増分")
    yield from _stresses(findings)
    yield Heading("圧密沈下量")
    part = max(findings.stations[0].parts, key=lambda part: part.settlements[method].value)
    yield Paragraph(
        f"層ごとに中央の深さで計算して合計し、{method.label}の値を採用する。"
        "間げき比は、e-log p 曲線を log p について直線補間して読み取る。"
        f"盛土中央で沈下量が最も大きい {part.clay.name} の計算を示す。"
    )
    yield from formulas(*part.settlements.values())
    yield from map(_station_table, findings.stations)
    yield Illustration("沈下量の分布", charts.profile(design, findings), 110)
    yield Heading("全沈下量")
    if findings.treatment and findings.treatment.adopted:
        yield Paragraph("改良範囲の中の層には、深層混合処理による沈下の低減を見込む。")
    yield from formulas(findings.deformation.total)


def _stresses(findings: Findings) -> Iterator[Block]:
    lifts = findings.shape.lifts
    yield Paragraph(
        marked(
            "鉛直応力の増分は、盛土を台形の帯状荷重に分け、"
            "Osterberg の影響値 $I$ から $Δp$ = Σ $γ_E$·$h$·($I_L$ + $I_R$) で求める。"
            "$I$ = {($a$ + $b$)/$a$·arctan(($a$ + $b$)/$z$) − $b$/$a$·arctan($b$/$z$)}/π で、$z$ は深さ、"
            "$b$ は計算点から左または右ののり肩までの距離 $w$ ± $x$、角度はラジアンである。"
        )
    )
    yield Table(
        "台形荷重",
        [
            Column("No."),
            Column("高さ", "h", "m", 3),
            Column("のり面の幅", "a", "m", 3),
            Column("天端の半幅", "w", "m", 3),
        ],
        [[Num(number, 0), lift.height, lift.run, lift.half_width] for number, lift in enumerate(lifts, 1)],
    )
    rows: list[list[Cell]] = []
    for station in findings.stations:
        for part in station.parts:
            depth = part.clay.depth
            for number, lift in enumerate(lifts, 1):
                sides = [float(osterberg(lift.run, lift.half_width + side * station.x, depth)) for side in (1, -1)]
                total = part.dp if number == len(lifts) else ""
                rows.append(
                    [station.name, station.x, part.clay.name, depth, part.clay.p0, Num(number, 0), *sides, total]
                )
    columns = [
        *(Column("位置", merge=True), Column("", "x", "m", 2), Column("層"), Column("", "z", "m", 2)),
        *(Column("土かぶり圧", "p_0", "kN/m²", 2), Column("台形"), Column("", "I_L", "", 4), Column("", "I_R", "", 4)),
        Column("応力の増分", "Δp", "kN/m²", 2),
    ]
    yield Table(
        "有効土かぶり圧と鉛直応力の増分",
        columns,
        rows,
        "地下水位より下では、飽和重量から水の重量を引いて土かぶり圧を求める。",
    )


def _station_table(station: Station) -> Table:
    columns = [
        *(Column("層"), Column("", "H", "m", 2), Column("", "p_0", "kN/m²", 2), Column("", "Δp", "kN/m²", 2)),
        *(Column("", "e_0", "", 3), Column("", "e_1", "", 3), Column("", "m_v", "m²/kN", 6)),
        *(Column(method.label, "", "m", 3, "沈下量") for method in SettlementMethod),
    ]
    rows: list[list[Cell]] = [
        [
            p.clay.name,
            p.clay.thickness,
            p.clay.p0,
            p.dp,
            p.clay.e0,
            p.e1,
            p.mv,
            *map(p.settlements.get, SettlementMethod),
        ]
        for p in station.parts
    ]
    rows.append(["合計", *[""] * 6, *map(station.total, SettlementMethod)])
    return Table(f"圧密沈下量：{station.name}（x = {station.x:.2f} m）", columns, rows)


def rate(design: Embankment, result: EmbankmentResult) -> Iterator[Block]:
    deformation = result.findings.deformation
    if deformation is None:
        return
    yield Heading("鉛直方向の圧密")
    yield Paragraph(
        marked(
            "排水層にはさまれた粘性土を一つの層群とし、層厚を換算して一次元圧密で解く。"
            "時間係数は $T_v$ = $c_{v0}$·$t$/$H_d^2$、"
            "圧密度は $U$ = 1 − Σ (2/$M^2$)·exp(−$M^2$·$T_v$)、$M$ = π($m$ + 1/2)（$m$ = 0, 1, …）である。"
        )
    )
    groups = list({group.name: group for one in deformation.histories for group in one.drainage.groups}.values())
    for group in groups:
        names = "、".join(dict.fromkeys(design.layer_name(clay.row) for clay in group.clays))
        yield Heading(f"{group.name}：{names}" + "（ドレーンの先端より下）" * group.name.endswith("b"), 3)
        yield from formulas(group.thickness, group.drainage_length)
    yield Table(
        "圧密に要する日数（瞬時載荷）",
        [
            Column("層群"),
            Column("", "c_{v0}", "m²/日"),
            Column("", "H_d", "m"),
            Column("圧密度 50 %", "t_{50}", "日", 0),
            Column("圧密度 90 %", "t_{90}", "日", 0),
        ],
        [[g.name, g.cv, g.drainage_length, g.consolidation.days_to(0.5), g.consolidation.days_to(0.9)] for g in groups],
    )
    yield from _drains(design, result.findings, deformation.histories[-1].drainage)
    yield Heading("段階施工による沈下の経過")
    yield from _progress(design, deformation)
    yield Heading("残留沈下量")
    yield from formulas(*deformation.residuals)
    yield Verdict(deformation.residual_check)


def _drains(design: Embankment, findings: Findings, drainage: Drainage) -> Iterator[Block]:
    if drainage.cell is None:
        return
    yield Heading("ドレーンによる圧密")
    flow = (
        "鉛直方向の圧密度 $U_v$ と、1 − $U$ = (1 − $U_h$)(1 − $U_v$) で合成する。"
        if design.drains.vertical_flow
        else "ドレーンを打設した層では、鉛直方向の排水を見込まない。"
    )
    yield Paragraph(
        marked("水平方向の圧密度は $U_h$ = 1 − exp(−8$T_h$/$F(n)$)、$T_h$ = $c_h$·$t$/$d_e^2$ である。" + flow)
    )
    yield from formulas(drainage.cell.diameter, drainage.cell.ratio, drainage.cell.factor)
    if drained := [clay for clay in findings.clays if is_drained(design, clay)]:
        yield Table(
            "ドレーンを打設した層の圧密に要する日数（瞬時載荷）",
            [Column("層"), Column("", "c_h", "m²/日", 4), Column("圧密度 90 %", "t_{90}", "日", 0)],
            [[clay.name, horizontal_coefficient(clay), drainage.rates[clay].days_to(0.9)] for clay in drained],
        )


def _progress(design: Embankment, deformation: Deformation) -> Iterator[Block]:
    stages, opening, adopted = design.schedule.stages, design.schedule.opening, deformation.histories[-1]
    yield Paragraph(
        marked(
            "各段階は一定の速さで盛り立てるものとし、その圧密度 $U_j$ は、"
            "瞬時載荷の圧密度を盛土の期間で平均して求める。"
            "沈下量は、段階ごとの最終沈下量の増分 $ΔS_j$ に $U_j$ を乗じた和である。"
        )
    )
    rows: list[list[Cell]] = []
    for clay, added in adopted.increments.items():
        degrees = adopted.drainage.degrees(clay, stages, opening).tolist()
        rows += [
            [clay.name, Num(j + 1, 0), s, u, s * u]
            for j, (s, u) in enumerate(zip(added.tolist(), degrees, strict=True))
        ]
    yield Table(
        f"供用開始日（{opening:g} 日）の盛土中央の沈下量：{adopted.name}",
        [
            Column("層", merge=True),
            Column("段階"),
            Column("", "ΔS_j", "m", 3),
            Column("", "U_j", "", 3),
            Column("沈下量", "", "m", 3),
        ],
        [*rows, ["合計", "", adopted.final, "", float(adopted.at(opening))]],
    )
    yield Table(
        "盛土中央の沈下量の経過",
        [Column("経過日数", "t", "日", 0), *(Column(one.name, "S_t", "m", 3) for one in deformation.histories)],
        [
            [Num(day, 0, exact=True), *(float(one.at(day)) for one in deformation.histories)]
            for day in milestones(design)
        ],
    )
    yield Illustration("盛土高と沈下量の経時変化", charts.history(design, deformation), 120)


def lateral(design: Embankment, result: EmbankmentResult) -> Iterator[Block]:
    findings = result.findings
    if findings.deformation is None or not design.lateral.assess:
        return
    thickness = sum(clay.thickness for clay in findings.clays)
    yield Heading("周辺地盤の変形量")
    yield Paragraph(
        "盛土中央の全沈下量に、実測に基づく係数を乗じて推定する。"
        f"軟弱層の厚さは {thickness:.2f} m、のり尻からの距離との比は {design.lateral.distance / thickness:.2f} である。"
        "引込み沈下量は、その位置の最終圧密沈下量である。重要な構造物が近接する場合は、有限要素解析や試験盛土で確認する。"
    )
    yield Listing(design).fields("側方変形の条件", "lateral")
    yield from formulas(*findings.deformation.lateral.values())
    yield from map(Verdict, findings.deformation.lateral_checks)
