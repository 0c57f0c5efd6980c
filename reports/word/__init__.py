"""The Word writer. It writes WordprocessingML as text: python-docx's own tables and runs are far too slow."""

from reports.word.volume import render

__all__ = ["render"]
