import numpy as np
import pytest

from calc.solvers.beam_on_springs import head_response, mesh

EI = 975_928.0


def stiffness(length, bedding, free_length=0.0, tip="hinged"):
    z = mesh(length, [free_length], 0.25)
    return head_response(z, np.full(len(z) - 1, EI), np.where(z[1:] > free_length, bedding, 0.0), tip).stiffness


@pytest.mark.parametrize(("free_length", "expected"), [(0, (74755, 139709, 522199)), (2, (39924, 114536, 498680))])
def test_a_long_pile_has_changs_head_springs(free_length, expected):
    assert stiffness(40, 20_000, free_length) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("tip", "factors"), [("fixed", (12, 6, 4)), ("hinged", (3, 3, 3))])
def test_without_soil_it_is_a_plain_beam(tip, factors):
    expected = [factor * EI / 5**power for factor, power in zip(factors, (3, 2, 1), strict=True)]
    assert stiffness(5, 0, tip=tip) == pytest.approx(expected)


def test_a_stub_with_a_free_tip_moves_as_a_rigid_body():
    assert stiffness(1, 100, tip="free") == pytest.approx((100, 100 / 2, 100 / 3), rel=1e-3)
