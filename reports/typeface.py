"""The body font that a report setting names, if this machine has it."""

import os
import unicodedata
from functools import cache
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from reports.fonts import BODY

_FILES = {
    "bizud明朝": ("biz-udminchom.ttc", "bizudmincho-regular.ttf"),
    "bizudゴシック": ("biz-udgothicr.ttc", "bizudgothic-regular.ttf"),
    "ms明朝": ("msmincho.ttc",),
    "msゴシック": ("msgothic.ttc",),
    "游明朝": ("yumin.ttf",),
    "ipaex明朝": ("ipaexm.ttf",),
    "ipa明朝": ("ipam.ttf",),
}


def _folders() -> list[Path]:
    windows = [(os.environ.get("WINDIR"), "Fonts"), (os.environ.get("LOCALAPPDATA"), "Microsoft/Windows/Fonts")]
    own = [Path.home() / folder for folder in (".fonts", ".local/share/fonts", "Library/Fonts")]
    shared = map(Path, ("/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts"))
    return [*(Path(root) / folder for root, folder in windows if root), *own, *shared]


@cache
def body_font(name: str) -> str | None:
    """Its name in ReportLab, or None. `name` is a well-known font, or the name of an installed TrueType file."""
    key = "".join(unicodedata.normalize("NFKC", name).lower().split())
    if key in ("", "ipaexゴシック", "ipaexgothic"):
        return BODY
    wanted = _FILES.get(key, (key, f"{key}.ttf", f"{key}.ttc"))
    for path in (path for folder in _folders() for path in folder.rglob("*") if path.name.lower() in wanted):
        try:
            pdfmetrics.registerFont(TTFont(path.name, str(path)))
        except Exception:  # CFF outlines, no permission to embed, a damaged file: ReportLab raises many kinds
            continue
        return path.name
    return None
