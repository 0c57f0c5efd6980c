import math

import pytest

from calc.sheet.rounding import exact, fixed


@pytest.mark.parametrize(
    ("value", "digits", "rule", "text"),
    [
        (2.675, 2, "half_up", "2.68"),
        (-2.675, 2, "half_up", "-2.68"),
        (2.665, 2, "half_even", "2.66"),
        (2.675, 2, "half_even", "2.68"),
        (-0.0004, 3, "half_up", "0.000"),
        (1.0004, 3, "up", "1.001"),
        (0.1 + 0.2, 1, "up", "0.3"),
        (179.775, 0, "down", "179"),
    ],
)
def test_rounds_the_decimal_value(value, digits, rule, text):
    assert fixed(value, digits, rule) == text


@pytest.mark.parametrize("value", [math.nan, math.inf])
def test_never_prints_a_non_number(value):
    with pytest.raises(ArithmeticError):
        fixed(value, 1)


def test_an_entered_value_prints_in_full():
    assert [exact(0.125, 1), exact(150, 2), exact(1e-7), exact(-0.0)] == ["0.125", "150.00", "0.0000001", "0"]
