"""Points, boxes and clipping in the plane."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from reports.graphics.model import Point


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    def moved(self, by: Point) -> "Box":
        return Box(self.left + by[0], self.bottom + by[1], self.right + by[0], self.top + by[1])

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.bottom), self.top)


def bounds(points: Iterable[Point]) -> Box:
    """Of no points, the origin."""
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def step(point: Point, direction: Point, times: float = 1) -> Point:
    return point[0] + times * direction[0], point[1] + times * direction[1]


def scaled(point: Point, factor: float) -> Point:
    return point[0] * factor, point[1] * factor


def between(start: Point, end: Point, part: float = 0.5) -> Point:
    return start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])


def heading(start: Point, end: Point) -> Point:
    """The unit vector from start to end; along x where they coincide."""
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)


def left_of(direction: Point) -> Point:
    return -direction[1], direction[0]


def polar(centre: Point, radius: float, degrees: float) -> Point:
    return step(centre, (math.cos(math.radians(degrees)), math.sin(math.radians(degrees))), radius)


def ring(centre: Point, radius: float) -> list[Point]:
    """A polygon that passes for a circle of this radius in mm."""
    count = 4 * min(max(math.ceil(3.5 * math.sqrt(abs(radius))), 2), 30)
    return [polar(centre, radius, 360 * index / count) for index in range(count)]


def clipped_line(points: Sequence[Point], box: Box) -> list[list[Point]]:
    """The pieces of a polyline that lie in the box."""
    pieces: list[list[Point]] = []
    for start, end in pairwise(points):
        enter, leave = 0.0, 1.0
        for axis in (0, 1):
            low, high, change = box[axis] - start[axis], box[axis + 2] - start[axis], end[axis] - start[axis]
            if change:
                first, second = sorted((low / change, high / change))
                enter, leave = max(enter, first), min(leave, second)
            elif not low <= 0 <= high:
                leave = -1
        if enter <= leave:
            if not pieces or enter > 0 or pieces[-1][-1] != start:
                pieces.append([between(start, end, enter)])
            pieces[-1].append(end if leave == 1 else between(start, end, leave))
    return pieces


def clipped_polygon(points: Sequence[Point], box: Box) -> list[Point]:
    kept = list(points)
    for side, limit in enumerate(box):
        axis, sign, corners, kept = side % 2, 1 if side < 2 else -1, kept, []
        for start, end in pairwise(corners + corners[:1]):
            before, after = sign * (start[axis] - limit), sign * (end[axis] - limit)
            if before >= 0:
                kept.append(start)
            if before * after < 0:
                kept.append(between(start, end, before / (before - after)))
    return kept
