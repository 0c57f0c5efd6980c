import pytest

from app.cli import main
from tests.borings import boring_draft, boring_xml


@pytest.mark.parametrize("version", ["1.10", "2.00", "2.01", "2.10", "3.00", "4.00"])
def test_every_version_gives_the_same_facts(ground, version):
    facts = ground(boring_xml(version).encode("cp932"))
    assert facts["collar"] == 3
    assert [(layer["top"], layer["bottom"]) for layer in facts["layers"]] == [
        (3, 1), (1, -2), (-2, -4.5), (-4.5, -9), (-9, -42)
    ]  # fmt: skip
    assert [layer["soil"] for layer in facts["layers"]] == ["gravel", "sand", "sand", "clay", "gravel"]
    assert [test["n"] for test in facts["spt"]] == [9, 10, 14, 24, 0, 6, 40, 120, None, None]  # 50 × 30 / 12.5
    assert [test["refusal"] for test in facts["spt"][-2:]] == [True, False]
    assert (facts["spt"][7]["blows"], facts["spt"][7]["penetration_mm"]) == (50, 125)
    assert facts["water"] == [1.2, -0.5]
    assert len(facts["water_records"]) == 6


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(("declared", "line_end"), [("Shift_JIS", "\r\n"), ("UTF-8", "\r")])
def test_the_bytes_decide_the_encoding(ground, encoding, declared, line_end):
    assert ground(boring_xml(declared=declared).replace("\n", line_end).encode(encoding)) == ground(boring_xml())


def test_text_is_put_on_one_line():
    assert boring_draft()["survey"] == "髙浜①地区 地質調査"


def test_an_inclined_hole_is_shorter_in_elevation(ground):
    last = ground(boring_xml("4.00", angle="60"))["layers"][-1]
    assert (last["depth"], last["bottom"]) == (45, 3 - 45 / 2)


def test_a_log_may_lack_its_collar_and_its_tests(ground):
    facts = ground(boring_xml(collar="", tests=[]))
    assert (facts["collar"], facts["layers"][0]["bottom"], facts["spt"]) == (None, -2, [])
    assert ground(boring_xml(collar=""), "--collar", "10")["layers"][0]["bottom"] == 8


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (boring_xml()[:900], "途中で切れて"),
        ("<html><body/></html>", "ボーリング交換用データではありません"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><ボーリング情報>&e;</ボーリング情報>', "ENTITY"),
        (boring_xml().replace('"3.00"', '"5.00"'), "5.00"),
        (boring_xml().replace('"3.00"', '"4.00"'), "cm か mm か"),
        (boring_xml().replace(">5.00<", ">5,00<"), "2 件目の「岩石土区分_下端深度」の値「5,00」"),
        (boring_xml().replace(">5.00<", ">1.00<"), "土質区分 2 行目 › 下端深度"),
        (boring_xml(layers=[]), "1 層もありません"),
        ("<a>" + "<b/>" * 400_000 + "</a>", "多すぎます"),
        (b"<" + b" " * 20_000_000, "20 MB"),
        (b"", "空です"),
    ],
    ids=range(11),
)
def test_refusals(ground, content, said):
    assert said in ground(content, name="log.xml")


def test_the_plain_listing(tmp_path, capsys):
    (tmp_path / "log.xml").write_text(boring_xml(), "utf-8")
    assert main(["ground", str(tmp_path / "log.xml")]) == 0
    out = capsys.readouterr().out
    assert all(word in out for word in ("3.00 m", "砂質シルト", "-42.00", "貫入不能", "1.20、-0.50"))
