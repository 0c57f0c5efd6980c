import pytest

from calc.ground.overburden import Overburden

LAYERS = [(2, 18, 9), (3, 16, 7), (5, 20, 10)]


@pytest.mark.parametrize(
    ("water_depth", "effective", "total"),
    [
        (99, 36 + 48 + 40, 124),
        (3, 36 + 16 + 14 + 20, 86 + 40),
        (-2, 18 + 21 + 20, 59 + 70),  # water above the ground adds nothing
    ],
)
def test_stress_at_seven_metres(water_depth, effective, total):
    stress = Overburden(LAYERS, water_depth)
    assert (stress.effective(7), stress.total(7, 10)) == pytest.approx((effective, total))
