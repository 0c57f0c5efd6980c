"""What must be NG, and what must be refused."""

import pytest

from tests.calc.structures.pile_foundation.variants import ABUTMENT, EXAMPLE, LIQUEFYING
from tests.designs import outcome, refused_fields


def test_the_published_pier_passes():
    assert outcome(EXAMPLE).result.ok


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"footing.length": 6.9}, "layout/edge"),
        ({"pile.sections.1.thickness": 8}, "section2/thickness"),
        ({"pile.sections.0.thickness": 18}, "step"),
        ({"pile.sections.0.length": 6.9, "pile.sections.1.length": 33}, "section2/position"),
        ({"pile.sections.1.length": 27}, "bearing"),
        ({"footing.thickness": 0.4}, "footing/rigidity"),
        ({"footing.strength": 24}, "joint/concrete"),
        ({"joint.count": 6}, "joint/ls1"),
        ({"joint.footing_anchorage": 1000}, "anchorage"),
        ({"joint.ring_thickness": 9}, "joint/ring"),
        ({"loads.loads.0.v": 60000}, "push"),
        ({"loads.loads.0.m": 30000}, "pull"),
        ({"loads.loads.9.h": 4000}, "c10/ls1/lateral"),
    ],
)
def test_a_broken_rule_is_ng(changes, failing):
    result = outcome(EXAMPLE, {**changes, "level2.check": False}).result
    assert any(failing in check.id for check in result.checks if not check.ok)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pile.diameter": None}, "pile.diameter"),
        ({"pile.sections.1.length": 40}, "ground.layers.7.thickness"),
        ({"pile.corrosion": 10}, "pile.sections.1.thickness"),
        ({"layout.spacing_y": 0.9}, "layout.spacing_y"),
        ({"footing.length": 5.5}, "footing.length"),
        ({"ground.design_level": 0}, "ground.design_level"),
        ({"pile.sections.1.length": 15}, "pile.tip_resistance"),
        ({**LIQUEFYING, "liquefaction.samples": []}, "ground.layers.1.liquefiable"),
        ({"loads.loads.5.h": 0, "loads.loads.5.m": -9040}, "loads.loads.5.m"),
        ({**ABUTMENT, **LIQUEFYING, "level2.abutment.m": 0}, "level2.abutment.m"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    assert refused_fields(EXAMPLE, changes) == [field]


def test_a_solve_that_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr("calc.solvers.yielding_springs._MOST_ITERATIONS", 1)
    assert refused_fields(EXAMPLE, {"level2.check": True}) == ["level2.check"]


def test_an_unticked_combination_that_fails_is_not_passed_in_silence():
    changes = {"loads.loads.9.h": 4000, "loads.combinations.9.longitudinal": False, "level2.check": False}
    assert any("照査の対象から外した" in warning for warning in outcome(EXAMPLE, changes).result.warnings)


_UNASSESSED = {**LIQUEFYING, "liquefaction.assess": False, "level2.check": False}
_LOOSE, _DENSE = ({"depth": depth, "n": n, "fines": 5, "d50": 0.2} for depth, n in ((4, 3), (8, 40)))


@pytest.mark.parametrize(
    ("changes", "words", "warns"),
    [
        (_UNASSESSED, "土層 2 行目は深さ 20 m 以内", True),
        ({**_UNASSESSED, "ground.layers.1.liquefiable": False, "ground.layers.1.n": 25}, "液状化", False),
        ({**_UNASSESSED, "ground.layers.1.liquefiable": False}, "判定対象から外されています", True),
        ({**_UNASSESSED, "ground.water_level": -9}, "液状化", False),
        ({**LIQUEFYING, "liquefaction.samples": [_LOOSE, _DENSE]}, "層の平均が 1 を超える", True),
        ({**LIQUEFYING, "liquefaction.samples": [_LOOSE]}, "層の平均が 1 を超える", False),
        # 3000 / 0.3 + 898.2 / 0.3 = 12994 kN, against 7000 + 2993.9.
        ({"loads.loads.9.h": 3000}, "（12994 kN）", True),
        ({"footing.column_offset": 0.5}, "偏心モーメント", True),
        ({"footing.column_offset": 0.5, "loads.loads.0.m": 4147}, "偏心モーメント", False),
    ],
)
def test_input_that_may_hide_a_failure_warns(changes, words, warns):
    assert any(words in warning for warning in outcome(EXAMPLE, changes).result.warnings) is warns


def test_the_published_pier_has_no_warning():
    assert outcome(EXAMPLE).result.warnings == ()


@pytest.mark.parametrize("thickness", [17, 18, 19, 22])
def test_a_lower_section_that_yields_first_never_passes_by_rounding(thickness):
    checks = outcome(EXAMPLE, {"pile.sections.0.thickness": thickness}).result.checks
    (position,) = (check for check in checks if check.id == "section2/position")
    assert not position.ok
    assert "第2断面が降伏" in position.note
