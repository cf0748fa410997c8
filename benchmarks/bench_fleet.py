"""`keelrule applies` as a process, from a fleet list in CSV to a row for each ship in CSV."""

import csv
from pathlib import Path

import numpy as np

from benchmarks.timing import Race, at_size_and_tenfold, metered, outcome

MOST_SECONDS, AIM_SECONDS, MOST_MEGABYTES = 5, 1.5, 500
MOST_GROWTH, AIM_GROWTH = 12, 10
HEADINGS = ["Vessel Name", "Flag", "Ship Type", "Contract", "Keel Laid", "Delivery", "DWT", "GT", "Owner"]
TYPES = ["Crude Oil Tanker", "Chemical/Oil Products Tanker", "Bulk Carrier", "OBO"]


def write_list(path: Path, size: int) -> Path:
    """A seeded register, in which one contract date in five is left out."""
    random = np.random.default_rng(0)
    keel = np.datetime64("1975-01-01") + random.integers(0, 18_000, size)
    contract = (keel - random.integers(30, 700, size)).astype(str)
    deadweight = np.exp(random.uniform(np.log(300), np.log(320_000), size))
    columns = [
        [f"Ship {number}" for number in range(size)],
        random.choice(["DK", "DE", "LT", "PA", "LR", "MH"], size).tolist(),
        random.choice(TYPES, size, p=[0.25, 0.2, 0.53, 0.02]).tolist(),
        np.where(random.random(size) < 0.2, "", contract).tolist(),
        keel.astype(str).tolist(),
        (keel + random.integers(200, 900, size)).astype(str).tolist(),
        deadweight.astype(int).tolist(),
        (deadweight * random.uniform(0.5, 0.7, size)).astype(int).tolist(),
        [f"Owner {number}, Ltd" for number in random.integers(0, 5000, size).tolist()],
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        writer.writerows(zip(*columns, strict=True))
    return path


def measure(fleet: Path, size: int) -> list[float]:
    """Seconds on the clock, seconds of CPU, and peak megabytes."""
    target = fleet.with_name("answers.csv")
    figures = metered(["applies", str(fleet), "--as-of", "2026-01-01", "-o", str(target)], statuses=(0, 3))
    with target.open("rb") as file:
        if (rows := sum(1 for _ in file) - 1) != size:
            raise RuntimeError(f"{size} ships gave {rows} rows")
    return figures


def run(size: int = 100_000, rounds: int = 3) -> Race:
    measured = at_size_and_tenfold(write_list, measure, size, rounds)
    (clock, cpu, _), (tenfold_clock, tenfold_cpu, _) = (np.min(each, axis=0) for each in measured.values())
    peak, tenfold_peak = (np.max(each, axis=0)[2] for each in measured.values())

    def against(figure: float, most: float, aim: float) -> str:
        must, may = outcome(figure <= most), "met" if figure <= aim else "missed"
        return f"at most {most}: {must}; aim {aim}: {may}"

    growth = tenfold_clock / clock
    note = [
        f"{size:,} ships: {clock:.2f} s ({against(clock, MOST_SECONDS, AIM_SECONDS)}), {cpu:.2f} s of CPU.",
        f"Peak memory: {peak:.0f} MB (at most {MOST_MEGABYTES}: {outcome(peak <= MOST_MEGABYTES)}).",
        f"Ten times the ships: {growth:.1f} times the time ({against(growth, MOST_GROWTH, AIM_GROWTH)}),",
        f"{tenfold_cpu:.2f} s of CPU and {tenfold_peak:.0f} MB.",
    ]
    seconds = {name: [each[0] for each in figures] for name, figures in measured.items()}
    return Race("keelrule applies, from CSV to CSV, as a process", next(iter(measured)), seconds, "\n".join(note))
