"""`sanbashi drawing`."""

import unicodedata
from argparse import ArgumentParser, Namespace

from app.cli.console import DONE, complain, naming
from calc.project.file import open_project

SUMMARY = "一般図を DXF で書き出します。"


def _scale(text: str) -> int:
    return int(unicodedata.normalize("NFKC", text).removeprefix("1:").removeprefix("1/"))


def describe(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="プロジェクトファイル")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="書き出すファイル（.dxf）")
    parser.add_argument("--designs", metavar="1,3", help="出力する設計の番号（省略するとすべて）")
    parser.add_argument("--paper", default="A1", metavar="A1", help="用紙（A0〜A4、省略すると A1）")
    parser.add_argument("--portrait", action="store_true", help="用紙を縦に使います")
    parser.add_argument("--scale", type=_scale, metavar="1:200", help="縮尺（省略すると、収まる最大の標準縮尺）")


def run(options: Namespace) -> int:
    from reports import write_drawing

    with naming(options.file):
        sheet = {"paper": options.paper, "portrait": options.portrait, "scale": options.scale}
        warnings = write_drawing(open_project(options.file), options.output, designs=options.designs, **sheet)
    for warning in warnings:
        complain(f"注意: {warning}")
    return DONE
