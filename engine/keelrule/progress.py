"""Telling whoever waits how far a long run has come. Without a listener, nothing is said.

Whoever waits may also stop the run, at any of its checkpoints.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[str, int, int], None]

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)
_stop_if_asked: ContextVar[Callable[[], None] | None] = ContextVar("stop", default=None)


def checkpoint() -> None:
    """A place where a long run may be stopped, with nothing that outlives it half done."""
    if stop_if_asked := _stop_if_asked.get():
        stop_if_asked()


@contextmanager
def stoppable_by(stop_if_asked: Callable[[], None]) -> Iterator[None]:
    """It is called at each checkpoint, and stops the run by raising."""
    token = _stop_if_asked.set(stop_if_asked)
    try:
        yield
    finally:
        _stop_if_asked.reset(token)


def report(label: str, done: int, total: int) -> None:
    checkpoint()
    if listener := _listener.get():
        listener(label, done, total)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
