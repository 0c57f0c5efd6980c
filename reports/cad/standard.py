"""The layers, lines and lettering that every drawing is made of."""

from ezdxf.document import Drawing as Dxf
from ezdxf.filemanagement import new

from reports.cad.fitting import ZOOM
from reports.graphics.model import BLUE, GREEN, INK, ORANGE, RED, Colour, Dash, Layer
from reports.graphics.strokes import DASHES, WIDTHS

THIN, THICK, HEAVY = 25, 50, 100  # hundredths of a mm
TEXT_HEIGHTS = (1.8, 2.5, 3.5, 5, 7, 10, 14, 20)
CAP_HEIGHT = 0.73
"""CAD sizes text by its capitals, which take this share of the font size."""
TEXT_STYLE = "SANBASHI"

BORDER, TITLE_FRAME, TITLE_LINES, TITLE_TEXT = "D-TTL", "D-TTL-FRAM", "D-TTL-LINE", "D-TTL-TXT"
LAYERS: dict[Layer, str] = {
    "structure": "D-STR",
    "ground": "D-BGD",
    "datum": "D-BMK",
    "dimension": "D-STR-DIM",
    "text": "D-STR-TXT",
}
_LAYER_WEIGHTS = {
    **dict.fromkeys((TITLE_LINES, TITLE_TEXT, *LAYERS.values()), THIN),
    BORDER: 140,
    TITLE_FRAME: THICK,
    LAYERS["structure"]: THICK,
}
_LINE_TYPES: dict[Dash, str] = {"dashed": "DASHED", "centre": "CENTER", "phantom": "PHANTOM", "dotted": "DOT"}
_BY_DASHES = {DASHES[dash]: name for dash, name in _LINE_TYPES.items()}
_BY_LAYER, _GREY = 256, 8
_COLOURS = {INK: _BY_LAYER, BLUE: 150, RED: 1, GREEN: 94, ORANGE: 30}


def new_file() -> Dxf:
    """R2010, whose text is UTF-8: older versions lose what Shift_JIS lacks."""
    dxf = new("R2010", units=4)  # mm
    dxf.header["$MEASUREMENT"], dxf.header["$LWDISPLAY"], dxf.header["$PSLTSCALE"] = 1, 1, 0
    dxf.styles.add(TEXT_STYLE, font="msgothic.ttc").set_extended_font_data("MS Gothic")
    for dash, name in _LINE_TYPES.items():
        lengths = [ZOOM * length * (-1) ** index for index, length in enumerate(DASHES[dash])]
        dxf.linetypes.add(name, [sum(map(abs, lengths)), *lengths])
    for name, weight in _LAYER_WEIGHTS.items():
        dxf.layers.add(name, color=7, lineweight=weight)
    return dxf


def weight_of(width: float) -> int:
    """For a pen of the report's figures."""
    return THIN if width < WIDTHS["thick"] else THICK if width < WIDTHS["heavy"] else HEAVY


def line_type(dashes: tuple[float, ...]) -> str:
    return _BY_DASHES.get(dashes, "BYLAYER")


def colour_index(colour: Colour) -> int:
    """Black follows its layer, so that it shows on a dark screen too."""
    return _COLOURS.get(colour, _GREY)


def text_height(font_size: float) -> float:
    return min(TEXT_HEIGHTS, key=lambda height: abs(height - CAP_HEIGHT * font_size))
