"""The worst position of a damage, found from the tanks' boundaries, against stepping it over generated ships."""

import random
from collections import Counter

import pytest
from support import HYPOTHETICAL
from support.audits import audit_all, close_to
from support.fleets import fleet_size
from support.generated_tankers import random_tank_plan
from support.reference import hypothetical_outflow as reference
from support.reference.hypothetical_outflow import ACROSS, ALONG, oil_tanks, reached
from support.ships import changed


def with_y_alone(ship):
    tanks = [changed(tank, y=tank["y_starboard"], y_starboard=None, y_port=None) for tank in ship["tanks"]]
    return changed(ship, tanks=tanks)


@pytest.fixture(scope="module")
def cases():
    """Every third ship is symmetrical, and the engine is told its `y` alone."""
    rng = random.Random(25)
    ships = [random_tank_plan(rng, f"Ship {number}", number % 3 == 0) for number in range(fleet_size(60))]
    told = [with_y_alone(ship) if number % 3 == 0 else ship for number, ship in enumerate(ships)]
    return list(zip(ships, audit_all(told, HYPOTHETICAL), strict=True))


def governing(found, name):
    return found.result["values"][name]["governing"]


def test_the_exact_sweep_equals_a_fine_brute_force_one(cases):
    for ship, found in cases:
        assert found.values == close_to({"O_c": reference.O_c(ship), "O_s": reference.O_s(ship)}), ship


def test_the_governing_side_damage_breaches_the_tanks_named_and_gives_O_c(cases):
    for ship, found in cases:
        at = governing(found, "O_c")
        assert at["fore"] - at["aft"] == close_to(reference.extents(ship)["l_c"]), ship
        assert 0 <= at["aft"] < at["fore"] <= ship["length"] + 1e-9, ship
        breached, outflow = reference.side_damage(
            ship, at["kind"], reached(ship["tanks"], ALONG, at["aft"], at["fore"])
        )
        assert (set(at["members"]), found["O_c"]) == (breached, close_to(outflow)), ship


def test_the_governing_bottom_damage_breaches_the_tanks_named_and_gives_O_s(cases):
    for ship, found in cases:
        at, size, tanks = governing(found, "O_s"), reference.extents(ship), ship["tanks"]
        assert at["fore"] - at["aft"] == close_to(size[f"l_s_{at['kind']}"]), ship
        assert at["port"] - at["starboard"] == close_to(size[f"t_s_{at['kind']}"]), ship
        assert at["kind"] == "elsewhere" or at["aft"] >= 0.7 * ship["length"] - 1e-9, ship
        above = reached(tanks, ALONG, at["aft"], at["fore"]) & reached(tanks, ACROSS, at["starboard"], at["port"])
        breached, outflow = reference.bottom_damage(ship, above)
        assert (set(at["members"]), found["O_s"]) == (breached, close_to(outflow)), ship


def test_each_side_each_part_and_each_credit_decides_for_some_generated_ship(cases):
    seen = Counter()
    for ship, found in cases:
        seen.update(governing(found, name)["kind"] for name in ("O_c", "O_s"))
        breached = [tank for tank in ship["tanks"] if tank["name"] in governing(found, "O_s")["members"]]
        whole_bottoms = [changed(tank, partial_double_bottom=None) for tank in ship["tanks"]]
        seen["four centre tanks"] += sum(tank["side_clearance"] > 0 for tank in breached) >= 4
        seen["short void"] += reference.O_c(ship | {"tanks": oil_tanks(ship)}) > found["O_c"] + 1
        seen["partial double bottom"] += reference.O_s(ship | {"tanks": whole_bottoms}) < found["O_s"] - 1
        seen["well"] += reference.O_s(ship | {"wells": []}) < found["O_s"] - 1
        seen["transfer system"] += reference.O_s(changed(ship, transfer_system_accepted=None)) > found["O_s"] + 1
    assert len(seen) == 9
    assert min(seen.values()) >= 2, seen
