"""The inside of one chart: grid, curves, guides and markers, and the values under the cursor."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from reports.fonts import text_width
from reports.graphics.lettering import Lettering, Note
from reports.graphics.model import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    WHITE,
    Chart,
    Colour,
    Numbers,
    Pen,
    Point,
    Series,
)
from reports.graphics.picture import Caption, Path
from reports.graphics.plane import Box, clipped_line, clipped_polygon, polar, ring, step
from reports.graphics.scales import Array, Scale
from reports.graphics.strokes import polygon, stroke

_PENS = (
    Pen(colour=BLUE),
    Pen("thick", "dashed", RED),
    Pen("thick", "centre", GREEN),
    Pen("thick", "dotted", INK),
    Pen("thick", "phantom", ORANGE),
    Pen("heavy", "solid", GREY),
    Pen("heavy", "dashed", BLUE),
    Pen("heavy", "dotted", RED),
    Pen("thin", "solid", INK),
    Pen("heavy", "centre", GREEN),
)
_GUIDE = Pen("thin", "dashed", "#444444")
_SYMBOLS = ((12, 0, 0.65), (4, 45, 0.85), (3, 90, 0.95), (4, 0, 0.9), (3, 270, 0.95))  # corners, turn, radius


@dataclass(frozen=True)
class Look:
    """How a series is told from the others."""

    pen: Pen
    has_line: bool
    symbol: int | None

    def paths(self, lines: Sequence[Sequence[Point]], points: Sequence[Point]) -> Iterator[Path]:
        if self.has_line and lines:
            yield stroke(lines, self.pen)
        if self.symbol is not None:
            corners, turn, radius = _SYMBOLS[self.symbol % len(_SYMBOLS)]
            shape = [polar((0, 0), radius, turn + 360 * index / corners) for index in range(corners)]
            fill, pen = WHITE if self.symbol % 2 else self.pen.colour, Pen("thin", colour=self.pen.colour)
            yield from (polygon([step(point, corner) for corner in shape], fill, pen) for point in points)


def looks(chart: Chart) -> list[Look]:
    found, pens, symbols = [], 0, 0
    chosen = {series.pen.dash for series in chart.series if series.pen}
    free = [pen for pen in _PENS if pen.dash not in chosen] or _PENS
    for series in chart.series:
        has_symbol = series.style != "line" or len(series.x) == 1
        pen = series.pen or free[pens % len(free)]
        found.append(Look(pen, series.style != "points", symbols if has_symbol else None))
        pens, symbols = pens + (series.pen is None), symbols + has_symbol
    return found


def pale(colour: Colour) -> Colour:
    return "#" + "".join(f"{round(255 - 0.14 * (255 - int(colour[i : i + 2], 16))):02x}" for i in (1, 3, 5))


@dataclass(frozen=True)
class Frame:
    """A chart with its scales and its place on paper."""

    chart: Chart
    x: Scale
    y: Scale
    box: Box

    def xs(self, values: Numbers) -> Array:
        return self.box.left + self.box.width * self.x.share(values)

    def ys(self, values: Numbers) -> Array:
        return self.box.bottom + self.box.height * self.y.share(values)

    def on_paper(self, series: Series) -> Array:
        count = min(len(series.x), len(series.y))
        return np.column_stack([self.xs(series.x[:count]), self.ys(series.y[:count])])

    def rules(self, xs: Numbers = (), ys: Numbers = ()) -> list[list[Point]]:
        """Lines across the chart at those of the values that it shows."""
        left, bottom, right, top = self.box
        upright = [[(x, bottom), (x, top)] for x in self.xs(xs).tolist() if left - 1e-6 <= x <= right + 1e-6]
        return upright + [[(left, y), (right, y)] for y in self.ys(ys).tolist() if bottom - 1e-6 <= y <= top + 1e-6]

    def items(self, size: float) -> Iterator[Path | Caption]:
        lettering, inside = Lettering(self.box.grown(-0.3)), self.box.grown(1e-6)
        curves = [(series, list(_unbroken(self.on_paper(series)))) for series in self.chart.series]
        styles = looks(self.chart)
        for (series, pieces), look in zip(curves, styles, strict=True):
            for piece in pieces if series.fill_to else ():
                if outline := clipped_polygon(piece + self._foot(series, piece), self.box):
                    yield polygon(outline, pale(look.pen.colour))
        yield Path(self.rules(self.x.minor, self.y.minor), "#e6e6e6", 0.08)
        yield Path(self.rules([v for v, _ in self.x.ticks], [v for v, _ in self.y.ticks]), "#cccccc", 0.1)
        for line in self.rules([0], [0]):
            yield stroke([line])
            lettering.avoid(line)
        yield polygon(self.box.corners, None, Pen("thin"))

        notes = []
        for guide in self.chart.guides:
            for line in self.rules(xs=[guide.value]) if guide.axis == "x" else self.rules(ys=[guide.value]):
                yield stroke([line], _GUIDE)
                lettering.avoid(line)
                notes.append(_guide_note(Note(line[1], guide.text, size), guide.axis == "x", self.box))
        for (series, pieces), look in zip(curves, styles, strict=True):
            lines = [line for piece in pieces for line in clipped_line(piece, inside)]
            dots = [] if look.symbol is None else [(x, y) for x, y in self.on_paper(series).tolist()]
            yield from look.paths(lines, [dot for dot in dots if inside.holds(dot)])
            for line in lines if look.has_line and (notes or self.chart.markers) else ():
                lettering.avoid(line)
        for marker in reversed(self.chart.markers):
            at = float(self.xs([marker.at[0]])[0]), float(self.ys([marker.at[1]])[0])
            if inside.holds(at):
                yield polygon(ring(at, 0.6), INK)
                lettering.avoid(Box(*at, *at).grown(0.5).corners)
                notes.insert(0, _marker_note(Note(at, marker.text, size), self.box))
        for note in notes:
            yield from lettering.place(note)

    def _foot(self, series: Series, piece: Sequence[Point]) -> list[Point]:
        """The two corners that close a fill. A logarithmic axis has no zero, so its low end serves."""
        if series.fill_to == "x=0":
            x = float(self.xs([self.x.low if self.x.axis.log else 0])[0])
            return [(x, piece[-1][1]), (x, piece[0][1])]
        y = float(self.ys([self.y.low if self.y.axis.log else 0])[0])
        return [(piece[-1][0], y), (piece[0][0], y)]

    def describe(self, cursor: Point) -> str:
        """The value of each curve at the cursor's depth, or at its x; failing that, the nearest point."""
        given = 1 if self._runs_along_y() else 0
        found = [
            (series, point)
            for series in self.chart.series
            if series.style == "line" and (point := _crossing(self.on_paper(series), cursor, given))
        ]
        if found:
            readings = [self._reading(point, 1 - given, str(series.label)) for series, point in found[:6]]
            return "　".join([self._reading(cursor, given), *readings])
        points = [(series, (x, y)) for series in self.chart.series for x, y in self.on_paper(series).tolist()]
        near = [(np.hypot(*step(point, cursor, -1)), str(series.label), point) for series, point in points]
        _, name, point = min((entry for entry in near if entry[0] < 6), default=(0, "", cursor))
        return "　".join([self._reading(point, given), self._reading(point, 1 - given, name)])

    def _runs_along_y(self) -> bool:
        if not self.chart.series:
            return False
        first = self.chart.series[0]
        if first.fill_to:
            return first.fill_to == "x=0"
        x_is_ordered, y_is_ordered = (
            bool((change >= 0).all() or (change <= 0).all()) for change in np.diff(self.on_paper(first), axis=0).T
        )
        return y_is_ordered and (self.y.axis.downward or not x_is_ordered)

    def _reading(self, point: Point, axis: int, name: str = "") -> str:
        scale = (self.x, self.y)[axis]
        value = scale.value((point[axis] - self.box[axis]) / (self.box[axis + 2] - self.box[axis]))
        return f"{name}{'：' if name else ''}{scale.axis.label} = {scale.reading(value)}"


