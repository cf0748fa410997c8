"""Every damage case of one condition of the product tanker, from a cold process, beside the first release."""

import io
import json
import os
import subprocess
import sys
import tarfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import psutil
import yaml

from benchmarks.timing import Race

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "833a793"
TODAY, THEN = "today", f"at {RELEASE}"
TARGET_SHARE, TARGET_MEGABYTES = 0.5, 1000
ROUNDS = 3
BETWEEN_LOOKS = 0.05  # seconds


def with_first_condition(release: Path) -> Path:
    """The release's own ship file, since both can read that."""
    example = release / "examples" / "product-tanker.yaml"
    ship = yaml.load(example.read_bytes(), yaml.BaseLoader)
    ship["conditions"] = ship["conditions"][:1]
    example.with_name("ship.json").write_text(json.dumps(ship), encoding="utf-8")
    return example.with_name("ship.json")


def audit(checkout: Path, ship: Path) -> tuple[float, float]:
    """Processor seconds, and the peak of resident megabytes, each with those of the workers."""
    options = "--only", "damage-stability", "--format", "json", "-o", "result.json"
    before, peak = os.times(), 0
    process = psutil.Popen(
        [sys.executable, "-m", "keelrule", "check", ship.name, *options],
        cwd=ship.parent,
        env=os.environ | {"PYTHONPATH": str(checkout / "engine")},
        stderr=subprocess.DEVNULL,
    )
    while process.poll() is None:
        with suppress(psutil.Error):  # one has just ended
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(BETWEEN_LOOKS)
    if process.returncode not in (0, 3):  # a later edition may await an attestation that the file lacks
        raise SystemExit(f"The product tanker's audit exits with {process.returncode}. Run it to see why.")
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system, peak / 1e6


def run() -> Race | str:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        return f"Damage stability is timed beside commit {RELEASE}, which this checkout lacks."
    with TemporaryDirectory() as name, tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(name, filter="data")
        ship, checkouts = with_first_condition(Path(name)), {THEN: Path(name), TODAY: ROOT}
        # The first round only fills the caches of rules and of compiled code.
        rounds = [{key: audit(each, ship) for key, each in checkouts.items()} for _ in range(1 + ROUNDS)][1:]
        result = json.loads(ship.with_name("result.json").read_bytes())
    cases = len(result["ships"][0]["regulations"]["damage-stability"]["values"]["heel"]["value"])
    seconds = {key: [each[key][0] for each in rounds] for key in checkouts}
    share, peak = median(seconds[TODAY]) / median(seconds[THEN]), max(each[TODAY][1] for each in rounds)
    note = (
        f"Times are the processor's. The median is {share:.2f} of the release's, which {_outcome(share, TARGET_SHARE)}"
        f" the target of {TARGET_SHARE}. The peak memory, {peak:.0f} MB, {_outcome(peak, TARGET_MEGABYTES)} that of"
        f" {TARGET_MEGABYTES} MB."
    )
    return Race(f"Damage stability of the product tanker in one condition, with {cases:,} cases", THEN, seconds, note)


def _outcome(measured: float, target: float) -> str:
    return "meets" if measured <= target else "MISSES"
