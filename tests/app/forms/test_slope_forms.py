from tests.app.driver import Driver, example_input


def test_a_cut_is_entered_from_a_blank_design(qtbot):
    driver = Driver.blank(qtbot, "slope")
    driver.enter(example_input("slope-road-cut"))
    assert driver.draft == example_input("slope-road-cut")
    assert driver.calculate().result.ok
    assert driver.text("cases.2.required") == "1.00"

    driver.type("section.surface.2.x", "−１")
    assert driver.calculate() is None
    assert "左から順" in driver.error("section.surface.2.x")
