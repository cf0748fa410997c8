"""Floating many floodings: each once, and on every core where that pays.

Workers are fresh interpreters that read and write lines of JSON. Nothing is forked and the caller's script is not
imported again, so it is as safe from a server's thread as it is on Windows.
"""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
import time
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import lru_cache
from pathlib import Path
from threading import Thread
from typing import Any

import numpy as np

from keelrule.naval.damage.floating import Floater, Flooding, FloodingStage, Trial
from keelrule.naval.stability.vessel import Compartment, Filling, Loading, Opening, Superstructure, Vessel
from keelrule.progress import report

WORTH_SHARING = 2.0  # seconds of work still to do
_MOST_WORKERS = 7
_MOST_AT_ONCE, _TRIANGLES_AT_ONCE = 100, 200_000  # of floodings, and of their hulls together
_RECORDS = {each.__name__: each for each in (Trial, Loading, Vessel, Compartment, Superstructure, Opening, Filling)}

Results = dict[Flooding, list[FloodingStage]]


def float_all(trial: Trial, floodings: Sequence[Flooding]) -> list[list[FloodingStage]]:
    described = json.dumps(trial, default=_plain)
    results = _remembered(hashlib.sha256(described.encode()).digest())
    if wanted := [each for each in floodings if each not in results]:
        _float(trial, described, wanted, results)
    return [results[each] for each in floodings]


@lru_cache(maxsize=16)
def _remembered(digest: bytes) -> Results:
    """By content, since each edition builds its own loading."""
    return {}


def _float(trial: Trial, described: str, wanted: list[Flooding], results: Results) -> None:
    # Many at once come cheapest, but a fine mesh leaves no room for them.
    size = max(1, min(_MOST_AT_ONCE, _TRIANGLES_AT_ONCE // len(trial.loading.vessel.hull)))
    batches = [wanted[start : start + size] for start in range(0, len(wanted), size)]
    floater, waiting, began = Floater(trial), deque(batches), time.monotonic()
    workers: list[_Worker] | None = None
    try:
        while batch := _next(waiting):
            results.update(zip(batch, floater(batch), strict=True))
            done = len(batches) - len(waiting)
            report(trial.loading.name, min(done * size, len(wanted) - 1), len(wanted))
            if workers is None and (time.monotonic() - began) / done * len(waiting) > WORTH_SHARING:
                workers = _start_workers(described, waiting, results)
        for worker in workers or ():
            worker.finish()
        # What a worker took and could not do is done here, where any fault can be seen.
        for batch in (each for each in batches if each[-1] not in results):
            results.update(zip(batch, floater(batch), strict=True))
    finally:
        waiting.clear()
        for worker in workers or ():
            worker.stop()
        report(trial.loading.name, len(wanted), len(wanted))


def _next(waiting: deque[list[Flooding]]) -> list[Flooding] | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


def _start_workers(described: str, waiting: deque[list[Flooding]], results: Results) -> list[_Worker]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    is_python = Path(sys.executable or "").name.lower().startswith("python")  # and not a program that embeds it
    workers: list[_Worker] = []
    with suppress(OSError):
        workers.extend(_Worker(described, waiting, results) for _ in range(min(cores - 1, _MOST_WORKERS) * is_python))
    return workers


class _Worker:
    def __init__(self, described: str, waiting: deque[list[Flooding]], results: Results) -> None:
        paths = os.pathsep.join(each for each in sys.path if each)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            encoding="ascii",
            env=os.environ | {"PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._is_ready = False
        self._thread = Thread(target=self._feed, args=(described, waiting, results), daemon=True)
        self._thread.start()

    def finish(self) -> None:
        if self._is_ready:
            self._thread.join()

    def stop(self) -> None:
        self._process.kill()
        self._thread.join()
        with suppress(OSError), self._process:
            pass

    def _feed(self, described: str, waiting: deque[list[Flooding]], results: Results) -> None:
        with suppress(OSError, ValueError):
            self._is_ready = self._ask(described)
            while batch := _next(waiting):
                for flooding, stages in zip(batch, self._ask(json.dumps(batch)), strict=True):
                    results[flooding] = [FloodingStage(*each) for each in stages]

    def _ask(self, line: str) -> Any:
        assert self._process.stdin and self._process.stdout
        print(line, file=self._process.stdin, flush=True)
        return json.loads(self._process.stdout.readline())


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        return {"": [type(value).__name__, *(getattr(value, each.name) for each in fields(value))]}
    return {"": ["array", value.tolist()]} if isinstance(value, np.ndarray) else value.item()


def _rebuilt(plain: dict[str, Any]) -> Any:
    if not isinstance(plain.get(""), list):
        return plain
    kind, *values = plain[""]
    return np.array(*values) if kind == "array" else _RECORDS[kind](*values)


def _serve() -> None:
    floater = Floater(json.loads(sys.stdin.readline(), object_hook=_rebuilt))
    print("true", flush=True)
    for line in sys.stdin:
        print(json.dumps(floater([Flooding(*each) for each in json.loads(line)])), flush=True)


if __name__ == "__main__":
    _serve()
