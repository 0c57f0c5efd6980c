import numpy as np
import pytest

from calc.sheet.expr import Const
from calc.solvers import chang

LOAD, RIGIDITY, BETA = Const(300), Const(2e5), Const((9000 / 8e5) ** 0.25)


@pytest.mark.parametrize(("h", "expected"), [(0, (296.98, 9.6463, 0.021712)), (2, (767.59, 8.4927, 0.072419))])
def test_formulas_and_profile(h, expected):
    height = Const(h) if h else None
    moment, zero = chang.peak_moment(LOAD, BETA, height).value, chang.first_zero_depth(BETA, height).value
    top = chang.load_point_displacement(LOAD, RIGIDITY, BETA, height).value
    assert (moment, zero, top) == pytest.approx(expected, rel=1e-4)

    depths = np.array([-h, 0, chang.peak_depth(BETA, height).value, zero])
    y, m, s = chang.profile(300, 2e5, BETA.value, h, depths)
    assert y[:2] == pytest.approx([top, chang.ground_displacement(LOAD, RIGIDITY, BETA, Const(h)).value])
    assert m == pytest.approx([0, 300 * h, moment, 0], abs=0.01)
    assert s[:3] == pytest.approx([300, 300, 0], abs=1e-6)
