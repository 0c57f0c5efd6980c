"""The largest standard scale at which a drawing fits its sheet, and where each view then stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calc.sheet.errors import InputError, require
from reports.cad.sheet import SCALES, Sheet
from reports.graphics.drawing_layout import Trial, body_of, drawable, tried
from reports.graphics.model import Drawing, Point, View
from reports.graphics.packing import Packing, packings
from reports.graphics.plane import Box, scaled, step

ZOOM = 2
"""Annotations are laid out as for the report and then doubled, so that they survive a copy at half size."""
TEXT_SIZE = 2.6

_CLEARANCE = 6.0  # mm from the border and the title block
_GAPS = (20, 10, 4)  # between views, before the zoom


@dataclass(frozen=True)
class PlacedView:
    view: View
    scale: int
    """Its own 1:n."""
    trial: Trial
    origin: Point
    """Where its point (0, 0) lies on the sheet, in mm."""


def fitted(drawing: Drawing, sheet: Sheet) -> tuple[int, list[PlacedView]]:
    views = [view for view in map(drawable, drawing.views) if view.shapes]
    require(views, (), "図面にする形状がありません")
    for scale in [sheet.scale] if sheet.scale else SCALES:
        if placed := _at_scale(views, scale, sheet):
            return scale, placed
    if sheet.scale:
        raise InputError((), f"縮尺 1:{sheet.scale} では {sheet.paper} に収まりません。縮尺か用紙を変えてください")
    raise InputError((), f"図が {sheet.paper} に収まりません。大きい用紙を選んでください")


def _at_scale(views: Sequence[View], scale: int, sheet: Sheet) -> list[PlacedView]:
    # An enlarged view takes a standard scale too, the nearest that is no larger than it asks for.
    scales = [next((n for n in SCALES if n >= scale / view.enlargement), SCALES[-1]) for view in views]
    pairs = list(zip(views, scales, strict=True))
    bodies = [body_of(replace(view, enlargement=scale / own)) for view, own in pairs]
    room = sheet.border
    if any(body.width * 1000 / scale > room.width or body.height * 1000 / scale > room.height for body in bodies):
        return []
    trials = []
    for view, own in pairs:
        titled = replace(view, title=f"{view.title}　S=1:{own}".strip(), enlargement=1)
        trials.append(tried(titled, body_of(titled), 1000 / own / ZOOM, TEXT_SIZE))
    options = [*_customary(views, scales), *packings(len(views))]
    origins = next(_origins(options, bodies, [trial.box for trial in trials], sheet), [])
    return [PlacedView(*pair, trial, origin) for pair, trial, origin in zip(pairs, trials, origins, strict=False)]


def _customary(views: Sequence[View], scales: Sequence[int]) -> Iterator[Packing]:
    """The side view at the upper left, the plan under it, and the sections to their right."""
    plans = [index for index, view in enumerate(views) if "平面" in view.title]
    others = [index for index in range(len(views)) if index not in plans]
    if plans and others and scales[plans[0]] == scales[others[0]]:
        yield Packing(1, tuple(filter(None, ((others[0], *plans), tuple(others[1:])))))


def _origins(
    options: Sequence[Packing], bodies: Sequence[Box], boxes: Sequence[Box], sheet: Sheet
) -> Iterator[list[Point]]:
    """Each way in which the views fit inside the border and clear of the title block."""
    whole, block = sheet.border.grown(-_CLEARANCE), sheet.title_block.grown(_CLEARANCE)
    rooms = (whole, whole._replace(bottom=block.top), whole._replace(right=block.left))
    for packing in options:
        for gap in _GAPS:
            size, shifts = packing.placed(bodies, boxes, gap)
            width, height = scaled(size, ZOOM)
            corners = [
                (room.left + (room.width - width) / 2, room.bottom + (room.height - height) / 2)
                for room in rooms
                if width <= room.width and height <= room.height
            ]
            for corner in [*corners, (whole.left, whole.top - height)] if corners else []:
                origins = [step(corner, shift, ZOOM) for shift in shifts]
                taken = (Box(*(ZOOM * edge for edge in box)).moved(at) for box, at in zip(boxes, origins, strict=True))
                if not any(map(block.overlaps, taken)):
                    yield origins
