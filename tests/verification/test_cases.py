"""Each example against the values in cases/ of the same name.

A row whose source is "computed" comes from a second implementation of the method; the others were published.
"""

import csv
from pathlib import Path

import pytest

from tests.designs import example_outcome

CASES = sorted((Path(__file__).parent / "cases").glob("*.csv"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_example_reproduces_its_reference_values(path):
    values = example_outcome(path.stem).result.values
    rows = list(csv.DictReader(path.read_text("utf-8").splitlines()))
    misses = [
        f"{row['key']}: {values.get(row['key'])}, expected {row['value']} ± {row['tolerance']} ({row['source']})"
        for row in rows
        if not abs(values.get(row["key"], float("nan")) - float(row["value"])) <= float(row["tolerance"]) * (1 + 1e-9)
    ]
    assert rows
    assert not misses, "\n".join(misses)
