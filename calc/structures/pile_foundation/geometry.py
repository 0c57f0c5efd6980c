"""Where the piles stand, and the plane problem that each direction makes of them."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from calc.sheet.errors import require
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.piles import MAX_ROWS, Arrangement, Layout, Method, Pile, Position
from calc.structures.pile_foundation.inputs.substructure import Direction

_WING_RATIO = {Method.ROTARY_15: 1.5, Method.ROTARY_20: 2.0}


@dataclass(frozen=True)
class Row:
    """Piles that move alike: the same place along the load, and the same batter in its plane."""

    x: float
    batter: float
    count: int


def positions(layout: Layout) -> tuple[Position, ...]:
    if layout.arrangement is Arrangement.FREE:
        return layout.positions
    xs = [(i - (layout.count_x - 1) / 2) * layout.spacing_x for i in range(layout.count_x)]
    ys = [(i - (layout.count_y - 1) / 2) * layout.spacing_y for i in range(layout.count_y)]
    # Not validated: a grid wider than any footing is refused with a message of its own.
    return tuple(Position.model_construct(x=x, y=y, batter_x=0.0, batter_y=0.0) for x in xs for y in ys)


def design_level(design: PileFoundation) -> float:
    """The elevation of 設計上の地盤面."""
    entered = design.ground.design_level
    return min(design.footing.base_level, design.ground.surface_level) if entered is None else entered


def pile_length(pile: Pile) -> float:
    """From the footing base to the tip."""
    return sum(section.length for section in pile.sections)


def soil_width(pile: Pile) -> float:
    """The diameter that the soil bears on."""
    return pile.column_diameter if pile.method is Method.SOIL_CEMENT else pile.diameter


def tip_diameter(pile: Pile) -> float:
    return soil_width(pile) * _WING_RATIO.get(pile.method, 1.0)


def _in_plane(position: Position, direction: Direction) -> tuple[float, float]:
    """The place along the load (to 0.1 mm, so that typed rows line up) and the batter."""
    if direction is Direction.LONGITUDINAL:
        return round(position.x, 4), position.batter_x
    return round(position.y, 4), position.batter_y


@dataclass(frozen=True)
class Plan:
    """The pile layout, checked against the footing."""

    count: int
    spacing: float | None
    """The least distance between centres; None for a single pile."""
    edge_distance: float
    rows: dict[Direction, tuple[Row, ...]]
    """Front row first."""
    spacing_across: dict[Direction, float | None]
    """The least spacing within a row; None where every row is one pile."""

    def facing(self, direction: Direction, sense: int) -> tuple[Row, ...]:
        """The rows as a load of that sense sees them: the reverse is the mirror image."""
        mirrored = (Row(sense * row.x + 0.0, sense * row.batter + 0.0, row.count) for row in self.rows[direction])
        return tuple(sorted(mirrored, key=lambda row: (-row.x, -row.batter)))

    def is_symmetric(self, direction: Direction) -> bool:
        return self.facing(direction, 1) == self.facing(direction, -1)


def plan(design: PileFoundation) -> Plan:
    piles, footing, diameter = positions(design.layout), design.footing, design.pile.diameter
    is_grid = design.layout.arrangement is Arrangement.GRID
    require(piles, "layout.positions", "杭の座標を 1 行以上入力してください")
    require(soil_width(design.pile) >= diameter, "pile.column_diameter", "杭径以上にしてください")
    points = np.array([(pile.x, pile.y) for pile in piles])

    edges = np.array([footing.length, footing.width]) / 2 - np.abs(points)
    index, axis = np.unravel_index(edges.argmin(), edges.shape)
    path = f"footing.{('length', 'width')[axis]}" if is_grid else f"layout.positions.{index}.{'xy'[axis]}"
    require(edges.min() >= diameter / 2, path, "杭がフーチングからはみ出しています")

    distances = np.hypot(*(points[:, None] - points[None]).T)
    np.fill_diagonal(distances, np.inf)
    first, second = np.unravel_index(distances.argmin(), distances.shape)
    along = "x" if points[first, 0] != points[second, 0] else "y"
    path = f"layout.spacing_{along}" if is_grid else f"layout.positions.{second}.{along}"
    require(distances.min() >= soil_width(design.pile), path, "杭どうしが重なっています。中心間隔を広げてください")

    rows, across = {}, {}
    for direction in Direction:
        counts = Counter(_in_plane(pile, direction) for pile in piles)
        require(
            len(counts) <= 2 * MAX_ROWS, "layout.positions", f"位置と傾斜角の異なる杭列は {2 * MAX_ROWS} 列までです"
        )
        rows[direction] = tuple(Row(x, batter, count) for (x, batter), count in sorted(counts.items(), reverse=True))
        # Piles less than a diameter apart along the load stand side by side, even when not exactly in line.
        along_load = points[:, 0 if direction is Direction.LONGITUDINAL else 1]
        gap = distances[np.abs(along_load[:, None] - along_load) < diameter].min()
        across[direction] = float(gap) if np.isfinite(gap) else None
    spacing = float(distances.min()) if len(piles) > 1 else None
    return Plan(len(piles), spacing, float(edges.min()), rows, across)
