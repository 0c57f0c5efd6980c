"""`sanbashi schema`."""

from argparse import ArgumentParser, Namespace

from app.cli.console import DONE, say_json

SUMMARY = "プロジェクトファイルの JSON Schema を出力します。"


def describe(parser: ArgumentParser) -> None:
    """It takes no arguments."""


def run(options: Namespace) -> int:
    from calc.project.schema import project_schema

    say_json(project_schema())
    return DONE
