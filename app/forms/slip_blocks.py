"""The tab that says which slip circles to try, for every structure whose input has the group `slip`."""

from app.forms.layout import Block, Group, Note

_GROUPS = {
    "計算方法": ("method", "slices", "min_depth", "crack", "crack_limit"),
    "探索範囲": (
        *("x_from", "x_to", "y_from", "y_to", "pitch"),
        *("sizing", "level_from", "level_to", "radius_from", "radius_to", "size_pitch", "refine"),
    ),
    "指定した円": ("fixed", "fixed_x", "fixed_y", "fixed_radius"),
}

SLIP_BLOCKS: list[Block] = [
    Note("探索範囲は、空欄のとき自動で決め、必要なら広げます。入力した端に最小値があると警告します。"),
    *(Group(title, [f"slip.{name}" for name in names]) for title, names in _GROUPS.items()),
]
