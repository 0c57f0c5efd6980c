"""What is remembered between runs. It lives in SANBASHI_HOME when that is set."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_config_path

from calc.project.atomic import write_atomically
from calc.sheet.errors import InputError

_MOST_RECENT = 8


def home() -> Path:
    return Path(os.environ.get("SANBASHI_HOME") or user_config_path("Sanbashi", appauthor=False))


def recall(key: str) -> Any:
    """None when unset. Anyone may have edited the file, so check the type of what comes back."""
    return _read().get(key)


def remember(key: str, value: object) -> None:
    """A setting that cannot be written is no reason to interrupt the user's work."""
    with suppress(OSError, InputError):
        home().mkdir(parents=True, exist_ok=True)
        write_atomically(home() / "settings.json", json.dumps({**_read(), key: value}, indent=2).encode())


def recent_files() -> list[Path]:
    entries = recall("recent")
    return [Path(entry) for entry in entries if isinstance(entry, str)] if isinstance(entries, list) else []


def add_recent_file(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    remember("recent", list(map(str, paths))[:_MOST_RECENT])


def forget_recent_file(path: Path) -> None:
    remember("recent", [str(entry) for entry in recent_files() if entry != path])


def _read() -> dict[str, Any]:
    try:
        settings = json.loads((home() / "settings.json").read_bytes())
    except (OSError, ValueError):
        return {}
    return settings if isinstance(settings, dict) else {}
