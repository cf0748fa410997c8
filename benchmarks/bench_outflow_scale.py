"""Whether ten times the fleet takes ten times as long."""

import tracemalloc
from functools import partial

import keelrule

from benchmarks.fleets import TANKS, as_keelrule, fuel_fleet
from benchmarks.timing import Race, take_turns

SIZES = (10_000, 100_000)
ROUNDS = 7


def run() -> Race:
    fleets = {f"{size:,} ships": as_keelrule(fuel_fleet(size)) for size in SIZES}
    jobs = {name: partial(keelrule.compute, fleet, "fuel-tank-protection", "O_M") for name, fleet in fleets.items()}
    seconds, peaks = take_turns(jobs, ROUNDS), []
    for name, job in jobs.items():
        tracemalloc.start()
        job()
        peaks.append(f"{tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB for {name}")
        tracemalloc.stop()
    note = f"The target is 12 times the time. Peak memory beside the fleet itself: {', '.join(peaks)}."
    title = f"O_M under regulation 12A for ships of {TANKS} tanks"
    return Race(title, next(iter(jobs)), seconds, note)
