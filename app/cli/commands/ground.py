"""`sanbashi ground`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from typing import Any

from app.cli.console import DONE, complain, naming, say, say_json
from app.cli.text_table import aligned
from calc.ground.soils import Soil
from calc.sheet.errors import require
from calc.sheet.rounding import exact

SUMMARY = "ボーリング交換用データ（XML）または土層の表（CSV、TSV、xlsx）を読み、内容を表示します。"

_LAYERS = {
    "name": ("地層名", 0),
    "soil": ("土質", 0),
    "top": ("上端標高 (m)", 2),
    "bottom": ("下端標高 (m)", 2),
    "thickness": ("層厚 (m)", 2),
    "depth": ("下端深度 (m)", 2),
    "n": ("N値", 0),
    "c": ("c (kN/m2)", 0),
    "phi": ("φ (度)", 0),
    "gamma": ("γ (kN/m3)", 1),
    "gamma_sat": ("γsat (kN/m3)", 1),
    "e0": ("E0 (kN/m2)", 0),
}
_TESTS = {"depth": ("深度 (m)", 2), "blows": ("打撃回数", 0), "penetration_mm": ("貫入量 (mm)", 0), "n": ("換算N値", 1)}


def describe(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="XML、CSV、TSV または xlsx のファイル")
    parser.add_argument("--json", action="store_true", help="JSON で出力します")
    parser.add_argument(
        "--collar", type=float, metavar="LEVEL", help="ファイルにないときに用いる孔口（地表面）の標高 (m)"
    )


def run(options: Namespace) -> int:
    from app.exchange.ground import ground_facts

    require(options.collar is None or abs(options.collar) <= 4000, (), "--collar は ±4000 m の範囲で指定してください")
    with naming(options.file):
        facts = ground_facts(options.file, options.collar)
    if options.json:
        say_json({key: value for key, value in facts.items() if key != "warnings"})
    else:
        _print(facts)
    for warning in facts["warnings"]:
        complain(f"注意: {warning}")
    return DONE


def _print(facts: Mapping[str, Any]) -> None:
    collar = "不明" if facts["collar"] is None else f"{exact(facts['collar'], 2)} m"
    say(f"{facts.get('name', '')}  孔口（地表面）の標高 {collar}\n".lstrip())
    say(
        _table([layer | {"soil": layer["soil"] and Soil(layer["soil"]).label} for layer in facts["layers"]], _LAYERS, 2)
    )
    if facts["spt"]:
        tests = [test | ({"n": "貫入不能"} if test["refusal"] else {}) for test in facts["spt"]]
        say(f"\n標準貫入試験\n{_table(tests, _TESTS, 0)}")
    if facts["water"]:
        say(f"\n孔内水位（孔口からの深さ、m）: {'、'.join(exact(depth, 2) for depth in facts['water'])}")


def _table(rows: Sequence[Mapping[str, Any]], columns: Mapping[str, tuple[str, int]], worded: int) -> str:
    """The first `worded` columns hold words. Of the others, empty ones are left out."""
    keys = [key for n, key in enumerate(columns) if n < worded or any(row.get(key) is not None for row in rows)]

    def cell(value: Any, digits: int) -> str:
        return "-" if value is None else value if isinstance(value, str) else exact(value, digits)

    lines = [[cell(row[key], columns[key][1]) for key in keys] for row in rows]
    return aligned([[columns[key][0] for key in keys], *lines], range(worded, len(keys)))