def _unbroken(points: Array) -> Iterator[list[Point]]:
    """The runs between missing values, without the points that paper cannot tell from the one before."""
    for run in np.split(points, np.flatnonzero(np.isnan(points).any(axis=1))):
        run = run[~np.isnan(run).any(axis=1)]
        if len(run):
            keep = np.r_[True, np.diff(np.round(run / 0.05), axis=0).any(axis=1)]
            keep[-1] = True
            yield [(x, y) for x, y in run[keep].tolist()]


def _crossing(points: Array, cursor: Point, given: int) -> Point | None:
    """Where a curve passes the cursor's coordinate on the given axis; of several places, the nearest."""
    gaps = points[:, given] - cursor[given]
    index = np.flatnonzero((gaps[:-1] * gaps[1:] <= 0) & (gaps[:-1] != gaps[1:]))
    part = gaps[index] / (gaps[index] - gaps[index + 1])
    found = points[index] + part[:, None] * (points[index + 1] - points[index])
    found = found[~np.isnan(found).any(axis=1)]
    if not len(found):
        return None
    x, y = found[np.abs(found[:, 1 - given] - cursor[1 - given]).argmin()]
    return float(x), float(y)


def _guide_note(note: Note, is_upright: bool, box: Box) -> Note:
    """At the top or the right end of its line, on either side, or else at the other end."""
    width, size = text_width(note.text, note.size), note.size
    if is_upright:
        at, flip, far = step(note.at, (0.7, -0.7 - size)), (-width - 1.4, 0.0), (0.0, size + 1.4 - box.height)
    else:
        at, flip, far = step(note.at, (-0.9 - width, 0.5)), (0.0, -size - 1), (width + 1.8 - box.width, 0.0)
    return Note(at, note.text, size, "left", "bottom", anchor=note.at, shifts=[flip, far, step(flip, far)])


def _marker_note(note: Note, box: Box) -> Note:
    """On whichever side of its dot is free."""
    dx, dy = text_width(note.text, note.size) / 2 + 1.2, note.size / 2 + 0.9
    inward = (min(max(note.at[0], box.left + dx), box.right - dx) - note.at[0], dy)
    places = [(-dx, 0), (dx, -dy), (-dx, dy), (dx, dy), (-dx, -dy), inward, (inward[0], -dy)]
    shifts = [(x - dx, y) for x, y in places]
    return Note(step(note.at, (dx, 0)), note.text, note.size, anchor=note.at, shifts=shifts)
