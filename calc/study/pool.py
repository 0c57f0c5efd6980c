"""Calculates many designs on all cores. Results come in the order asked, so the workers cannot change an answer."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing.synchronize import Event
from typing import Self

from calc.sheet.drafts import Draft
from calc.sheet.errors import Cancelled, InputError, require
from calc.sheet.result import Progress, no_progress
from calc.study.trial import Trial, run_trial

MAX_WORKERS = 61  # the most that Windows can wait for
_WORTH_STARTING = 2.0  # seconds of work left; a worker needs about one to import the engine
_POLL = 0.05
_BLAS_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")

_stop: Event | None = None  # set only inside a worker


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(count, MAX_WORKERS)


class Pool:
    """`progress` is told the share of `total` that is done, often enough to cancel by raising.

    Without a number of `workers`, it uses all cores once the work turns out long enough to repay starting them.
    """

    def __init__(self, total: int, progress: Progress = no_progress, workers: int | None = None) -> None:
        require(workers is None or 1 <= workers <= MAX_WORKERS, (), f"並列数は 1 以上 {MAX_WORKERS} 以下にしてください")
        self._total, self._progress, self._workers = max(total, 1), progress, workers or cores()
        self._is_eager = workers is not None
        self._done, self._seconds = 0, 0.0
        self._running: tuple[ProcessPoolExecutor, Event] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._running:
            executor, stop = self._running
            stop.set()
            executor.shutdown(cancel_futures=True)

    def run(self, designs: Iterable[Draft | Trial], keys: tuple[str, ...] = ()) -> list[Trial]:
        """A Trial stands for a design that is already refused. Designs are taken only as workers need them."""
        results: list[Trial | Future[Trial]] = []
        waiting: set[Future[Trial]] = set()
        try:
            for design in designs:
                if isinstance(design, Trial):
                    results.append(design)
                    self._done += 1
                elif self._wants_workers():
                    results.append(future := self._submit(design, keys))
                    waiting.add(future)
                    self._wait(waiting, 4 * self._workers)
                else:
                    results.append(self._run_here(design, keys))
                self._report()
            self._wait(waiting, 0)
            return [result if isinstance(result, Trial) else result.result() for result in results]
        except BrokenProcessPool:
            cause = "計算用のプロセスが異常終了しました。メモリが不足している場合は、並列数を減らしてください"
            raise InputError((), cause) from None

    def _report(self) -> None:
        self._progress(min(self._done / self._total, 1))

    def _wants_workers(self) -> bool:
        left = self._seconds / max(self._done, 1) * (self._total - self._done)
        return self._workers > 1 and (self._is_eager or self._running is not None or left > _WORTH_STARTING)

    def _run_here(self, design: Draft, keys: tuple[str, ...]) -> Trial:
        start = time.perf_counter()
        trial = run_trial(design, keys, lambda _: self._report())
        self._done, self._seconds = self._done + 1, self._seconds + time.perf_counter() - start
        return trial

    def _submit(self, design: Draft, keys: tuple[str, ...]) -> Future[Trial]:
        if self._running is None:
            # Spawned on every system: Windows has no fork, and a fork of the window's threads is unsafe.
            context = multiprocessing.get_context("spawn")
            stop = context.Event()
            self._running = ProcessPoolExecutor(self._workers, context, _begin, (stop, gc.get_threshold())), stop
        with _fit_to_inherit():  # the executor starts its processes as work comes
            return self._running[0].submit(_work, design, keys)

    def _wait(self, waiting: set[Future[Trial]], most: int) -> None:
        while len(waiting) > most:
            done, _ = wait(waiting, _POLL, "FIRST_COMPLETED")
            waiting -= done
            self._done += len(done)
            self._report()


@contextmanager
def _fit_to_inherit() -> Iterator[None]:
    """A worker gets one BLAS thread, and no Ctrl+C while it imports. Both must be so before its first line runs."""
    added = [name for name in _BLAS_THREADS if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    if sys.platform != "win32":
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        for name in added:
            del os.environ[name]
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _begin(stop: Event, collection: tuple[int, int, int]) -> None:
    global _stop
    _stop = stop
    gc.set_threshold(*collection)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_die_with_parent, daemon=True).start()


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(design: Draft, keys: tuple[str, ...]) -> Trial:
    def watch(fraction: float) -> None:
        if _stop is not None and _stop.is_set():
            raise Cancelled

    watch(0)
    return run_trial(design, keys, watch)
