"""The variants of the structures whose chapters need no test of their own."""

from importlib import import_module

import pytest

from tests.designs import example_and_changes, outcome
from tests.reports.audit import audit

TYPESET = {
    "double_cofferdam": (),
    "embankment": ("short_drains",),
    "excavation": ("anchors and a strut",),
    "slope": ("bishop",),
    "spread_footing": ("two_way", "topples"),
}
"""The variants that are also set as pages, in the largest type."""
VARIANTS = {key: import_module(f"tests.calc.structures.{key}.variants") for key in TYPESET}


@pytest.mark.parametrize(("key", "name"), [(key, name) for key, variants in VARIANTS.items() for name in variants.ALL])
def test_every_part_of_the_method_prints(key, name):
    variants = VARIANTS[key]
    audit(outcome(*example_and_changes(variants.EXAMPLE, variants.ALL[name])), (12,) if name in TYPESET[key] else ())
