"""`keelrule check` as a process, from a list of ships and their tanks to the HTML report."""

import tempfile
from pathlib import Path

from benchmarks.bench_audit_file import write_list
from benchmarks.fleets import TANKS
from benchmarks.timing import Race, metered, outcome

MOST_MEGABYTES = 300
WAYS = {"summaries, the default": [], "with --annex": ["--annex"]}


def run(size: int = 300) -> Race:
    seconds, notes = {}, []
    with tempfile.TemporaryDirectory() as folder:
        fleet, target = write_list(Path(folder) / "fleet.csv", size), Path(folder) / "report.html"
        for name, options in WAYS.items():
            clock, cpu, peak = metered(["check", str(fleet), *options, "-o", str(target)], statuses=(0, 1, 3))
            page = target.read_bytes()
            if (found := (page.count(b"<article"), page.count(b'class="annex"'))) != (size, size * len(options)):
                raise RuntimeError(f"{size} ships gave {found[0]} summaries and {found[1]} annexes")
            seconds[name] = [clock]
            notes.append(
                f"{name}: {cpu:.1f} s of CPU, a file of {len(page) / 1e6:.1f} MB, and a peak of {peak:.0f} MB "
                f"(under {MOST_MEGABYTES}: {outcome(peak < MOST_MEGABYTES)})."
            )
    return Race(f"The HTML report of {size} ships of {TANKS} tanks", next(iter(WAYS)), seconds, "\n".join(notes))
