"""Time several ways of doing one job."""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from pathlib import Path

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


def at_size_and_tenfold(
    write_list: Callable[[Path, int], Path], measure: Callable[[Path, int], list[float]], size: int, rounds: int
) -> dict[str, list[list[float]]]:
    """The figures of each round, for a list of `size` ships and one of ten times as many, taking turns."""
    sizes = {f"{size:,} ships": size, f"{10 * size:,} ships": 10 * size}
    measured: dict[str, list[list[float]]] = {name: [] for name in sizes}
    with tempfile.TemporaryDirectory() as folder:
        lists = {each: write_list(Path(folder) / f"{each}.csv", each) for each in sizes.values()}
        for _ in range(rounds):
            for name, each in sizes.items():
                measured[name].append(measure(lists[each], each))
    return measured


def outcome(is_met: bool) -> str:
    return "met" if is_met else "MISSED"
