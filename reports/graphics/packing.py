"""Where the views of a drawing go: in rows or in columns, in their order, whichever allows the largest scale."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from reports.graphics.model import Point
from reports.graphics.plane import Box


@dataclass(frozen=True)
class Packing:
    """Strips of views. Views follow one another along `axis` (0 for rows), and strips along the other."""

    axis: int
    strips: tuple[tuple[int, ...], ...]

    def placed(self, bodies: Sequence[Box], boxes: Sequence[Box], gap: float = 5) -> tuple[Point, list[Point]]:
        """The size of the whole, and the shift of each view. `bodies` are in metres, `boxes` on paper."""
        along, across = self.axis, 1 - self.axis
        shifts: list[Point] = [(0, 0)] * len(boxes)
        # Columns hang from the top, and the views that head them keep a common level.
        first = bodies[self.strips[0][0]]
        level = [strip[0] for strip in self.strips if along == 1 and _alike(bodies[strip[0]], first, 1)]
        top = max((boxes[i].top for i in level), default=0)
        heads = {strip[0]: top - boxes[strip[0]].top if strip[0] in level else 0 for strip in self.strips}
        lengths = [heads[strip[0]] + sum(_span(boxes[i], along) + gap for i in strip) - gap for strip in self.strips]
        length, depth = max(lengths), 0.0
        for strip, own_length in zip(self.strips, lengths, strict=True):
            # Projections of one thing keep their common datum.
            aligned = [i for i in strip if _alike(bodies[i], bodies[strip[0]], across)] or [strip[0]]
            common = min(boxes[i][across] for i in aligned), max(boxes[i][across + 2] for i in aligned)
            ranges = [common if i in aligned else (boxes[i][across], boxes[i][across + 2]) for i in strip]
            thickness = max(high - low for low, high in ranges)
            start = (length - own_length) / 2 if along == 0 else heads[strip[0]]
            for i, (low, high) in zip(strip, ranges, strict=True):
                box = boxes[i]
                if along == 0:
                    shifts[i] = start - box.left, -depth - high
                else:
                    shifts[i] = depth + (thickness - low - high) / 2, -start - box.top
                start += _span(box, along) + gap
            depth += thickness + gap
        size = (length, depth - gap) if along == 0 else (depth - gap, length)
        return size, [(x, y + size[1]) for x, y in shifts]


def _span(box: Box, axis: int) -> float:
    return box[axis + 2] - box[axis]


def _alike(one: Box, other: Box, axis: int) -> bool:
    shared = min(one[axis + 2], other[axis + 2]) - max(one[axis], other[axis])
    return shared >= 0.5 * max(_span(one, axis), _span(other, axis))


def packings(count: int) -> Iterator[Packing]:
    """A single row comes first."""
    if count > 4:
        for length in range(count, 0, -1):
            yield Packing(0, tuple(tuple(range(i, min(i + length, count))) for i in range(0, count, length)))
        return
    for axis, breaks in product((0, 1), product((False, True), repeat=count - 1)):
        if all(breaks) and (count > 1 or axis == 1):
            continue  # the other axis gives this as one strip
        starts = [0, *(index + 1 for index, is_break in enumerate(breaks) if is_break)]
        yield Packing(axis, tuple(tuple(range(a, b)) for a, b in zip(starts, [*starts[1:], count], strict=True)))
