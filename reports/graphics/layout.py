"""From a figure to the picture that painters draw."""

from dataclasses import replace

from reports.graphics.drawing_layout import drawing_picture
from reports.graphics.model import Drawing, Figure
from reports.graphics.picture import Caption, Path, Picture
from reports.graphics.plot_layout import plot_picture


def lay_out(figure: Figure, width: float, height: float, text_size: float = 2.6) -> Picture:
    """The figure in a box of that many mm. A Plot fills the box; a Drawing takes no more of it than it needs."""
    width, height = max(width, 1), max(height, 1)
    if isinstance(figure, Drawing):
        picture = drawing_picture(figure, width, height, text_size)
    else:
        picture = plot_picture(figure, width, height, text_size)
    return replace(picture, items=[item for item in picture.items if _shows(item)])


def _shows(item: Path | Caption) -> bool:
    return isinstance(item, Caption) or (bool(item.stroke or item.fill) and any(len(line) > 1 for line in item.lines))
