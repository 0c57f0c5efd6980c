"""What the forms say about a field."""

from collections.abc import Sequence
from html import escape

from app.forms.parsing import short_text
from calc.sheet.drafts import place, range_text
from calc.sheet.errors import FieldPath, Problem
from calc.sheet.fields import Model, Spec
from calc.sheet.printing import Level, name_parts
from reports.text import Words, runs

UNCONFIRMED = "基準の原本と照合していない値です。確認してチェックを付けると、計算書の要照合の一覧から外れます。"
_MOST_PROBLEMS = 4


def hint(spec: Spec, default: object = None) -> str:
    """The label, help, range and default, shown while the field has the focus."""
    parts = [spec.help]
    if spec.kind in ("number", "integer"):
        parts.append(f"入力範囲は {range_text(spec)}{'の整数' if spec.kind == 'integer' else ''}です。")
        if default is not None:
            parts.append(f"既定値は {short_text(default, spec.digits)} です。")
    if spec.computed:
        parts.append("" if "空欄" in spec.help else "空欄のときは自動で計算します。")
        parts.append("灰色の数値は自動計算値で、入力するとその値を優先します。")
    if spec.kind == "item":
        parts.append("カタログから選びます。数値は「編集」で確認・変更できます。")
    return "　".join(filter(None, [spec.label, "".join(parts)]))


def problem_lines(model: type[Model], problems: Sequence[Problem], within: FieldPath = ()) -> str:
    """One line each, naming only the part of the place that lies inside `within`."""
    lines = []
    for problem in problems[:_MOST_PROBLEMS]:
        where = place(model, problem.path).removeprefix(place(model, within)).strip(" ›")
        lines.append(f"{where}: {problem.cause}" if where else problem.cause)
    if len(problems) > _MOST_PROBLEMS:
        lines.append(f"ほか {len(problems) - _MOST_PROBLEMS} 件")
    return "\n".join(lines)


def symbol_html(name: str) -> str:
    return "".join(_at_level(text, level) for text, level in name_parts(name))


def words_html(words: Words) -> str:
    return "".join(_at_level(run.text, run.level) for run in runs(words))


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is rich text, so plain text has to be given as escaped rich text."""
    return "<qt>{}</qt>".format(escape(text).replace("\n", "<br>")) if text else ""


def caption(text: str) -> str:
    """For buttons, tabs and group boxes, where & would mark a shortcut."""
    return text.replace("&", "&&")


def _at_level(text: str, level: Level) -> str:
    return escape(text) if level == "base" else f"<{level}>{escape(text)}</{level}>"
