"""What sizing may vary: the sections and the embedment of the members that are checked.

Bents that are alike now stay alike. The default sections are those that practice and the formulas allow.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import partial

from calc.sections.shapes import Angle, FlangedShape, HShape
from calc.sheet.variables import Fields, Sizing, Variable, rows_key
from calc.structures.trestle import proportions
from calc.structures.trestle.inputs import Trestle
from calc.structures.trestle.inputs.bents import Bent, CapKind, Support
from calc.structures.trestle.layout import has_lateral
from calc.structures.trestle.result import TrestleResult

_VOIDS = {
    "girders.shape": ["girders.weight"],
    "bents.*.pile": ["bents.*.pile_weight", "bents.*.kh"],
    "bents.*.embedment": ["bents.*.tip_n"],
    **{f"bents.*.cap_{kind}": ["bents.*.cap_weight", "bents.*.cap_web_area"] for kind in ("channel", "h")},
    **{
        f"bracing.{bar}_{kind}": ["bents.*.bracing_weight"] for bar in ("tie", "brace") for kind in ("channel", "angle")
    },
}
_VETOES = ("杭の許容支持力を超え", "圧縮力は許容値を超え", "座屈の照査を満足しません", "支持層への根入れが")


def sizing(design: Trestle, result: TrestleResult, fields: Fields) -> Sizing:
    return Sizing(variables=list(_variables(design, fields)), trials=200, voids=_VOIDS, vetoes=_VETOES)


def _suits(member: str, present: FlangedShape | Angle, shape: FlangedShape | Angle) -> bool:
    if isinstance(shape, HShape) and (
        shape.is_leased
        or proportions.has_thin_flanges(shape)
        or proportions.has_heavy_web(shape)
        or (member == "支持杭" and shape.width < 0.85 * shape.height)
    ):
        return False
    return shape.mass <= 2 * present.mass and not proportions.is_undersized(member, shape)


def _variables(design: Trestle, fields: Fields) -> Iterator[Variable | None]:
    def section(key: str, member: str, present: FlangedShape | Angle, label: str, checked: bool) -> Variable | None:
        caution = "" if checked else f"{member}は照査していないため、断面を変えても判定に現れません。"
        return fields.option(key, partial(_suits, member, present), label=label, ticked=checked, caution=caution)

    spans, scope = design.alignment.spans, design.scope
    if not all(span.own_girder for span in spans):
        yield section("girders.shape", "覆工受桁", design.girders.shape, "覆工受桁", True)
    for shape in dict.fromkeys(span.girder for span in spans if span.own_girder):
        rows = [row for row, span in enumerate(spans) if span.own_girder and span.girder == shape]
        label = f"覆工受桁（第{'・'.join(str(row + 1) for row in rows)}径間）"
        yield section(rows_key("alignment.spans", rows, "girder"), "覆工受桁", shape, label, True)
    for rows, names, bent in _alike(design, lambda bent: (bent.support, bent.cap_kind, bent.cap_h, bent.cap_channel)):
        field = "cap_h" if bent.cap_kind is CapKind.H else "cap_channel"
        yield section(rows_key("bents", rows, field), "桁受け", getattr(bent, field), f"桁受け（{names}）", scope.caps)
    for bar, member in (("tie", "水平継材"), ("brace", "斜材")):
        key = f"bracing.{bar}_{getattr(design.bracing, f'{bar}_kind')}"
        yield section(key, member, getattr(design.bracing, bar), member, scope.bracing and has_lateral(design))
    for rows, names, bent in _alike(design, lambda bent: bent.support is Support.PILES and bent.pile):
        yield section(rows_key("bents", rows, "pile"), "支持杭", bent.pile, f"支持杭（{names}）", scope.piles)
    for rows, names, bent in _alike(design, lambda b: b.support is Support.PILES and (b.ground, b.embedment, b.method)):
        # An entered N of the tip holds for this depth only.
        low, high, label = max(bent.embedment - 3, 3), bent.embedment + 3, f"根入れ長（{names}）"
        is_free = all(design.bents[row].tip_n is None for row in rows)
        yield fields.number(rows_key("bents", rows, "embedment"), 0.5, low, high, label=label, ticked=is_free)


def _alike(design: Trestle, likeness: Callable[[Bent], Hashable]) -> Iterator[tuple[list[int], str, Bent]]:
    """Each group's rows, its name and its first bent. A bent whose likeness is False is left out."""
    groups: dict[Hashable, list[int]] = {}
    for row, bent in enumerate(design.bents):
        if (key := likeness(bent)) is not False:
            groups.setdefault(key, []).append(row)
    for rows in groups.values():
        names = "・".join(f"P{row + 1}" for row in rows[:4]) + " ほか" * (len(rows) > 4)
        yield rows, names, design.bents[rows[0]]
