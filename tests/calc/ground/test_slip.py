import math
from dataclasses import replace

import numpy as np
import pytest

from calc.ground.polyline import Polyline
from calc.ground.slip.safety import Method, slip_on
from calc.ground.slip.search import SIDES, Grid, beyond, search, stations
from calc.ground.slip.section import SlipLayer, SlipSection, StripLoad, Thrust, TreatedZone
from calc.ground.slip.steps import slip_steps

SURFACE = Polyline.through([(0, 18.288), (18.288, 18.288), (42.672, 6.096), (54.864, 6.096)])
SOIL = SlipLayer("soil", SURFACE, 18.85, 18.85, 28.73, 20)
FREDLUND = SlipSection(layers=[SOIL], floor=0)
CIRCLE = (36.576, 27.432, 24.384)
LEVEL_CLAY = SlipSection(
    layers=[SlipLayer("clay", Polyline.through([(-30, 0), (30, 0)]), 16, 16, 20, 0)],
    floor=-30,
    loads=[StripLoad(-10, 0, 100)],
)


def factors(section, circle=CIRCLE):
    return list(slip_on(section, *circle).factors.values())


def test_fredlund_and_krahn():
    assert factors(FREDLUND) == pytest.approx([1.928, 2.080], abs=0.007)
    assert factors(replace(FREDLUND, ru=0.25)) == pytest.approx([1.687, 1.766], abs=0.008)


def test_acads_1a_facing_left():
    surface = Polyline.through([(20, 25), (30, 25), (50, 35), (70, 35)])
    section = SlipSection(layers=[SlipLayer("", surface, 20, 20, 3, 19.6)], floor=20, direction=-1)
    found = search(section, Grid(stations(24, 44, 2), stations(36, 64, 2), stations(20, 30, 1)), refine=True)
    assert [critical.factor for critical in found.critical.values()] == pytest.approx([0.942, 0.987], abs=0.005)
    assert not found.critical[Method.BISHOP].edges


def test_a_strip_on_clay_bears_5_52_c():
    found = search(LEVEL_CLAY, Grid(stations(-3, 3, 1), stations(1, 8, 1), stations(-10, -2, 1)), refine=True)
    assert found.critical[Method.FELLENIUS].factor == pytest.approx(5.52 * 20 / 100, rel=2e-3)


def test_a_vertical_cut_in_clay_has_taylors_number():
    cliff = Polyline.through([(-30, 5), (0, 5), (0, 0), (30, 0)])
    section = SlipSection(layers=[SlipLayer("", cliff, 20, 20, 30, 0)], floor=-20)
    grid = Grid(stations(0, 12, 0.5), stations(6, 16, 0.5), np.array([-1e-4]), beyond([(0, 0)]))
    assert search(section, grid).critical[Method.FELLENIUS].factor == pytest.approx(3.83 * 30 / 100, rel=3e-3)


def test_closed_forms_on_a_half_circle():
    def fellenius(**changes):
        return factors(replace(LEVEL_CLAY, slices=400, **changes), (0, 0, 10))[0]

    resisting, driving = 20 * math.pi * 100, 100 * 50
    assert fellenius() == pytest.approx(resisting / driving)
    assert fellenius(kh=0.1) == pytest.approx(resisting / (driving + 0.1 * 16 * 2000 / 3), rel=1e-4)
    assert fellenius(thrusts=[Thrust((0, -2), 50), Thrust((20, 0), 50)]) == pytest.approx(resisting / (driving + 100))
    assert fellenius(zones=[TreatedZone(0, 20, -20, 0, 50, 0.5)]) == pytest.approx(2 * resisting / driving)
    deeper = replace(LEVEL_CLAY.layers[0], c_gradient=2)
    assert fellenius(layers=[deeper]) == pytest.approx((resisting + 2 * 2000) / driving, rel=2e-3)
    # A crack 5 m deep takes 30° off the arc, and leaves the load from x = −8.66 and an unbalanced sliver of soil.
    cracked = fellenius(crack=Polyline.through([(-30, -5), (30, -5)]))
    assert cracked == pytest.approx(resisting * 5 / 6 / (100 * 75 / 2 - 16 * 125 / 3), rel=1e-3)


def test_a_drowned_slope_is_a_dry_one_of_buoyant_soil():
    drowned = replace(FREDLUND, water=Polyline.level(30), slices=200)
    buoyant = replace(FREDLUND, layers=[replace(SOIL, gamma=8.85)], slices=200)
    assert factors(drowned) == pytest.approx(factors(buoyant), rel=2e-4)


