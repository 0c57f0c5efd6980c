"""The joint of the published pier; expected values are from a separate fibre calculation."""

import numpy as np
import pytest

from calc.sections.rc_circle import RcCircle

SECTION = RcCircle(1.35, 0.435, 24, 794.2e-6, 30, 490)


def test_strengths_without_axial_force():
    found = SECTION.strengths(np.array([0.0]))
    assert (found.yielding[0], found.ultimate[0]) == pytest.approx((3105.2, 4154.7), rel=1e-3)


def test_no_strength_past_the_squash_load_or_the_bars_yield():
    # 0.85 × 30 000 × 1.431 + 9340 = 45 840 kN in compression; 24 × 794.2 × 0.49 = 9340 kN in tension
    found = SECTION.strengths(np.array([46_000.0, -9400.0, 30_000.0]))
    assert list(found.ultimate[:2]) == list(found.yielding[:2]) == [0, 0]
    assert found.crushes_first[2]
    assert found.yielding[2] == found.ultimate[2] > 0


def test_cracked_stresses():
    concrete, steel = SECTION.stresses(np.array([500.0, -300.0]), np.array([800.0, 400.0]))
    assert [*concrete, *steel] == pytest.approx([5.431, 2.834, 101.72, 85.22], rel=1e-3)
