"""Each structure's `sizing.py`, on every example."""

import pytest

import calc
from calc.project.evaluate import evaluate_design
from calc.structures import all_structures
from calc.study.sizing import require_apart, rows_of, size
from calc.study.subject import Subject, study_of
from tests.designs import changed, outcome


@pytest.mark.parametrize("name", calc.example_names())
def test_the_default_ranges_hold_the_present_design(name):
    subject = Subject(changed(name), outcome(name))
    rows, _ = rows_of(subject, study_of(None))
    ticked = [row.variable for row in rows if row.vary]
    assert any(len(row.values()) > 1 for row in rows if row.vary)
    require_apart(ticked)
    assert len({row.variable.label for row in rows}) == len(rows)
    assert all(row.variable.current in row.values() for row in rows)
    assert subject.changed(ticked, [variable.current for variable in ticked]) == subject.design
    for row in (row for row in rows if len(row.values()) > 1):
        ends = [subject.attempt([row.variable], [row.values()[end]]) for end in (0, -1)]
        assert ends[0] != ends[1], row.variable.key
    assert all(subject.variable(key).label for key in subject.field_keys)


@pytest.mark.parametrize("name", [found.starter for found in all_structures()])
def test_a_short_search_gives_designs_that_pass_and_none_heavier(name):
    answer = size(Subject(changed(name), outcome(name)), study_of({"trials": 4}), workers=1)
    best = answer.passing[0]
    result = evaluate_design(best.design).result
    assert result.ok
    assert answer.goal.of(result.quantities) == best.amount <= answer.present.amount


@pytest.mark.parametrize("name", calc.example_names())
def test_the_default_search_passes(name, request):
    if not request.config.getoption("--exhaustive"):
        pytest.skip("some minutes in all; run with --exhaustive")
    answer = size(Subject(changed(name), outcome(name)), study_of(None))
    assert evaluate_design(answer.passing[0].design).result.ok
    assert answer.passing[0].amount <= answer.present.amount or not answer.present.trial.ok
