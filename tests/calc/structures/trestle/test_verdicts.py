"""Refusals, failures with a reason, warnings, quantities and the lightest sections."""

import pytest

from calc.project.evaluate import evaluate_design
from calc.structures.trestle.lightest import offers, with_lightest
from tests.calc.structures.trestle.variants import BRIDGE, DECKING, TRESTLE, girders_at, one_bent, one_span, shape
from tests.designs import changed, outcome, refused_fields


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (girders_at(0, 2, 4), "loads.machines.0.machine"),
        ({"loads.machines.0.heading": "perpendicular"}, "loads.machines.0.machine"),
        ({"loads.machines.1.machine.track_length": None}, "loads.machines.1.machine.track_length"),
        ({**one_span(6), **girders_at(0, 2)}, "loads.t_load"),
        ({**one_span(6), "loads.t_load": False}, "loads.t_load"),
        ({"girders.lines.0.y": 0.5}, "girders.lines.0.y"),
        ({"girders.lines.2.y": 1.0}, "girders.lines.2.y"),
        ({"deck.footway_right": 6.0}, "deck.footway_right"),
        ({**one_span(6), **girders_at(0, 4)}, "deck.weight"),
        ({"alignment.end": "bent"}, "bents"),
        ({"bents.0.embedment": 20.5}, "bents.0.embedment"),
        ({"bents.1.ground": 9}, "bents.1.ground"),
        ({"bents.0.tie_height": 4.0}, "bents.0.tie_height"),
        ({"bents.0.spacing": 0.5}, "bents.0.spacing"),
        ({"bents.0.braced_bays": 4}, "bents.0.braced_bays"),
        ({"bents.2.bore": 0.45}, "bents.2.bore"),
        ({**one_bent(), "layers": [{"thickness": 30.0, "n": 0.0}]}, "bents.0.ground"),
        ({"horizontal.forces": [{"force": 5.0, "bent": 4}]}, "horizontal.forces.0.bent"),
        ({"horizontal.longitudinal": True, "loads.t_load": False}, "horizontal.longitudinal"),
    ],
)
def test_refusals_name_the_field(changes, field):
    assert refused_fields(TRESTLE, changes) == [field]


@pytest.mark.parametrize(
    ("changes", "id", "reason"),
    [
        (one_span(12.1), "span1/G2/sigma", "l/b"),
        (one_bent(count=3, spacing=3.1), "P1/cap/span1/sigma", "l/b"),
        (one_bent(height=9.0, axis="strong"), "P1/pile/stability_ratio", "l/b"),
        (one_bent(height=30.0, pile=shape("H-150×150×7×10")), "P1/pile/stability_ratio", "オイラー"),
        ({**one_bent(), "piles.displacement_limit": 2.0}, "P1/pile/displacement", ""),
        (one_bent(method="prebored_sand"), "P1/pile/bearing", ""),
        ({"bents.1.height": 9.0, "bents.1.driven_length": 0.5, "bents.1.sand_filled": False}, "P2/pile/pullout", ""),
        (
            {**one_bent(braced_bays=1, height=8.0), "horizontal.seismic": True, "horizontal.kh": 1.0},
            "P1/pile/seismic/pullout",
            "",
        ),
        ({**one_bent(braced=False, height=6.0), "piles.sway_factor": 2.0}, "P1/pile/stability_ratio", ""),
    ],
)
def test_a_member_fails_with_its_reason(changes, id, reason):
    (check,) = (check for check in outcome(TRESTLE, changes).result.checks if check.id == id)
    assert not check.ok
    assert reason in check.note


def test_a_site_weld_in_a_pile_takes_four_fifths():
    checks = outcome(TRESTLE, {**one_bent(), "piles.site_welded": True}).result.checks
    assert [check.limit.value for check in checks if check.id == "P1/pile/weld"] == [168]


