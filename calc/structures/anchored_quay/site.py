"""The levels that follow from the input, and the design states."""

from dataclasses import dataclass
from typing import Literal

from calc.sheet.errors import require
from calc.sheet.expr import Step, Sym
from calc.sheet.rounding import Rule, rounded
from calc.structures.anchored_quay.inputs import AnchoredQuay
from calc.structures.anchored_quay.inputs.general import Acting, RoundingRule, Standard, Verification
from calc.structures.anchored_quay.inputs.ground import Layer, StatePressure

TOLERANCE = 1e-6
"""m. Levels nearer than this are one level."""


@dataclass(frozen=True)
class State:
    key: Literal["normal", "seismic", "mooring"]
    label: str
    checked: bool
    """The normal state is also calculated, unchecked, when only the mooring state needs it."""
    seabed: float
    surcharge: float
    sea_surcharge: float
    pressure: StatePressure

    @property
    def is_seismic(self) -> bool:
        return self.key == "seismic"

    @property
    def is_variable(self) -> bool:
        return self.key != "normal"

    @property
    def ground_key(self) -> str:
        """The state whose earth pressures it has."""
        return "seismic" if self.is_seismic else "normal"

    def includes(self, acting: Acting) -> bool:
        return acting is Acting.BOTH or acting.value == self.ground_key


@dataclass(frozen=True)
class SoilTable:
    path: str
    title: str
    top: float
    rows: tuple[Layer, ...]


@dataclass(frozen=True)
class Site:
    design: AnchoredQuay
    surface: float
    residual: Sym
    water_weight: Sym
    limit: float
    """The lowest level that the soil data and the calculation reach."""
    land: SoilTable
    sea: SoilTable
    replaced: SoilTable | None
    wall_states: tuple[State, ...]
    states: tuple[State, ...]
    """Those in which the tie, the walings and the anchor are checked."""

    @property
    def is_partial(self) -> bool:
        return is_partial(self.design)

    @property
    def is_river(self) -> bool:
        return self.design.general.standard is Standard.RIVER

    @property
    def rule(self) -> Rule:
        return "half_even" if self.design.general.rounding is RoundingRule.HALF_EVEN else "half_up"

    def require_soil(self, level: float, what: str) -> None:
        require(
            level >= self.limit - TOLERANCE,
            self.limit_path,
            f"{what}（{level:+.2f} m）が、土層と計算範囲の下端（{self.limit:+.2f} m）より深くなります",
        )

    @property
    def limit_path(self) -> str:
        """The field that ends the calculation."""
        for soil in (self.land, self.sea):
            if soil.rows[-1].bottom == self.limit:
                return f"{soil.path}.{len(soil.rows) - 1}.bottom"
        return "levels.lower_limit_level"


def is_partial(design: AnchoredQuay) -> bool:
    return design.general.standard is Standard.PORT and design.general.verification is Verification.PARTIAL


def round_up(length: float, unit: float) -> float:
    return round(rounded(round(length / unit, 9), 0, "up") * unit, 9)


def surface_level(design: AnchoredQuay) -> float:
    levels = design.levels
    return levels.coping_level if levels.ground_level is None else levels.ground_level


def residual_level(design: AnchoredQuay) -> Sym:
    water = design.water
    if water.residual_level is not None:
        return water.sym("residual_level")
    low, high = water.sym("low_level"), water.sym("high_level")
    return Step("R.W.L.", low + water.sym("residual_ratio") * (high - low), 2, "m", "残留水位")


