"""What the earthwork chapters of cuts and fills share."""

import math
from collections.abc import Iterable, Iterator

from calc.ground.bulking import Bulking, Volumes
from calc.ground.standard_slopes import Face, FillSite, analysis_reasons
from calc.sheet.checks import Check
from calc.sheet.expr import Step
from reports.document import Block, Bullets, Cell, Column, Paragraph, Table
from reports.listing import Listing, formulas


def performance() -> Iterator[Block]:
    yield Paragraph(
        "重要度1の道路土工構造物として、要求性能を次のとおりとする。レベル2地震動による変形は、本計算書では計算しない。"
    )
    sound, limited = "道路としての機能に支障を及ぼさない", "損傷が限定的で、機能をすみやかに回復できる"
    rows = [[action, "性能1", sound] for action in ("常時の作用", "降雨の作用", "レベル1地震動")]
    yield Table(
        "要求性能",
        [Column("想定する作用"), Column("要求性能"), Column("水準")],
        [*rows, ["レベル2地震動", "性能2", limited]],
    )


def _range(face: Face) -> str:
    if face.standard is None:
        return "表の範囲外"
    steep, flat = face.standard
    return f"1:{steep:.1f}～" + ("" if math.isinf(flat) else f"1:{flat:.1f}")


def gradient_table(faces: Iterable[tuple[Face, Check | None]]) -> Table:
    rows: list[list[Cell]] = [[f.name, f.material.label, f.height, f.gradient, _range(f), check] for f, check in faces]
    columns = [
        Column("のり面"),
        Column("区分"),
        Column("高さ", "", "m", 2),
        Column("勾配", "n", "", 2),
        Column("標準勾配"),
        Column("判定"),
    ]
    note = (
        "標準の範囲の急な側の値以上であれば OK とする。"
        "高さは、切土ではそののり面から上の全高、盛土ではのり肩とのり尻の高低差である。"
    )
    return Table("のり面勾配の照査（勾配は 1:n）", columns, rows, note)


def fill_rules(site: FillSite, faces: list[Face], *other_reasons: str) -> Iterator[Block]:
    if reasons := [*other_reasons, *analysis_reasons(site, faces)]:
        yield Paragraph("この盛土は次の条件に当たるため、標準のり面勾配だけによらず、安定計算で照査する。")
        yield Bullets(reasons)
    if site.river:
        clearing = "盛土箇所の全部で、雑草を根からすき取り、倒木を除き、古根株と立木を抜根する。"
    elif any(face.height <= 1 for face in faces):
        clearing = "盛土高が 1 m 以下であるため、雑草を根からすき取り、倒木を除き、古根株と立木を抜根する。"
    else:
        clearing = "雑草は地面で刈り、倒木を除き、古根株と立木は根元で切る。盛土高が 1 m 以下の部分では抜根する。"
    yield Paragraph("盛土の構造と施工は、次による。")
    yield Bullets(
        [
            "小段は、のり肩から 5～7 m（標準 7 m）ごとに幅 1～2 m（標準 1.5 m）で設ける。"
            "横断勾配は 10 %、排水工がある場合は 5 % とする。",
            f"土羽土の厚さは、のり面に直角に {site.cover:g} m とする（標準 0.3 m）。",
            f"伐開除根：{clearing}",
        ]
    )


def volume_blocks(listing: Listing, bulking: Bulking, volumes: dict[str, Volumes]) -> Iterator[Block]:
    """`volumes` is by name: 切土, 盛土."""
    yield listing.fields("延長と土量の変化率", "bulking")
    yield from formulas(*(factor for factor in bulking.factors() if isinstance(factor, Step)))
    for name, found in volumes.items():
        yield from formulas(
            *(
                (found.compacted, found.bank, found.loose)
                if name == "盛土"
                else (found.bank, found.loose, found.compacted)
            )
        )
    columns = [Column(""), *(Column(label, "", "m³") for label in ("地山の土量", "ほぐした土量", "締固めた土量"))]
    yield Table("土量計算表", columns, [[name, v.bank, v.loose, v.compacted] for name, v in volumes.items()])
