import pytest

from tests.app.driver import Driver, example_input
from tests.designs import example_outcome


def test_a_wharf_is_entered_from_a_blank_design(qtbot):
    driver = Driver.blank(qtbot, "pc_wharf")
    driver.enter(example_input("pc-pier-basic"))
    assert driver.calculate().result.values == pytest.approx(example_outcome("pc-pier-basic").result.values)

    editor = driver.edit_item("girders.section")
    editor.type("strands.2.z", "４９９")
    editor.accept()
    assert driver.calculate() is None
    assert "コンクリートの外" in driver.error("girders.section")