def test_the_example_passes_with_one_warning():
    result = outcome(TRESTLE).result
    assert result.ok
    assert result.warnings == ("P1：支持層への根入れが 1.00 m で、2 m に足りません。",)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (one_span(6, girders__shape=shape("H-200×200×8×12")), ["最小断面"]),
        (one_span(6, girders__shape=shape("H-388×402×15×15") | {"flange": 14.0}), ["13.1"]),
        (
            one_span(6, girders__shape=shape("H-600×200×11×17") | {"web": 13.0}, general__cross_slope=3.0),
            ["2Ac", "横断勾配", "転倒"],
        ),
        (
            one_span(16, general__two_way=True, general__slope=-7.0, general__high_water_level=2.0),
            ["15 m", "8 m", "6%", "0.88 m"],
        ),
        (
            {**one_span(5, general__use="public"), **girders_at(0, 0.8, 3.3)},
            ["短辺", "2.5 m", "幅員 4 m", "歩道 2 m", "支間 5 m"],
        ),
        ({**one_bent(braced=False, count=3), "scope.panels": False}, ["原則", "張り出し", "覆工板の照査を省略"]),
        ({**one_bent(embedment=1.2), "general.use": "decking"}, ["1.5 m"]),
        (one_bent(embedment=7.0), ["弱い層"]),
        (one_bent(braced=False, height=6.0), ["座屈長の係数を 2"]),
        ({**one_bent(braced_bays=1), "piles.safety": 4.5}, ["水平荷重による軸力を加えると"]),
        (
            one_bent(tip_n=40.0, kh=20000.0, free_length=1.0),
            ["P1 の先端の N 値", "P1 の地盤反力係数", "計算上の突出長"],
        ),
        ({**one_bent(kh=5000.0), "layers": [{"thickness": 30.0, "n": 0.0}]}, ["P1 の地盤反力係数"]),
        (one_bent(embedment=9.0, method="prebored_mortar", tip_n=20.0), ["先端の N 値は用いていません"]),
        ({**one_bent(support="soldier", wall_thickness=19.0), "general.use": "decking"}, ["取付け点の反力"]),
        (
            {**one_bent(cap_weight=0.3, cap_web_area=50.0), "girders.weight": 1.0, "girders.lines.1.t_share": 1.0},
            ["覆工受桁の自重", "桁受けの自重", "せん断断面積", "G2 のＴ荷重の分担"],
        ),
    ],
)
def test_layout_rules_warn(changes, words):
    warnings = "\n".join(outcome(TRESTLE, changes).result.warnings)
    assert [word for word in words if word not in warnings] == []


def test_entries_on_the_safe_side_and_a_stocky_unbraced_pile_draw_no_warning():
    result = outcome(TRESTLE, one_bent(braced=False, height=2.0, tip_n=20.0, kh=5000.0, free_length=3.0)).result
    assert not any("危険側" in text or "座屈長" in text for text in result.warnings)


def test_the_published_bridge_fails_only_in_its_tall_slender_pile_under_braking():
    """l = 5 + 1/0.4575: 18.39/140.9 + 111.5/(122.7 × (1 − 18.39/271.1))."""
    failing = {check.id: check.ratio for check in outcome(BRIDGE).result.checks if not check.ok}
    assert failing == pytest.approx({"P2/pile/longitudinal/stability_ratio": 1.105}, abs=1e-3)


def test_conventions_that_do_not_apply_are_not_listed():
    assert not any("常時の 2 倍" in text for text in outcome(BRIDGE).result.assumptions)
    assert not any("車道に収まる" in text for text in outcome(DECKING).result.assumptions)


def test_quantities():
    tonnes = {quantity.label: quantity.amount for quantity in outcome(TRESTLE).result.quantities}
    expected = {"覆工受桁": 96 * 0.172, "桁受け": 43.2 * 0.0673, "支持杭": 4 * 31.1 * 0.135, "覆工板": 288 / 9.80665}
    assert {label: tonnes[label] for label in expected} == pytest.approx(expected)


def test_the_lightest_sections_pass_together_and_weigh_less():
    before = outcome(TRESTLE)
    after = evaluate_design({**changed(TRESTLE), "input": with_lightest(changed(TRESTLE)["input"])})
    assert after.result.ok
    assert sum(q.amount for q in after.result.quantities) < sum(q.amount for q in before.result.quantities)


def test_no_lighter_girder_passes_than_the_one_offered():
    found = outcome(TRESTLE, one_span(6))
    (offer,) = offers(found.input, found.result.findings)
    near = [s for s in type(offer.lightest).built_in() if 0.8 * offer.lightest.mass < s.mass <= offer.lightest.mass]
    passing = [s for s in near if outcome(TRESTLE, one_span(6, girders__shape=shape(s.name))).result.ok]
    assert passing == [offer.lightest]
