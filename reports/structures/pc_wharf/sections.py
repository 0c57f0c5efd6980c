"""断面諸元."""

from collections.abc import Iterator

from calc.structures.pc_wharf.calculation import WharfResult
from calc.structures.pc_wharf.girder_section import GirderSection
from calc.structures.pc_wharf.reinforcement import Reinforced
from reports.document import Block, Cell, Column, Heading, Illustration, Paragraph, Table
from reports.listing import Listing, formulas
from reports.structures.pc_wharf import focus
from reports.structures.pc_wharf.drawings import sections


def girder_properties(section: GirderSection, note: str = "") -> Table:
    stages = {
        "総断面": section.gross,
        "PC鋼材換算断面": section.transformed,
        "場所打ち換算断面": section.composite,
        "箱形断面（ハンチ無視）": section.box,
    }
    columns = [Column("断面"), Column("面積", "A", "m²", 5), Column("図心の高さ", "z", "m", 4)]
    rows: list[list[Cell]] = [[name, p.area, p.centroid, p.inertia] for name, p in stages.items()]
    return Table("主桁 1 本の断面性能", [*columns, Column("断面二次モーメント", "I", "m⁴", 7)], rows, note)


def _reinforced(caption: str, sections: dict[str, Reinforced]) -> Table:
    columns = [Column("断面", merge=True), Column("引張側"), Column("", "A_s", "mm²"), Column("", "d", "mm")]
    columns += [Column("純かぶり", "c_s", "mm"), Column("間隔", "s_s", "mm")]
    columns += [Column("", "x_e", "mm", group="ひび割れ断面"), Column("", "I_e", "m⁴", 6, "ひび割れ断面")]
    rows: list[list[Cell]] = [
        [name, face.label, s.area, s.depth, s.cover, s.spacing, s.cracked.x, s.cracked.inertia / 1e12]
        for name, section in sections.items()
        for face, s in section.sides.items()
    ]
    return Table(caption, columns, rows, "ひび割れ断面は、コンクリートの引張を無視した弾性断面である。")


def blocks(result: WharfResult) -> Iterator[Block]:
    analysis, design = result.analysis, result.analysis.design
    listing, moduli = Listing(design), analysis.shape.moduli
    yield Heading("主桁と横桁")
    yield Paragraph(
        f"ヤング係数は、主桁 {moduli.girder:.0f} N/mm²（導入時 {moduli.transfer:.0f} N/mm²）、"
        f"場所打ちコンクリート {moduli.cast:.0f} N/mm²、鋼材 200000 N/mm² とする。"
        "PC鋼材換算断面は総断面に PC鋼材を、"
        "場所打ち換算断面はさらに間詰めを、主桁のコンクリートに換算して加えたものである。"
    )
    for section in dict.fromkeys(span.section for span in analysis.shape.spans):
        numbers = "、".join(str(span.number) for span in analysis.shape.spans if span.section is section)
        yield Heading(f"{section.entered.name or 'ホロー桁'}（支間 {numbers}）", 2)
        yield Illustration("主桁の断面", sections.girder(section.entered), 70)
        yield listing.fields("主桁と横桁の諸元", section.path[:-1])
        yield listing.table(f"{section.path}strands")
        for name, title in (("outline", "外形"), ("void", "中空部"), ("infill", "間詰め")):
            if corners := getattr(section.entered, name):
                yield Paragraph(f"{title}の頂点（mm）：" + " ".join(f"({c.y:g}, {c.z:g})" for c in corners))
        yield girder_properties(section)
        yield from formulas(section.torsion)
    yield Heading("連結部")
    yield Illustration("連結部の断面（主桁 1 本当たり）", sections.joints(design), 55)
    yield listing.table("joints.bars")
    yield _reinforced("連結部の断面性能", {f"桁高 {h * 1e3:g} mm": joint for h, joint in analysis.joints.items()})
    yield Heading("受梁")
    yield Illustration("受梁の断面", sections.caps(design.caps), 80)
    yield listing.table("caps.sections")
    yield listing.table("caps.bars")
    stages = {
        f"{design.caps.sections[row].name}（{stage}）": section
        for row, pair in analysis.caps.items()
        for stage, section in zip(("施工時", "完成時"), pair, strict=True)
    }
    yield _reinforced("受梁の断面性能", stages)
    yield Heading("杭")
    steels = list({id(pile.steel): pile.steel for pile in focus.distinct_piles(result)}.values())
    yield Paragraph(
        "腐食しろは外面から差し引く。剛性と応力度には腐食後の断面を、地盤反力の幅と周長と自重には公称断面を用いる。"
    )
    yield from formulas(*steels[0].losses)
    columns = [Column("断面", merge=True), Column("状態"), Column("外径", "D", "m", 4), Column("", "A", "m²", 5)]
    rows: list[list[Cell]] = [
        [
            f"{steel.entered.name} φ{steel.entered.diameter:g}×{steel.entered.thickness:g}",
            name,
            p.outer.value,
            p.area,
            p.inertia,
            p.modulus,
        ]
        for steel in steels
        for name, p in (("腐食前", steel.nominal), ("地表面より上", steel.above), ("地中部", steel.below))
    ]
    yield Table("杭の断面性能", [*columns, Column("", "I", "m⁴"), Column("", "Z", "m³")], rows)
