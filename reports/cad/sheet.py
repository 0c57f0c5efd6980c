"""Sheets, scales and the title block of a civil engineering drawing. Lengths are mm on paper."""

from dataclasses import dataclass

from calc.sheet.errors import require
from reports.graphics.plane import Box

PAPERS = {"A0": (1189, 841), "A1": (841, 594), "A2": (594, 420), "A3": (420, 297), "A4": (297, 210)}
SCALES = (1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 100, 200, 250, 300, 400, 500, 600, 1000, 2000, 2500, 3000, 5000, 10000)
"""The n of each standard 1:n."""
TITLE_WIDTH, TITLE_HEIGHT = 100, 60


@dataclass(frozen=True)
class Sheet:
    paper: str = "A1"
    portrait: bool = False
    scale: int | None = None
    """None takes the largest that fits."""

    def __post_init__(self) -> None:
        require(self.paper in PAPERS, (), f"用紙「{self.paper}」には対応していません（{'、'.join(PAPERS)}）")
        listed = "、".join(map(str, SCALES))
        require(self.scale in (None, *SCALES), (), f"縮尺 1:{self.scale} は標準の縮尺ではありません（{listed}）")

    @property
    def size(self) -> tuple[int, int]:
        long, short = PAPERS[self.paper]
        return (short, long) if self.portrait else (long, short)

    @property
    def is_large(self) -> bool:
        return self.paper in ("A0", "A1")

    @property
    def border(self) -> Box:
        return Box(0, 0, *self.size).grown(-20 if self.is_large else -10)

    @property
    def title_block(self) -> Box:
        border = self.border
        return Box(border.right - TITLE_WIDTH, border.bottom, border.right, border.bottom + TITLE_HEIGHT)
