"""Members coloured by their greatest ratio."""

from dataclasses import replace

from calc.sheet.rounding import fixed
from calc.structures.pc_wharf.calculation import WharfResult
from reports.graphics.model import CONCRETE, GREEN, ORANGE, RED, THIN, Circle, Colour, Drawing, Label, Shape, View
from reports.graphics.symbols import ratio_colour, rectangle
from reports.structures.pc_wharf import focus
from reports.structures.pc_wharf.drawings import arrangement

MEMBERS = ("girder", "joint", "crossbeam", "cap", "pile")
_TINTS = {GREEN: "#b7dfc4", ORANGE: "#f7cf8a", RED: "#ee9a90"}
_KEY = "緑 0.9 以下、橙 1.0 以下、赤 NG"
_MOST_LABELS = 120

Ratios = dict[tuple[str, int, int], float]


def _ratios(result: WharfResult) -> Ratios:
    """By member, span or bent, and index across the deck, with -1 for the greatest. A joint belongs to its bent."""
    found: Ratios = {}
    for survey in result.surveys:
        member, name = survey.places.member.removesuffix("_stage1"), survey.places.name
        if not name:
            continue
        number = int(name[2:])
        for at in survey.indices():
            ratio = float(survey.ratios[at])
            # Nearing this threshold only brings on another check.
            if survey.kind != "shear_crack" or ratio > 1:
                own = number + at[1] if member == "joint" else number
                across = range(len(result.analysis.shape.girders)) if survey.kind.startswith("transfer") else at[:1]
                for key in ((member, own, index) for index in (*across, -1)):
                    found[key] = max(found.get(key, 0), ratio)
    return found


def _tint(ratio: float) -> Colour:
    return _TINTS[ratio_colour(ratio)]


def _text(ratio: float) -> str:
    return fixed(ratio, 2, "up") if ratio < 10 else "NG"


def whole(result: WharfResult) -> Drawing:
    design, shape, found = result.analysis.design, result.analysis.shape, _ratios(result)

    def paint(member: str, number: int, index: int) -> Colour:
        return _tint(found[member, number, index])

    plan, b = arrangement.plan(design, shape, paint), design.layout.half_width
    labels = [
        Label((s.start + s.length / 2, b), _text(found["girder", s.number, -1]), (0, 1.5), vertical="bottom")
        for s in shape.spans
    ]
    bent = focus.governing_bent(result, "pile", "stress")[0].bent
    return Drawing(
        [
            replace(plan, title=f"平面図（{_KEY}）", shapes=[*plan.shapes, *labels]),
            arrangement.front(design, shape, paint),
            arrangement.cross_section(design, shape, bent, paint),
        ]
    )


def plan_of(result: WharfResult, member: str) -> Drawing:
    analysis, layout = result.analysis, result.analysis.design.layout
    found = {key[1:]: ratio for key, ratio in _ratios(result).items() if key[0] == member}
    b, half = layout.half_width, layout.pitch / 2
    shapes: list[Shape] = [rectangle(0, -b, analysis.shape.bents[-1].x, b, CONCRETE, THIN)]
    labels: list[Shape] = []
    for (number, index), ratio in found.items():
        if index < 0:
            continue
        bent, span = analysis.bents[number - 1], analysis.spans[min(number, len(analysis.spans)) - 1]
        x, reach = bent.bent.x, (1.0, half)
        if member == "pile":
            y = bent.ys[index]
        elif member == "cap":
            y, reach = bent.beam.places[index], (bent.bent.cap.width / 2e3, half / 2)
        elif member == "crossbeam":
            x, y = x + layout.bearing_offset + span.cross_beam_place, span.cuts[index]
        else:
            y = analysis.shape.girders[index]
            if member == "girder":
                x, reach = x + span.span.length / 2, (span.span.girder_length / 2, half)
        if member == "pile":
            shapes.append(Circle((x, y), bent.piles[index].diameter.value, _tint(ratio), THIN))
        else:
            shapes.append(rectangle(x - reach[0], y - reach[1], x + reach[0], y + reach[1], _tint(ratio), THIN))
        if (member == "pile" and len(found) <= _MOST_LABELS) or ratio == found[number, -1]:
            labels.append(Label((x, y), _text(ratio)))
    return Drawing([View(f"平面図（{_KEY}）", [*shapes, *labels], ("X", "Y"))])
