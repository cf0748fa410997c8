"""Time several ways of doing one job."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Race:
    title: str
    baseline: str
    seconds: dict[str, list[float]]  # by contender, one figure a round
    note: str = ""


def take_turns(contenders: Mapping[str, Callable[[], object]], rounds: int = 15) -> dict[str, list[float]]:
    """Wall-clock seconds. Taking turns spreads a busy machine's delays over all contenders alike."""
    seconds: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, job in contenders.items():
            start = time.perf_counter()
            job()
            seconds[name].append(time.perf_counter() - start)
    return seconds
