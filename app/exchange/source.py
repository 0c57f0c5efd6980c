"""The bytes of a file, and its text in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path

from calc.project.file import read_limited
from calc.sheet.errors import InputError, require

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_bytes(path: str | Path) -> bytes:
    data = read_limited(path)
    require(data, (), "ファイルが空です")
    return data


def decoded(data: bytes) -> str:
    """A declared encoding is often wrong, so only the bytes decide."""
    readable = ""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a\x00")
        except UnicodeDecodeError as error:
            text = data[: error.start].decode(encoding, "replace") + "\0"
        if not (fault := _BINARY.search(text)):
            return text
        readable = max(readable, text[: fault.start()], key=len)
    line = readable.count("\n") + 1
    cause = "テキストファイルではないか、破損しています（UTF-8、UTF-16、Shift_JIS に対応しています）"
    raise InputError((), f"{line} 行目を文字として読めません。{cause}")


def _encodings(data: bytes) -> list[str]:
    if marked := [encoding for mark, encoding in _MARKS.items() if data.startswith(mark)]:
        return marked[:1]
    head = data[:4000].rstrip(b"\0")
    if b"\0" in head:  # UTF-16 with no mark: digits and separators have a zero byte
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    if b"\x1b$B" in data:
        return ["iso2022_jp_ext"]
    # CP932 reads almost any EUC-JP, as half-width kana. Only CP932 has bytes from 0x81 to 0x9F.
    is_euc = not re.search(rb"[\x81-\x8d\x90-\x9f]", data)
    return ["utf-8", *(["euc_jis_2004"] if is_euc else []), "cp932", "shift_jis_2004"]
