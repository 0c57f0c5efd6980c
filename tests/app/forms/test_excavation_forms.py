"""The excavation's tabs."""

from calc.project.examples import example
from tests.app.driver import Driver, example_input
from tests.calc.structures.excavation.variants import EXAMPLE, variant
from tests.designs import changed


def test_an_example_is_entered_from_a_blank_design(qtbot):
    driver = Driver.blank(qtbot, "excavation")
    driver.enter(example_input(EXAMPLE))
    assert driver.draft == example_input(EXAMPLE)
    assert driver.calculate().result.ok

    driver.type("shoring.supports.1.dig_depth", "３")
    assert driver.calculate() is None
    assert "掘削底面" in driver.error("shoring.supports.1.dig_depth")


def test_anchors_and_preloads_appear_when_they_apply(qtbot):
    driver = Driver.of(qtbot, example(EXAMPLE))
    assert not driver.shows("shoring.members.bond_stress")
    driver.enter(changed(*variant("anchors and a strut"))["input"])
    assert driver.calculate().result.values["level1/preload_displacement"] < 0
