"""A Picture as PNG, without Qt."""

import io
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from reports.fonts import font_file, spans, text_width, widths
from reports.graphics.model import WHITE, Point
from reports.graphics.picture import Caption, Path, Picture
from reports.graphics.plane import between

_DPI = 170
_FINER = 2  # Pillow draws lines without smoothing, so they are drawn finer and then reduced
_DOTS = _FINER * _DPI / 25.4  # to the mm


def as_png(picture: Picture) -> bytes:
    image = Image.new("RGB", (math.ceil(_DOTS * picture.width), math.ceil(_DOTS * picture.height)), WHITE)
    draw = ImageDraw.Draw(image)
    for item in picture.items:
        if isinstance(item, Path):
            _path(draw, item, picture.height)
        else:
            _caption(image, item, picture.height)
    output = io.BytesIO()
    image.reduce(_FINER).save(output, "png", dpi=(_DPI, _DPI), compress_level=1)
    return output.getvalue()


def _path(draw: ImageDraw.ImageDraw, path: Path, height: float) -> None:
    dashes = [_DOTS * length for length in path.dashes]
    for line in path.lines:
        points = [(_DOTS * x, _DOTS * (height - y)) for x, y in line]
        if path.fill and len(points) > 2:
            draw.polygon(points, path.fill)
        if path.stroke:
            points += points[:1] * path.closed
            for piece in _dashed(points, dashes) if dashes else [points]:
                draw.line(piece, path.stroke, max(round(_DOTS * path.width), 1))


def _dashed(points: Sequence[Point], dashes: Sequence[float]) -> Iterator[list[Point]]:
    lengths = cycle(dashes)
    left, is_inked = next(lengths), True
    for start, end in pairwise(points):
        length, done = math.dist(start, end), 0.0
        while done < length:
            reach = min(done + left, length)
            if is_inked:
                yield [between(start, end, done / length), between(start, end, reach / length)]
            left, done = left - (reach - done), reach
            if left < 1e-6:
                left, is_inked = next(lengths), not is_inked


@lru_cache(maxsize=64)
def _font(name: str, size: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(name), size, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=2000)
def _glyph(font: str, size: float, character: str) -> Image.Image:
    """With its origin at (size / 2, size). FreeType is slow, and figures use few characters."""
    mask = Image.new("L", (math.ceil(2 * size), math.ceil(1.5 * size)))
    ImageDraw.Draw(mask).text((size / 2, size), character, 255, _font(font, size), "ls")
    return mask


def _caption(image: Image.Image, caption: Caption, height: float) -> None:
    em, advance = _DOTS * caption.size, 0.0
    mask = Image.new("L", (math.ceil(text_width(caption.text, em) + 2 * em), math.ceil(2 * em)))
    origin = em, 1.4 * em
    for span in spans(caption.text):
        size = max(round(em * span.scale, 1), 1)
        for character in span.text:
            corner = round(origin[0] + em * advance - size / 2), round(origin[1] - em * span.rise - size)
            mask.paste(255, corner, _glyph(span.font, size, character))
            advance += span.scale * widths(span.font)[ord(character)] / 1000
    # The mask turns about its centre, and the origin with it.
    cos, sin = math.cos(math.radians(caption.angle)), math.sin(math.radians(caption.angle))
    dx, dy = origin[0] - mask.width / 2, origin[1] - mask.height / 2
    mask = mask.rotate(caption.angle, Image.Resampling.BILINEAR, expand=True)
    x = _DOTS * caption.at[0] - (dx * cos + dy * sin) - mask.width / 2
    y = _DOTS * (height - caption.at[1]) - (dy * cos - dx * sin) - mask.height / 2
    image.paste(caption.colour, (round(x), round(y)), mask)
