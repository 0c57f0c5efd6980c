"""設計条件 and 荷重の計算."""

from collections.abc import Iterator

from calc.sheet.expr import Step
from calc.structures.spread_footing import STRUCTURE
from calc.structures.spread_footing.calculation import FootingResult
from calc.structures.spread_footing.inputs import SpreadFooting
from reports.document import Block, Cell, Column, Heading, Illustration, Paragraph, Table
from reports.graphics.symbols import elevation
from reports.listing import Listing, formulas, value_table
from reports.structures.spread_footing.drawings import arrangement
from reports.text import marked

_FORCES = [Column("鉛直力", "V", "kN"), Column("水平力", "H", "kN"), Column("モーメント", "M", "kN·m")]


def conditions(design: SpreadFooting, result: FootingResult) -> Iterator[Block]:
    listing, site = Listing(design, result.values), result.site
    yield Heading("基本条件")
    yield Paragraph(
        f"{STRUCTURE.standard}に基づき、直接基礎の安定を照査する。平成29年版の部分係数法によるものではない。"
        "暴風時には、レベル1地震時の安全率を準用する。水平力には底面だけで抵抗するものとし、根入れ部の抵抗は見込まない。"
    )
    yield listing.fields("形状寸法", "footing", "pier")
    yield Illustration("一般図", arrangement(design), 150)
    yield Heading("地盤条件")
    yield listing.fields("地盤と水位", "ground", "slope.angle")
    yield listing.table("ground.layers")
    yield Paragraph(
        f"底面は地表面から {site.depth:.3f} m の深さにあり、"
        f"第 {site.index + 1} 層（{site.stratum.soil.label}）を支持層とする。"
    )
    yield listing.fields("底面の条件", "contact")
    if isinstance(site.friction, Step):
        yield from formulas(site.friction)
    else:
        yield value_table("底面の摩擦係数", [site.friction])
    yield Heading("許容値")
    caps = [f"caps.{name}" for name in type(design.caps).model_fields if f"caps.{name}" not in result.unused]
    yield listing.fields("安全率と許容偏心量", "factors")
    if caps:
        yield listing.fields("最大地盤反力度の上限値", *caps)


def loads(design: SpreadFooting, result: FootingResult) -> Iterator[Block]:
    listing, loadings = Listing(design, result.values), [case.loading for case in result.cases]
    yield Heading("荷重ケース")
    yield listing.fields("荷重の条件", "loads")
    columns = ["name", "state", "direction", "water_level", "live", "v", "h", "height", "m", "kh", "cross_h", "cross_m"]
    yield listing.table("loads.cases", columns)
    if design.from_pier:
        yield Heading("躯体の重量")
        yield from formulas(*(body.weight for body in result.bodies))
        yield Paragraph(
            marked("地震時の慣性力 $k_h$·$W$ は、躯体の各部の重心に作用させる。上載土砂の慣性力は考慮しない。")
        )
        yield Heading("上載土砂と浮力")
        for level, steps in {loading.water_level: loading.cover for loading in loadings}.items():
            yield Heading(f"水位 {elevation(level, 3)} m", 3)
            yield from formulas(*steps.values())
    yield Heading("底面中心における作用力")
    for loading in loadings if design.from_pier else ():
        rows: list[list[Cell]] = [
            [part.name, part.v or None, part.h or None, part.height, part.m or None] for part in loading.parts
        ]
        heads = [Column("荷重"), *_FORCES[:2], Column("作用高さ", "y", "m", 3), _FORCES[2]]
        yield Table(f"作用力の内訳：{loading.name}", heads, [*rows, ["合計", loading.v, loading.h, None, loading.m]])
    crossed = any(loading.cross_h or loading.cross_m for loading in loadings)
    across = [Column("", "H'", "kN", group="直交方向"), Column("", "M'", "kN·m", group="直交方向")] * crossed
    yield Table(
        "作用力集計表",
        [Column("ケース"), *_FORCES, *across],
        [[one.name, one.v, one.h, one.m, *[one.cross_h, one.cross_m] * crossed] for one in loadings],
        "直交方向のモーメントは、段差によるフーチング自重の偏心を含む。" if crossed and design.steps else "",
    )
