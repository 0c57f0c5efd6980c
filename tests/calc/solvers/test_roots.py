import numpy as np
import pytest

from calc.solvers.roots import bisected, first_root, rising_roots


def test_the_first_root_is_found_and_a_missing_one_is_not_made_up():
    assert first_root(lambda d: -(d - 2) * (d - 3), 50) == pytest.approx(2)
    assert first_root(lambda d: d, 50) == 0
    assert first_root(lambda d: d - 51, 50) is None


@pytest.mark.parametrize(("near", "far"), [(0, 5), (5, 0)])
def test_bisection_ends_just_on_the_far_side(near, far):
    found = bisected(lambda x: (x**2 > 2) == (far > near), near, far, 1e-6)
    assert 0 < (found - 2**0.5) * np.sign(far - near) <= 1e-6


def test_each_of_an_array_of_functions_has_its_own_root_or_the_nearer_end():
    squares = np.array([-1, 4, 9, 100])
    assert rising_roots(lambda x: x**2 - squares, 0, 5, squares.shape, 40) == pytest.approx([0, 2, 3, 5], abs=1e-9)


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
