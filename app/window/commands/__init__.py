"""What the menus do. Every module here offers `install(window)` and is found by being here.

All are imported at start-up, so each imports anything slow inside the function that needs it.
"""

from __future__ import annotations

import importlib
import pkgutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from app.window.main_window import MainWindow


def install_commands(window: MainWindow) -> None:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}").install(window)
