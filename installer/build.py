"""Build the self-contained folder for this platform in `dist`, and its archive or Windows installer.

python installer/build.py              the folder, then a .tar.gz (Linux) or a setup program (Windows)
python installer/build.py --installer  only compile the setup program, from the folder as it stands
"""

import os
import shutil
import subprocess
import sys
import tomllib

from run import CONSTRAINTS, PYTHON, ROOT, install_packages, install_qt_libraries, say, set_up_step

DIST, WORK, HERE = ROOT / "dist", ROOT / "build", ROOT / "installer"
VERSION = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]


def build_folder() -> None:
    install_packages(dev=False)
    install_qt_libraries()
    if not set_up_step(PYTHON, "-m", "pip", "install", "--quiet", "-c", CONSTRAINTS, "pyinstaller"):
        sys.exit(2)
    options = ["--noconfirm", "--log-level=WARN", f"--distpath={DIST}", f"--workpath={WORK}"]
    subprocess.run([PYTHON, "-m", "PyInstaller", *options, HERE / "sanbashi.spec"], cwd=ROOT, check=True)


def compile_installer() -> None:
    usual = os.path.expandvars(r"%ProgramFiles(x86)%\NSIS")  # its setup program does not add this to PATH
    if not (makensis := shutil.which("makensis") or shutil.which("makensis", path=usual)):
        say("NSIS の makensis が見つかりません。NSIS をインストールし、PATH に追加してください。")
        sys.exit(2)
    output = DIST / f"sanbashi-{VERSION}-setup.exe"
    defined = {"VERSION": VERSION, "SOURCE": DIST / "sanbashi", "ICON": WORK / "sanbashi.ico", "OUTPUT": output}
    definitions = [f"-D{name}={value}" for name, value in defined.items()]
    subprocess.run([makensis, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *definitions, HERE / "sanbashi.nsi"], check=True)
    say(str(output))


def main(arguments: list[str]) -> None:
    if arguments != ["--installer"]:
        build_folder()
    if arguments == ["--installer"] or sys.platform == "win32":
        compile_installer()
    else:
        say(shutil.make_archive(str(DIST / f"sanbashi-{VERSION}-{sys.platform}"), "gztar", DIST, "sanbashi"))


if __name__ == "__main__":
    main(sys.argv[1:])
