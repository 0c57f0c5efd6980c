import json

import pytest

from app.cli import main


@pytest.fixture
def ground(tmp_path, capfd):
    """Runs `sanbashi ground --json` on a text or bytes. Gives the facts, or the refusal's message."""

    def run(content, *options, name="data.csv"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        status = main(["ground", str(path), "--json", *options])
        out, err = capfd.readouterr()
        if status == 0:
            return json.loads(out)
        assert (status, out) == (2, "")
        assert name in err
        assert "内部のエラー" not in err
        return err

    return run
