"""A Picture as SVG. Text is drawn as outlines, so that it needs no font where it is opened."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.ttLib import TTFont

from reports.fonts import font_file, spans, widths
from reports.graphics.picture import Caption, Path, Picture

_PIXELS = 96 / 25.4  # to the mm
_UNITS = 100  # to the mm: whole numbers are short, and Word rounds very small ones


def as_svg(picture: Picture) -> bytes:
    width, height = picture.width, picture.height
    marks = (mark for item in picture.items for mark in ([_path(item)] if isinstance(item, Path) else _caption(item)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_PIXELS * width:.2f}" height="{_PIXELS * height:.2f}" '
        f'viewBox="0 0 {_UNITS * width:.0f} {_UNITS * height:.0f}">'
        f'<g transform="matrix(1 0 0 -1 0 {_UNITS * height:.0f})" stroke-linejoin="round">{"".join(marks)}</g></svg>'
    ).encode()


def _path(path: Path) -> str:
    outline = "".join(
        "M" + "L".join(f"{_UNITS * x:.0f} {_UNITS * y:.0f}" for x, y in line) + "Z" * path.closed
        for line in path.lines
        if len(line) > 1
    )
    look = f'fill="{path.fill}" fill-rule="evenodd"' if path.fill else 'fill="none"'
    if path.stroke:
        look += f' stroke="{path.stroke}" stroke-width="{_UNITS * path.width:.0f}"'
        if path.dashes:
            look += f' stroke-dasharray="{" ".join(f"{_UNITS * length:.0f}" for length in path.dashes)}"'
    return f'<path d="{outline}" {look}/>'


def _caption(caption: Caption) -> Iterator[str]:
    cos, sin = math.cos(math.radians(caption.angle)), math.sin(math.radians(caption.angle))
    (x, y), em, advance = caption.at, _UNITS * caption.size, 0.0
    turn = f"{cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f}"
    yield f'<g fill="{caption.colour}" transform="matrix({turn} {_UNITS * x:.0f} {_UNITS * y:.0f})">'
    for span in spans(caption.text):
        factor = em * span.scale / _font(span.font)["head"].unitsPerEm
        for character in span.text:
            if outline := _outline(span.font, character):
                place = f"{factor:.5f} 0 0 {factor:.5f} {em * advance:.0f} {em * span.rise:.0f}"
                yield f'<path transform="matrix({place})" d="{outline}"/>'
            advance += span.scale * widths(span.font)[ord(character)] / 1000
    yield "</g>"


@cache
def _font(name: str) -> TTFont:
    return TTFont(font_file(name))


@lru_cache(maxsize=5000)
def _outline(font: str, character: str) -> str:
    glyphs = _font(font).getGlyphSet()
    pen = SVGPathPen(glyphs, lambda value: f"{value:.0f}")
    glyphs[_font(font).getBestCmap()[ord(character)]].draw(pen)
    return str(pen.getCommands())
