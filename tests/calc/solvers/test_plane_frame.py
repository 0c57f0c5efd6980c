import numpy as np
import pytest

from calc.solvers.beam_element import Beams
from calc.solvers.influence import influence_lines, section_weights
from calc.solvers.plane_frame import Frame, Member, UnstableFrame


def beam(xs, held, bed=0.0):
    return Frame([(x, 0) for x in xs], [Member(i, i + 1, 1e7, 5e5, bed) for i in range(len(xs) - 1)], held)


def test_bedded_element_matches_the_closed_form():
    k = Beams([4], [5e5], [9600]).stiffness[0]
    assert [*k[0], k[1, 1], k[1, 3]] == pytest.approx([107945, 195488, -88874, 182800, 505803, 245658], rel=1e-5)


@pytest.mark.parametrize("depths", [(0, 500), (0, 0.05, 1, 3.8, 40, 500)])
def test_a_long_pile_follows_chang_however_it_is_split(depths):
    members = [Member(i, i + 1, 1e7, 5e5, 9600) for i in range(len(depths) - 1)]
    response = Frame([(0, -z) for z in depths], members, {len(members): "y"}).solve({0: (100, 0, 0)})
    beta = (9600 / 4 / 5e5) ** 0.25
    assert response.movements[0, 0] == pytest.approx(100 / (2 * 5e5 * beta**3))
    assert abs(response.profile(4001).moment).max() == pytest.approx(0.3224 * 100 / beta, rel=1e-3)


@pytest.mark.parametrize("length", [1, 30])
def test_a_uniform_load_only_sinks_a_free_bedded_beam(length):
    profile = beam([0, length], {0: "x"}, 9600).solve(uniform=-96).profile()
    assert profile.deflection == pytest.approx(-0.01)
    assert profile.moment == pytest.approx(0, abs=1e-6)


def test_two_equal_spans():
    response = beam([0, 8, 16], {0: "xy", 1: "y", 2: "y"}).solve(uniform=-1)
    assert response.moments[0] == pytest.approx([0, -8], abs=1e-9)
    assert response.shears[0] == pytest.approx([3, -5])
    assert response.reactions[:, 1] == pytest.approx([3, 10, 3])
    assert response.profile(9).moment[0, 3] == pytest.approx(9 / 128 * 64)


def test_a_truss_of_bars():
    frame = Frame([(0, 0), (8, 0), (4, 3)], [Member(0, 2, 1e5), Member(1, 2, 1e5)], {0: "xy", 1: "xy"})
    assert frame.solve({2: (0, -60, 0)}).axial == pytest.approx([-50, -50])
    with pytest.raises(UnstableFrame):
        frame.solve({2: (0, 0, 1)})


def test_a_spring_takes_its_share():
    frame = Frame([(0, 0), (10, 0)], [Member(0, 1, 1e7, 5e5)], {0: "xyr"}, {1: (0, 1500, 0)})
    assert frame.solve({1: (0, -10, 0)}).reactions[:, 1] == pytest.approx([5, 5])  # 3EI/l³ is 1500 too


@pytest.mark.parametrize("held", [{0: "xy"}, {0: "y", 2: "y"}])
def test_a_mechanism_is_refused(held):
    with pytest.raises(UnstableFrame):
        beam([0, 3, 7], held)


def test_influence_lines_of_two_equal_spans():
    frame = beam([0, 4, 8, 16], {0: "xy", 2: "y", 3: "y"})
    moment, shear = (influence_lines(frame, 3, weights) for weights in section_weights(frame, [1, 1], [False, True]))
    assert moment.at([4, 12, 17]) == pytest.approx(np.array([[13 / 8, -3 / 8, 0], [-0.75, -0.75, 0]]))
    assert shear.at([4 - 1e-9, 4 + 1e-9])[0] == pytest.approx([-19 / 32, 13 / 32])
    assert np.array(moment.areas()) == pytest.approx(np.array([[6, 0], [-2, -8]]))
    assert moment.integral(0, 8) == pytest.approx([6, -4])


def test_the_influence_line_of_a_movement():
    frame = beam([0, 10], {0: "xyr"})
    line = influence_lines(frame, 1, np.zeros((1, 1, 6)), np.array([[[0, 0, 0], [0, 1.0, 0]]]))
    assert line.at(10) == pytest.approx([-1000 / 3 / 5e5])
