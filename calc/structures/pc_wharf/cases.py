"""The variable load cases, and the sets in which they act together."""

from collections import Counter
from dataclasses import dataclass
from itertools import product

import numpy as np

from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym
from calc.solvers.arrays import Array
from calc.solvers.placement import Pose
from calc.structures.pc_wharf.geometry import Geometry, distinct, row_named
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.inputs.loads import Combination, HeadCase, Lane, MovingLoad, ShipLoad, Wave
from calc.structures.pc_wharf.inputs.piles import Plane

MAX_SETS = 200
ACTIONS = {
    "surcharge": ("q", "上載荷重"),
    "moving": ("m", "移動荷重"),
    "uplift": ("u", "揚圧力"),
    "berthing": ("b", "接岸力"),
    "mooring": ("t", "牽引力"),
    "seismic_surcharge": ("qe", "地震時上載荷重"),
    "earthquake": ("e", "地震"),
    "entered": ("h", "直接入力の力"),
}
"""The columns of a combination, with their subscripts and names."""


@dataclass(frozen=True)
class Case:
    key: str
    label: str
    action: str
    seismic: bool = False


@dataclass(frozen=True)
class Moving:
    case: Case
    entered: MovingLoad
    poses: list[Pose]


@dataclass(frozen=True)
class Entered:
    case: Case
    entered: HeadCase
    forces: list[Array]
    """By bent: [pile, (N, Q, M)]."""
    listed: list[Array]
    """By bent: 1 for a pile that has a row."""


@dataclass(frozen=True)
class LoadSet:
    row: Combination
    cases: tuple[Case, ...]

    @property
    def label(self) -> str:
        named = [case.label for case in self.cases if case.action != "seismic_surcharge"]
        return "＋".join(named or [case.label for case in self.cases]) or "永続作用"

    @property
    def key(self) -> str:
        """A surcharge goes without saying beside a ship, and the seismic one beside an earthquake."""
        implied = {
            "surcharge": self.has("berthing") or self.has("mooring"),
            "seismic_surcharge": self.has("earthquake"),
        }
        return "+".join(case.key for case in self.cases if not implied.get(case.action)) or "permanent"

    @property
    def seismic(self) -> bool:
        return any(case.seismic for case in self.cases)

    def has(self, action: str) -> bool:
        return any(case.action == action for case in self.cases)


QUAKES = {
    Case(f"seismic_{plane}_{word}", f"地震 {sign}{plane.upper()}", "earthquake", True): (plane, direction)
    for plane in (Plane.X, Plane.Y)
    for word, sign, direction in (("plus", "+", 1), ("minus", "−", -1))
}


@dataclass(frozen=True)
class Cases:
    all: list[Case]
    moving: list[Moving]
    ships: list[tuple[Case, ShipLoad]]
    entered: list[Entered]
    uplift: list[Step]
    """The pressure on each span, or none."""
    sets: list[LoadSet]


def load_cases(design: PcWharf, shape: Geometry) -> Cases:
    loads, b = design.loads, design.layout.half_width
    require(loads.curb_offset < b, "loads.curb_offset", "桟橋の幅の半分より小さくしてください")
    require(loads.pavement_margin < b, "loads.pavement_margin", "桟橋の幅の半分より小さくしてください")
    seen: Counter[str] = Counter()

    def numbered(word: str) -> str:
        seen[word] += 1
        return word + (str(seen[word]) if seen[word] > 1 else "")

    moving = [
        Moving(Case(numbered(load.vehicle.kind.value), f"移動荷重{index + 1}", "moving"), load, _poses(load, b, index))
        for index, load in enumerate(loads.moving)
    ]
    ships = []
    for index, ship in enumerate(loads.ships):
        _check_ship(ship, shape, b, f"loads.ships.{index}")
        ships.append((Case(numbered(ship.kind.value), numbered(ship.kind.label), ship.kind.value), ship))
    entered, uplift = _entered(design, shape), _uplift(design, len(shape.spans))
    cases = [
        Case("surcharge", "上載荷重", "surcharge"),
        *(load.case for load in moving),
        *[Case("uplift", "揚圧力", "uplift")] * bool(uplift),
        *(case for case, _ in ships),
        Case("seismic_surcharge", "地震時上載荷重", "seismic_surcharge"),
        *(QUAKES if loads.kh else ()),
        *(case.case for case in entered),
    ]
    return Cases(cases, moving, ships, entered, uplift, _sets(design, cases))


def _sets(design: PcWharf, cases: list[Case]) -> list[LoadSet]:
    """An action that the design lacks drops out of its row; the rest of the row still counts."""
    sets: list[LoadSet] = []
    for row in design.loads.combinations:
        choices = [[case for case in cases if case.action == action] for action in ACTIONS if getattr(row, action)]
        for chosen in product(*filter(None, choices)):
            require(len(sets) < MAX_SETS, "loads.combinations", f"組合せが {MAX_SETS} 通りを超えます")
            if not any(
                other.cases == chosen and _factors(other.row, chosen) == _factors(row, chosen) for other in sets
            ):
                sets.append(LoadSet(row, chosen))
    # A load that no combination takes up would pass every check unseen.
    loads = design.loads
    idle = {"surcharge": not loads.surcharge, "seismic_surcharge": not (loads.seismic_surcharge and loads.kh)}
    for case in cases:
        used = idle.get(case.action) or any(load_set.has(case.action) for load_set in sets)
        require(used, "loads.combinations", f"{ACTIONS[case.action][1]}を含む組合せがありません")
    require(not all(load_set.seismic for load_set in sets), "loads.combinations", "地震を含まない組合せが必要です")
    return sets


