"""Dimensions, levels, arrows and labels as plain paths and text, in mm on paper, for any writer of drawings.

`scale` is mm on paper to the metre, and `size` the height of text in mm.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import assert_never

from calc.sheet.rounding import fixed
from reports.fonts import text_width
from reports.graphics import model
from reports.graphics.lettering import Lettering, Note
from reports.graphics.log_layout import log_marks
from reports.graphics.model import BLUE, INK, THICK, WHITE, Align, Annotation, Colour, Pen, Point, VerticalAlign
from reports.graphics.picture import Caption, Path
from reports.graphics.plane import between, heading, left_of, polar, scaled, step
from reports.graphics.strokes import arrow, arrowhead, polygon, stroke
from reports.text import Words

Marks = Iterator[Path | Note]
_GAP = 0.5


def annotated(
    shapes: Iterable[Annotation], scale: float, size: float, lettering: Lettering | None = None
) -> list[tuple[Annotation, Path | Caption]]:
    """The marks of one view, each with the shape that it belongs to. Text comes last, clear of other text."""
    lettering = lettering or Lettering()
    items: list[tuple[Annotation, Path | Caption]] = []
    notes = []
    for shape in shapes:
        for mark in marks(shape, scale, size):
            if isinstance(mark, Note):
                notes.append((shape, mark))
                continue
            items.append((shape, mark))
            for line in () if isinstance(shape, model.SoilLog) else mark.lines:
                lettering.avoid(line)

    def freedom(entry: tuple[Annotation, Note]) -> tuple[bool, bool, bool]:
        shape, note = entry
        return bool(note.anchor) and note.movable, not isinstance(shape, model.Dimension), note.leader

    return items + [(shape, item) for shape, note in sorted(notes, key=freedom) for item in lettering.place(note)]


def marks(shape: Annotation, scale: float, size: float) -> Marks:
    match shape:
        case model.Label():
            return _label(shape, scale, size)
        case model.Dimension():
            return _dimension(shape, scale, size)
        case model.Level():
            return _level(shape, scale, size)
        case model.Arrow():
            return _arrow(shape, scale, size)
        case model.Moment():
            return _moment(shape, scale, size)
        case model.DistributedLoad():
            return _distributed_load(shape, scale, size)
        case model.GroundLine():
            return _ground_line(shape, scale)
        case model.SoilLog():
            return log_marks(shape, scale, size)
    assert_never(shape)


def _label(label: model.Label, scale: float, size: float) -> Marks:
    anchor = scaled(label.at, scale)
    style = (label.align, label.vertical, label.angle, label.colour)
    at = step(anchor, label.offset)
    yield Note(at, label.text, size, *style, anchor, label.leader, movable=label.movable, backed=label.backed)


def _dimension(chain: model.Dimension, scale: float, size: float) -> Marks:
    points = [scaled(point, scale) for point in chain.points]
    if len(points) < 2 or points[0] == points[-1]:
        return
    along = heading(points[0], points[-1])
    outward = scaled(left_of(along), math.copysign(1, chain.offset))
    offset = abs(chain.offset)
    feet = [step(point, outward, offset) for point in points]
    extensions = [[step(point, outward, min(1, offset)), step(point, outward, offset + 0.8)] for point in points]
    yield stroke([[feet[0], feet[-1]], *extensions])

    # Text reads from the bottom or from the right of the sheet.
    angle = 90 - (90 - round(math.degrees(math.atan2(along[1], along[0])), 6)) % 180
    up = polar((0, 0), 1, angle + 90)
    rise, head = _GAP + size / 2, 0.55 * size
    cramped = []
    for index, (start, end) in enumerate(pairwise(feet)):
        length, middle = math.dist(start, end), between(start, end)
        if length < 1e-6 * scale:
            continue
        if length > 2.5 * head:
            yield arrowhead(start, scaled(along, -1), head, INK)
            yield arrowhead(end, along, head, INK)
        else:
            slash = step(scaled(along, 0.45), left_of(along), 0.45)
            yield stroke([[step(foot, slash, -1), step(foot, slash)] for foot in (start, end)], THICK)
        text = chain.texts[index] if index < len(chain.texts) else fixed(1000 * length / scale, 0)
        if index < len(chain.brief_texts) and text_width(text, size) + 0.4 > length:
            text = chain.brief_texts[index]
        width = text_width(text, size)
        at = step(middle, up, rise)
        aside = (length + width) / 2 + 0.8
        ends = [scaled(along, -aside)] * (index == 0) + [scaled(along, aside)] * (index == len(feet) - 2)
        if width + 0.4 <= length:
            yield Note(at, text, size, angle=angle, anchor=middle, span=index, shifts=[scaled(up, -2 * rise)])
        elif ends:
            shifts = [step(other, ends[0], -1) for other in ends[1:]] + [scaled(up, -2 * rise)]
            cramped.append(Note(step(at, ends[0]), text, size, angle=angle, anchor=middle, span=index, shifts=shifts))
        else:
            tiers = [scaled(outward, -2 * (rise + size / 3))]
            at = step(middle, outward, rise + size / 3)
            cramped.append(Note(at, text, size, angle=angle, anchor=middle, span=index, leader=True, shifts=tiers))
    yield from cramped


def _level(level: model.Level, scale: float, size: float) -> Marks:
    x, y = scaled(level.at, scale)
    colour, half = BLUE if level.water else INK, 0.42 * size
    pen, sign = Pen("thin", colour=colour), 1 if level.side == "right" else -1
    yield polygon([(x, y), (x + half, y + 1.7 * half), (x - half, y + 1.7 * half)], WHITE, pen)
    ripples = (1.3, 0.9, 0.55, 0.2) if level.water else (1.3,)
    yield stroke([[(x - r * half, y - 0.5 * i), (x + r * half, y - 0.5 * i)] for i, r in enumerate(ripples)], pen)
    align: Align = "left" if sign > 0 else "right"
    at = (x + sign * (1.3 * half + 0.3), y + _GAP)
    yield Note(at, level.text, size, align, "bottom", 0, colour, (x, y), shifts=[(0, -size - 2 * _GAP)])


def _beyond(point: Point, direction: Point, text: Words, size: float, colour: Colour) -> Note:
    """Text just past a point, in a unit direction."""
    align: Align = "left" if direction[0] > 0.4 else "right" if direction[0] < -0.4 else "centre"
    vertical: VerticalAlign = "bottom" if direction[1] > 0.4 else "top" if direction[1] < -0.4 else "middle"
    return Note(step(point, direction, 0.7), text, size, align, vertical, 0, colour, point)


def _arrow(force: model.Arrow, scale: float, size: float) -> Marks:
    tip = scaled(force.at, scale)
    tail = step(tip, force.direction, -1)
    yield from arrow(tail, tip, Pen(colour=force.colour), 0.85 * size)
    yield _beyond(tail, heading(tip, tail), force.text, size, force.colour)


def _moment(moment: model.Moment, scale: float, size: float) -> Marks:
    centre = scaled(moment.at, scale)
    arc = [polar(centre, moment.radius, angle) for angle in range(15, 166, 10)][:: -1 if moment.clockwise else 1]
    yield stroke([arc[:-1]], Pen(colour=moment.colour))
    yield arrowhead(arc[-1], heading(arc[-3], arc[-1]), 0.8 * size, moment.colour)
    corner = polar((0, 0), 1, 45 if moment.clockwise else 135)
    yield _beyond(step(centre, corner, moment.radius), corner, moment.text, size, moment.colour)


def _distributed_load(load: model.DistributedLoad, scale: float, size: float) -> Marks:
    tips = scaled(load.start, scale), scaled(load.end, scale)
    first, last = (step(tip, load.direction, -ratio) for tip, ratio in zip(tips, load.ratios, strict=True))
    pen, count = Pen("thin", colour=load.colour), max(round(math.dist(*tips) / 3.5), 1)
    yield stroke([[first, last]], pen)
    for index in range(count + 1):
        yield from arrow(between(first, last, index / count), between(*tips, index / count), pen, 0.5 * size)
    yield _beyond(between(first, last), heading(load.direction, (0, 0)), load.text, size, load.colour)


def _ground_line(ground: model.GroundLine, scale: float) -> Marks:
    points = [scaled(point, scale) for point in ground.points]
    ticks = []
    for start, end in pairwise(points):
        along, length = heading(start, end), math.dist(start, end)
        down = scaled(left_of(along), -1.2)
        count = math.ceil(length / 30) if length > 6 else 0
        for index in range(count):
            middle = between(start, end, (index + 0.5) / count)
            for place, lean in ((-1.6, -1), (-0.8, -1), (0, -1), (0, 1), (0.8, 1), (1.6, 1)):
                top = step(middle, along, place)
                ticks.append([top, step(step(top, down), along, lean)])
    yield stroke([points], THICK)
    yield stroke(ticks)
