"""地盤ばね."""

from collections.abc import Iterator

from calc.structures.pc_wharf.calculation import WharfResult
from calc.structures.pc_wharf.inputs.piles import KhMethod
from calc.structures.pc_wharf.soil import rake_factor
from reports.document import Block, Bullets, Cell, Column, Heading, Paragraph, Table
from reports.listing import formulas
from reports.structures.pc_wharf import focus
from reports.text import marked

_METHODS = {
    KhMethod.DIRECT: "入力値を用いる。",
    KhMethod.N1500: "$k_H$ = 1500$N$",
    KhMethod.YOKOYAMA: "図の読取り値、または読取り値の表を両対数で補間した値を用いる。",
    KhMethod.ROAD_N: "$αE_0$/0.3 に、$B_H$/0.3 の −3/4 乗を乗じる。$E_0$ = 2800$N$、$α$ = 1（地震時 2）",
    KhMethod.ROAD_E0: "$αE_0$/0.3 に、$B_H$/0.3 の −3/4 乗を乗じる。$E_0$ は入力値、$α$ = 4（地震時 8）",
    KhMethod.CORRELATION: "$k_H$ = 3910$N^{0.733}$",
}


def blocks(result: WharfResult) -> Iterator[Block]:
    names, (bent, number) = focus.distinct_piles(result), focus.governing_bent(result, "pile", "stress")
    layers = result.analysis.layers
    yield Heading("水平方向地盤反力係数")
    yield Bullets(
        [marked(f"{m.label}：{_METHODS[m]}") for m in dict.fromkeys(layer.entered.kh_method for layer in layers)]
    )
    if any(layer.entered.n is None for layer in layers):
        yield Paragraph(marked("$N$ 値のない粘性土は、$N$ = 2$Xc$（$c$ は N/mm²）とする。"))
    for pile in focus.tabulated(result, list(names), bent.piles[number]):
        columns = [Column("土層"), Column("求め方"), Column("杭長", "L", "m", 3), Column("", "N")]
        columns += [Column(state, "k_H", "kN/m³", 0) for state in ("地震時以外", "地震時")]
        parts = zip(pile.layers, pile.lengths, pile.subgrade.normal, pile.subgrade.seismic, strict=True)
        rows: list[list[Cell]] = [[s.name, s.entered.kh_method.label, length, s.n, *kh] for s, length, *kh in parts]
        yield Table(f"地盤反力係数（{names[pile]}）", columns, rows, "斜角による補正前の値である。")
        yield from formulas(*pile.beta_steps())
    yield Heading("軸方向ばね定数")
    yield Paragraph("地中部のばねと、突出部の杭の軸剛性を直列につなぐ。")
    for pile in focus.worked(result, list(names), bent.piles[number]):
        yield Paragraph(f"{names[pile]} の計算を示す。")
        yield from formulas(*pile.spring)
    yield Heading("杭ごとのばね")
    columns = [
        Column("杭"),
        Column("傾斜角", "θ", "°"),
        Column("突出長", "h", "m", 3),
        Column("根入れ長", "L_e", "m", 3),
    ]
    columns += [Column("", "β", "1/m", 4), Column("", "K_v", "kN/m", 0)]
    columns += [Column(way, digits=3, group="斜角の補正係数") for way in ("+ 向き", "− 向き")]
    body: list[list[Cell]] = [
        [
            *(name, p.position.rake, p.free_length, p.length - p.free_length, p.subgrade.beta, p.spring[-1].value),
            *(rake_factor(way * p.position.rake) for way in (1, -1)),
        ]
        for p, name in names.items()
    ]
    note = "補正係数は、傾斜のある面の骨組で、水平力の向きに応じて kH に乗じる。他方の骨組では直杭とする。"
    yield Table("杭の特性値とばね定数", columns, body, note)
