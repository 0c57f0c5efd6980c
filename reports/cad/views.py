"""A view as entities: true lines, circles, hatches and dimensions, with the lettering of the report's figures."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calc.sheet.rounding import fixed
from reports.cad import standard
from reports.cad.fitting import TEXT_SIZE, ZOOM, PlacedView
from reports.cad.patterns import pattern
from reports.cad.plotter import Plotter, as_mtext
from reports.cad.standard import CAP_HEIGHT, LAYERS, TEXT_STYLE, THIN, text_height
from reports.fonts import text_width
from reports.graphics import model
from reports.graphics.annotations import marks
from reports.graphics.lettering import caption_box
from reports.graphics.model import GREY, Annotation, Area, Circle, Colour, Dimension, Geometry, Line, Point
from reports.graphics.picture import Caption, Path
from reports.graphics.plane import Box, bounds, heading, left_of, polar, ring, step
from reports.graphics.strokes import WIDTHS, stroke

_ARROW = 2.5  # mm
_SHARES = {"left": 0, "centre": 0.5, "right": 1}


def _is_dark(colour: Colour) -> bool:
    """A tint only helps the eye, and a drawing leaves it out. A dark fill is part of the shape."""
    return sum(bytes.fromhex(colour[1:])) < 3 * 150


def _layer_of(shape: Annotation | None) -> str:
    if isinstance(shape, model.SoilLog | model.GroundLine):
        return LAYERS["ground"]
    return LAYERS[
        "datum" if isinstance(shape, model.Level) else "dimension" if isinstance(shape, Dimension) else "text"
    ]


class ViewWriter:
    def __init__(self, plotter: Plotter, placed: PlacedView) -> None:
        self._plotter, self._placed = plotter, placed
        self._scale = 1000 / placed.scale  # mm on paper to the metre
        self._drawn: list[Box] = []

    def write(self) -> None:
        for shape in self._placed.view.shapes:
            if isinstance(shape, Geometry):
                self._geometry(shape)
        # CAD draws a dimension's lines itself; only the leaders and masks of its text are ours.
        chains = [shape for shape in self._placed.view.shapes if isinstance(shape, Dimension)]
        lines = {id(chain): list(marks(chain, self._scale / ZOOM, TEXT_SIZE)) for chain in chains}
        texts: dict[tuple[int, int], Caption] = {}
        for owner, item in self._placed.trial.marks:
            if isinstance(item, Path):
                if item not in lines.get(id(owner), ()):
                    is_log = isinstance(owner, model.SoilLog)
                    self._path(replace(item, width=WIDTHS["thin"]) if is_log else item, _layer_of(owner))
            elif isinstance(owner, Dimension):
                texts[id(owner), item.span] = item
            else:
                self._caption(item, _layer_of(owner))
        for chain in chains:
            for index, ends in enumerate(pairwise(chain.points)):
                if math.dist(*ends) > 1e-6 and chain.points[0] != chain.points[-1]:
                    self._dimension(chain, ends, texts.get((id(chain), index)))

    def _from_metres(self, point: Point) -> Point:
        return step(self._placed.origin, point, self._scale)

    def _from_layout(self, point: Point) -> Point:
        return step(self._placed.origin, point, ZOOM)

    def _geometry(self, shape: Geometry) -> None:
        plotter, layer = self._plotter, LAYERS[shape.layer]
        if isinstance(shape, Circle):
            points = ring(self._from_metres(shape.centre), shape.radius * self._scale)
        else:
            points = [self._from_metres(point) for point in shape.points]
        box = bounds(points)
        if not isinstance(shape, Line) and shape.fill and len(points) > 2:
            if _is_dark(shape.fill):
                plotter.solid(points, shape.fill, layer)
            elif any(map(box.grown(-0.01).overlaps, self._drawn)):
                plotter.mask(points, layer)
        if isinstance(shape, Area) and shape.hatch and len(points) > 2:
            hatch = plotter.space.add_hatch(dxfattribs={"layer": layer, "lineweight": THIN})
            definition = pattern(shape.hatch, ZOOM * plotter.scale)
            hatch.set_pattern_fill(
                shape.hatch.upper() + "_", standard.colour_index(GREY), pattern_type=2, definition=definition
            )
            hatch.paths.add_polyline_path(map(plotter.at, points))
        if shape.pen:
            pen = plotter.pen(stroke([], shape.pen), layer)
            if not isinstance(shape, Circle):
                plotter.line(points, pen, closed=isinstance(shape, Area))
            elif shape.radius > 0:
                centre = plotter.at(self._from_metres(shape.centre))
                plotter.space.add_circle(centre, shape.radius * self._scale * plotter.scale, pen)
        if shape.pen or (isinstance(shape, Area) and shape.hatch):
            self._drawn.append(box)

    def _path(self, path: Path, layer: str) -> None:
        for line in path.lines:
            points: Sequence[Point] = [self._from_layout(point) for point in line]
            if path.fill and _is_dark(path.fill):
                self._plotter.solid(points, path.fill, layer)
            elif path.fill and not path.stroke:
                self._plotter.mask(points, layer)
            if path.stroke:
                self._plotter.line(points, self._plotter.pen(path, layer), closed=path.closed)

    def _caption(self, caption: Caption, layer: str) -> None:
        held = polar(caption.at, _SHARES[caption.align] * text_width(caption.text, caption.size), caption.angle)
        height = text_height(ZOOM * caption.size)
        narrowing = min(
            round(CAP_HEIGHT * ZOOM * caption.size / height, 2), 1
        )  # it keeps to the room that it was given
        self._plotter.text(
            caption.text,
            self._from_layout(held),
            height,
            layer,
            caption.align,
            angle=caption.angle,
            colour=caption.colour,
            narrowing=narrowing,
        )

    def _dimension(self, chain: Dimension, ends: tuple[Point, Point], caption: Caption | None) -> None:
        plotter, along = self._plotter, heading(chain.points[0], chain.points[-1])
        start, end = map(self._from_metres, ends)
        overrides: dict[str, float] = {}
        if self._placed.scale != plotter.scale:
            overrides["dimlfac"] = self._placed.scale / plotter.scale
        if math.dist(start, end) < 3 * _ARROW:
            overrides["dimtsz"] = 0.4 * _ARROW
        is_measured = caption and str(caption.text) == fixed(1000 * math.dist(*ends), 0)
        dimension = plotter.space.add_linear_dim(
            plotter.at(step(start, left_of(along), ZOOM * chain.offset)),
            plotter.at(start),
            plotter.at(end),
            angle=math.degrees(math.atan2(along[1], along[0])),
            text="<>" if is_measured else as_mtext(caption.text) if caption else " ",
            text_rotation=caption.angle if caption else None,
            dimstyle=self._dimension_style(),
            override=overrides,
            dxfattribs={"layer": LAYERS["dimension"]},
        )
        if caption:
            box = caption_box(caption)
            dimension.set_location(
                plotter.at(self._from_layout(((box.left + box.right) / 2, (box.bottom + box.top) / 2)))
            )
        dimension.render()

    def _dimension_style(self) -> str:
        dxf, name = self._plotter.space.doc, f"S{self._plotter.scale}"
        assert dxf is not None
        if name not in dxf.dimstyles:
            settings = {
                "dimscale": self._plotter.scale,
                "dimtxsty": TEXT_STYLE,
                "dimtxt": text_height(ZOOM * TEXT_SIZE),
                "dimasz": _ARROW,
                "dimexo": 2,
                "dimexe": 1.6,
                "dimgap": 0.8,
                "dimtad": 1,
                "dimtfill": 1,  # the text hides the lines behind it
                "dimtih": 0,
                "dimtoh": 0,
                "dimtofl": 1,
                "dimtmove": 2,  # text that is moved leaves the line where it is
                "dimdec": 0,
                "dimlfac": 1,
                "dimlwd": THIN,
                "dimlwe": THIN,
            }
            dxf.dimstyles.new(name, settings)
        return name
