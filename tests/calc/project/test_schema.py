import json

from jsonschema import Draft202012Validator

import calc
from app.cli import main
from calc.structures import all_structures
from tests.designs import changed


def test_the_schema_takes_every_structure_and_refuses_what_the_program_refuses(capfd):
    assert main(["schema"]) == 0
    validator = Draft202012Validator(json.loads(capfd.readouterr().out))
    for found in all_structures():
        validator.validate(calc.example(found.starter))
    validator.validate({"format": 1, "designs": [{**changed("pile-pier-h29"), "study": {"objective": "cost"}}]})
    for bad in ({"pile.diameter": -1}, {"pile.method": "none"}):
        assert not validator.is_valid({"format": 1, "designs": [changed("pile-pier-h29", bad)]})
    assert not validator.is_valid({"format": 1, "designs": [], "titel": ""})
