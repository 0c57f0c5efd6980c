"""The main quantities."""

from collections import defaultdict
from collections.abc import Iterator

from calc.sections.steel import STEEL_DENSITY
from calc.sheet.result import Quantity
from calc.structures.pc_wharf.analysis import Analysis
from calc.structures.pc_wharf.inputs.reinforced import Face


def quantities(analysis: Analysis) -> Iterator[Quantity]:
    design, count = analysis.design, analysis.design.layout.girder_count
    width, cast = 2 * design.layout.half_width, f"f'ck = {design.caps.strength:g} N/mm²"
    sums: dict[tuple[str, str, str], float] = defaultdict(float)
    for forces in analysis.bents:
        for pile in forces.piles:
            size = pile.steel.entered
            mass = STEEL_DENSITY * pile.steel.nominal.area.value * pile.length
            sums["鋼管杭", f"{size.grade} φ{size.diameter:g}×t{size.thickness:g}", "t"] += mass
    for bent in analysis.shape.bents:
        lower, whole = analysis.caps[bent.cap_row]
        sums["受梁・連結部のコンクリート", cast, "m³"] += whole.shape.properties().area / 1e6 * width
        rows = [*lower.sides[Face.TOP].bars, *(row for side in whole.sides.values() for row in side.bars)]
        sums["受梁の主鉄筋", design.caps.grade, "t"] += sum(row.count * row.bar.mass for row in rows) * width / 1e3
    for span in analysis.shape.spans:
        girder, run, beams = span.section.entered, count * span.girder_length, design.cross_beams
        sums["主桁のコンクリート", girder.name or "ホロー桁", "m³"] += span.section.gross.area * run
        sums["間詰めコンクリート", cast, "m³"] += span.section.infill.area * run
        sums["主桁の PC鋼材", girder.strand.name, "t"] += (
            sum(row.count for row in girder.strands) * girder.strand.mass * run / 1e3
        )
        tendons = girder.cross_beam_count * beams.count
        sums["中間横桁の PC鋼材", beams.strand.name, "t"] += tendons * beams.strand.mass * width / 1e3
    return (Quantity(label, str(size), amount, unit) for (label, size, unit), amount in sums.items())
