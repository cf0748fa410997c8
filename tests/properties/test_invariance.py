"""Ways of describing one ship that must all give one result."""

import random
from collections import defaultdict

import keelrule
import pytest
from support.audits import audit, audit_all, audit_fleet, close_to, every_audit
from support.fleets import SHIPS_AN_EXAMPLE, fleet_size, on_random_fleets
from support.generated import random_fleet, with_gaps
from support.generated_tankers import OLDER_REGULATIONS, random_older_tanker
from support.ships import changed

# Each unit's size in the default unit of its keys.
LENGTH = {"mm": 0.001, "cm": 0.01, "ft": 0.3048, "m": 1}
VOLUME = {"l": 0.001, "ft^3": 0.3048**3, "m³": 1}
UNITS = {
    **dict.fromkeys(["length", "breadth", "depth", "draught", "light_draught", "B_S", "Y_B", "z"], LENGTH),
    **dict.fromkeys(["X_a", "X_f", "Z_l", "Z_u", "Y_p", "Y_s", "y_starboard", "y_port"], LENGTH),
    **dict.fromkeys(["bottom_clearance", "side_clearance"], LENGTH),
    **dict.fromkeys(["volume", "capacity"], VOLUME),
    "A": {"ft^2": 0.3048**2, "m²": 1},
    "deadweight": {"kg": 0.001, "t": 1},
    "fuel_density": {"t/m^3": 1000, "kg/m³": 1},
    "inert_gas_pressure": {"bar": 100, "Pa": 0.001, "kPa": 1},
}
LISTS = ("tanks", "pipes", "wells", "conditions", "attested")


def assert_same(ships, results, others):
    for ship, one, other in zip(ships, results, others, strict=True):
        assert (one.applies, one.verdict, one.clauses) == (other.applies, other.verdict, other.clauses), ship
        assert (sorted(one.missing), one.values.keys()) == (sorted(other.missing), other.values.keys()), ship
        for name, value in one.values.items():
            assert other[name] == close_to(value), (name, ship)


def assert_unchanged_by(change, regulation, ships):
    results = audit_all(ships + [change(ship) for ship in ships], regulation)
    assert_same(ships, results[: len(ships)], results[len(ships) :])


@on_random_fleets
def test_units_change_nothing(regulation, rng):
    def converted(key, value):
        if key in LISTS:
            return [in_other_units(member) for member in value]
        if key not in UNITS:
            return value
        unit, size = rng.choice(list(UNITS[key].items()))
        return f"{value / size:.13f} {unit}"

    def in_other_units(entry):
        return {key: converted(key, value) for key, value in entry.items()}

    assert_unchanged_by(in_other_units, regulation, random_fleet(rng, regulation, SHIPS_AN_EXAMPLE))


def shuffled(rng, ship):
    return ship | {key: rng.sample(ship[key], len(ship[key])) for key in LISTS if key in ship}


def mirrored(ship):
    B = ship["breadth"]
    tanks = [
        changed(tank, Y_s=B - tank["Y_p"], Y_p=B - tank["Y_s"])
        | {"y_starboard": tank["y_port"], "y_port": tank["y_starboard"]}
        for tank in ship["tanks"]
    ]
    return changed(ship, tanks=tanks)


@on_random_fleets
def test_the_order_of_tanks_pipes_and_wells_changes_nothing(regulation, rng):
    ships = [rng.choice([ship, with_gaps(rng, ship)]) for ship in random_fleet(rng, regulation, SHIPS_AN_EXAMPLE)]
    assert_unchanged_by(lambda ship: shuffled(rng, ship), regulation, ships)


@on_random_fleets
def test_mirroring_a_ship_changes_nothing(regulation, rng):
    assert_unchanged_by(mirrored, regulation, random_fleet(rng, regulation, SHIPS_AN_EXAMPLE))


@on_random_fleets
def test_a_ship_alone_and_in_a_fleet_gets_the_same_result(regulation, rng):
    ships = [rng.choice([ship, with_gaps(rng, ship)]) for ship in random_fleet(rng, regulation, SHIPS_AN_EXAMPLE // 2)]
    together, alone = audit_all(ships, regulation), [audit(ship, regulation) for ship in ships]
    assert_same(ships, together, alone)
    for ship, one, other in zip(ships, together, alone, strict=True):
        assert one.ship["assumptions"] == other.ship["assumptions"], ship
        assert one.result["reason"] == other.result["reason"], ship


def columns(rows):
    found = defaultdict(lambda: [None] * len(rows))
    for number, row in enumerate(rows):
        for key in row.keys() - LISTS:
            found[key][number] = row[key]
    return dict(found)


@on_random_fleets
def test_columns_give_what_a_ship_file_gives(regulation, rng):
    ships = random_fleet(rng, regulation, SHIPS_AN_EXAMPLE)
    ships = [changed(ship, pipes=None, wells=None, attested=None) for ship in ships]
    tanks = [tank | {"ship": row} for row, ship in enumerate(ships) for tank in ship["tanks"]]
    fleet = keelrule.Fleet.from_columns(ships=columns(ships), tanks=columns(rng.sample(tanks, len(tanks))))
    from_file = audit_all(ships, regulation)
    assert_same(ships, from_file, audit_fleet(fleet, regulation))

    computed = keelrule.compute(fleet, regulation, "O_M").magnitude
    reported = {row: result["O_M"] for row, result in enumerate(from_file) if "O_M" in result.values}
    assert reported
    assert {row: computed[row] for row in reported} == close_to(reported)


@pytest.fixture(scope="module")
def older_tankers():
    """Every other one has gaps. Each is audited under all the regulations at once, in IMO's text and its flag's."""
    rng = random.Random(26)
    ships = [random_older_tanker(rng, f"Ship {number}") for number in range(fleet_size(6))]
    ships[1::2] = [with_gaps(rng, ship) for ship in ships[1::2]]
    return ships, every_audit(ships, OLDER_REGULATIONS)


def assert_same_in_every_text(ships, results, others):
    for ship, one, other in zip(ships, results, others, strict=True):
        assert list(one) == list(other), ship
        assert_same([ship] * len(one), one.values(), other.values())


def test_the_order_of_an_older_tankers_lists_changes_nothing(older_tankers):
    ships, results = older_tankers
    rng = random.Random(27)
    assert_same_in_every_text(ships, results, every_audit([shuffled(rng, ship) for ship in ships], OLDER_REGULATIONS))


def test_mirroring_an_older_tanker_changes_nothing(older_tankers):
    ships, results = (each[::2] for each in older_tankers)
    assert_same_in_every_text(ships, results, every_audit(list(map(mirrored, ships)), OLDER_REGULATIONS))


def test_an_older_tanker_alone_and_in_a_fleet_gets_the_same_result(older_tankers):
    for ship, together in list(zip(*older_tankers, strict=True))[-fleet_size(2) :]:
        (alone,) = every_audit([ship], OLDER_REGULATIONS)
        assert {text: each.result for text, each in alone.items()} == {
            text: each.result for text, each in together.items()
        }, ship
