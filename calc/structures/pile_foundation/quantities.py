"""The main quantities: pipe, head bars and footing concrete."""

from calc.sections.steel import STEEL_DENSITY
from calc.sheet.result import Quantity
from calc.structures.pile_foundation.detailing import supplied_length
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.result import Findings


def quantities(design: PileFoundation, findings: Findings) -> tuple[Quantity, ...]:
    count, joint, footing = findings.site.plan.count, design.joint, design.footing
    pipes = [
        Quantity(
            f"鋼管杭（{segment.name}）",
            f"{segment.entered.grade} φ{design.pile.diameter * 1000:g}×t{segment.entered.thickness:g} "
            f"L={supplied_length(design, segment):g} m×{count} 本",
            STEEL_DENSITY * segment.gross.area.value * supplied_length(design, segment) * count,
            "t",
        )
        for segment in findings.site.segments
    ]
    bar_length = (findings.joint_details.footing_anchorage + findings.joint_details.pile_anchorage) / 1000
    bars = joint.bar.mass / 1000 * bar_length * joint.count * count
    volume = footing.length * footing.width * footing.thickness
    return (
        *pipes,
        Quantity(
            "中詰め補強鉄筋（定着長分）", f"{joint.grade} {joint.bar.name}×{joint.count} 本×{count} 組", bars, "t"
        ),
        Quantity("フーチングコンクリート", f"σck = {footing.strength:g} N/mm²", volume, "m³"),
    )
