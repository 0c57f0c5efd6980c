"""Text on paper: its box, and a place for it that no other text has taken."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from reports.fonts import text_width
from reports.graphics.model import INK, WHITE, Align, Colour, Pen, Point, VerticalAlign
from reports.graphics.picture import Caption, Path
from reports.graphics.plane import Box, between, bounds, left_of, polar, step
from reports.graphics.strokes import polygon, stroke
from reports.text import Rich, Words, runs

_DESCENT = 0.14
_SHARE = {"left": 0, "bottom": 0, "centre": 0.5, "middle": 0.5, "right": 1, "top": 1}
_CLEARANCE = 0.2
_CELL = 8.0
_BEARINGS = (90, 270, 0, 180, 45, 135, 315, 225)
_RINGS = 7


@dataclass(frozen=True)
class Note:
    """Text that waits for its place."""

    at: Point
    text: Words
    size: float
    align: Align = "centre"
    vertical: VerticalAlign = "middle"
    angle: float = 0
    colour: Colour = INK
    anchor: Point | None = None
    """What it speaks of, where a leader ends. Without one, the note stays where it is."""
    leader: bool = False
    """Draw the leader even if it has not moved."""
    shifts: Sequence[Point] = ()
    """Places as good as its own, which need no leader."""
    movable: bool = True
    span: int = 0
    backed: bool = False

    def caption(self) -> Caption:
        along = polar((0, 0), 1, self.angle)
        start = step(self.at, along, -_SHARE[self.align] * text_width(self.text, self.size))
        start = step(start, left_of(along), (_DESCENT - _SHARE[self.vertical]) * self.size)
        return Caption(start, self.text, self.size, self.colour, self.angle, self.align, self.span)


def caption_box(caption: Caption) -> Box:
    along = polar((0, 0), 1, caption.angle)
    ends = (caption.at, step(caption.at, along, text_width(caption.text, caption.size)))
    rises = (-_DESCENT * caption.size, (1 - _DESCENT) * caption.size)
    return bounds(step(end, left_of(along), rise) for end in ends for rise in rises)


def extent(items: Iterable[Path | Caption]) -> Iterator[Point]:
    for item in items:
        for line in item.lines if isinstance(item, Path) else [caption_box(item).corners]:
            yield from line


def shortened(text: str, size: float, width: float) -> str:
    while len(text) > 1 and text_width(text, size) > width:
        text = text.removesuffix("…")[:-1] + "…"
    return text


def wrapped(words: Words, size: float, width: float) -> list[Words]:
    """Lines no wider than `width`, for a title or a legend."""
    if text_width(words, size) <= width:
        return [words] if str(words) else []
    lines, used = [Rich(())], 0.0
    for run in runs(words):
        for piece in [run] if run.math else [run._replace(text=character) for character in run.text]:
            may_break = lines[-1].runs and piece.level == "base" and piece.text not in "）)、。，"
            advance = text_width(Rich((piece,)), size)
            if may_break and used + advance > width:
                lines.append(Rich(()))
                used = 0.0
            used += advance
            lines[-1] += Rich((piece,))
    return [line if isinstance(words, Rich) else str(line) for line in lines]


class _Taken:
    """Boxes filed by the cells that they touch, so that a search does not grow with their number."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)

    @staticmethod
    def _under(box: Box) -> list[tuple[int, int]]:
        left, bottom, right, top = box
        left, bottom, right, top = int(left // _CELL), int(bottom // _CELL), int(right // _CELL), int(top // _CELL)
        return [(i, j) for i in range(left, right + 1) for j in range(bottom, top + 1)]

    def add(self, box: Box) -> None:
        for cell in self._under(box):
            self._cells[cell].append(box)

    def meets(self, box: Box) -> bool:
        return any(box.overlaps(other) for cell in self._under(box) for other in self._cells.get(cell, ()))


class Lettering:
    """Places notes one by one. Text never lies on text; it keeps off the lines given to `avoid` where it can."""

    def __init__(self, within: Box | None = None) -> None:
        self._texts, self._lines, self._within = _Taken(), _Taken(), within
        self._hatches: list[Box] = []

    def mask(self, hatch: Box) -> None:
        """Text that falls in this box gets a white ground."""
        self._hatches.append(hatch)

    def avoid(self, line: Sequence[Point]) -> None:
        for start, end in pairwise(line):
            is_square = start[0] == end[0] or start[1] == end[1]
            count = 1 if is_square else min(math.ceil(math.dist(start, end) / 1.5), 300)
            points = [between(start, end, index / count) for index in range(count + 1)]
            for (x, y), (u, v) in pairwise(points):
                self._lines.add(Box(min(x, u), min(y, v), max(x, u), max(y, v)))

    def place(self, note: Note) -> list[Path | Caption]:
        """The text with its leader. A note with no free place anywhere near is left out."""
        if not str(note.text):
            return []
        caption = note.caption()
        home = caption_box(caption)
        shift = self._free_shift(note, home) if note.anchor and note.movable else (0, 0)
        if shift is None:
            return []
        box = home.moved(shift)
        self._texts.add(box.grown(_CLEARANCE))
        items: list[Path | Caption] = []
        if note.anchor and (note.leader or shift not in ((0, 0), *note.shifts)):
            end = box.grown(0.3).nearest(note.anchor)
            if math.dist(end, note.anchor) > 0.8:
                items.append(stroke([[note.anchor, end]], Pen("thin", colour=note.colour)))
                self.avoid([note.anchor, end])
        if note.angle % 90 == 0 and (note.backed or self._lines.meets(box) or any(map(box.overlaps, self._hatches))):
            items.append(polygon(box.corners, WHITE))
        return [*items, replace(caption, at=step(caption.at, shift))]

    def _free_shift(self, note: Note, home: Box) -> Point | None:
        fallback: tuple[int, Point] | None = None
        for reach, shift in self._shifts(note):
            if fallback and reach > (3 if fallback[0] == 1 else _RINGS):
                break
            box = home.moved(shift)
            is_inside = not self._within or (self._within.holds(box[:2]) and self._within.holds(box[2:]))
            if is_inside and not self._texts.meets(box):
                has_leader = note.leader or reach > 0
                flaws = self._lines.meets(box) + 2 * (has_leader and self._crosses_text(note, box))
                if not flaws:
                    return shift
                if not fallback or flaws < fallback[0]:
                    fallback = flaws, shift
        return fallback[1] if fallback else None

    def _crosses_text(self, note: Note, box: Box) -> bool:
        start = note.anchor or note.at
        end = box.nearest(start)
        count = math.ceil(math.dist(start, end) / 1.2)
        points = (between(start, end, index / count) for index in range(1, count))
        return any(self._texts.meets(Box(*point, *point)) for point in points)

    @staticmethod
    def _shifts(note: Note) -> Iterator[tuple[int, Point]]:
        for shift in ((0, 0), *note.shifts):
            yield 0, shift
        for reach in range(1, _RINGS + 1):
            for bearing in _BEARINGS:
                yield reach, polar((0, 0), reach * (note.size + 2 * _CLEARANCE), note.angle + bearing)
