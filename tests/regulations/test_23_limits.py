"""Regulation 23, paragraphs 1 and 3."""

from itertools import pairwise

import pytest
from support import CARGO
from support.audits import applies_to_each, audit, audit_all, close_to
from support.ships import NEW_BUILDING, box_tank, cargo_tank, tanker


def test_it_binds_oil_tankers_and_combination_carriers():
    types = ["oil_tanker", "combination_carrier", "self_elevating_drilling_unit", "other", None]
    assert applies_to_each([tanker(type=kind) for kind in types], CARGO) == [True, True, False, False, None]


def test_the_text_before_2007_is_not_held_and_not_guessed():
    before, since = (audit(tanker(), CARGO, as_of=day) for day in ("2006-12-31", "2007-01-01"))
    assert (before.result["edition"], since.result["edition"]) == (None, "mepc117")
    assert before.verdict not in ("complies", "fails")


def test_the_outflow_test_takes_over_from_tank_lengths_at_5000_tonnes():
    under, at = audit_all([tanker(cargo_tank(capacity=5000), deadweight=tonnes) for tonnes in (4999.9, 5000)], CARGO)
    assert (under.clauses["3.1"], under.clauses["3.2"]) == ("not_applicable", "complies")
    assert (at.clauses["3.1"], at.clauses["3.2"]) == ("complies", "not_applicable")


@pytest.mark.parametrize(
    ("kind", "strength_accepted", "limits"),
    [
        ("oil_tanker", None, {6e3: 0.015, 200e3: 0.015, 250e3: 0.01425, 300e3: 0.0135, 400e3: 0.012, 500e3: 0.012}),
        ("oil_tanker", True, {50e3: 0.015}),
        ("combination_carrier", None, {50e3: 0.015, 150e3: 0.015}),
        ("combination_carrier", False, {50e3: 0.015}),
        ("combination_carrier", True, {6e3: 0.021, 100e3: 0.021, 125e3: 0.0195, 200e3: 0.015, 300e3: 0.0135}),
    ],
)
def test_the_limit_follows_the_cargo_capacity(kind, strength_accepted, limits):
    ship = {"name": "Tanker", "type": kind, **NEW_BUILDING, "strength_accepted": strength_accepted}
    ships = [ship | {"deadweight": 0.9 * C, "tanks": [{"name": "CO", "use": "cargo", "capacity": C}]} for C in limits]
    assert [each["O_M_limit"] for each in audit_all(ships, CARGO)] == close_to(list(limits.values()))


def test_a_tanker_exactly_on_the_limit_complies():
    # A tank too high for bottom damage has O_M = 0.4 P_S, and y is chosen to make that 0.015.
    P_ST = 0.015 / 0.4 / ((1 - 0.467 - 0.167) * (1 - 0.021))
    y = 40 * (0.1 + (1 - P_ST - 0.888) / 0.56)
    ships = [tanker(cargo_tank(along=(40, 100), across=(side, 40 - side), bottom=6)) for side in (y, y - 0.001)]
    on_the_limit, beyond = audit_all(ships, CARGO)
    assert on_the_limit["O_M"] == close_to(0.015)
    assert (on_the_limit.verdict, beyond.verdict) == ("complies", "fails")


def coaster(tanks, bulkheads=0, centreline=False, length=100):
    """20 m wide. Tank lengths need neither a draught nor the inert gas pressure."""
    facts = {"length": length, "breadth": 20, "depth": 8, "deadweight": 900, "draught": None}
    facts |= {"inert_gas_pressure": None, "longitudinal_bulkheads": bulkheads, "centreline_bulkhead": centreline}
    return tanker(*tanks, **facts)


def abreast(edges, length=9, use="cargo", aft=20):
    spans = enumerate(pairwise(edges))
    return [box_tank(f"{use}{aft}-{n}", use, 20, (aft, aft + length), across, (1, 8)) for n, across in spans]


