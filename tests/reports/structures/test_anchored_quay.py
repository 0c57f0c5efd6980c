from itertools import product

import pytest

from tests.calc.structures.anchored_quay import variants
from tests.designs import outcome
from tests.reports.audit import audit

MODES = {
    "partial": {},
    "allowable": variants.ALLOWABLE,
    "fishing": {"general.standard": "fishing"},
    "river": {"general.standard": "river"},
}


@pytest.mark.parametrize("name", variants.ALL)
def test_every_part_of_the_method_prints(name):
    audit(outcome(*variants.ALL[name]), (12,) if name == "own loads" else ())


@pytest.mark.parametrize(
    ("mode", "method", "anchor"),
    list(product(MODES, ("free_earth", "rowe", "deflection"), ("pile", "sheet", "slab", "coupled"))),
)
def test_every_mode_wall_method_and_anchor(mode, method, anchor):
    free = {"wall.toe_level": None, "anchor.distance": None, "ground.layers.3.bottom": -30.0}
    found = outcome("quay-sand", {**MODES[mode], **free, "wall.method": method, "anchor.kind": anchor})
    assert all(check.ok for check in found.result.checks if check.id.endswith(("depth", "balance", "distance")))
    audit(found, ())
