import numpy as np
import pytest

from calc.sections.concrete_checks import concrete_shear, crack_width, stirrup_lever, stirrup_shear, web_crushing
from calc.sections.concrete_section import Cracked, Flexure, SteelRow
from calc.sections.polygon import Polygon, encloses, is_simple
from calc.sheet.worksheet import Worksheet

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


def numbers():
    return Worksheet((), None)


@pytest.mark.parametrize("order", [1, -1])
def test_a_triangle_either_way_round(order):
    found = Polygon([(1, 2), (7, 2), (3, 5)][::order]).properties()
    assert (found.area, found.centroid, found.inertia) == pytest.approx((9, 3, 6 * 27 / 36))


def test_a_hollow_square():
    shape = Polygon(SQUARE, [[(1, 1), (3, 1), (3, 3), (1, 3)]])
    assert shape.properties().inertia == pytest.approx((256 - 16) / 12)
    assert (shape.width(2), shape.above(2)[0]) == pytest.approx((2, 6))


def test_bad_rings_are_told():
    assert is_simple(SQUARE)
    assert not is_simple([(0, 0), (4, 4), (5, 0), (0, 3)])
    assert not is_simple([(0, 0), (1, 1), (2, 2)])
    assert encloses(SQUARE, [(1, 1), (2, 1), (2, 2)])
    assert not encloses(SQUARE, [(1, 1), (5, 1), (2, 2)])
    assert not encloses(SQUARE, [(5, 1), (6, 1), (6, 2)])


def test_a_reinforced_rectangle():
    shape, rows = Polygon.stack((1000, 600)), [SteelRow(2533.5, 500)]
    assert Flexure(shape, rows, 30 / 1.3, 345).capacity(Worksheet(), 1.1).value == pytest.approx(379.60, abs=0.01)
    cracked = Cracked.of(shape, rows, 200 / 28)
    assert cracked.steel_stress(numbers(), 150) == pytest.approx(128.49, abs=0.01)
    assert cracked.concrete_stress(numbers(), 150) == pytest.approx(5.534, abs=0.001)


def test_a_prestressed_rectangle_prints_what_it_computes():
    flexure = Flexure(Polygon.stack((700, 500)), [SteelRow(1387, 400)], 50 / 1.3, 1880, np.array([600.0, 1000.0]))
    assert flexure.x[1] == pytest.approx(127.86, abs=0.01)
    assert flexure.capacity(Worksheet((2,), None), 1.1)[1] == pytest.approx(742.36, abs=0.01)
    assert flexure.capacity(Worksheet((2,), (1,)), 1.1).value == pytest.approx(742.36, abs=0.01)


def test_shear_and_crack_width():
    s, web = numbers(), {"width": 1000, "depth": 504.5, "fcd": 24 / 1.3, "factor": 1.3}
    lever = stirrup_lever(s, area=253.4, spacing=200, angle=90, depth=504.5)
    assert concrete_shear(s, steel=1435, **web) == pytest.approx(160.07, abs=0.01)
    assert stirrup_shear(s, lever=lever, strength=345, factor=1.1) == pytest.approx(174.33, abs=0.01)
    assert web_crushing(s, **web) == pytest.approx(2084.3, abs=0.1)
    width = crack_width(s, k1=1, fck=30, rows=1, cover=70, spacing=150, diameter=25, strain=650e-6)
    assert width == pytest.approx(0.26276, abs=1e-5)
