"""Characteristic loads at the centre of the footing base, and the design loads of each combination."""

from dataclasses import dataclass
from itertools import product

from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym, total
from calc.structures.pile_foundation.geometry import Plan
from calc.structures.pile_foundation.inputs import PileFoundation
from calc.structures.pile_foundation.inputs.loads import Action, Acts, Combination, CombinationId, LoadFactors
from calc.structures.pile_foundation.inputs.substructure import Direction

PERMANENT = (Action.D, Action.E, Action.HP, Action.U)
REVERSIBLE = (Action.TH, Action.WS, Action.WL, Action.EQ, Action.CO)
SERVICE = "service"

_FACTOR_FIELDS = {
    Action.D: "dead",
    Action.L: "live",
    Action.E: "earth",
    Action.HP: "earth",
    Action.TH: "thermal",
    Action.WS: "wind",
    Action.WL: "live_wind",
    Action.EQ: "seismic",
    Action.CO: "collision",
    Action.TF_UP: "gradient",
    Action.TF_DOWN: "gradient",
    Action.U: "buoyancy",
}


@dataclass(frozen=True)
class Forces:
    v: float = 0.0
    h: float = 0.0
    m: float = 0.0

    def __add__(self, other: "Forces") -> "Forces":
        return Forces(self.v + other.v, self.h + other.h, self.m + other.m)

    def __mul__(self, factor: float) -> "Forces":
        return Forces(self.v * factor, self.h * factor, self.m * factor)

    def seen_from(self, action: Action, sense: int) -> "Forces":
        """In the mirror image that a reversed load makes: what reverses keeps its H and M, the rest lose theirs."""
        return (
            Forces(sense * self.v, self.h, self.m)
            if action in REVERSIBLE
            else Forces(self.v, sense * self.h, sense * self.m)
        )


@dataclass(frozen=True)
class Contribution:
    name: str
    action: Action
    forces: Forces
    height: float | None = None


@dataclass(frozen=True)
class Characteristic:
    footing_weight: Step
    steps: tuple[Step, ...]
    """The loads that follow from the geometry."""
    contributions: dict[Direction, tuple[Contribution, ...]]
    totals: dict[Direction, dict[Action, Forces]]
    """Only the actions that are present."""


@dataclass(frozen=True)
class DesignLoad:
    """One variant of a combination. For sense −1 the forces are those of the mirror image."""

    name: str
    sense: int
    terms: dict[Action, tuple[float, Forces]]
    """Each action's whole factor and characteristic value."""

    @property
    def forces(self) -> Forces:
        return sum((forces * factor for factor, forces in self.terms.values()), Forces())


@dataclass(frozen=True)
class LoadCase:
    key: str
    number: str
    title: str
    direction: Direction
    is_checked: bool
    is_seismic: bool
    variants: tuple[DesignLoad, ...]

    @property
    def is_permanent(self) -> bool:
        return self.key in (SERVICE, CombinationId.C1)

    @property
    def has_full_resistance(self) -> bool:
        """Only ⑩, not ⑨, takes the resistance factor 1.00."""
        return self.key == CombinationId.C10


def characteristic_loads(design: PileFoundation) -> Characteristic:
    weight, *others = steps = _from_geometry(design)
    contributions, totals = {}, {}
    for direction in Direction:
        rows = [
            Contribution(q.name, q.action, Forces(q.v, q.h, q.h * q.height + q.m), q.height if q.h else None)
            for q in design.loads.loads
            if q.direction in (Acts.BOTH, direction.value)
        ]
        rows += [
            Contribution(s.title, Action.U if s.name == "U" else Action.D, Forces(s.value)) for s in (weight, *others)
        ]
        inertia, lever = getattr(design.loads, f"kh_{direction}") * weight.value, design.footing.thickness / 2
        rows.append(Contribution("フーチングの慣性力", Action.EQ, Forces(0, inertia, inertia * lever), lever))
        contributions[direction] = tuple(row for action in Action for row in rows if row.action is action)
        sums = {action: sum((r.forces for r in rows if r.action is action), Forces()) for action in _FACTOR_FIELDS}
        totals[direction] = {action: forces for action, forces in sums.items() if forces != Forces()}
    for index, load in enumerate(design.loads.loads):
        # Otherwise one such action could hide another in a combination.
        acting = (totals[d].get(load.action, Forces()) for d in Direction if load.direction in (Acts.BOTH, d.value))
        opposed = any((forces.h or forces.m) < 0 for forces in acting)
        require(
            not (load.action in REVERSIBLE and (load.h or load.m) < 0 and opposed),
            f"loads.loads.{index}.{'h' if load.h else 'm'}",
            "正負に作用する荷重は、合計が正になる向きで入力してください。逆向きは自動で照査します",
        )
    return Characteristic(weight, steps, contributions, totals)


