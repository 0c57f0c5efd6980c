"""Panels, girders, caps and bolts. Expected values are worked by hand."""

import pytest

from tests.calc.structures.trestle.variants import (
    BRIDGE,
    DECKING,
    TRESTLE,
    TRUCK,
    girders_at,
    one_bent,
    one_span,
    shape,
    values,
)
from tests.designs import changed, outcome

CRAWLER = changed(TRESTLE)["input"]["loads"]["machines"][1]


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        (one_span(4), "span1/kB", 1),
        (one_span(6), "span1/kB", 1.0625),
        (one_span(24), "span1/kB", 1.5),
        (one_span(6, loads__t_class="A"), "girder/G2/T/M", 150 * 1.5 * 1.3),
        (one_span(10, general__use="public"), "impact", 1 / 3),
        (one_span(6, deck__footway_left=1.5), "girder/G1/crowd/M", 4.6875 * 4.5),
        (one_span(6, deck__footway_left=1.5), "girder/G2/crowd/S", 2.8125 * 3),
        (one_span(6, deck__footway_left=1.5), "girder/G1/M_max", (3.69 + 4.6875) * 4.5),
        (one_span(6, deck__kind="composite"), "deck/weight", 2.8),
        ({**one_span(6, deck__kind="paved"), **girders_at(0, 3, 6)}, "deck/weight", 2.6),
        # On 3 m, wheels stand 0.25 m and 1.25 m from the support, and half of a third reaches the far end.
        ({**one_span(6), **girders_at(0, 3, 6)}, "deck/T/S", 140 * (2.75 + 1.75 + 0.5 * 0.125) / 3),
        (one_span(6, loads__t_direction="perpendicular"), "deck/T/M", 140 * (0.5 - 0.2 / 8)),
        (
            one_span(6, loads__machines=[{**CRAWLER, "heading": "perpendicular"}]),
            "deck/crawler_side/M",
            1.4 * 480 / 4.7 / 2,
        ),
        ({"deck.carries_floats": False}, "deck/M_max", 99.249 + 1),
        (one_span(6, girders__cross_tie_spacing=3.0), "girder/G2/sigma_a", 1.5 * (140 - 2.4 * 3)),
        (one_span(6, girders__cross_tie_spacing=3.0), "girder/G2/dead/S", 3 * 5.69 + 0.3736),
        (one_span(6, girders__grade="SM490"), "girder/G2/sigma_a", 1.5 * (185 - 3.8 * 11)),
        (one_span(6, general__increase=1.25), "girder/G2/sigma_a", 143.5),
        (one_span(6, girders__site_welded=True), "girder/G2/sigma_a", 168),
        (one_span(6, girders__site_welded=True), "girder/G2/tau_a", 96),
        ({**one_span(6), "girders.lines.0.extra_load": 1.0}, "girder/G1/dead/S", 3 * 4.69),
        # Wheels 1.9 m apart put 1.05 of a wheel on G2; two rear axles stand on the span, and the front one too.
        (
            one_span(6, loads__machines=[{"machine": TRUCK}]),
            "girder/G2/truck_travel/S",
            1.365 * (50 + 50 * 4.7 / 6 + 6.25),
        ),
        (one_span(6, loads__machines=[CRAWLER, CRAWLER]), "girder/G2/crawler2_side/M", 515.31),
        ({"loads.shares.crawler_side": 0.75}, "girder/G2/crawler_side/M", 515.31 * 0.75 / 0.8),
        ({**one_bent(cap_kind="single"), "alignment.measured": "piles"}, "span1/length", 6.175),
        (one_bent(), "P1/bolt/n_shear", (42.843 + 230.21) / 108.34),
        ({**one_bent(), "bolts.kind": "ordinary"}, "P1/bolt/n_shear", (42.843 + 230.21) / 40.905),
        (one_bent(), "P1/bolt/count", 4),
        (one_bent(cap_kind="h"), "P1/cap/span1/sigma_a", 1.5 * (140 - 2.4 * (2400 / 350 - 4.5))),
        # G1 stands 0.6 m outside the end pile, with 22.14 kN of dead load and 0.75 of a wheel.
        (one_bent(count=3), "P1/cap/overhang_left/M_max", 0.6 * (22.14 + 75 * 1.3 * 1.0625) + 1.32 * 0.18),
        ({**one_bent(), "caps.deflection": "always"}, "P1/cap/span1/deflection", 5 * 35.859 * 2.4**2 / 48 / 70.4),
        ({**one_bent(), "caps.loading": "envelope"}, "P1/cap/span1/S_max", (34.14 + 207.19) * (1 + 0.4 / 2.4) + 1.584),
    ],
)
def test_by_hand(changes, key, expected):
    assert values({"girders.weight": 1.69, **changes})[key] == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize(
    ("wall", "members"),
    [
        ({"support": "soldier"}, 1),
        ({"support": "sheet"}, 2),
        ({"support": "sheet_both"}, 4),
        ({"support": "columns"}, 1),
        ({"support": "columns", "core_spacing": 0.9}, 2),
        ({"support": "diaphragm"}, 1),
    ],
)
def test_members_of_a_wall_share_a_reaction(wall, members):
    found = values({f"bents.0.{name}": value for name, value in wall.items()}, DECKING)
    assert found["P1/wall/N"] == pytest.approx(274.70 / members, rel=5e-4)


def test_the_published_bridge_without_its_entered_values():
    found = values({"girders.lines.1.t_share": None, "bents.0.tip_n": None}, BRIDGE)
    assert (found["girder/G2/M_max"], found["P1/pile/Ra"]) == pytest.approx((255.59, 242.25), rel=1e-4)


def test_dead_reactions_balance_the_weight_of_an_overhanging_cap():
    positions = {"piles.positions": [{"y": y} for y in (0.5, 2.0, 5.0)]}
    found = values({**one_bent(layout="listed"), **positions, "girders.weight": 1.69})
    reactions = [found[f"P1/reaction/pile{k}/dead"] for k in (1, 2, 3)]
    weight = 6 * (6 * 2 + 4 * 1.69) + 6 * 1.32
    assert sum(reactions) == pytest.approx(weight, rel=1e-4)
    assert 0.5 * reactions[0] + 2 * reactions[1] + 5 * reactions[2] == pytest.approx(3 * weight, rel=1e-4)


def test_each_span_takes_its_own_section_and_the_worst_is_reported():
    spans = [{"length": 6.0}, {"length": 6.0, "own_girder": True, "girder": shape("H-300×300×10×15")}]
    found = values({**one_bent(), "alignment.spans": spans})
    assert (found["span1/girder/G2/sigma_a"], found["girder/G2/sigma_a"]) == pytest.approx((172.2, 154.2))


def test_an_odd_bolt_does_not_count_on_a_pair_of_channels():
    (check,) = (c for c in outcome(TRESTLE, {"bents.0.bolt_count": 5}).result.checks if c.id == "P1/bolt")
    assert (check.limit.value, check.ok) == (4, False)
