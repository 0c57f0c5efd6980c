"""The states whose slip is analysed: height, clay strength and load."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calc.ground.polyline import NEAR, Polyline
from calc.ground.slip.search import Grid
from calc.ground.slip.section import SlipLayer, SlipSection, StripLoad
from calc.ground.slip.settings import crack_depth, grid_of
from calc.ground.soils import Soil
from calc.sheet.expr import Step, Sym, maximum
from calc.structures.embankment.clays import Clay, layer_tops
from calc.structures.embankment.drainage import Drainage
from calc.structures.embankment.inputs import Embankment, Stress, Use
from calc.structures.embankment.mixing import Treatment
from calc.structures.embankment.shape import Shape

_LEVEL_GROUND = 1000.0  # beyond each toe: wider than any circle worth trying


@dataclass(frozen=True)
class State:
    key: str
    name: str
    stages: int
    """How many are in place."""
    day: float | None
    """None for the strength before filling."""
    required: Sym | None
    traffic: float = 0
    kh: float = 0
    treated: bool = False


@dataclass(frozen=True)
class Strength:
    """A sublayer's undrained strength at its mid-depth under the centre."""

    clay: Clay
    initial: float
    yield_stress: float | None = None
    dp: float | None = None
    degree: float | None = None
    step: Step | None = None
    gain: Polyline | None = None
    """Across the section."""

    @property
    def cu(self) -> float:
        return self.step.value if self.step else self.initial


def states(design: Embankment, treatment: Treatment | None) -> Iterator[State]:
    stability, stages, opening = design.stability, design.schedule.stages, design.schedule.opening
    filling, service = stability.sym("safety_filling"), stability.sym("safety_service")
    count, treated = len(stages), bool(treatment and treatment.adopted)
    yield State("rapid", "無対策・急速施工", count, None, filling if stability.rapid_checked else None)
    for number, stage in enumerate(stages, 1):
        yield State(f"stage{number}", f"第{number}段階の盛土直後", number, stage.end, filling, treated=treated)
    yield State("service", "供用時", count, opening, service, stability.traffic, treated=treated)
    if stability.seismic:
        yield State("seismic", "地震時", count, opening, stability.sym("safety_seismic"), 0, stability.kh, treated)
    if treatment and not treated:
        yield State("mixing", "深層混合処理（比較案）", count, None, service, treated=True)


def strength(design: Embankment, shape: Shape, drainage: Drainage, clay: Clay, state: State) -> Strength:
    layer, stages = clay.layer, design.schedule.stages[: state.stages]
    initial = layer.c + layer.c_gradient * (clay.depth - layer_tops(design)[clay.row])
    if state.day is None or not design.stability.gain or not layer.gain_ratio:
        return Strength(clay, initial)
    x = np.linspace(0, shape.toe, 81)
    stresses = np.array([shape.up_to(stage.height).stress(x, clay.depth) for stage in stages])
    carried = drainage.degrees(clay, stages, state.day) @ np.diff(stresses, axis=0, prepend=0)
    dp, threshold = stresses[-1], max(clay.p0, initial / layer.gain_ratio)
    degree = carried / np.maximum(dp, 1e-9)
    gain = layer.gain_ratio * np.maximum(clay.p0 + dp - threshold, 0) * degree
    half = [*zip(x.tolist(), gain.tolist(), strict=True), (shape.toe + NEAR, 0.0)]
    beyond_yield = (
        Sym("p_0", clay.p0, 2, "kN/m²", "有効土かぶり圧")
        + Sym("Δp", dp[0], 2, "kN/m²", "その時点の盛土による鉛直応力の増分")
        - Sym("p_c'", threshold, 2, "kN/m²", "強度が増え始める応力")
    )
    added = (
        layer.sym("gain_ratio")
        * maximum(0, beyond_yield)
        * Sym("U", degree[0], 3, "", "各段階の応力で重み付けした圧密度")
    )
    step = Step(
        "c_u", Sym("c_{u0}", initial, 1, "kN/m²", "盛土前の非排水せん断強さ") + added, 2, "kN/m²", "非排水せん断強さ"
    )
    profile = Polyline.through([*((-at, value) for at, value in half[:0:-1]), *half])
    return Strength(clay, initial, threshold, float(dp[0]), float(degree[0]), step, profile)


def crack(design: Embankment) -> Step | None:
    return crack_depth(design.slip, *map(design.fill.sym, ("c", "phi", "gamma")))


def _layers(design: Embankment, strengths: list[Strength]) -> Iterator[SlipLayer]:
    for row, (layer, depth) in enumerate(zip(design.ground.layers, layer_tops(design), strict=False)):
        name, top, weights = design.layer_name(row), Polyline.level(-depth), (layer.gamma, layer.gamma_sat)
        if layer.soil is not Soil.CLAY:
            yield SlipLayer(name, top, *weights, layer.c, layer.phi)
        elif design.stability.stress is Stress.EFFECTIVE:
            yield SlipLayer(
                name, top, *weights, layer.c_effective, layer.phi_effective, excess_pressure=layer.excess_pressure
            )
        for part in (found for found in strengths if found.clay.row == row):
            yield SlipLayer(
                part.clay.name,
                Polyline.level(-part.clay.top),
                *weights,
                layer.c,
                0,
                layer.c_gradient,
                -depth,
                part.gain,
            )


def section(
    design: Embankment, shape: Shape, state: State, strengths: list[Strength], treatment: Treatment | None
) -> SlipSection:
    """`strengths` is empty for an analysis in effective stress."""
    fill, placed = design.fill, shape.up_to(design.schedule.stages[state.stages - 1].height)
    surface, depth = placed.outline(_LEVEL_GROUND), crack(design)
    return SlipSection(
        layers=[SlipLayer("盛土", surface, fill.gamma, fill.gamma, fill.c, fill.phi), *_layers(design, strengths)],
        floor=-layer_tops(design)[-1],
        water=Polyline.level(-design.ground.water_depth),
        water_weight=design.ground.water_weight,
        kh=state.kh,
        loads=[StripLoad(-placed.shoulder, placed.shoulder, state.traffic)] if state.traffic else [],
        zones=treatment.zones if treatment and state.treated else [],
        crack=surface.raised(-depth.value).upper(Polyline.level(0)) if depth else None,
    )


def grid(design: Embankment, shape: Shape, clays: list[Clay]) -> tuple[Grid, dict[str, float]]:
    tops, run = layer_tops(design), shape.toe - shape.shoulder
    depth = min((clays[-1].bottom if clays else 0) + shape.height / 2, tops[-1])
    automatic = {
        "x_from": math.floor(shape.shoulder - run / 4),
        "x_to": math.ceil(shape.toe + run / 3 + depth / 4),
        "y_from": math.floor(design.schedule.stages[0].height),
        "y_to": math.ceil(shape.height + 1.5 * run + depth),
        "level_from": -depth,
        "level_to": round(0.8 * shape.height, 2),
    }
    treated = [-design.mixing.depth] if design.mixing.use is not Use.NONE else []
    levels = [*treated, *(lift.bottom for lift in shape.lifts), *(-top for top in tops)]
    return grid_of(design.slip, automatic, levels, divisions=14)  # level layers give a smooth field of F
