"""Filling pages with strips."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from reports.paper import HEIGHT
from reports.pdf.boxes import Box, Strip

_MOST_SQUEEZE = 0.25
_SHORTEST_END = 0.1 * HEIGHT


@dataclass
class Page:
    boxes: list[tuple[float, Box]] = field(default_factory=list)
    """Each with the depth of its top below the top of the text."""
    anchors: list[tuple[float, object]] = field(default_factory=list)
    used: float = 0

    def add(self, strip: Strip) -> None:
        box = strip.opening() if strip.opening and not self.boxes else strip.box
        top = self.used + strip.space if self.boxes else 0
        self.boxes.append((top, box))
        self.anchors += [(top, anchor) for anchor in strip.anchors]
        self.used = top + box.height


def paginated(strips: Iterable[Strip]) -> Iterator[Page]:
    page, last = Page(), Strip(Box(0))
    for group in _with_company(list(_groups(strips))):
        end, excess = group[-1], page.used + _height(group) - HEIGHT
        if end.squeezed and 0 < excess < _MOST_SQUEEZE * end.box.height:
            lower = replace(end, box=end.squeezed(excess + 1))
            group[-1] = lower if lower.box.height <= end.box.height - excess else end
        height = _height(group)
        for strip in group:
            # A group taller than a page has to be divided anyway, so it starts where it stands.
            needed = height if strip is group[0] and height <= HEIGHT else strip.space + strip.box.height
            if page.boxes and (strip.new_page or page.used + needed > HEIGHT):
                if last.closing:
                    page.boxes.append((page.used, last.closing))
                yield page
                page = Page()
            if page.boxes or strip.box.height:
                page.add(strip)
                last = strip
    if page.boxes:
        yield page


def _with_company(groups: list[list[Strip]]) -> list[list[Strip]]:
    """A last line or verdict takes what precedes it along, rather than stand alone on a page."""
    while len(groups) > 1 and _height(groups[-1]) < _SHORTEST_END and _height(groups[-2]) < HEIGHT / 2:
        groups[-2:] = [groups[-2] + groups[-1]]
    return groups


def _height(group: list[Strip]) -> float:
    return sum(strip.space + strip.box.height for strip in group)


def _groups(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    group: list[Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keep:
            yield group
            group = []
    if group:
        yield group
