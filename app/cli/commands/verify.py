"""`sanbashi verify`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from app.cli.console import DONE, NG, say
from calc.project.atomic import write_atomically
from calc.sheet.errors import require

SUMMARY = "すべての例題を計算し、公表値などと比べた検証書を書き出します。"


def describe(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help="書き出すファイル（.pdf）")


def run(options: Namespace) -> int:
    from reports.pdf import render
    from reports.verification import verification

    require(options.output.suffix.lower() == ".pdf", (), "出力ファイルの拡張子は .pdf にしてください")
    document, missed = verification()
    write_atomically(options.output, render(document).data)
    say(f"{missed} 個の値が一致しませんでした。" if missed else "すべての値が一致しました。")
    return NG if missed else DONE
