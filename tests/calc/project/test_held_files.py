"""Windows refuses to rename over a file that another program holds."""

import errno
from pathlib import Path

import pytest

from calc.project import atomic
from calc.sheet.errors import InputError


@pytest.fixture
def held(tmp_path, monkeypatch):
    def hold(refusals):
        rename, left = Path.replace, iter(range(refusals))

        def replace(source, target):
            if next(left, None) is not None:
                raise PermissionError(errno.EACCES, "held")
            return rename(source, target)

        monkeypatch.setattr(Path, "replace", replace)
        monkeypatch.setattr(atomic.time, "sleep", lambda seconds: None)
        (tmp_path / "file").write_bytes(b"old")
        return tmp_path / "file"

    return hold


def test_a_file_held_for_a_moment_is_written(held):
    path = held(2)
    atomic.write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


def test_a_file_held_for_good_is_refused_and_kept(held):
    path = held(1000)
    with pytest.raises(InputError, match="他のアプリケーション"):
        atomic.write_atomically(path, b"new")
    assert [file.read_bytes() for file in path.parent.iterdir() if file.is_file()] == [b"old"]
