import pytest

from calc.sheet.conditions import on
from calc.sheet.drafts import completed, validated
from calc.sheet.errors import InputError
from calc.sheet.fields import Model, flag, number, table
from calc.sheet.origins import unconfirmed


class Row(Model):
    thickness: float = number("層厚", "L", "m", gt=0, le=100)


class Site(Model):
    layers: tuple[Row, ...] = table("土層", min_rows=1, max_rows=3)
    seismic: bool = flag("地震時", default=False)
    kh: float = number("震度", ge=0, le=1, when=on("seismic"))
    factor: float = number("係数", default=1.5, ge=1, le=3, origin="recalled", when=on("seismic"))


def draft(**fields):
    return completed(Site, {"layers": [{"thickness": 1}], **fields})


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (None, "未入力です"),
        ("1.2.3", "「1.2.3」は数値として読めません"),
        (True, "「True」は数値として読めません"),
        (150, "0 より大きく 100 m 以下の値を入力してください（入力値 150）"),
    ],
)
def test_a_refusal_names_the_row_the_field_and_the_cause(value, cause):
    with pytest.raises(InputError) as refusal:
        validated(Site, draft(layers=[{"thickness": 1}, {"thickness": value}]))
    assert str(refusal.value) == f"土層 2 行目 › 層厚: {cause}"
    assert refusal.value.problems[0].path == ("layers", 1, "thickness")


def test_a_hidden_field_blocks_nothing_and_keeps_what_was_typed():
    typed = draft(factor="abc")
    assert validated(Site, typed).factor == 1.5
    assert (typed["kh"], typed["factor"]) == (None, "abc")
    with pytest.raises(InputError) as refusal:
        validated(Site, {**typed, "seismic": True})
    assert [problem.path for problem in refusal.value.problems] == [("kh",), ("factor",)]


@pytest.mark.parametrize(
    ("fields", "words"),
    [({"depth": 1}, "depth.*不明な項目"), ({"layers": [{}] * 4}, "3 行まで"), ({"kh": [1]}, "震度.*形式")],
)
def test_what_no_form_could_show_is_refused(fields, words):
    with pytest.raises(InputError, match=words):
        draft(**fields)


def test_a_default_is_unconfirmed_while_it_applies_and_is_unchanged():
    assert [entry.path for entry in unconfirmed(Site, draft(seismic=True))] == [("factor",)]
    assert not unconfirmed(Site, draft(seismic=True, factor=2))
    assert not unconfirmed(Site, draft())
