"""Expected values are worked by hand for an H-300 (A = 0.09 m², U = 1.2 m) or a 0.5 m bore, 10 m deep."""

from dataclasses import replace

import pytest

from calc.ground.soils import Soil
from calc.ground.temporary_bearing import (
    BearingLayer,
    Installation,
    Reach,
    Workmanship,
    bore_circle,
    enclosing_rectangle,
    pile_bearing,
)

SAND = BearingLayer("", Soil.SAND, 0, 20, 20)
SOFT = BearingLayer("", Soil.CLAY, 0, 4, 2, 15)


def ultimate(layers, method="driven", entered_n=None, **options):
    work = Workmanship(Installation(method), bore=0.5, **options)
    area, perimeter = bore_circle(0.5) if work.is_mortar else enclosing_rectangle(0.3, 0.3)
    return pile_bearing(layers, work, area, [Reach(0, 10, perimeter)], entered_n).ultimate.value


@pytest.mark.parametrize(
    ("method", "options", "expected"),
    [
        ("driven", {}, 360 + 480),
        ("vibro", {}, 360 + 432),
        ("prebored_sand", {}, 240),
        ("prebored_mortar", {}, 1963.5),
        ("prebored_tip", {"driven_length": 2}, 360 + 96 + 192),
        ("prebored_tip", {"driven_length": 2, "sand_filled": False}, 360 + 96),
        ("vibro", {"jetted": True}, 240),
        ("vibro", {"jetted": True, "jetted_tip_treated": True}, 360 + 240),
        ("driven", {"entered_n": 50}, 720 + 480),
    ],
)
def test_each_installation_in_sand(method, options, expected):
    assert ultimate([SAND], method, **options) == pytest.approx(expected, rel=1e-4)
    assert ultimate([replace(SAND, bottom=9), replace(SAND, top=9)], method, **options) == pytest.approx(expected, 1e-4)


def test_soft_clay_gives_friction_only_when_tested_and_not_settling():
    below = replace(SAND, top=4)
    assert ultimate([SOFT, below]) == pytest.approx(360 + 288)
    assert ultimate([replace(SOFT, soft_friction=True), below]) == pytest.approx(360 + 288 + 72)
    assert ultimate([replace(SOFT, soft_friction=True, settling=True), below]) == pytest.approx(360 + 288)


@pytest.mark.parametrize(("boundary", "tip"), [(11.9, 90), (12, 360)])
def test_a_weaker_layer_close_below_the_tip_governs(boundary, tip):
    layers = [replace(SAND, bottom=boundary), BearingLayer("", Soil.CLAY, boundary, 20, 5)]
    assert ultimate(layers) == pytest.approx(tip + 480)


def test_mortar_fill_in_clay():
    clay = BearingLayer("", Soil.CLAY, 0, 20, 8, 60)
    assert ultimate([clay], "prebored_mortar") == pytest.approx(360 * 0.19635 + 600 * 1.5708, rel=1e-4)
