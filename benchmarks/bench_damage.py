"""Every damage case of one condition of the product tanker, from a cold process: its time and its peak memory."""

import json
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import psutil
import yaml

from benchmarks.timing import Race, take_turns

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "product-tanker.yaml"
TARGET_SECONDS, TARGET_MEGABYTES = 30, 1000
ROUNDS = 3
BETWEEN_LOOKS = 0.05  # seconds


def with_first_condition(folder: Path) -> Path:
    ship = yaml.load(EXAMPLE.read_bytes(), yaml.BaseLoader)
    ship["conditions"] = ship["conditions"][:1]
    shutil.copy(EXAMPLE.with_name(ship["hull"]), folder)
    (folder / "ship.json").write_text(json.dumps(ship), encoding="utf-8")
    return folder / "ship.json"


def peak_megabytes(*arguments: str | Path) -> float:
    """Runs a command, and sums the resident memory of its process and its workers as it goes."""
    process, peak = psutil.Popen([sys.executable, "-m", "keelrule", *arguments], stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with suppress(psutil.Error):  # one has just ended
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(BETWEEN_LOOKS)
    if process.returncode != 0:
        raise SystemExit(f"The product tanker's audit exits with {process.returncode}. Run it to see why.")
    return peak / 1e6


def run() -> Race:
    peaks: list[float] = []
    with TemporaryDirectory() as name:
        ship = with_first_condition(Path(name))

        def check(form: str) -> None:
            options = "--only", "damage-stability", "--format", form, "-o", ship.with_name(f"result.{form}")
            peaks.append(peak_megabytes("check", ship, *options))

        seconds = take_turns({f"check to {form}": partial(check, form) for form in ("json", "html")}, ROUNDS)
        result = json.loads(ship.with_name("result.json").read_bytes())
    cases = len(result["ships"][0]["regulations"]["damage-stability"]["values"]["heel"]["value"])
    slowest = max(map(median, seconds.values()))
    note = (
        f"The slower median, {slowest:.1f} s, {_outcome(slowest, TARGET_SECONDS)} the target of {TARGET_SECONDS} s."
        f" The peak memory with the workers, {max(peaks):.0f} MB, {_outcome(max(peaks), TARGET_MEGABYTES)} that of"
        f" {TARGET_MEGABYTES} MB."
    )
    title = f"Damage stability of the product tanker in one condition, with {cases:,} cases"
    return Race(title, "check to json", seconds, note)


def _outcome(measured: float, target: float) -> str:
    return "meets" if measured < target else "MISSES"
