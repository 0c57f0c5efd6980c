"""An example with some fields changed, for the tests of any structure."""

import copy
from functools import cache

import pytest

import calc
from calc.project.evaluate import evaluate_design
from calc.sheet.conditions import value_at
from calc.sheet.drafts import completed
from calc.sheet.errors import InputError, dotted, field_path
from calc.structures import structure


@cache
def _example(name):
    return calc.example(name)["designs"][0]


def changed(name, changes=None):
    """The example's design. `changes` maps dotted paths to values; new rows need only their required fields."""
    design = copy.deepcopy(_example(name))
    for path, value in (changes or {}).items():
        *owner, last = field_path(path)
        value_at(design["input"], tuple(owner))[last] = copy.deepcopy(value)
    return {**design, "input": completed(structure(design["structure"]).model, design["input"])}


@cache
def example_outcome(name):
    return evaluate_design(changed(name))


def outcome(name, changes=None):
    return evaluate_design(changed(name, changes)) if changes else example_outcome(name)


def example_and_changes(example, entry):
    """An entry of a structure's `variants.ALL` is changes to its usual example, or names another example too."""
    return entry if isinstance(entry, tuple) else (example, entry)


def refused_fields(name, changes):
    with pytest.raises(InputError) as refusal:
        outcome(name, changes)
    assert all(problem.place and problem.cause for problem in refusal.value.problems)
    return [dotted(problem.path) for problem in refusal.value.problems]


def near(expected):
    """For a hand calculation carried to three figures."""
    return pytest.approx(expected, rel=3e-3)
