import numpy as np
import pytest

from calc.solvers.influence import Lines
from calc.solvers.placement import Pose, extremes


@pytest.mark.parametrize("loads", [(30, 30, 70, 70), (270, 100, 100, 30), (100, 5, 5, 100)])
def test_the_search_finds_what_trying_every_position_finds(loads):
    random = np.random.default_rng(1)
    along, across = (Lines.through(np.linspace(0, size, 7), random.normal(size=(4, 7))) for size in (12, 6))
    wheels = np.column_stack([[0, 0, 3, 3], [0, 2, 0, 2], loads]).astype(float)
    poses = [Pose(wheels, 0, 4), Pose(wheels * (-1, 1, 1), 0, 4)]

    def effect(pose, x, y):
        return sum(p * along.at(x + dx)[:, None, :, None] * across.at(y + dy)[:, None] for dx, dy, p in pose.wheels)

    tried = np.concatenate([effect(p, p.along(along)[0], p.across(across)[0]) for p in poses], axis=2)
    found = extremes(along, across, poses)
    assert found.value == pytest.approx(np.array([tried.max(axis=(2, 3)), tried.min(axis=(2, 3))]))
    for at in np.ndindex(found.value.shape):
        there = effect(poses[found.pose[at]], found.x[at][None], found.y[at][None])
        assert there[at[1:]].item() == pytest.approx(found.value[at])


def test_a_wheel_stands_on_each_side_of_a_jump():
    breaks = np.array([0, 3.333, 10])
    shear = Lines(breaks, np.array([[[0, -0.3333], [0.6667, -0.6667]]]), breaks)
    level = Lines.through(np.array([-1.0, 1.0]), np.ones((1, 2)))
    found = extremes(shear, level, [Pose(np.array([[0, 0, 100.0]]), 0, 0)])
    assert found.value.ravel() == pytest.approx([66.67, -33.33], abs=1e-3)
