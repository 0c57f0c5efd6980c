"""`sanbashi calc`."""

from argparse import ArgumentParser, Namespace

from app.cli.console import DONE, NG, REFUSED, complain, expanded, naming, say, say_json
from app.cli.text_table import aligned
from calc.project.evaluate import Outcome, calculate, evaluate_project
from calc.project.file import open_project
from calc.sheet.errors import InputError
from calc.sheet.rounding import Rule

SUMMARY = "計算して照査結果を表示します。"


def describe(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="プロジェクトファイル")
    parser.add_argument("--json", action="store_true", help="1 ファイルにつき 1 行の JSON で出力します")


def run(options: Namespace) -> int:
    """A refused file does not stop the others."""
    status = DONE
    for file in expanded(options.files):
        try:
            with naming(file):
                is_ok = _as_json(file) if options.json else _as_table(file)
            status = max(status, DONE if is_ok else NG)
        except InputError as error:
            complain(str(error))
            status = REFUSED
    return status


def _as_json(file: str) -> bool:
    answer = calculate(open_project(file))
    say_json({"file": file, **answer})
    return bool(answer["ok"])


def _as_table(file: str) -> bool:
    header, outcomes = evaluate_project(open_project(file))
    for outcome in outcomes:
        say(f"{file}: {outcome.name}（{outcome.structure.title}）")
        _show(outcome, header.report.rounding.rule)
    return all(outcome.result.ok for outcome in outcomes)


def _show(outcome: Outcome, rule: Rule) -> None:
    result = outcome.result
    rows = [("判定", "照査比", "計算値", "", "制限値", "単位", "照査項目")]
    for check in result.checks:
        name = "　".join(filter(None, (check.label, check.case, "" if check.ok and check.demand else check.note)))
        rows.append((check.verdict, check.ratio_text(), *check.sides(rule), check.unit, name))
    say(aligned(rows, right={1, 2, 4}))
    for warning in result.warnings:
        say(f"注意: {warning}")
    failures = sum(not check.ok for check in result.checks)
    say(f"総合判定: {'OK' if result.ok else 'NG'}（照査 {len(result.checks)} 件、NG {failures} 件）\n")
