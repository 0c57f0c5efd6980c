import pytest

from calc.sheet.expr import Step, Sym, fraction, sqrt, tan
from calc.sheet.printing import linear, name_parts, printed

A, B, C = Sym("a", 2, 0), Sym("b", -3, 0), Sym("c", 4, 0)


def test_one_expression_gives_the_value_and_both_lines():
    gamma = Sym("γ_t", 18, 1)
    step = Step("k'", gamma / (gamma - 10) * Sym("k", 0.15, 2), 2)
    lines = printed(step)
    assert step.value == pytest.approx(0.3375)  # 18 / 8 = 2.25 times k
    assert linear(lines.symbolic) == "γt / (γt - 10) × k"
    assert (linear(lines.substituted), lines.result) == ("18.0 / (18.0 - 10) × 0.15", "0.34")


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (A - (B + C), "2 - (-3 + 4)"),
        (A / (B * C), "2 / (-3 × 4)"),
        (A * B, "2 × (-3)"),
        (B**2, "(-3)^2"),
        (C ** fraction(-3, 4), "4^(-3 / 4)"),
        (-(A + C), "-(2 + 4)"),
    ],
)
def test_brackets_keep_the_meaning(formula, text):
    assert linear(printed(Step("x", formula)).substituted) == text


def test_a_symbol_gains_digits_until_the_line_gives_its_result():
    step = Step("x", 3000 * Sym("r", 1 / 3, 1), 0)
    assert linear(printed(step).substituted) == "3000 × 0.3333"  # 0.333 would give 999


def test_a_step_keeps_its_unrounded_value_unless_the_standard_rounds():
    assert Step("x", A / 3, 2).value == pytest.approx(2 / 3)
    assert Step("x", A / 3, 2, rounds="down").value == 0.66


def test_angles_are_in_degrees():
    assert tan(Sym("φ", 45)).value == pytest.approx(1)


@pytest.mark.parametrize("build", [lambda: sqrt(B), lambda: A / 0, lambda: B**0.5, lambda: Sym("x", float("nan"))])
def test_an_expression_is_never_a_non_number(build):
    with pytest.raises(ArithmeticError):
        build()


def test_markup_of_names():
    assert name_parts("σ_{ck}'") == [("σ", "base"), ("ck", "sub"), ("'", "base")]
