"""A 13-point GZ curve at free trim, on a Wigley hull of about 18,000 triangles."""

from statistics import median

from keelrule.naval.stability.floating import Afloat
from keelrule.naval.stability.vessel import Filling, Loading, Vessel

from benchmarks.timing import Race, take_turns
from tests.support.floating_bodies import SEA, tank, wigley

TARGET_SECONDS = 0.15
HEELS = range(0, 65, 5)
COLD = "intact, from the bare triangles"


def run() -> Race:
    hull = wigley(100, 10, 6.25, 10, 112, 41)
    tanks = tuple(tank(f"T{x}", (x, x + 4), (-2.5, 2.5), (4, 9)) for x in range(26, 74, 4))
    vessel, centre = Vessel(hull, 100, SEA, tanks), (49, 0, 4)
    empty = Loading(vessel, 2850e3, centre)
    laden = Loading(vessel, 2200e3, centre, tuple(Filling(each.name, 0.6, 900) for each in tanks))
    seconds = take_turns(
        {
            COLD: lambda: Afloat(Loading(Vessel(hull, 100, SEA), empty.mass, centre)).curve(HEELS),
            "intact, on a hull used before": lambda: Afloat(empty).curve(HEELS),
            "ten slack tanks and two flooded": lambda: Afloat(laden, {"T26": 0.95, "T30": 0.95}).curve(HEELS),
        }
    )
    outcome = "meets" if median(seconds[COLD]) < TARGET_SECONDS else "MISSES"
    note = f"The target is a median under {TARGET_SECONDS} s from the bare triangles, which {outcome} it."
    return Race(f"A GZ curve of {len(HEELS)} points at free trim, on {len(hull):,} triangles", COLD, seconds, note)
