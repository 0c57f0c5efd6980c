import pytest

from calc.solvers import phri


@pytest.mark.parametrize(
    ("e", "s_type", "c_type"),
    [  # from a second implementation; the first row is also the port standard's closed form
        (0, (0.8743, 3.426, 2.451), (0.5147, 3.565, 1.298)),
        (0.25, (1.0773, 3.431, 3.551), (0.7008, 3.535, 2.003)),
        (0.5, (1.2884, 3.441, 4.954), (0.9026, 3.528, 2.962)),
        (1, (1.7274, 3.468, 8.806), (1.3350, 3.546, 5.783)),
        (2, (2.6449, 3.531, 21.66), (2.2571, 3.627, 16.03)),
        (4, (4.5501, 3.649, 75.50), (4.1837, 3.800, 62.64)),
    ],
)
def test_the_dimensionless_pile(e, s_type, c_type):
    for m, expected in ((1, s_type), (0, c_type)):
        found = phri.solve(m, e)
        assert (found.peak_moment, found.first_zero, found.top_displacement) == pytest.approx(expected, rel=1e-3)
        assert phri.characteristics(m, e) == pytest.approx(expected, rel=1e-3)
