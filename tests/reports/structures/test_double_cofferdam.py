import pytest

from tests.calc.structures.double_cofferdam.variants import ALL, variant
from tests.designs import outcome
from tests.reports.audit import audit


@pytest.mark.parametrize("name", ALL)
def test_every_part_of_the_method_prints(name):
    audit(outcome(*variant(name)), ())
