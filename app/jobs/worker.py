"""One piece of background work at a time; a newer one supersedes it."""

import logging
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from app.safety.log import log_file
from calc.sheet.errors import Cancelled, InputError, Problem
from calc.sheet.result import Progress

_POLL_MS = 15


@dataclass
class _Watch:
    """The Progress of one job."""

    fraction: float = 0.0
    cancelled: bool = False

    def __call__(self, fraction: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.fraction = fraction


class Worker(QObject):
    """The thread never touches Qt: a timer collects its progress and its result."""

    progressed = Signal(float)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(max_workers=1)
        self._job: tuple[Future[Any], _Watch, Callable[[Future[Any]], None]] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(self, work: Callable[[Progress], Any], done: Callable[[Future[Any]], None]) -> None:
        """`done` is called on the interface thread, and never for work that was cancelled or superseded."""
        self.cancel()
        watch = _Watch()
        self._job = (self._thread.submit(work, watch), watch, done)
        self._timer.start()

    def cancel(self) -> None:
        if self._job:
            future, watch, _ = self._job
            watch.cancelled = True
            future.cancel()
        self._job = None
        self._timer.stop()

    def _poll(self) -> None:
        if self._job:
            future, watch, done = self._job
            if future.done():
                self.cancel()
                done(future)
            else:
                self.progressed.emit(watch.fraction)


def problems_of(error: BaseException) -> tuple[Problem, ...]:
    """A refusal's own problems. Anything else is our bug, and is logged and told as one."""
    if isinstance(error, InputError):
        return error.problems
    logging.getLogger(__name__).error("unexpected error", exc_info=error)
    cause = f"プログラム内部のエラーのため処理できませんでした（{type(error).__name__}: {error}）"
    return (Problem((), f"{cause}。詳細は {log_file()} に記録しました"),)
