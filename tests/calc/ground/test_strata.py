from types import SimpleNamespace

from calc.ground.strata import slices, stratum_below

UPPER, LOWER = STRATA = (SimpleNamespace(top=0, bottom=0.1 + 0.2), SimpleNamespace(top=0.1 + 0.2, bottom=5))


def test_a_boundary_belongs_to_the_stratum_below_it_despite_binary_noise():
    assert [stratum_below(STRATA, z) for z in (0, 0.3, 9)] == [UPPER, LOWER, LOWER]


def test_slices_are_cut_where_asked_and_leave_no_sliver():
    assert list(slices(STRATA, 0.3, 9, 2, 2, 5)) == [(LOWER, LOWER.top, 2), (LOWER, 2, 5)]
