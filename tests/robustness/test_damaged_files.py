"""A damaged file is read or refused, and never raises anything else. Seeded; `--exhaustive` tries twenty times more."""

import io
import json
import random
import zipfile
from contextlib import suppress

import openpyxl
import pytest

import calc
import resources
from app.exchange.ground import ground_facts
from app.exchange.sheets import read_sheets
from app.exchange.workbook.reading import read_workbook
from app.exchange.workbook.writing import write_workbook
from tests.borings import boring_xml

PIECES = [
    b"",
    b"\x00",
    b"\xff",
    b'"',
    b",",
    b"\n",
    b"\t",
    b"-",
    b"1e999",
    b"NaN",
    b"9" * 400,
    b"<",
    b"&",
    "－".encode(),
]
ODD_VALUES = [None, True, "", "x" * 500, "１", -1, 1e308, 10**400, [], {}, [[]], [{}], {"": None}]
LAYERS = (resources.FOLDER / "examples" / "layers.csv").read_bytes()


@pytest.fixture
def dice(request):
    rounds = 20 if request.config.getoption("exhaustive") else 1
    return lambda count: map(random.Random, range(count * rounds))


def damaged(data, die):
    for _ in range(die.randint(1, 3)):
        at = die.randrange(len(data) + 1)
        data = data[:at] + die.choice(PIECES) + data[at + die.choice([0, 1, 1, 5, 40, len(data)]) :]
    return data


def damaged_inside(archive, die):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(output, "w") as target:
        victim = die.choice(source.namelist())
        for name in source.namelist():
            target.writestr(name, damaged(source.read(name), die) if name == victim else source.read(name))
    return output.getvalue()


def slots(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


def test_a_damaged_project(dice, tmp_path):
    path, whole = tmp_path / "a.sanbashi", json.dumps(calc.example("decking-road"), ensure_ascii=False).encode()
    opened = 0
    for die in dice(200):
        project = json.loads(whole)
        owner, key = die.choice(list(slots(project))[: die.choice([20, None])])
        owner[key] = die.choice(ODD_VALUES)
        path.write_bytes(die.choice([damaged(whole, die), json.dumps(project).encode()]))
        with suppress(calc.InputError):
            calc.save_project(project := calc.open_project(path), path)
            assert calc.open_project(path) == project
            opened += 1
            json.dumps(calc.calculate(project), allow_nan=False)
    assert opened


def layer_workbook():
    book, output = openpyxl.Workbook(), io.BytesIO()
    for line in LAYERS.decode("utf-8-sig").splitlines():
        book.active.append(line.split(","))
    book.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("whole", "damage", "count"),
    [
        (lambda: LAYERS, damaged, 200),
        (lambda: LAYERS.decode("utf-8-sig").replace(",", "\t").encode("utf-16"), damaged, 50),
        (lambda: boring_xml().encode("cp932"), damaged, 200),
        (layer_workbook, damaged, 50),
        (layer_workbook, damaged_inside, 80),
    ],
    ids=["csv", "tsv", "xml", "xlsx", "xlsx parts"],
)
def test_a_damaged_table_or_log(whole, damage, count, dice, tmp_path):
    path, data, refused = tmp_path / "ground", whole(), 0
    for die in dice(count):
        path.write_bytes(damage(data, die))
        try:
            json.dumps(ground_facts(path), allow_nan=False)
        except calc.InputError:
            refused += 1
    assert refused


def test_an_input_workbook_with_odd_cells(dice, tmp_path):
    write_workbook(calc.example("footing-pier"), tmp_path / "a.xlsx")
    sheets, refused = read_sheets((tmp_path / "a.xlsx").read_bytes()), 0
    cells = [(row, index) for sheet in sheets for row in sheet.rows for index, cell in enumerate(row) if cell]
    for die in dice(150):
        row, index = die.choice(cells)
        before, row[index] = row[index], str(die.choice([*ODD_VALUES, *die.choice(cells)[0]]))
        try:
            calc.save_project(read_workbook(sheets)[0], tmp_path / "a.sanbashi")
        except calc.InputError:
            refused += 1
        row[index] = before
    assert refused
