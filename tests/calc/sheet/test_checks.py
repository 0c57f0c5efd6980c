import random

import pytest

from calc.sheet.checks import at_least, at_most, failed
from calc.sheet.expr import Sym
from calc.sheet.result import Result


def check(make, demand, limit):
    return make("id", "照査", "常時", Sym("S", demand, 1), Sym("R", limit, 1))


def test_the_verdict_follows_the_comparison_for_any_signs():
    pick = random.Random(1).choice
    for _ in range(300):
        demand, limit = (pick([-5, -1, -1e-9, 0, 1e-9, 1, 5]) for _ in range(2))
        assert check(at_most, demand, limit).ok == (demand <= limit)
        assert check(at_least, demand, limit).ok == (demand >= limit)


def test_a_near_miss_never_reads_as_a_pass():
    near = check(at_most, 100.04, 100)
    assert (near.verdict, near.ratio_text(), near.sides()) == ("NG", "1.001", ("100.04", "＞", "100.00"))


def test_binary_noise_is_no_failure():
    assert check(at_most, 3 * 0.1, 0.3).ok


def test_a_safety_factor_has_the_inverse_ratio():
    assert check(at_least, 1.5, 1.2).ratio == pytest.approx(0.8)


def test_a_result_with_no_check_or_a_failed_one_is_not_ok():
    assert not Result(checks=(), values={}).ok
    assert not Result(checks=(check(at_most, 1, 2), failed("x", "照査", "", "収束しません")), values={}).ok
