"""Progress on a terminal."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from calc.sheet.result import Progress, no_progress

_BAR = 20
_INTERVAL = 0.1  # s


@contextmanager
def terminal_progress(what: str) -> Iterator[Progress]:
    """One line of standard error, rewritten and finally wiped. A log or a pipe gets nothing."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    start, shown, longest = time.monotonic(), 0.0, 0

    def show(fraction: float) -> None:
        nonlocal shown, longest
        if (now := time.monotonic()) - shown >= _INTERVAL:
            left = f" 残り約 {(now - start) * (1 - fraction) / fraction:.0f} 秒" if fraction > 0.1 else ""
            line = f"{what} [{'#' * round(_BAR * fraction):<{_BAR}}] {fraction:4.0%}{left}（Ctrl+C で中止）  "
            shown, longest = now, max(longest, len(line.encode("cp932", "replace")))
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        print(f"\r{' ' * longest}\r", end="", file=sys.stderr, flush=True)
