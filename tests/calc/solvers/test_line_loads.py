import math

import numpy as np
import pytest

from calc.solvers.line_loads import LineLoad, SimpleBeam, first_root


def test_a_triangle_on_a_simple_beam_matches_the_closed_form():
    beam = SimpleBeam.under(LineLoad.through((-1, 5), (1, 5), (1, 0), (7, 30)), 1, 7)
    assert (beam.upper_reaction, beam.lower_reaction) == pytest.approx((30, 60))
    assert beam.peak_depth == pytest.approx(1 + 6 / math.sqrt(3))
    assert beam.peak_moment == pytest.approx(30 * 36 / (9 * math.sqrt(3)))
    _, moment, shear = beam.forces()
    assert (moment.max(), moment[-1], shear[-1]) == pytest.approx((beam.peak_moment, 0, -60), abs=1e-9)


def test_sums_and_floors_agree_with_their_values_point_by_point():
    random = np.random.default_rng(0)
    first, second = (
        LineLoad.through(*zip(np.sort(random.uniform(0, 9, 8)), random.normal(size=8), strict=True)) for _ in range(2)
    )
    for z in random.uniform(-1, 10, 200):
        assert (first - second).below(z) == pytest.approx(first.below(z) - second.below(z))
        assert first.at_least(second).above(z) == pytest.approx(max(first.below(z), second.below(z)))


def test_a_jump_has_two_values():
    load = LineLoad.through((0, 1), (0.1 + 0.2, 1), (0.3, 4), (1, 4))
    assert (load.above(0.3), load.below(0.3), load.below(1), load.above(0)) == (1, 4, 0, 0)


def test_the_first_root_is_found_and_a_missing_one_is_not_made_up():
    assert first_root(lambda d: -(d - 2) * (d - 3), 50) == pytest.approx(2)
    assert first_root(lambda d: d, 50) == 0
    assert first_root(lambda d: d - 51, 50) is None


def test_the_force_between_edges_is_exact_across_jumps_and_gaps():
    load = LineLoad.of([(1, 3, 0, 4), (3, 4, 10, 10), (6, 8, 2, 0)])
    assert load.gathered(np.array([0, 1, 2, 3.5, 5, 5.5, 7, 9])) == pytest.approx([0, 1, 8, 5, 0, 1.5, 0.5])
    assert LineLoad().gathered(np.array([0.0, 1.0])).tolist() == [0]


@pytest.mark.parametrize(
    ("surplus", "most_trials"),
    [
        (lambda d: d**3 - 1.3**3, 18),
        (lambda d: -1e-9 if d < 1.3 else 1e9, 32),
        (lambda d: min(d - 1.3, 0), 32),
    ],
)
def test_a_root_is_on_the_safe_side_and_soon_found_even_at_a_jump_or_a_plateau(surplus, most_trials):
    tried = []
    root = first_root(lambda d: tried.append(d) or surplus(d), 50)
    assert 1.3 - 1e-15 <= root <= 1.3 + 1e-7
    assert len(tried) <= most_trials
