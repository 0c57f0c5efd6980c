"""One pushover, from the static load to αi = 1 or to yield, and on to the response displacement."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc.solvers.arrays import Array
from calc.solvers.yielding_springs import Leg, State, YieldingSprings
from calc.structures.pile_foundation.level2.loading import Shaking
from calc.structures.pile_foundation.level2.model import PileForces, PileGroup
from calc.structures.pile_foundation.level2.resistance import MomentCurvature
from calc.structures.pile_foundation.loads import Forces

# Past these the foundation has become a mechanism, whatever its piles' moments say.
_RUNAWAY = np.array([2.0, 2.0, 0.2])


@dataclass(frozen=True)
class Point:
    """A state on the load path. Displacements are in mm."""

    step: float
    coefficient: float
    load: Forces
    footing_displacement: float
    rotation: float
    displacement: float
    """δ, at the height of the superstructure's inertia force."""
    forces: PileForces
    bending_ratios: Array
    """Each row's largest |M| / My."""
    push_ratio: float
    state: State

    @property
    def yield_ratio(self) -> float:
        """Reaches 1 when every pile has reached My, or one row PNU."""
        return max(float(self.bending_ratios.min()), self.push_ratio)

    @property
    def has_yielded(self) -> bool:
        return self.yield_ratio >= 1 - 1e-9

    @property
    def runaway(self) -> float:
        return float(np.abs(self.state.u[:3] / _RUNAWAY).max())


@dataclass(frozen=True)
class Pushover:
    group: PileGroup
    springs: YieldingSprings
    bending: Sequence[MomentCurvature]
    push_limit: float
    shaking: Shaking
    static: Forces

    def settle(self) -> Point:
        """Under the static load, unless the foundation yields or runs away first."""
        states = self.springs.push(self.springs.at_rest(), [Leg(np.zeros(3), self._static, 1.0)], self._failure)
        return self._point(replace(states[-1], factor=0.0))

    def shake(self, start: Point) -> list[Point]:
        states = self.springs.push(start.state, self.shaking.legs(self._static)[:-1], self._failure)
        return [self._point(state) for state in states]

    def push_on(self, start: Point, displacement: float) -> list[Point]:
        """Past yield, to δ in mm, or until the foundation runs away."""

        def arrival(state: State) -> float:
            point = self._point(state)
            return max(point.displacement / displacement, point.runaway) - 1

        return [
            self._point(state) for state in self.springs.push(start.state, self.shaking.legs(self._static), arrival)[1:]
        ]

    @property
    def _static(self) -> Array:
        return np.array([self.static.h, self.static.v, self.static.m])

    @cached_property
    def _yield_ratios(self) -> Callable[[Array], Array]:
        return self.group.yield_gauge(self.bending)

    def _failure(self, state: State) -> float:
        point = self._point(state)
        return max(point.yield_ratio, point.runaway) - 1

    def _point(self, state: State) -> Point:
        forces = self.group.forces(state)
        (h, v, m), (shift, _, rotation) = state.load.tolist(), state.u[:3].tolist()
        # The spring's stretch keeps growing after its force stops, which lets the yield point be bracketed.
        elastic_axial = self.group.elastic_axial(state, self.springs.stiffness)
        return Point(
            step=state.factor,
            coefficient=self.shaking.coefficient(state.factor),
            load=Forces(v, h, m),
            footing_displacement=1000 * shift,
            rotation=rotation,
            displacement=1000 * (shift + rotation * self.shaking.height.value),
            forces=forces,
            bending_ratios=self._yield_ratios(forces.moment),
            push_ratio=float(elastic_axial.max()) / self.push_limit,
            state=state,
        )