def _from_geometry(design: PileFoundation) -> tuple[Step, ...]:
    footing, ground = design.footing, design.ground
    reach = abs(footing.column_offset) + footing.column_length / 2
    require(reach <= footing.length / 2 + 1e-9, "footing.column_length", "柱・壁がフーチングからはみ出しています")
    require(footing.column_width <= footing.width, "footing.column_width", "柱・壁がフーチングからはみ出しています")
    base = footing.sym("length") * footing.sym("width")
    column = footing.sym("column_length") * footing.sym("column_width")
    steps = [
        Step(
            "W_F", base * footing.sym("thickness") * design.general.sym("concrete_weight"), 1, "kN", "フーチングの重量"
        )
    ]

    top = footing.base_level + footing.thickness
    cover = max(ground.surface_level - top, 0) if footing.cover_soil else 0
    if cover > 1e-9:
        depth = Sym("h_s", cover, 3, "m", "フーチング上の土砂高")
        steps.append(Step("W_s", (base - column) * depth * footing.sym("cover_weight"), 1, "kN", "上載土砂の重量"))
    submerged = (
        (base, "h_{wF}", min(ground.water_level, top) - footing.base_level, "フーチング"),
        (column, "h_{wP}", min(ground.water_level - top, footing.column_height), "柱・壁"),
        (base - column, "h_{ws}", min(ground.water_level - top, cover), "上載土砂"),
    )
    volumes = [area * Sym(name, h, 3, "m", f"水位以下の{part}の高さ") for area, name, h, part in submerged if h > 1e-9]
    if volumes:
        steps.append(Step("U", -design.general.sym("water_weight") * total(volumes), 1, "kN", "浮力"))
    return tuple(steps)


def load_factor(factors: LoadFactors, action: Action) -> float:
    value: float = getattr(factors, _FACTOR_FIELDS[action])
    return value


def combination_factor(combination: Combination, action: Action) -> float:
    value: float = 1.0 if action in PERMANENT else getattr(combination, _FACTOR_FIELDS[action])
    return value


def load_cases(design: PileFoundation, plan: Plan, loads: Characteristic) -> list[LoadCase]:
    """Every combination in both directions, ticked or not, after the service combination."""
    combinations, factors = design.loads.combinations, design.loads.factors
    ids = [combination.id for combination in combinations]
    for index, id in enumerate(ids):
        require(id not in ids[:index], f"loads.combinations.{index}.id", "同じ組合せが重複しています")
    require(CombinationId.C1 in ids, "loads.combinations", "永続作用の組合せ①は省略できません")
    cases = []
    for direction in Direction:
        totals = loads.totals[direction]
        service = {action: 1.0 for action in totals if action in (*PERMANENT, Action.L)}
        variants = _variants(service, totals, plan.is_symmetric(direction))
        cases.append(LoadCase(SERVICE, "基礎の変位", _title(service), direction, True, False, variants))
        for combination in combinations:
            if combination.id is CombinationId.C12 and Action.CO not in totals:
                continue
            whole = {
                # Inertia forces carry the dead load's factor as well as their own.
                action: share * load_factor(factors, action) * (factors.dead if action is Action.EQ else 1)
                for action in totals
                if (share := combination_factor(combination, action))
            }
            is_checked = combination.id is CombinationId.C1 or getattr(combination, direction)
            variants = _variants(whole, totals, plan.is_symmetric(direction))
            id, is_seismic = combination.id, combination.seismic > 0
            cases.append(LoadCase(id.value, id.label, _title(whole), direction, is_checked, is_seismic, variants))
    return cases


def _title(factors: dict[Action, float]) -> str:
    return "+".join(action for action in factors if action not in (Action.TF_UP, Action.TF_DOWN, Action.U))


def senses(totals: dict[Action, Forces], *, symmetric: bool) -> tuple[int, ...]:
    """The reverse needs no run of its own when the mirror image is the same problem."""
    return (1,) if symmetric and all(f.seen_from(a, -1) == f for a, f in totals.items()) else (1, -1)


def _variants(factors: dict[Action, float], totals: dict[Action, Forces], symmetric: bool) -> tuple[DesignLoad, ...]:
    gradients = (Action.TF_UP, Action.TF_DOWN)
    present = {action: totals[action] for action in factors}
    reverses = any(action in REVERSIBLE for action in factors)
    variants = []
    for sense, gradient, buoyancy in product(
        senses(present, symmetric=symmetric) if reverses else (1,),
        gradients if any(action in factors for action in gradients) else (None,),
        (None, Action.U) if Action.U in factors else (None,),
    ):
        acting = [a for a in factors if a not in (*gradients, Action.U) or a in (gradient, buoyancy)]
        terms = {action: (factors[action], totals[action].seen_from(action, sense)) for action in acting}
        variants.append(DesignLoad("+".join(acting) + ("（逆向き）" if sense < 0 else ""), sense, terms))
    return tuple(variants)
