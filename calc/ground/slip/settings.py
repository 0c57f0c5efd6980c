"""The input that says which circles to try, and the grid that follows from it."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from calc.ground.slip.safety import Method
from calc.ground.slip.search import MOST_CIRCLES, Grid, given_radius, stations, tangent_to_level
from calc.sheet.conditions import Condition, on
from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym, minimum, tan
from calc.sheet.fields import Choice, Model, choice, flag, integer, number


class Sizing(Choice):
    TANGENT = "tangent", "円が接する高さ"
    RADIUS = "radius", "半径"


_TANGENT = on("sizing", Sizing.TANGENT)


def _bound(label: str, name: str, least: float = -1e4, when: Condition | None = None) -> float | None:
    field: float | None = number(label, "", "m", default=None, ge=least, le=1e4, computed=f"search/{name}", when=when)
    return field


class SlipSettings(Model):
    """It is the field `slip` of its structure."""

    method: Method = choice("判定に用いる方法", default=Method.FELLENIUS, help="もう一方の方法の結果も併記します。")
    slices: int = integer("分割数", default=50, ge=50, le=200, help="折れ点や層の境界では、さらに分割します。")
    min_depth: float = number(
        "最小のすべり深さ", "", "m", default=0, ge=0, le=100, help="これより浅い表層すべりを除きます。"
    )
    crack: bool = flag("テンションクラックを考慮する", default=False, help="最上層に、水のない鉛直なき裂を考えます。")
    crack_limit: float = number(
        "クラックの深さの上限", "z_{max}", "m", default=2.5, gt=0, le=20, origin="recalled", when=on("crack")
    )
    x_from: float | None = _bound("中心の x（左端）", "x_from")
    x_to: float | None = _bound("中心の x（右端）", "x_to")
    y_from: float | None = _bound("中心の y（下端）", "y_from")
    y_to: float | None = _bound("中心の y（上端）", "y_to")
    pitch: float | None = _bound("中心の間隔", "pitch", 0.01)
    sizing: Sizing = choice("円の大きさの指定", default=Sizing.TANGENT)
    level_from: float | None = _bound("接する高さ（最深）", "level_from", when=_TANGENT)
    level_to: float | None = _bound("接する高さ（最浅）", "level_to", when=_TANGENT)
    radius_from: float = number("半径（最小）", "", "m", default=5, gt=0, le=1e4, when=~_TANGENT)
    radius_to: float = number("半径（最大）", "", "m", default=40, gt=0, le=1e4, when=~_TANGENT)
    size_pitch: float | None = _bound("円の大きさの間隔", "size_pitch", 0.01)
    refine: bool = flag("最小値の近くを細かく探索する", default=True)
    fixed: bool = flag("指定した円も計算する", default=False)
    fixed_x: float = number("中心の x", "x_c", "m", 3, ge=-1e4, le=1e4, when=on("fixed"))
    fixed_y: float = number("中心の y", "y_c", "m", 3, ge=-1e4, le=1e4, when=on("fixed"))
    fixed_radius: float = number("半径", "r", "m", 3, gt=0, le=1e4, when=on("fixed"))


def radius_caution(settings: SlipSettings) -> str:
    """For a study that changes the section: a range of radii has no automatic one to fall back on."""
    return "すべり円の半径の範囲は、形状を変えても入力値のままです。" * (settings.sizing is Sizing.RADIUS)


def _round_pitch(span: float, count: int) -> float:
    rough = max(span / count, 0.05)
    scale = 10.0 ** math.floor(math.log10(rough))
    return scale * next(step for step in (1, 1.5, 2, 2.5, 4, 5, 10) if step * scale >= rough)


def grid_of(
    settings: SlipSettings, automatic: Mapping[str, float], boundaries: Sequence[float], divisions: int = 20
) -> tuple[Grid, dict[str, float]]:
    """The grid, and its figures as `values`. `automatic` has the ends that the user left blank.

    `divisions` is about how many centres lie along a side at the automatic pitch.
    A critical circle often touches the foot of a weak layer, so an automatic pitch adds those levels.
    """
    tangent = settings.sizing is Sizing.TANGENT
    size = "level" if tangent else "radius"
    used = {}
    for axis in ("x", "y", size):
        for end in (f"{axis}_from", f"{axis}_to"):
            used[end] = automatic[end] if getattr(settings, end) is None else getattr(settings, end)
        entered = f"{axis}_from" if getattr(settings, f"{axis}_to") is None else f"{axis}_to"
        cause = f"探索範囲の始め（{used[f'{axis}_from']:g} m）と終わり（{used[f'{axis}_to']:g} m）が逆です"
        require(used[f"{axis}_from"] <= used[f"{axis}_to"], f"slip.{entered}", cause)
    spans = [used[f"{axis}_to"] - used[f"{axis}_from"] for axis in ("x", "y", size)]
    pitch = used["pitch"] = settings.pitch or _round_pitch(math.sqrt(spans[0] * spans[1]) or max(spans[:2]), divisions)
    size_pitch = used["size_pitch"] = settings.size_pitch or _round_pitch(spans[2], 20)
    count = (spans[0] / pitch + 1) * (spans[1] / pitch + 1) * (spans[2] / size_pitch + 1)
    require(
        count <= MOST_CIRCLES,
        "slip.pitch",
        f"円の数 {count:,.0f} が上限の {MOST_CIRCLES:,} を超えます。間隔を広げるか、範囲を狭めてください",
    )
    x, y, sizes = (
        stations(used[f"{a}_from"], used[f"{a}_to"], step)
        for a, step in (("x", pitch), ("y", pitch), (size, size_pitch))
    )
    if tangent and settings.size_pitch is None:
        sizes = np.union1d(sizes, [level for level in boundaries if sizes[0] < level < sizes[-1]][:20])
    free = frozenset(
        (index, end)
        for index, axis in enumerate(("x", "y", size))
        for end, name in ((0, "from"), (-1, "to"))
        if getattr(settings, f"{axis}_{name}") is None
    )
    grid = Grid(x, y, sizes, tangent_to_level if tangent else given_radius, free)
    return grid, {f"search/{k}": v for k, v in used.items()}


def crack_depth(settings: SlipSettings, c: Sym, phi: Sym, gamma: Sym) -> Step | None:
    if not settings.crack:
        return None
    depth = minimum(2 * c / gamma * tan(45 + phi / 2), settings.sym("crack_limit"))
    return Step("z_t", depth, 3, "m", "テンションクラックの深さ")
