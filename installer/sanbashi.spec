# PyInstaller's recipe; run it through build.py.
import os
import sys
from pathlib import Path

from PIL import Image
from PyInstaller.utils.hooks import copy_metadata
from PySide6.QtGui import QGuiApplication, QIcon

ROOT = Path(SPECPATH).parent
sys.path.insert(0, str(ROOT))

from app.help.licences import required
from reports.fonts import FILES, font_file

application = QGuiApplication(["icon", "-platform", "offscreen"])
icon = Path(workpath).parent / "sanbashi.ico"
QIcon(str(ROOT / "resources/icons/sanbashi.svg")).pixmap(256, 256).save(str(icon.with_suffix(".png")))
Image.open(icon.with_suffix(".png")).save(icon)

# Structures and commands are found by name, which PyInstaller cannot follow.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("app", "calc", "reports", "resources")
    for path in (ROOT / package).rglob("*.py")
]
data = [(path, path.parent.relative_to(ROOT)) for path in (ROOT / "resources").rglob("*.*") if ".py" not in path.suffix]
# Of matplotlib, only the fonts and their licences go in.
for name, (package, relative) in FILES.items():
    font = font_file(name)
    data += [(path, Path(package, relative).parent) for path in (font, *font.parent.glob("*L[Ii][Cc][Ee][Nn]*"))]
for name in ("sanbashi", *(library.name for library in required("sanbashi"))):
    data += copy_metadata(name)

found = Analysis(
    [str(ROOT / "app/__main__.py")],
    pathex=[str(ROOT)],
    datas=[(os.fspath(source), os.fspath(folder)) for source, folder in data],
    hiddenimports=modules,
    excludes=["matplotlib", "matplotlib_fontja", "tkinter", "mypy", "pytest", "hypothesis", "setuptools", "rich"],
)
archive = PYZ(found.pure)
# Windows needs one program with a console for the command line, and one without for the window.
programs = {"sanbashi": True, "sanbashiw": False} if sys.platform == "win32" else {"sanbashi": True}
shown = str(icon) if sys.platform == "win32" else None
executables = [
    EXE(archive, found.scripts, exclude_binaries=True, name=name, console=console, icon=shown)
    for name, console in programs.items()
]
COLLECT(*executables, found.binaries, found.datas, name="sanbashi")
