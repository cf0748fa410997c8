"""Progress on standard error: one line that is rewritten on a terminal, and a line now and then in a log."""

from __future__ import annotations

import sys
import time

from keelrule.errors import printable

QUIET_SECONDS = 2  # a run that is over by then says nothing
LOG_SECONDS = 10
BAR = 20


class ProgressLine:
    def __init__(self) -> None:
        self.is_terminal = sys.stderr.isatty()
        self.next_at = time.monotonic() + (QUIET_SECONDS if self.is_terminal else LOG_SECONDS)
        self.shown = 0

    def __call__(self, label: str, done: int, total: int) -> None:
        if done >= total:
            self.clear()
        elif time.monotonic() >= self.next_at:
            line = f"{printable(label)[:40]} [{'#' * (BAR * done // total):{BAR}}] {done} of {total}"
            self.next_at = time.monotonic() + (1 / 5 if self.is_terminal else LOG_SECONDS)
            self.clear()
            self.shown = len(line) * self.is_terminal
            print(line, end="" if self.is_terminal else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.shown:
            print("\r" + " " * self.shown, end="\r", file=sys.stderr, flush=True)
            self.shown = 0
