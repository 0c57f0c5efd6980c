"""The floor in layered ground, against hand calculations."""

import math

import pytest

from tests.calc.structures.excavation.variants import EXAMPLE
from tests.designs import changed, outcome

SINGLE = "cofferdam-single"


def uplift(found):
    return {check.id: check.demand.value for check in found.checks if check.label == "盤ぶくれ"}


def test_sand_that_would_lift_the_floor_fails_though_it_is_not_marked_confined():
    found = outcome(SINGLE, {"ground.layers.1.relieved": False}).result
    assert uplift(found) == pytest.approx({"layer2/uplift": 19.5 * 1.5 / (9.8 * 5)})
    assert not found.ok


def test_a_relieved_layer_is_a_stated_premise():
    found = outcome(SINGLE).result
    assert found.ok
    assert any("第 2 層は、遮水" in text and "0.597" in text for text in found.warnings)


def test_a_deeper_aquifer_counts_too_and_once_however_it_is_split():
    layers = changed(SINGLE)["input"]["ground"]["layers"]
    layers[4:5] = [{**layers[4], "thickness": thickness, "head_depth": -6.0} for thickness in (0.3, 3.5)]
    cover = 19.5 * 1.5 + 19 * 1.2 + 17 * 3.3
    found = outcome(SINGLE, {"ground.layers": layers}).result
    assert uplift(found) == pytest.approx({"layer5/uplift": cover / (9.8 * 12)})


SAND = {"thickness": 9.0, "n": 15.0, "gamma": 19.0, "phi": 32.0}
CRUST = {"soil": "clay", "thickness": 7.5, "n": 8.0, "gamma": 17.0, "c": 40.0}
SOFT = {"soil": "clay", "thickness": 30.0, "n": 1.0, "gamma": 15.0, "c": 15.0}


def test_a_crust_does_not_hide_soft_clay_from_the_heaving_circle():
    found = outcome(EXAMPLE, {"ground.layers": [CRUST, SOFT]}).result
    # The circle about the strut at 4 m has a radius of 10 m, and meets the floor 3 m and the soft clay 3.5 m down.
    in_crust = 2 * math.asin(0.35) - math.asin(0.3)
    along = 40 * in_crust + 15 * (math.pi - 2 * math.asin(0.35))
    assert found.values["heaving/Nb"] < 3.14
    assert found.values["heaving/Fs"] == pytest.approx(along / ((17 * 7 + 10) / 2))
    assert not next(check for check in found.checks if check.id == "heaving").ok


def test_soft_clay_under_a_sand_floor_is_told():
    assert any("第 2 層は軟弱" in text for text in outcome(EXAMPLE, {"ground.layers": [SAND, SOFT]}).result.warnings)


def test_free_water_weighs_on_soft_clay_under_the_floor():
    # Nb = 9.8 × 3.5 / 10 = 3.43
    assert "heaving/Fs" in outcome(SINGLE, {"ground.layers.2.c": 10.0}).result.values


def test_the_head_of_a_lower_sand_boils_a_dry_floor():
    layers = [SAND, {**SAND, "thickness": 30.0, "head_depth": -3.0}]
    values = outcome(EXAMPLE, {"ground.water_depth": 20.0, "ground.layers": layers}).result.values
    shape = (1.3 + 0.7 * (10 / 7) ** -0.45) * (0.95 + 0.09 / 3.37**2)
    assert values["boiling/Fs"] == pytest.approx(9 * 7 / (shape * 1.57 * 10 * 10 / 4))
