import errno
import json
import os

import pytest

import calc

EXAMPLE = "pile-pier-h29"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "桟橋 設計.sanbashi"


@pytest.mark.parametrize("name", calc.example_names())
def test_an_example_survives_saving_and_opening(name, path):
    project = calc.example(name)
    calc.save_project(project, path)
    assert calc.open_project(path) == project


def test_half_finished_work_reopens_as_typed(path):
    project = calc.example(EXAMPLE)
    project["designs"][0]["input"]["pile"].update(diameter="１．２ｍ", corrosion=None, modulus=-5)
    calc.save_project(project, path)
    assert calc.open_project(path) == project
    with pytest.raises(calc.InputError) as refusal:
        calc.calculate(project)
    assert len(refusal.value.problems) == 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_file_resaved_by_notepad_opens(encoding, path):
    project = calc.example(EXAMPLE)
    path.write_bytes(json.dumps(project, ensure_ascii=False, indent=2).replace("\n", "\r\n").encode(encoding))
    assert calc.open_project(path) == project


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "プロジェクトファイルではありません"),
        (b"%PDF-1.4\n\xe2\xe3", "プロジェクトファイルではありません"),
        (b'{"format": 1, "designs": [', "破損"),
        (b"[" * 100_000, "プロジェクトファイルではありません"),
        (b'{"format": 99, "designs": []}', "新しい形式"),
        (b'{"format": 1, "designs": [], "colour": 1}', "colour"),
        (b'{"format": 1, "title": "a", "title": "b", "designs": []}', "重複"),
        (b'{"format": 1, "designs": [{"name": "a", "structure": "dam", "input": {}}]}', "dam"),
        (b'{"format": 1, "report": {"font_size": NaN}, "designs": []}', "文字サイズ"),
        (b" " * 20_000_001, "大きすぎます"),
    ],
    ids=range(10),
)
def test_a_broken_or_foreign_file_is_refused(data, words, path):
    path.write_bytes(data)
    with pytest.raises(calc.InputError, match=words):
        calc.open_project(path)


def test_a_failed_save_leaves_the_old_file_whole(path, monkeypatch):
    project = calc.example(EXAMPLE)
    calc.save_project(project, path)
    before = path.read_bytes()

    def disk_full(_):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(calc.InputError, match="空き容量"):
        calc.save_project({**project, "title": "変更後"}, path)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_damaged_byte_does_not_turn_utf8_into_cp932(path):
    path.write_bytes('{"format": 1, "designs": [], "title": "橋脚の杭基礎?a"}'.encode().replace(b"?", b"\xe9"))
    with pytest.raises(calc.InputError, match="文字コード"):
        calc.open_project(path)


def test_borings_are_optional_and_their_keys_are_checked(path):
    path.write_text('{"format": 1, "designs": []}')
    assert calc.open_project(path)["borings"] == []
    path.write_text('{"format": 1, "designs": [], "borings": [{"colar": 1}]}')
    with pytest.raises(calc.InputError, match='1 本目のボーリング "colar"'):
        calc.open_project(path)
