"""argparse, speaking Japanese."""

import argparse
import re
from typing import NoReturn

from calc.sheet.errors import InputError

_HEADINGS = {"usage:": "使い方:", "positional arguments:": "引数:", "options:": "オプション:"}
_COMPLAINTS = {
    r"the following arguments are required: (.*)": r"\1 を指定してください",
    r"unrecognized arguments: (.*)": r"「\1」は不明な引数です",
    r"argument (.*?): expected .*": r"\1 の値を指定してください",
    r"argument (.*?): invalid \w+ value: '(.*)'": r"\1 の値「\2」を読めません",
    r"argument (.*?): invalid choice: '(.*?)'.*": r"\1 の値「\2」は選択肢にありません",
    r"argument (.*?): not allowed with argument (.*)": r"\1 と \2 は同時に指定できません",
}


class Parser(argparse.ArgumentParser):
    def __init__(self, program: str, description: str, epilog: str | None = None) -> None:
        # Abbreviated flags would become a promise that each new flag could break.
        super().__init__(
            program,
            description=description,
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            add_help=False,
            allow_abbrev=False,
        )
        self.add_argument("-h", "--help", action="help", help="この説明を表示します")

    def format_help(self) -> str:
        text = super().format_help()
        for english, japanese in _HEADINGS.items():
            text = text.replace(english, japanese, 1)
        return text

    def error(self, message: str) -> NoReturn:
        matches = ((re.fullmatch(pattern, message, re.DOTALL), cause) for pattern, cause in _COMPLAINTS.items())
        said = next((match.expand(cause) for match, cause in matches if match), "引数が正しくありません")
        raise InputError((), f"{said}。使い方は {self.prog} --help で確認できます")
