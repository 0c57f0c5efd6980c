import pytest

from reports.document import Num, Table
from reports.structures.pile_foundation import chapters
from tests.calc.structures.pile_foundation import variants
from tests.designs import outcome
from tests.reports.audit import audit


@pytest.mark.parametrize("name", variants.ALL)
def test_every_part_of_the_method_prints(name):
    audit(outcome(variants.EXAMPLE, variants.ALL[name]), (12,) if "liquefying" in name else ())


def test_a_field_left_to_the_program_prints_its_figure():
    found = outcome(variants.EXAMPLE)
    blocks = (block for chapter in chapters(found.input, found.result) for block in chapter.blocks)
    cells = [cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row]
    automatic = [
        round(cell.value, cell.digits) for cell in cells if isinstance(cell, Num) and cell.remark == "（自動）"
    ]
    assert {-2.7, 11000} <= set(automatic)
    assert "自動" not in cells