@pytest.mark.parametrize(
    ("edges", "bulkheads", "centreline", "lengths"),
    [
        pytest.param([0, 20], 0, False, [10], id="none, single hull"),
        pytest.param([2, 18], 0, False, [15], id="none"),
        pytest.param([1, 17], 0, False, [12.5], id="none, the nearer side counts"),
        pytest.param([6, 14], 0, False, [20], id="none, at most 0.2 L"),
        pytest.param([2, 10, 18], 1, True, [17.5, 17.5], id="centreline"),
        pytest.param([6, 10, 14], 1, True, [22.5, 22.5], id="centreline, with no ceiling"),
        pytest.param([2, 8, 18], 1, False, [15, 15], id="one off the centreline is none"),
        pytest.param([1, 3, 17, 19], 2, False, [20, 17.5, 20], id="two, narrow wings"),
        pytest.param([1, 4, 16, 19], 2, False, [20, 20, 20], id="two, wings of B/5"),
        pytest.param([1, 7, 13, 19], 2, False, [20, 20, 20], id="two, wide wings"),
        pytest.param([2, 18], 2, False, [15], id="two, ballast in the wings"),
        pytest.param([1, 3, 10, 17, 19], 3, True, [20, 18.75, 18.75, 20], id="three, narrow wings"),
        pytest.param([1, 6, 10, 14, 19], 3, True, [20, 20, 20, 20], id="three, wide wings"),
        pytest.param([2, 10, 18], 3, True, [17.5, 17.5], id="three, ballast in the wings"),
        pytest.param([2, 7, 18], 3, False, [15, 15], id="three, ballast in the wings, none on the centreline"),
        pytest.param([1, 3, 7, 13, 17, 19], 4, False, [20, 17.5, 20, 17.5, 20], id="four"),
    ],
)
def test_the_greatest_tank_length_follows_the_bulkheads(edges, bulkheads, centreline, lengths):
    tries = [min(lengths), min(lengths) + 0.001]
    fits, too_long = audit_all([coaster(abreast(edges, length), bulkheads, centreline) for length in tries], CARGO)
    assert list(fits["max_length"].values()) == close_to(lengths)
    assert (fits.verdict, too_long.verdict) == ("complies", "fails")


@pytest.mark.parametrize(("edges", "bulkheads"), [([1, 19], 0), ([1, 10, 19], 1), ([1, 3, 17, 19], 2)])
def test_ten_metres_are_always_allowed(edges, bulkheads):
    ship = audit(coaster(abreast(edges, 10), bulkheads, bulkheads == 1, length=45), CARGO)
    assert (set(ship["max_length"].values()), ship.verdict) == ({10}, "complies")


@pytest.mark.parametrize(
    ("use", "aft", "verdict"),
    [("slop", 29, "fails"), ("fuel", 29, "fails"), ("fuel", 2, "complies"), ("ballast", 29, "complies")],
)
def test_slop_tanks_and_fuel_tanks_in_the_cargo_block_are_held_to_the_length_too(use, aft, verdict):
    tanks = [*abreast([2, 18], aft=20), *abreast([2, 18], 16, use, aft), *abreast([2, 18], aft=45)]
    assert audit(coaster(tanks), CARGO).clauses["3.2"] == verdict


def test_fuel_tanks_on_deck_do_not_turn_centre_tanks_into_wing_tanks():
    on_deck = [box_tank(f"FO{side}", "fuel", 20, (26, 30), (side, side + 2), (8, 9)) for side in (7, 11)]
    ship = audit(coaster([*abreast([2, 10, 18], 19), *on_deck], bulkheads=3, centreline=True), CARGO)
    assert (ship["max_length"]["cargo20-0"], ship.verdict) == (close_to(17.5), "fails")


def test_tank_lengths_ask_for_the_bulkheads():
    ship = audit(coaster(abreast([2, 18], 16), None, None), CARGO)
    assert ship.verdict == "undetermined"
    assert "longitudinal_bulkheads" in ship.missing
