"""The double cofferdam's tabs."""

import pytest

from calc.project.examples import example
from tests.app.driver import Driver, example_input


@pytest.mark.parametrize(("name", "is_strutted"), [("cofferdam-river", False), ("cofferdam-strutted", True)])
def test_an_example_is_entered_from_a_blank_design(qtbot, name, is_strutted):
    driver = Driver.blank(qtbot, "double_cofferdam")
    driver.enter(example_input(name))
    assert driver.draft == example_input(name)
    assert driver.calculate().result.ok
    assert driver.shows("shoring.pit.depth") == is_strutted != driver.shows("slip.step")

    driver.type("water.high_level", "９")
    assert driver.calculate() is None
    assert "天端" in driver.error("water.high_level")


def test_the_inner_walls_tabs_go_with_the_strutted_kind(qtbot):
    driver = Driver.of(qtbot, example("cofferdam-strutted"))
    driver.set("body.kind", "self_standing")
    tabs = driver.editor.tabs
    shown = [tabs.tabText(index) for index in range(tabs.count()) if tabs.isTabVisible(index)]
    assert shown == ["基本条件", "土層", "部材", "浸透・すべり", "係数"]
