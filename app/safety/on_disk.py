"""The open project's file: who else has it open, whether it has changed, and its backup."""

import hashlib
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile

from calc.project.atomic import write_atomically
from calc.project.file import MAX_BYTES
from calc.sheet.errors import InputError


def _contents(path: Path) -> bytes | None:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(MAX_BYTES + 1)
    return None


def fingerprint(path: Path) -> str | None:
    """Of the contents, because sync clients and virus scanners touch the dates. None if there is no file."""
    data = _contents(path)
    return None if data is None else hashlib.sha256(data).hexdigest()


def backup_of(path: Path) -> Path:
    return path.with_name(f"{path.name}.bak")


def back_up(path: Path) -> bool:
    """False if there is a file to keep and it could not be kept."""
    try:
        if (data := _contents(path)) is not None:
            write_atomically(backup_of(path), data)
    except InputError:
        return False
    return True


def lock_at(path: Path) -> QLockFile:
    """It goes stale when its process dies, and never by age."""
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)
    return lock


class Claim:
    """Tells other windows that a file is open here. Its lock lies beside the file, so other computers see it too."""

    def __init__(self) -> None:
        self._lock: QLockFile | None = None

    def take(self, path: Path | None) -> None:
        """Gives up the last file. Where no lock can be had, as in a read-only folder, work goes on without one."""
        if self._lock:
            self._lock.unlock()
        self._lock = self._lock_for(path) if path else None
        if self._lock:
            self._lock.tryLock(0)

    def is_taken_elsewhere(self, path: Path) -> bool:
        lock = self._lock_for(path)
        if self._lock and self._lock.isLocked() and self._lock.fileName() == lock.fileName():
            return False
        is_free = lock.tryLock(0)
        error = lock.error()
        lock.unlock()
        return not is_free and error == QLockFile.LockError.LockFailedError

    @staticmethod
    def _lock_for(path: Path) -> QLockFile:
        real = path.resolve()
        return lock_at(real.with_name(f".~{real.name}.lock"))
