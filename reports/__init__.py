"""Reports and figures. The names here are public (docs/python.md); everything below them is private."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reports.export import write_drawing, write_report

__all__ = ["write_drawing", "write_report"]


def __getattr__(name: str) -> object:
    """The window imports this package for its figures, and must not wait for the writers."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from reports import export

    return getattr(export, name)
