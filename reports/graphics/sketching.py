"""What the explanatory sketches and the emblems share. They show symbols in place of figures."""

from collections.abc import Sequence

from reports.graphics.model import Colour, Dimension, Drawing, Point, Shape, View
from reports.text import symbol

SOIL: Colour = "#f3ecd6"
FIRM_SOIL: Colour = "#e2d2ac"


def sketch(*shapes: Shape) -> Drawing:
    """One view, with no title and no axes."""
    return Drawing([View("", shapes)])


def named(points: Sequence[Point], offset: float, *names: str) -> Dimension:
    """A chain of dimensions, each written as a symbol."""
    return Dimension(points, offset, [symbol(name) for name in names])
