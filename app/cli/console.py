"""Standard output and error, on any locale."""

import io
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from calc.sheet.errors import InputError

DONE, NG, REFUSED = 0, 1, 2


def prepare_streams() -> None:
    """A windowed build has no streams, and a CP932 console lacks some of our characters."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            has_japanese = "あ".encode(stream.encoding, "ignore")
            stream.reconfigure(encoding=stream.encoding if has_japanese else "utf-8", errors="replace")


def say(text: str) -> None:
    print(text)


def say_json(data: object) -> None:
    """One line of UTF-8."""
    sys.stdout.flush()
    sys.stdout.buffer.write(json.dumps(data, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace") + b"\n")


def complain(text: str) -> None:
    print(text, file=sys.stderr)


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Put the file's name before each problem of a refusal."""
    try:
        yield
    except InputError as error:
        named = (replace(problem, place=f"{file}: {problem.place}".removesuffix(": ")) for problem in error.problems)
        raise InputError.of(named) from None
