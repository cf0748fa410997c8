"""Regulation 12A, paragraphs 1 to 5."""

import pytest
from support import FUEL
from support.audits import applies_to_each, audit, close_to
from support.ships import cargo_ship, cargo_tank, fuel_tank, fuel_tanks, tanker


def small_tanks(count, capacity=30, prefix="S", **facts):
    """On the bottom shell, so that paragraph 6 fails if one of them is covered."""
    return [fuel_tank(f"{prefix}{number}", capacity, bottom=0, **facts) for number in range(count)]


def test_the_regulation_starts_at_600_cubic_metres():
    ships = [cargo_ship(tanks=None, oil_fuel_capacity=capacity) for capacity in (0, 599.9, 600, None)]
    assert applies_to_each(ships, FUEL) == [False, False, True, None]


def test_it_binds_every_type_of_ship():
    types = ["oil_tanker", "combination_carrier", "self_elevating_drilling_unit", "other", None]
    assert applies_to_each([cargo_ship(type=kind) for kind in types], FUEL) == [True] * 5


@pytest.mark.parametrize(("as_of", "applies"), [("2007-07-31", False), ("2007-08-01", True)])
def test_it_did_not_exist_before_august_2007(as_of, applies):
    assert applies_to_each([cargo_ship()], FUEL, as_of) == [applies]


def test_a_ship_out_of_scope_is_not_applicable_whatever_its_tanks():
    ship = audit(cargo_ship(fuel_tank(capacity=599, side=0, bottom=0)), FUEL)
    assert (ship.verdict, ship.missing) == ("not_applicable", [])


def test_listing_only_cargo_tanks_leaves_the_fuel_capacity_unknown():
    ship = audit(tanker(cargo_tank()), FUEL)
    assert (ship.applies, ship.verdict) == (None, "undetermined")
    assert "oil_fuel_capacity" in ship.missing


def test_a_stated_capacity_without_tanks_proves_nothing_about_them():
    ship = audit(cargo_ship(tanks=None, oil_fuel_capacity=3000), FUEL)
    assert (ship.applies, ship.verdict) == (True, "undetermined")
    assert [ship.clauses[number] for number in ("5", "6", "7", "11.1")] == ["undetermined"] * 4
    assert "tanks" in ship.missing


def test_the_partial_draught_lies_60_percent_of_the_way_to_the_load_line():
    assert audit(cargo_ship(light_draught=3, draught=13), FUEL)["d_P"] == close_to(9)


def test_capacity_is_98_percent_of_the_volume():
    assert audit(cargo_ship(fuel_tank(capacity=None, volume=1000)), FUEL)["C"] == close_to(980)


@pytest.mark.parametrize("use", ["overflow", "cargo", "slop", "ballast", "void"])
def test_a_tank_of_another_use_is_no_fuel_tank(use):
    ship = audit(cargo_ship(fuel_tank(), fuel_tank("Other", 3000, side=0, bottom=0) | {"use": use}), FUEL)
    assert (ship["C"], set(ship["P_S"]), ship.verdict) == (close_to(1000), {"FO"}, "complies")


def test_small_tanks_count_towards_the_600_cubic_metres():
    ships = [cargo_ship(fuel_tank(capacity=570), *small_tanks(1, capacity)) for capacity in (29, 30)]
    assert applies_to_each(ships, FUEL) == [False, True]


def test_a_small_tank_counts_in_C_but_not_in_the_outflow():
    without, with_small = (audit(cargo_ship(fuel_tank(), *small_tanks(count)), FUEL) for count in (0, 1))
    assert with_small["C"] == close_to(1030)
    assert with_small["O_M"] == close_to(without["O_M"] * 1000 / 1030)


def test_a_small_tank_needs_no_distances():
    assert audit(cargo_ship(fuel_tank(), {"name": "Day", "use": "fuel", "capacity": 12}), FUEL).verdict == "complies"


@pytest.mark.parametrize(
    ("tanks", "covered"),
    [
        pytest.param(small_tanks(1), 0, id="30 is small"),
        pytest.param(small_tanks(1, 30.1), 1, id="30.1 is not"),
        pytest.param(small_tanks(20), 0, id="600 together"),
        pytest.param(small_tanks(20) + small_tanks(1, 0.1, "T"), 21, id="over 600 together"),
        pytest.param(small_tanks(20, excluded_as_small=True) + small_tanks(2, 30, "T"), 2, id="600 named"),
        pytest.param(small_tanks(21, excluded_as_small=True), 21, id="over 600 named"),
        pytest.param(small_tanks(1, excluded_as_small=False), 1, id="kept in"),
        pytest.param(small_tanks(20) + small_tanks(1, 30, "T", excluded_as_small=False), 1, id="the excess kept in"),
        pytest.param(small_tanks(1, 31, excluded_as_small=True), 1, id="named, but not small"),
    ],
)
def test_small_tanks_are_left_out_up_to_600_cubic_metres(tanks, covered):
    ship = audit(cargo_ship(fuel_tank(), *tanks), FUEL)
    assert len(ship["P_S"]) == len(ship["w"]) == 1 + covered
    assert ship.clauses["6"] == ("fails" if covered else "complies")


def test_a_ship_of_small_tanks_alone_has_no_outflow():
    ship = audit(cargo_ship(*small_tanks(20)), FUEL)
    assert (ship.applies, ship["O_M"], ship.verdict) == (True, 0, "complies")


@pytest.mark.parametrize(
    ("size", "verdict"),
    [
        ({"capacity": 2500}, "complies"),
        ({"capacity": 2500.001}, "fails"),
        ({"capacity": None, "volume": 2551}, "complies"),
        ({"capacity": None, "volume": 2552}, "fails"),
    ],
)
def test_no_tank_holds_over_2500_cubic_metres_by_either_route(size, verdict):
    ship = audit(cargo_ship(*fuel_tanks(800), fuel_tank(**size)), FUEL)
    assert (ship.clauses["6"], ship.clauses["11"]) == ("complies", "complies")
    assert ship.clauses["5"] == ship.verdict == verdict


def test_a_point_that_may_mark_thousands_never_makes_a_large_tank_small(run, ship_file):
    # 2600 m³ as a Dane or German types it, in a box of 20 x 24 x 10 m.
    ship = cargo_ship(fuel_tank("A", 1000), fuel_tank("B", "2.600", aft=70))
    done = run("check", ship_file(ship), "--only", FUEL)
    assert done.status != 0 or done.err