def _factors(row: Combination, cases: tuple[Case, ...]) -> list[float]:
    return [row.dead, row.dead_relieving, row.structure, *(getattr(row, case.action) for case in cases)]


def _poses(load: MovingLoad, b: float, index: int) -> list[Pose]:
    at = f"loads.moving.{index}"
    wheels = np.array([(wheel.dx, wheel.dy, wheel.load) for wheel in load.vehicle.wheels])
    if load.lane is Lane.RAIL:
        require((abs(load.rail_y + wheels[:, 1]) <= b).any(), f"{at}.rail_y", "どの車輪も桟橋の上にありません")
        candidates = [Pose(wheels * (way, 1, 1), load.rail_y, load.rail_y) for way in (1, -1)]
    else:
        low, high = (load.margin - b, b - load.margin) if load.lane is Lane.DECK else (load.y_min, load.y_max)
        require(-b <= low < b, f"{at}.{'margin' if load.lane is Lane.DECK else 'y_min'}", "桟橋の幅の外です")
        require(high <= b, f"{at}.y_max", "桟橋の幅の外です")
        facing = [wheels, *[wheels[:, [1, 0, 2]]] * load.turns]
        fitting = [turned for turned in facing if np.ptp(turned[:, 1]) <= high - low + 1e-9]
        cause = f"車輪の幅（{np.ptp(wheels[:, 1]):.2f} m）が走行範囲の幅（{max(high - low, 0):.2f} m）を超えています"
        require(fitting and fitting[0] is wheels, f"{at}.vehicle", cause)
        require(len(fitting) == len(facing), f"{at}.turns", "90° 回転すると走行範囲に収まりません")
        mirrored = [turned * (way, side, 1) for turned in fitting for way in (1, -1) for side in (1, -1)]
        candidates = [Pose(w, low - w[:, 1].min(), max(high - w[:, 1].max(), low - w[:, 1].min())) for w in mirrored]
    unique: dict[object, Pose] = {}
    for pose in candidates:
        shifted = (pose.wheels - (*pose.wheels[:, :2].min(axis=0), 0)).round(6)
        unique.setdefault(tuple(sorted(map(tuple, shifted))), pose)
    return list(unique.values())


def _check_ship(ship: ShipLoad, shape: Geometry, b: float, at: str) -> None:
    require(ship.bent <= len(shape.bents), f"{at}.bent", f"受梁は {len(shape.bents)} までです")
    x = shape.bents[ship.bent - 1].x + ship.offset
    require(-5 <= x <= shape.bents[-1].x + 5, f"{at}.offset", "作用位置が桟橋の外です")
    require(ship.kind != "mooring" or abs(ship.y or 0) <= b, f"{at}.y", "桟橋の幅の外です")


def _uplift(design: PcWharf, spans: int) -> list[Step]:
    uplift = design.loads.uplift
    if uplift.wave is Wave.NONE:
        return []
    factors: list[Sym | int] = [2 if uplift.wave is Wave.PROGRESSIVE else 4] * spans
    if uplift.wave is Wave.BY_SPAN:
        require(len(uplift.spans) == spans, "loads.uplift.spans", f"支間の数と同じ {spans} 行を入力してください")
        factors = [row.sym("coefficient") for row in uplift.spans]
    return [
        Step("p", k * design.general.sym("water_weight") * uplift.sym("height"), 2, "kN/m²", "揚圧力") for k in factors
    ]


def _entered(design: PcWharf, shape: Geometry) -> list[Entered]:
    loads = design.loads
    names = distinct([case.name for case in loads.head_cases], "loads.head_cases")
    found = [
        Entered(
            Case(f"entered{index + 1}", case.name or "直接入力", "entered", case.seismic),
            case,
            [np.zeros((len(bent.piles), 3)) for bent in shape.bents],
            [np.zeros(len(bent.piles)) for bent in shape.bents],
        )
        for index, case in enumerate(loads.head_cases)
    ]
    for index, row in enumerate(loads.head_forces if found else ()):
        at = f"loads.head_forces.{index}"
        case = found[row_named(names, row.case, f"{at}.case")]
        require(row.bent <= len(shape.bents), f"{at}.bent", f"受梁は {len(shape.bents)} までです")
        listed = case.listed[row.bent - 1]
        require(row.pile <= len(listed), f"{at}.pile", f"この受梁の杭は {len(listed)} 本です")
        require(not listed[row.pile - 1], f"{at}.pile", "同じケースの同じ杭がほかの行にあります")
        listed[row.pile - 1], case.forces[row.bent - 1][row.pile - 1] = 1, (row.axial, row.shear, row.moment)
    return found
