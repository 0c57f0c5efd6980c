"""Input past the documented limits is refused on reading, before anything is calculated."""

import pytest

import calc
from calc.sheet.fields import specs
from calc.structures import structure, structure_keys
from tests.designs import changed


def tables(model, at=""):
    for name, spec in specs(model).items():
        if spec.kind == "table":
            yield at + name, int(spec.bounds["max_length"])
        elif spec.kind == "group":
            yield from tables(spec.model, f"{at}{name}.")


@pytest.mark.parametrize("key", structure_keys())
def test_one_row_too_many_is_refused(key):
    for path, most in tables(structure(key).model):
        with pytest.raises(calc.InputError, match=f"{most} 行まで"):
            changed(structure(key).starter, {path: [{}] * (most + 1)})
        assert most >= 200 or not path.endswith("ground.layers")
