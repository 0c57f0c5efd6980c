"""A Plot on paper: its charts in a grid, with their titles, axes and legends."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from reports.fonts import text_width
from reports.graphics.chart_layout import Frame, Look, looks
from reports.graphics.lettering import Note, wrapped
from reports.graphics.model import Axis, Chart, Plot
from reports.graphics.picture import Caption, Path, Picture, Readout
from reports.graphics.plane import Box
from reports.graphics.scales import Array, Scale, scale_of
from reports.graphics.strokes import reduced, stroke
from reports.text import Words

# In text heights.
_LINE = 1.35
_LEAST_CELL = (11.0, 13.0)
_SAMPLE = 3.4
_TICK_TEXT = 0.9

_Entry = tuple[Words, Look]
_Items = Iterator[Path | Caption]


def plot_picture(plot: Plot, width: float, height: float, size: float) -> Picture:
    """A box too small for the charts gets the picture of a larger one, reduced."""
    if not plot.charts:
        return Picture(width, height, [])
    count = len(plot.charts)

    def roominess(columns: int) -> float:
        cell = (width - 4 * size) / columns, height / math.ceil(count / columns)
        return min(1, *(side / (least * size) for side, least in zip(cell, _LEAST_CELL, strict=True)))

    columns = 1 if plot.stacked else max(range(count, 0, -1), key=lambda n: roominess(n) * (1.3 if n == count else 1))
    factor = max(roominess(columns), 0.05)
    while not (picture := _picture(plot, columns, width / factor, height / factor, size)):
        factor *= 0.85
    return picture if factor == 1 else reduced(picture, factor)


def _picture(plot: Plot, columns: int, width: float, height: float, size: float) -> Picture | None:
    entries = [_entries(chart) for chart in plot.charts]
    is_common = all(own == entries[0] for own in entries)
    legend = _legend_rows(entries[0], width, size) if is_common else []
    floor = len(legend) * _LINE * size
    items = list(_legend(legend, width / 2, floor, size))
    readouts = []
    rows = [plot.charts[start : start + columns] for start in range(0, len(plot.charts), columns)]
    depth = (height - floor) / len(rows)
    y_scales = [_y_scales(row, depth - 5 * size, size) for row in rows]
    # One margin for the first column, so that stacked charts line up.
    first = max(_y_margin(scales[0], depth - 5 * size, size) for scales in y_scales)
    for number, (row, scales) in enumerate(zip(rows, y_scales, strict=True)):
        is_shared = [False, *(one is other for one, other in pairwise(scales))]
        margins = [
            0 if same else _y_margin(y, depth - 5 * size, size) for y, same in zip(scales, is_shared, strict=True)
        ]
        margins[0] = first
        gap = 1.8 * size
        across = (width - sum(margins)) / columns - gap
        if across < 5 * size:
            return None
        titles = [wrapped(chart.title, size, across + gap / 2) for chart in row]
        labels = [wrapped(_axis_title(chart.x), size, across + gap / 2) for chart in row]
        legends = [[] if is_common else _legend_rows(_entries(chart), across + gap / 2, size) for chart in row]
        above, under, keys = (max(map(len, lines)) * _LINE * size for lines in (titles, labels, legends))
        top = height - number * depth - above - 0.6 * size
        bottom = height - (number + 1) * depth + under + keys + (1.7 + 0.6 * (number < len(rows) - 1)) * size
        if top - bottom < 5 * size:
            return None
        left = 0.0
        for index, chart in enumerate(row):
            left += margins[index]
            box, middle = Box(left, bottom, left + across, top), left + across / 2
            peers = [other for other in plot.charts if other.x == chart.x] if plot.stacked else [chart]
            frame = Frame(chart, _x_scale(peers, across, size), scales[index], box)
            items += frame.items(size)
            items += _x_ticks(frame, width, size)
            items += () if is_shared[index] else _y_axis(frame, margins[index], height, size)
            items += _lines(titles[index], middle, top + 0.3 * size + len(titles[index]) * _LINE * size, size)
            items += _lines(labels[index], middle, bottom - 1.6 * size, size)
            items += _legend(legends[index], middle, bottom - 1.6 * size - under, size)
            readouts.append(Readout(box, frame.describe))
            left += across + gap
    return Picture(width, height, items, readouts)


def _values(charts: Sequence[Chart], axis: int) -> Array:
    name = "xy"[axis]
    parts = [np.asarray((series.x, series.y)[axis], dtype=float) for chart in charts for series in chart.series]
    others = [marker.at[axis] for chart in charts for marker in chart.markers]
    others += [guide.value for chart in charts for guide in chart.guides if guide.axis == name]
    others += [0 for chart in charts for series in chart.series if series.fill_to == f"{name}=0"]
    return np.concatenate([*parts, np.array(others, dtype=float)])


def _y_scales(row: Sequence[Chart], length: float, size: float) -> list[Scale]:
    """Neighbours with equal axes get the very same scale."""
    scales = []
    for axis, group in groupby(row, lambda chart: chart.y):
        charts = list(group)
        scales += [scale_of(axis, _values(charts, 1), min(int(length / (2.6 * size)), 10))] * len(charts)
    return scales


def _x_scale(charts: Sequence[Chart], length: float, size: float) -> Scale:
    """With as many ticks as leave room between their numbers."""
    values = _values(charts, 0)
    for intervals in range(max(min(int(length / (2.6 * size)), 10), 2), 1, -1):
        scale = scale_of(charts[0].x, values, intervals)
        places = length * scale.share([value for value, _ in scale.ticks])
        if np.abs(np.diff(places)).min(initial=length) >= _widest(scale, size) + 0.7 * size:
            break
    return scale


def _widest(scale: Scale, size: float) -> float:
    return max((text_width(text, _TICK_TEXT * size) for _, text in scale.ticks), default=0)


def _axis_title(axis: Axis) -> Words:
    return axis.label + f" ({axis.unit})" if axis.unit else axis.label


def _y_margin(scale: Scale, length: float, size: float) -> float:
    return (
        len(wrapped(_axis_title(scale.axis), size, max(length, 5 * size))) * _LINE * size + _widest(scale, size) + 1.8
    )


def _x_ticks(frame: Frame, width: float, size: float) -> _Items:
    y, places = frame.box.bottom, frame.xs([value for value, _ in frame.x.ticks]).tolist()
    yield stroke([[(x, y), (x, y - 0.7)] for x in places])
    taken = -math.inf
    for x, (_, text) in sorted(zip(places, frame.x.ticks, strict=True), key=lambda tick: tick[0]):
        half = text_width(text, _TICK_TEXT * size) / 2
        # A number at the end of the axis keeps to its own half of the gap between charts.
        x = min(max(x, frame.box.left - 0.7 * size + half), frame.box.right + 0.7 * size - half, width - half)
        if x - half > taken:
            yield Note((x, y - 1.1), text, _TICK_TEXT * size, vertical="top").caption()
            taken = x + half + 0.3


def _y_axis(frame: Frame, margin: float, height: float, size: float) -> _Items:
    box, places = frame.box, frame.ys([value for value, _ in frame.y.ticks]).tolist()
    yield stroke([[(box.left - 0.7, y), (box.left, y)] for y in places])
    for y, (_, text) in zip(places, frame.y.ticks, strict=True):
        yield Note((box.left - 1.1, y), text, _TICK_TEXT * size, "right").caption()
    title = _axis_title(frame.y.axis)
    room = round((margin - _widest(frame.y, size) - 1.8) / (_LINE * size))
    length = box.height + size
    while len(lines := wrapped(title, size, length)) > max(room, 1):
        length += size
    for index, line in enumerate(lines):
        half = text_width(line, size) / 2
        at = box.left - margin + (index * _LINE + 0.1) * size, min((box.bottom + box.top) / 2, height - half)
        yield Note(at, line, size, vertical="top", angle=90).caption()


def _lines(lines: Sequence[Words], middle: float, top: float, size: float) -> _Items:
    for index, line in enumerate(lines):
        yield Note((middle, top - (index + 0.5) * _LINE * size), line, size).caption()


def _entries(chart: Chart) -> list[_Entry]:
    named = ((series.label, look) for series, look in zip(chart.series, looks(chart), strict=True))
    return list(dict.fromkeys(entry for entry in named if str(entry[0])))


def _entry_width(text: Words, size: float) -> float:
    return (_SAMPLE + 1.6) * size + text_width(text, size)


def _legend_rows(entries: Sequence[_Entry], width: float, size: float) -> list[list[tuple[Words, Look | None]]]:
    rows: list[list[tuple[Words, Look | None]]] = []
    used = math.inf
    for text, look in entries:
        first, *rest = wrapped(text, size, width - (_SAMPLE + 0.4) * size)
        if used + _entry_width(text, size) > width:
            rows.append([])
            used = 0
        rows[-1].append((first, look))
        rows += [[(line, None)] for line in rest]
        used += _entry_width(text, size)
    return rows


def _legend(rows: Sequence[Sequence[tuple[Words, Look | None]]], middle: float, top: float, size: float) -> _Items:
    widest = max((sum(_entry_width(text, size) for text, _ in row) for row in rows), default=0) - 1.2 * size
    for index, row in enumerate(rows):
        x, y = middle - widest / 2, top - (index + 0.5) * _LINE * size
        for text, look in row:
            if look:
                yield from look.paths([[(x, y), (x + _SAMPLE * size, y)]], [(x + _SAMPLE * size / 2, y)])
            yield Note((x + (_SAMPLE + 0.4) * size, y), text, size, "left").caption()
            x += _entry_width(text, size)
