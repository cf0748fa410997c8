"""The worst loading of regulation 27, against sums over boxes that share nothing with the engine."""

import numpy as np
import pytest
from support import INTACT
from support.audits import audit, audit_all

SEA, NET = 1.025, 0.99


def tank(name, use, *boxes):
    return {"name": name, "use": use, "box": [dict(zip("xyz", each, strict=True)) for each in boxes]}


def tanker(tanks, draught=8, light_z=7, **more):
    return {
        "name": "Box",
        "type": "oil_tanker",
        "contract": "2002-03-01",
        "delivery": "2004-06-15",
        "length": 100,
        "breadth": 20,
        "depth": 12,
        "draught": draught,
        "deadweight": 2050 * draught - 4000,
        "hull": "box",
        "lightship": {"mass": 4000, "x": 50, "y": 0, "z": light_z},
        "tanks": tanks,
        "openings": [],
        **more,
    }


def sounding(space):
    """Every millimetre: the net volume, its moment about the baseline, and the surface's inertia."""
    levels = np.arange(0.0005, 12, 0.001)
    area, first, second = np.zeros((3, len(levels)))
    for each in space["box"]:
        (aft, fore), (right, left), (low, high) = (each[axis] for axis in "xyz")
        length = NET * (fore - aft) * ((low < levels) & (levels < high))
        area += length * (left - right)
        first += length * (left**2 - right**2) / 2
        second += length * (left**3 - right**3) / 3
    inertia = second - first**2 / np.maximum(area, 1e-9)
    return np.cumsum(area) * 0.001, np.cumsum(area * levels) * 0.001, inertia


def by_hand(ship):
    draughts = np.arange(2, ship["draught"] + 1e-9, 0.001)
    km = draughts / 2 + 20**2 / (12 * draughts)
    displacement = 2000 * SEA * draughts[km.argmin()]
    mass, moment, cargo_volume, cargo_moment = 4000, 4000 * ship["lightship"]["z"], 0, 0
    for space in ship["tanks"]:
        volumes, moments, inertias = sounding(space)
        if space["use"] == "cargo":
            worst = np.where(inertias > 0, moments + inertias, 0).argmax()
            cargo_volume, cargo_moment = cargo_volume + volumes[worst], cargo_moment + moments[worst] + inertias[worst]
        else:
            share, density = (0.01, SEA) if space["use"] == "ballast" else (0.98, 1.0)
            at = np.searchsorted(volumes, share * volumes[-1])
            mass += density * volumes[at]
            moment += density * (moments[at] + (inertias.max() if space["use"] == "ballast" else inertias[at]))
    return km.min() - (moment + cargo_moment * (displacement - mass) / cargo_volume) / displacement


WIDE = [tank(name, "cargo", (x, (-8.8, 8.8), (1.4, 12))) for name, x in (("C1", (10, 50)), ("C2", (50, 90)))]
DIVIDED = [tank(name, "cargo", ((10, 90), y, (1.4, 12))) for name, y in (("P", (0, 8.8)), ("S", (-8.8, 0)))]
TRUNKED = [tank("C", "cargo", ((10, 90), (-8, 8), (1.4, 10)), ((10, 90), (-1, 1), (10, 12)))]
BALLAST = [
    tank("WB P", "ballast", ((10, 90), (0, 10), (0, 1.4)), ((10, 90), (8.8, 10), (1.4, 12))),
    tank("WB S", "ballast", ((10, 90), (-10, 0), (0, 1.4)), ((10, 90), (-10, -8.8), (1.4, 12))),
]
FUEL_AFT = tank("FO", "fuel", ((1, 9), (-6, 6), (4, 12)))  # it trims the ship


def test_gm0_is_that_of_the_sums():
    ships = [
        tanker(WIDE),
        tanker(DIVIDED),
        tanker(TRUNKED),  # its worst level is just below the trunk
        tanker(DIVIDED, draught=10, light_z=11),  # KM is least at 8.165 m, short of the load line
        tanker([*DIVIDED, *BALLAST, FUEL_AFT]),
    ]
    found = [each["worst_GM0"] for each in audit_all(ships, INTACT)]
    assert found[:-1] == pytest.approx([by_hand(each) for each in ships[:-1]], abs=0.002)
    assert found[-1] == pytest.approx(by_hand(ships[-1]), abs=0.03)  # by hand the ship does not trim
    assert found[0] == pytest.approx(-0.45, abs=0.01)


@pytest.mark.parametrize(("edition", "claim"), [("mepc117", "1.sweep"), ("dk2001", "2.sweep")])
def test_wide_tanks_fail_though_listed_only_when_full_unless_a_sweep_is_attested(edition, claim):
    full = {
        "name": "Full",
        "at": "sea",
        "fillings": [{"tank": each["name"], "fraction": 1, "density": 800} for each in WIDE],
    }

    def verdict(*clauses):
        attested = [{"regulation": INTACT, "edition": edition, "clause": each, "holds": True} for each in clauses]
        return audit(tanker(WIDE, conditions=[full], attested=attested), INTACT, edition=edition).verdict

    paragraphs = ("1", "2") if edition == "mepc117" else ("2", "3")
    assert (verdict(*paragraphs), verdict(*paragraphs, claim)) == ("fails", "complies")
