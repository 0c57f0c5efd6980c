"""The expected values are a numerical solution of the plate equation."""

import numpy as np
import pytest

from calc.solvers.guyon_massonnet import coefficients


@pytest.mark.parametrize(
    ("theta", "alpha", "which", "y", "expected"),
    [
        (0.5, 0, 0, 0, [0.6203, 1.0273, 1.2575, 1.0273, 0.6203]),
        (0.5, 0, 0, 1, [-1.4286, -0.5198, 0.6203, 2.3613, 4.7981]),
        (0.5, 1, 0, 0, [0.8609, 1.0028, 1.1146, 1.0028, 0.8609]),
        (0.5, 1, 0, 1, [0.3751, 0.5516, 0.8609, 1.3876, 2.1362]),
        (0.5, 0, 1, 0, [-0.2040, -0.0044, 0.2216, -0.0044, -0.2040]),
        (0.5, 0, 1, 0.5, [-0.0707, -0.0169, 0.0474, 0.1366, -0.2535]),
        (0.5, 1, 1, 0, [-0.0730, -0.0147, 0.1356, -0.0147, -0.0730]),
        (0.5, 1, 1, 0.5, [-0.0448, -0.0347, -0.0009, 0.1244, -0.0795]),
        (1.0, 0, 0, 0, [-0.6044, 1.0080, 2.3663, 1.0080, -0.6044]),
        (1.0, 0, 0, 1, [0.1460, -0.3161, -0.6044, 1.2940, 8.8915]),
        (1.0, 1, 0, 0, [0.4688, 0.9410, 1.6320, 0.9410, 0.4688]),
        (1.0, 1, 0, 1, [0.0484, 0.1363, 0.4688, 1.5557, 4.1892]),
        (1.0, 0, 1, 0, [-0.0393, -0.0185, 0.1159, -0.0185, -0.0393]),
        (1.0, 0, 1, 0.5, [-0.0003, -0.0139, -0.0053, 0.1101, -0.1327]),
        (1.0, 1, 1, 0, [-0.0145, -0.0124, 0.0779, -0.0124, -0.0145]),
        (1.0, 1, 1, 0.5, [-0.0046, -0.0085, -0.0109, 0.0740, -0.0347]),
    ],
)
def test_ordinates(theta, alpha, which, y, expected):
    assert coefficients(theta, alpha, y, np.linspace(-1, 1, 5))[which] == pytest.approx(expected, abs=1e-4)


def test_alpha_is_interpolated_by_its_root_and_capped():
    assert (coefficients(1, 0.5, 1, 1)[0], coefficients(1, 0.5, 0, 0)[1]) == pytest.approx((5.5665, 0.08906), abs=1e-4)
    assert coefficients(1, 3, 1, 1) == coefficients(1, 1, 1, 1)


@pytest.mark.parametrize("theta", [0.05, 0.7, 8])
def test_reciprocity_and_equilibrium(theta):
    e = np.linspace(-1, 1, 401)
    k, mu = coefficients(theta, 0.4, e[:, None], e)
    assert abs(k - k.T).max() < 1e-4
    assert np.trapezoid(k, e) / 2 == pytest.approx(1, abs=2e-3)
    assert np.trapezoid(mu, e) == pytest.approx(0, abs=1e-4)
    assert mu[[0, -1]] == pytest.approx(0, abs=1e-6)
