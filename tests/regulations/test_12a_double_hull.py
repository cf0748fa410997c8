"""Regulation 12A, paragraphs 6 to 8 and 11.8, and the choice between the two routes."""

import pytest
from support import FUEL
from support.audits import audit, audit_all, close_to
from support.ships import cargo_ship, fuel_tank, fuel_tanks

DRILLING_UNIT = "self_elevating_drilling_unit"


@pytest.mark.parametrize(("breadth", "h"), [(12, 0.76), (15.2, 0.76), (16.3, 0.815), (30, 1.5), (40, 2), (60, 2)])
def test_h_is_a_twentieth_of_the_breadth_between_its_bounds(breadth, h):
    ships = [cargo_ship(fuel_tank(bottom=bottom, breadth=breadth), breadth=breadth) for bottom in (h, h - 0.001)]
    on_the_limit, short = audit_all(ships, FUEL)
    assert on_the_limit["h"] == close_to(h)
    assert (on_the_limit.clauses["6"], short.clauses["6"]) == ("complies", "fails")


@pytest.mark.parametrize(
    ("capacities", "paragraph", "w"),
    [
        ([300, 300], "7", 0.76),
        ([499, 2500], "7", 0.76),  # the formula gives 0.75988
        ([499, 2500, 1001], "7", 0.88),
        ([500, 2500, 1000], "7", 1.0),
        ([499, 2500, 2000], "7", 0.99988),
        ([499, 2500, 2001], "8", 1.0),
        ([2000] * 5, "8", 1.0),
        ([400] + [2450] * 8, "8", 1.5),
        ([2500] * 12, "8", 2.0),
        ([2500] * 14, "8", 2.0),
    ],
)
def test_w_follows_the_capacity_of_the_ship_and_of_the_tank(capacities, paragraph, w):
    first, *others = capacities
    ships = [cargo_ship(fuel_tank("FO", first, side=side), *fuel_tanks(*others)) for side in (w, w - 0.001)]
    on_the_limit, short = audit_all(ships, FUEL)
    assert on_the_limit["w"]["FO"] == close_to(w)
    assert (on_the_limit.clauses[paragraph], short.clauses[paragraph]) == ("complies", "fails")
    assert short.clauses["8" if paragraph == "7" else "7"] == "not_applicable"


def test_the_clearances_are_not_taken_from_y_and_z():
    ship = audit(cargo_ship(fuel_tank(bottom_clearance=1.4, side_clearance=0.9)), FUEL)
    assert (ship.clauses["6"], ship.clauses["7"]) == ("fails", "fails")
    ship = audit(cargo_ship(fuel_tank(bottom_clearance=None, side_clearance=None)), FUEL)
    assert (ship.verdict, set(ship.missing)) == ("undetermined", {"bottom_clearance", "side_clearance"})


def test_one_failing_tank_fails_a_clause_though_another_is_not_known():
    ship = audit(cargo_ship(fuel_tank("Low", bottom=1), fuel_tank("Unknown", bottom_clearance=None)), FUEL)
    assert ship.clauses["6"] == "fails"


@pytest.mark.parametrize(("side", "verdict"), [(1, "complies"), (0.9, "fails")])
def test_a_drilling_unit_needs_a_double_side_but_no_double_bottom(side, verdict):
    ship = audit(cargo_ship(fuel_tank(side=side, bottom=0), type=DRILLING_UNIT), FUEL)
    assert (ship.clauses["6"], ship.clauses["11.1"]) == ("not_applicable", "fails")
    assert ship.clauses["7"] == ship.verdict == verdict


def test_the_type_is_asked_for_only_if_the_exception_would_decide():
    low, high = audit_all([cargo_ship(fuel_tank(side=1, bottom=bottom), type=None) for bottom in (0, 2)], FUEL)
    assert (low.verdict, low.missing) == ("undetermined", ["type"])
    assert (high.verdict, high.missing) == ("complies", [])


@pytest.mark.parametrize(
    ("side", "bottom", "paragraphs_6_7_11", "verdict"),
    [
        (3, 2, ["complies", "complies", "complies"], "complies"),
        (1, 1.5, ["complies", "complies", "fails"], "complies"),
        (3, 1.4, ["fails", "complies", "complies"], "complies"),
        (1, 1.4, ["fails", "complies", "fails"], "fails"),
        (0, 2, ["complies", "fails", "fails"], "fails"),
    ],
)
def test_either_route_will_do_and_each_clause_keeps_its_own_verdict(side, bottom, paragraphs_6_7_11, verdict):
    ship = audit(cargo_ship(fuel_tank(side=side, bottom=bottom)), FUEL)
    assert [ship.clauses[number] for number in ("6", "7", "11")] == paragraphs_6_7_11
    assert ship.verdict == verdict


@pytest.mark.parametrize(
    ("bottom", "verdict", "missing"), [(1.5, "complies", []), (1.4, "undetermined", ["light_draught"])]
)
def test_the_outflow_facts_are_asked_for_only_if_the_double_hull_fails(bottom, verdict, missing):
    ship = audit(cargo_ship(fuel_tank(bottom=bottom), light_draught=None), FUEL)
    assert (ship.clauses["11.1"], ship.verdict, ship.missing) == ("undetermined", verdict, missing)


def test_the_draughts_are_not_asked_for_if_losing_all_the_oil_would_pass():
    ship = audit(cargo_ship(fuel_tank(side=9, bottom=1.4), light_draught=None), FUEL)
    assert (ship.clauses["6"], ship.verdict, ship.missing) == ("fails", "complies", [])


@pytest.mark.parametrize(
    ("capacity", "others", "bottom", "side", "verdict"),
    [
        (1000, [], 0.76, 1.0, "complies"),
        (1000, [], 0.759, 1.0, "fails"),
        (1000, [], 0.76, 0.999, "fails"),
        (499, [2500, 1501], 0.76, 0.76, "complies"),  # the least w, where paragraph 7 asks for 0.94
        (499, [2500, 1501], 0.76, 0.759, "fails"),
        (499, [2500, 2001], 0.76, 0.999, "fails"),
        (499, [2500] * 8, 0.76, 1.0, "complies"),
        (1000, [], 0, 0.1, "complies"),  # a tank on either shell is exempt
        (1000, [], 0.1, 0, "complies"),
        (30, [1000], 0.1, 0.1, "complies"),
    ],
)
def test_a_tank_off_the_shell_leaves_room_for_inspection(capacity, others, bottom, side, verdict):
    tank = fuel_tank("FO", capacity, bottom_clearance=bottom, side_clearance=side, Y_B=3, A=100)
    ship = audit(cargo_ship(tank, *fuel_tanks(100, *others)), FUEL)
    assert ship.clauses["11.1"] == "complies"
    assert ship.clauses["11.8"] == ship.clauses["11"] == ship.verdict == verdict


def test_the_room_for_inspection_binds_only_the_outflow_route():
    ship = audit(cargo_ship(fuel_tank(bottom=0.5), type=DRILLING_UNIT), FUEL)
    assert (ship.clauses["11.8"], ship.verdict) == ("fails", "complies")
