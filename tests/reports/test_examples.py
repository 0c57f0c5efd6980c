import pytest

import calc
from calc.project.examples import example_summary
from calc.structures import structure
from tests.designs import example_outcome
from tests.reports.audit import audit


@pytest.mark.parametrize("name", calc.example_names())
def test_formulas_follow_from_their_printed_numbers_and_pages_hold_their_text(name):
    is_starter = structure(example_summary(name)[0]).starter == name
    audit(example_outcome(name), (8, 12) if is_starter else (10,))
