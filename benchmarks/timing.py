"""Time several ways of doing one job."""

import json
import subprocess
import sys
import time
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass

# A process inherits its parent's peak memory, so a small one stands between this and the command.
METER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:]).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
print(json.dumps([status, time.perf_counter() - start, used.ru_utime + used.ru_stime, megabytes]))
"""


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


def metered(arguments: list[str], statuses: Container[int]) -> list[float]:
    """Of one run of `keelrule`: seconds on the clock, seconds of CPU, and peak megabytes."""
    command = [sys.executable, "-m", "keelrule", *arguments]
    done = subprocess.run([sys.executable, "-c", METER, *command], capture_output=True, text=True, check=True)
    status, *figures = json.loads(done.stdout)
    if status not in statuses:
        raise RuntimeError(f"keelrule {arguments[0]} gave status {status}:\n{done.stderr}")
    return list(figures)
