"""The PDF writer: blocks become strips of boxes, strips fill pages, and pages are painted once."""

from reports.pdf.volume import Pdf, render

__all__ = ["Pdf", "render"]