def test_mirroring_and_splitting_change_nothing():
    water = Polyline.through([(0, 14), (42.672, 5)])
    section = replace(FREDLUND, water=water, kh=0.1, loads=[StripLoad(10, 16, 20)], slices=200)
    split = replace(section, layers=[SOIL, replace(SOIL, top=Polyline.through([(0, 5), (60, 15)]))])
    assert factors(split) == pytest.approx(factors(section), rel=1e-4)
    surface, water = (Polyline(-line.x[::-1], line.y[::-1]) for line in (SURFACE, water))
    mirrored = replace(
        section, layers=[replace(SOIL, top=surface)], water=water, loads=[StripLoad(-16, -10, 20)], direction=-1
    )
    assert factors(mirrored, (-CIRCLE[0], *CIRCLE[1:])) == pytest.approx(factors(section))


def test_a_cofferdam_with_the_river_on_its_left():
    body = Polyline.through([(-60, 0), (0, 0), (0, 6), (6.5, 6), (6.5, 0), (60, 0)])
    soils = [(0, 19, 0, 30), (-9, 17, 45, 0), (-15, 20, 0, 35)]
    section = SlipSection(
        layers=[
            SlipLayer("", body, 18, 20, 0, 33),
            *(SlipLayer("", Polyline.level(y), g, g, *s) for y, g, *s in soils),
        ],
        floor=-40,
        water=Polyline.through([(0, 5), (0, 10 / 3), (6.5, 10 / 3), (6.5, 0)]),
        enclosed=[(0, -7.5), (6.5, -7.5)],
    )
    slip = slip_on(section, 4, 6, 18)
    assert (slip.resisting_moment, slip.driving_moment) == pytest.approx((22159.8, 7900.67), rel=3e-3)
    assert slip_on(section, 4, 6, 13) is None


@pytest.mark.parametrize("change", [{"floor": 4}, {"direction": -1}, {"min_depth": 15}])
def test_circles_that_do_not_count(change):
    assert slip_on(replace(FREDLUND, **change), *CIRCLE) is None


def test_a_search_tells_of_an_edge_and_of_finding_nothing():
    found = search(FREDLUND, Grid(stations(24, 28, 2), stations(20, 40, 2), stations(0, 10, 1)))
    assert "中心の右端" in found.critical[Method.FELLENIUS].edges
    assert search(FREDLUND, Grid(stations(24, 28, 2), stations(40, 44, 2), stations(20, 30, 5))) is None


def test_a_grid_widens_itself_only_on_its_free_sides():
    grid = Grid(stations(4, 8, 2), stations(1, 3, 1), stations(-4, -2, 1), free=SIDES - {(1, 0)})
    found = search(LEVEL_CLAY, grid, [Method.FELLENIUS], refine=True)
    critical = found.critical[Method.FELLENIUS]
    assert critical.factor == pytest.approx(5.52 * 20 / 100, rel=2e-3)
    assert (found.widened, found.grid.y[0], critical.edges) == (True, 1, ())


@pytest.mark.parametrize("direction", [1, -1])
def test_chords_find_a_low_cliff_that_the_grid_steps_over(direction):
    points = [(-80, 25), (-60, 25), (-30, 15), (0, 15), (0, 10), (60, 10)]
    surface = Polyline.through([(direction * x, y) for x, y in points][::direction])
    clay = [SlipLayer("", surface, 20, 20, 30, 0), SlipLayer("", Polyline.level(15), 20, 20, 20, 0)]
    section = SlipSection(layers=[replace(clay[0], c=90), clay[1]], floor=10, direction=direction)
    grid = Grid(np.sort(direction * stations(-60, -30, 10)), stations(30, 60, 10), stations(10, 20, 5), free=SIDES)
    found = search(section, grid, [Method.FELLENIUS], refine=True).critical[Method.FELLENIUS]
    assert found.factor == pytest.approx(3.83 * 20 / 100, rel=3e-3)  # Taylor's number


@pytest.mark.parametrize("method", Method)
def test_the_printed_sums_give_the_factor(method):
    slip = slip_on(replace(FREDLUND, kh=0.15, water=Polyline.level(9)), *CIRCLE)
    assert slip_steps(slip, method).factor.value == pytest.approx(slip.factors[method], abs=2e-5)
