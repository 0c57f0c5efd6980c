"""The log of unexpected errors."""

import faulthandler
import logging
from contextlib import suppress
from pathlib import Path

from app.settings import home

_LARGEST = 1_000_000


def log_file() -> Path:
    return home() / "sanbashi.log"


def start_log() -> None:
    """It also takes the Python stack of a crash inside Qt. With no folder to write to, work goes on without it."""
    with suppress(OSError):
        path = log_file()
        path.parent.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):  # missing, or held by another window on Windows
            if path.stat().st_size > _LARGEST:
                path.replace(path.with_suffix(".old.log"))
        handler = logging.FileHandler(path, encoding="utf-8", errors="backslashreplace")
        handler.setFormatter(logging.Formatter("%(asctime)s %(name)s %(levelname)s %(message)s"))
        logging.getLogger().addHandler(handler)
        if handler.stream:
            faulthandler.enable(handler.stream)
