"""Entities in model space, from places in mm on a sheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.layout import Modelspace

from reports.cad.standard import TEXT_STYLE, THIN, colour_index, line_type, weight_of
from reports.graphics.model import INK, Align, Colour, Point
from reports.graphics.picture import Path
from reports.text import Words, printable

_ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}


def as_text(words: Words) -> str:
    """So that CAD reads no code in it: %%d, %<field>%, ^J and \\U+0041 stay as typed."""
    text = re.sub(r"%{2,}|%(?=<)", lambda found: "%%%" * len(found[0]), printable(str(words)))
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")


def as_mtext(words: Words) -> str:
    """The same for a dimension, where \\P, braces and <> are codes too."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", printable(str(words)))
    return re.sub(r"(%(?=[%<])|<(?=>))", r"{\1}", text).replace("^", "^ ")


@dataclass(frozen=True)
class Plotter:
    """The structure is at full size in mm, so the sheet and its lettering are `scale` times their size on paper."""

    space: Modelspace
    scale: int
    left: float = 0
    """Where the sheet begins, in model space."""

    def at(self, point: Point) -> Point:
        return round(self.left + self.scale * point[0], 6), round(self.scale * point[1], 6)

    def pen(self, path: Path, layer: str) -> dict[str, Any]:
        return {
            "layer": layer,
            "color": colour_index(path.stroke or INK),
            "lineweight": weight_of(path.width),
            "linetype": line_type(path.dashes),
            "ltscale": self.scale,
        }

    def line(self, points: Sequence[Point], pen: dict[str, Any], *, closed: bool = False) -> None:
        if len(points) == 2:
            self.space.add_line(self.at(points[0]), self.at(points[1]), pen)
        elif len(points) > 2:
            self.space.add_lwpolyline(map(self.at, points), "xy", close=closed, dxfattribs=pen)

    def solid(self, points: Sequence[Point], colour: Colour, layer: str) -> None:
        hatch = self.space.add_hatch(colour_index(colour), {"layer": layer, "lineweight": THIN})
        hatch.paths.add_polyline_path(map(self.at, points))

    def mask(self, points: Sequence[Point], layer: str) -> None:
        """Hides what was drawn before, as a fill does on paper."""
        xs, ys = zip(*points, strict=True)
        if len(points) > 2 and min(max(xs) - min(xs), max(ys) - min(ys)) > 1e-6:
            self.space.add_wipeout(map(self.at, points)).dxf.layer = layer

    def text(
        self,
        words: Words,
        baseline: Point,
        height: float,
        layer: str,
        align: Align = "centre",
        *,
        angle: float = 0,
        colour: Colour = INK,
        narrowing: float = 1,
    ) -> None:
        look = {"layer": layer, "style": TEXT_STYLE, "color": colour_index(colour), "width": narrowing}
        text = self.space.add_text(as_text(words), height=height * self.scale, rotation=angle, dxfattribs=look)
        text.set_placement(self.at(baseline), align=_ALIGNMENTS[align])