def site_of(design: AnchoredQuay) -> Site:
    general, levels, ground = design.general, design.levels, design.ground
    require(general.normal or general.seismic, "general.normal", "常時と地震時の少なくとも一方を照査してください")
    normal, seismic, mooring = _states(design)
    wall_states = (normal,) * (general.normal or general.mooring) + (seismic,) * general.seismic
    surface, residual = surface_level(design), residual_level(design)
    _require_levels(design, wall_states, surface, residual.value)

    land = _soil("ground.layers", "陸側", surface, ground.layers)
    highest = max(levels.seabed_level, seismic.seabed if general.seismic else levels.seabed_level)
    sea = SoilTable(land.path, "海側", highest, land.rows)
    if not ground.same_at_sea:
        sea = _soil("ground.sea_layers", "海側", highest, ground.sea_layers)
    site = Site(
        design,
        surface,
        residual,
        design.water.sym("fresh_weight" if general.standard is Standard.RIVER else "weight"),
        max(levels.lower_limit_level, land.rows[-1].bottom, sea.rows[-1].bottom),
        land,
        sea,
        _replaced(design, surface) if ground.replaced else None,
        wall_states,
        tuple(state for state in (normal, seismic, mooring) if state.checked),
    )
    deepest = min(state.seabed for state in wall_states)
    require(site.limit < deepest - 0.01, site.limit_path, f"設計海底面（{deepest:+.2f} m）より深くしてください")
    return site


def _states(design: AnchoredQuay) -> tuple[State, State, State]:
    general, levels, loads = design.general, design.levels, design.loads
    names = ("永続状態", "レベル1地震動") if is_partial(design) else ("常時", "地震時")
    still = (levels.seabed_level, loads.surcharge, loads.sea_surcharge, design.pressure.normal)
    seismic = State(
        "seismic",
        names[1],
        general.seismic,
        levels.seabed_level if levels.seismic_seabed_level is None else levels.seismic_seabed_level,
        loads.surcharge / 2 if loads.seismic_surcharge is None else loads.seismic_surcharge,
        loads.seismic_sea_surcharge,
        design.pressure.seismic,
    )
    return (
        State("normal", names[0], general.normal, *still),
        seismic,
        State("mooring", "牽引時", general.mooring, *still),
    )


def _require_levels(design: AnchoredQuay, states: tuple[State, ...], surface: float, residual: float) -> None:
    levels, water = design.levels, design.water
    coping, seabed = levels.coping_level, max(state.seabed for state in states)
    below_coping = f"上部工天端高（{coping:+.2f} m）以下にしてください"
    above_seabed = f"設計海底面（{seabed:+.2f} m）より上にしてください"
    for name, value in (
        ("ground_level", surface),
        ("wall_top_level", levels.wall_top_level),
        ("tie_level", levels.tie_level),
    ):
        require(value <= coping, f"levels.{name}", below_coping)
        require(value > seabed + 0.01, f"levels.{name}", above_seabed)
    require(water.high_level >= water.low_level, "water.high_level", "L.W.L. 以上にしてください")
    require(residual >= water.low_level, "water.residual_level", "L.W.L. 以上にしてください")
    require(residual <= coping, "water.residual_level", f"残留水位（{residual:+.2f} m）は{below_coping}")


def _soil(path: str, title: str, top: float, rows: tuple[Layer, ...]) -> SoilTable:
    require(rows, path, "1 行以上入力してください")
    above = top
    for index, row in enumerate(rows):
        require(
            row.bottom < above - 1e-3, f"{path}.{index}.bottom", f"この層の上端（{above:+.2f} m）より低くしてください"
        )
        above = row.bottom
    return SoilTable(path, title, top, rows)


def _replaced(design: AnchoredQuay, surface: float) -> SoilTable:
    backfill = design.backfill
    require(backfill.bottom_level < backfill.top_level, "backfill.bottom_level", "裏込めの天端高より低くしてください")
    soil = _soil("backfill.layers", "置換土", surface, backfill.layers)
    require(
        soil.rows[-1].bottom <= backfill.bottom_level,
        f"backfill.layers.{len(soil.rows) - 1}.bottom",
        f"置換土は裏込めの下端（{backfill.bottom_level:+.2f} m）まで入力してください",
    )
    return soil
