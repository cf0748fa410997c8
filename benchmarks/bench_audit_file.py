"""`keelrule check` as a process, from a list of ships and their tanks to the whole audit in a JSON file."""

import csv
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.fleets import TANKS, columns_of, fuel_fleet
from benchmarks.timing import Race, at_size_and_tenfold, metered, outcome

MOST_GROWTH, MOST_MEGABYTES = 12, 300
DECIMALS = 2  # as in a capacity plan


def write_table(path: Path, columns: dict[str, Any], size: int) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        cells = (np.broadcast_to(each, size) for each in columns.values())
        rounded = (each.round(DECIMALS) if each.dtype == float else each for each in cells)
        writer.writerows(zip(*(each.tolist() for each in rounded), strict=True))
    return path


def write_list(path: Path, size: int) -> Path:
    """The ships share one table of tanks."""
    ships, tanks = columns_of(fuel_fleet(size), for_audit=True)
    names = np.array([f"Ship {number}" for number in range(size)])
    tanks |= {"ship": names[tanks["ship"]], "name": [f"FO {number + 1}" for number in range(TANKS)] * size}
    table = write_table(path.with_stem(f"{path.stem}-tanks"), tanks, size * TANKS)
    return write_table(path, {"name": names, **ships, "tanks": table.name}, size)


def measure(fleet: Path, size: int) -> list[float]:
    """Seconds on the clock, seconds of CPU, peak megabytes, and megabytes written."""
    target = fleet.with_name("audit.json")
    figures = metered(["check", str(fleet), "--only", "fuel-tank-protection", "-o", str(target)], statuses=(0, 1, 3))
    with target.open("rb") as file:
        if (audited := sum(b'"clauses"' in line for line in file)) != size:
            raise RuntimeError(f"{size} ships gave {audited} audits")
    return [*figures, target.stat().st_size / 1e6]


def run(size: int = 1000, rounds: int = 3) -> Race:
    measured = at_size_and_tenfold(write_list, measure, size, rounds)
    best, most = ({name: pick(each, axis=0) for name, each in measured.items()} for pick in (np.min, np.max))
    few, many = measured
    growth, peak = best[many][0] / best[few][0], most[many][2]
    note = [
        *(
            f"{each}: {best[each][1]:.2f} s of CPU, {most[each][2]:.0f} MB, a file of {most[each][3]:.0f} MB."
            for each in measured
        ),
        f"Ten times the ships: {growth:.1f} times the time (at most {MOST_GROWTH}: {outcome(growth <= MOST_GROWTH)}).",
        f"Peak memory under {MOST_MEGABYTES} MB: {outcome(peak < MOST_MEGABYTES)}.",
    ]
    seconds = {name: [each[0] for each in figures] for name, figures in measured.items()}
    return Race(
        f"keelrule check under regulation 12A, ships of {TANKS} tanks, from CSV to JSON", few, seconds, "\n".join(note)
    )
