"""A pile condensed to its head. The condensation is exact, so a frame needs only the nodes of its beam."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.solvers.beam_element import Beams
from calc.solvers.plane_frame import UnstableFrame

_SHORTEST = 0.02
_LONGEST = 2.0
_STATIONS = np.linspace(0, 1, 6)


@dataclass(frozen=True)
class Segment:
    height: float
    """Measured vertically, so that both planes have their stations at the same levels."""
    rigidity: float
    bed: float


def _elements(buried: Sequence[Segment]) -> list[Segment]:
    """A sliver joins the layer below it, and a thick layer is split to give stations."""
    found: list[Segment] = []
    carried = 0.0
    for segment in buried:
        carried += segment.height
        if carried >= _SHORTEST:
            count = math.ceil(carried / _LONGEST)
            found += [Segment(carried / count, segment.rigidity, segment.bed)] * count
            carried = 0.0
    return [*found[:-1], replace(found[-1], height=found[-1].height + carried)]


class Column:
    """Head forces are (N, Q, M) on the pile: N along it and pushing, Q across it to the + side, M anticlockwise."""

    def __init__(self, free: Segment, buried: Sequence[Segment], rake: float, axial: float) -> None:
        exposed = free.height >= _SHORTEST
        elements = [free] * exposed + _elements(buried)
        heights, rigidities, beds = np.array([(e.height, e.rigidity, e.bed) for e in elements]).T
        sin, cos = math.sin(math.radians(rake)), math.cos(math.radians(rake))
        beams = Beams(heights / cos, rigidities, beds)
        dofs = 2 * np.arange(len(elements))[:, None] + np.arange(4)
        matrix = np.zeros((dofs.max() + 1,) * 2)
        np.add.at(matrix, (dofs[:, :, None], dofs[:, None, :]), beams.stiffness)
        movements = np.vstack([np.eye(2), -np.linalg.solve(matrix[2:, 2:], matrix[2:, :2])])
        lateral = matrix[:2] @ movements
        if not np.linalg.det(lateral) > 1e-9 * lateral[0, 0] * lateral[1, 1] > 0:
            raise UnstableFrame("the ground does not hold the pile")
        own = np.zeros((3, 3))
        own[0, 0], own[1:, 1:] = axial, (lateral + lateral.T) / 2
        turn = np.array([[sin, -cos, 0], [cos, sin, 0], [0, 0, 1]])
        self.axial = axial
        self.head_forces = own @ turn
        """From the movements of the head in the frame's axes."""
        self.stiffness = turn.T @ self.head_forces
        per_force = (movements @ np.linalg.inv(lateral))[dofs]
        shapes = beams.shapes(np.tile(_STATIONS, (len(elements), 1)))[..., :4] @ per_force[:, None]
        self.deflection, self.moment, self.shear = (shapes[:, :, part].reshape(-1, 2) for part in (0, 2, 3))
        """[station, (per Q, per M)]."""
        self.depths = ((np.cumsum(heights) - heights)[:, None] + heights[:, None] * _STATIONS).ravel()
        self.buried = np.arange(len(self.depths)) >= len(_STATIONS) * exposed
