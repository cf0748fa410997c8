"""Each construct of the language, as (formula, ship, what a reader of the formula would say). None is unknown."""

import pytest
from support.rulebooks import Formulas, tanks

YES, NO, UNKNOWN = 1, 0, None

ARITHMETIC = [
    ("2 + 3 * 4", {}, 14),
    ("(2 + 3) * 4", {}, 20),
    ("20 - 5 - 3", {}, 12),
    ("24 / 4 / 2", {}, 3),
    ("24 / 4 * 2", {}, 12),
    ("-2^2", {}, -4),
    ("2^-1", {}, 0.5),
    ("7 − 2 × 3", {}, 1),
    ("20 000 + 1.5e-1", {}, 20_000.15),
    ("30 % * B", {"breadth": 40}, 12),
    ("1 m + 25 cm + 10 ft", {}, 4.298),
    ("2 m³ + 500 litres", {}, 2.5),
    ("DW / 2000 m³", {"deadweight": 1700}, 850),
    ("1025 kg/m³ * 9.81 m/s² * 2 m", {}, 20.1105),
    ("(L in m)^(2/3) / 3 * 1 m", {"length": 216}, 12),
    ("(L in ft)", {"length": 30.48}, 100),
    ("(L * B)^(1/2)", {"length": 90, "breadth": 10}, 30),
    ("L / B", {"length": 90}, UNKNOWN),
    ("0 * L", {}, 0),
    ("L / (B - 10 m)", {"length": 90, "breadth": 10}, UNKNOWN),
    ("((B - 20 m) in m)^(1/2)", {"breadth": 10}, UNKNOWN),
]

BOUNDED = "value: B / 20\nat least: 0.76 m\nat most: 2 m"
BOUNDS = [
    ("lesser of B / 20 and 2 m", {"breadth": 30}, 1.5),
    ("lesser of B / 20 and 2 m", {"breadth": 50}, 2),
    ("lesser of B / 20 and 2 m", {}, UNKNOWN),
    ("greater of B / 20 and 2 m", {"breadth": 50}, 2.5),
    ("lesser of 5 and 1 + 2", {}, 3),
    ("(lesser of B / 20 and 2 m) <= 2 m", {}, YES),
    ("lesser of: [L, B, D_S]", {"length": 90, "breadth": 12, "depth": 8}, 8),
    ("greater of: [L, B, D_S]", {"length": 90, "breadth": 12, "depth": 8}, 90),
    (BOUNDED, {"breadth": 10}, 0.76),
    (BOUNDED, {"breadth": 30}, 1.5),
    (BOUNDED, {"breadth": 60}, 2),
    (BOUNDED, {}, UNKNOWN),
    ("value: 5\nat least: 9\nat most: 7", {}, 7),
]

LONG, SHORT, BROAD, NARROW = {"length": 200}, {"length": 50}, {"breadth": 40}, {"breadth": 10}
LOGIC = [
    ("L > 100 m and B > 20 m", LONG | BROAD, YES),
    ("L > 100 m and B > 20 m", LONG | NARROW, NO),
    ("L > 100 m and B > 20 m", LONG, UNKNOWN),
    ("L > 100 m and B > 20 m", NARROW, NO),
    ("L > 100 m or B > 20 m", SHORT | NARROW, NO),
    ("L > 100 m or B > 20 m", SHORT, UNKNOWN),
    ("L > 100 m or B > 20 m", BROAD, YES),
    ("not L > 100 m", SHORT, YES),
    ("not L > 100 m", {}, UNKNOWN),
    ("yes or yes and no", {}, YES),
    ("not no and no", {}, NO),
    ("segregated_ballast", {}, UNKNOWN),
    ("any of: [L > 100 m, B > 20 m]", BROAD, YES),
    ("all of: {.1: L > 100 m, .2: B > 20 m}", BROAD, UNKNOWN),
    ("50 m < L <= 200 m", LONG, YES),
    ("50 m < L <= 200 m", SHORT, NO),
    ("L ≥ 200 m and L ≠ 50 m and L = 20000 cm", LONG, YES),
    ("L is within 1 % * L of 202 m", LONG, YES),
    ("L is within 1 % * L of 197.9 m", LONG, NO),
    ("L is within 1 % * L of 202.1 m", LONG, NO),
    ("L > -1 m", {}, YES),
]

TANKER = "type is oil_tanker or combination_carrier"
CHOICES = [
    (TANKER, {"type": "combination_carrier"}, YES),
    (TANKER, {"type": "other"}, NO),
    (TANKER, {}, UNKNOWN),
    ("type is not oil_tanker or combination_carrier", {"type": "combination_carrier"}, NO),
    ("type is oil_tanker or L > 100 m", LONG, YES),
    ("L is given", {}, NO),
    ("B_S is given", BROAD, NO),
    ("B_S is known", BROAD, YES),
    ("B_S is not known", {}, YES),
    ("B_S", BROAD, 40),
    ("B_S", BROAD | {"B_S": 39}, 39),
    ("given B_S", BROAD, UNKNOWN),
    ("L / B is worked out", LONG | BROAD, YES),
    ("L / B is worked out", LONG, UNKNOWN),
]

DATES = [
    ("keel is after 2008-02-01", {"keel": "2008-02-01"}, NO),
    ("keel is after 2008-02-01", {"keel": "2008-02-02"}, YES),
    ("keel is after 2008-02-01", {"keel": "2008-02"}, UNKNOWN),
    ("keel is on or after 2008-02-01", {"keel": "2008-02"}, YES),
    ("keel is on or after 2008-02-01", {"keel": "2008"}, UNKNOWN),
    ("keel is on or after 2008-02-01", {"keel": "2007"}, NO),
    ("keel is on or after 2008-02-01", {}, UNKNOWN),
    ("keel is on or after 2008-02-01", {"delivery": "2008-01-31"}, NO),
    ("keel is before 2008-02-29", {"keel": "2008-02"}, UNKNOWN),
    ("keel is on or before 2008-02-29", {"keel": "2008-02"}, YES),
    ("delivery is after 2008-02-01", {"keel": "2009"}, YES),
    ("contract is none", {"contract": "none"}, YES),
    ("contract is none", {"contract": "2008"}, NO),
    ("contract is none", {}, UNKNOWN),
    ("contract is after 2008-02-01", {"contract": "none"}, NO),
    ("contract is before 2008-02-01", {"contract": "none"}, NO),
    ("contract is before 2008-02-01", {"delivery": "2005"}, UNKNOWN),
    ("(lesser of keel and planned_delivery) is before 2008-02-01", {"keel": "2005"}, YES),
]

STEPS = """
cases:
  - {when: L < 100 m, then: 1 m}
  - {when: 100 m <= L < 200 m, then: L / 100}
  - otherwise: 2 m
"""
GAP = "cases: [{when: L < 100 m, then: 1}, {when: L > 150 m, then: 2}]"
OVERLAP = "cases: [{when: L < 150 m, then: 1}, {when: L > 100 m, then: 2}]"
CASES = [
    (STEPS, {"length": 99}, 1),
    (STEPS, {"length": 150}, 1.5),
    (STEPS, {"length": 300}, 2),
    (STEPS, {}, UNKNOWN),
    ("cases: [{when: L < 100 m, then: 3}, {otherwise: 3}]", {}, 3),
    ("cases: [{when: L < 100 m, then: B}, {otherwise: 3 m}]", LONG, 3),
    (GAP, {"length": 120}, UNKNOWN),
    (OVERLAP, {"length": 120}, UNKNOWN),
    (OVERLAP, {"length": 160}, 2),
]

MIXED = {"tanks": tanks(use=["fuel", "ballast", "fuel"], capacity=[100, 70, 40])}
ONE_SIZE_OPEN = {"tanks": tanks(use=["fuel", "ballast", "fuel"], capacity=[100, 70, None])}
ONE_USE_OPEN = {"tanks": tanks(use=["fuel", None, "fuel"], capacity=[100, 70, 40])}
NO_FUEL = {"tanks": tanks(use=["ballast"], capacity=[None])}
PIPED = MIXED | {"pipes": [{"name": "a", "tank": "C", "valve": True}, {"name": "b", "tank": "C", "valve": False}]}
FUEL = "tanks where use is fuel"
COLLECTIONS = [
    ("capacity / 10", MIXED, [10, 7, 4]),
    ("capacity / 10", ONE_SIZE_OPEN, [10, 7, UNKNOWN]),
    (f"sum of capacity over {FUEL}", MIXED, 140),
    (f"sum of capacity over {FUEL}", ONE_SIZE_OPEN, UNKNOWN),
    (f"sum of capacity over {FUEL}", ONE_USE_OPEN, UNKNOWN),
    (f"sum of capacity over {FUEL}", NO_FUEL, 0),
    (f"(sum of capacity over {FUEL}) >= 100 m³", ONE_SIZE_OPEN, YES),
    (f"(sum of capacity over {FUEL}) <= 210 m³", ONE_USE_OPEN, YES),
    (f"(sum of capacity over {FUEL}) <= 209 m³", ONE_USE_OPEN, UNKNOWN),
    (f"least of capacity over {FUEL}", MIXED, 40),
    (f"least of capacity over {FUEL}", NO_FUEL, UNKNOWN),
    (f"greatest of capacity over {FUEL}", ONE_USE_OPEN, 100),
    (f"greatest of capacity over {FUEL}", ONE_SIZE_OPEN, UNKNOWN),
    (f"count of {FUEL}", ONE_SIZE_OPEN, 2),
    (f"count of {FUEL}", ONE_USE_OPEN, UNKNOWN),
    (f"any of {FUEL}", ONE_USE_OPEN, YES),
    (f"any of {FUEL}", NO_FUEL, NO),
    (f"any of {FUEL} and capacity < 50 m³", ONE_SIZE_OPEN, UNKNOWN),
    ("capacity / (sum of capacity over tanks)", MIXED, [100 / 210, 70 / 210, 40 / 210]),
    ("count of other in tanks where other.capacity > capacity", MIXED, [0, 1, 2]),
    ("sum of other.capacity over other in tanks where other.capacity < capacity", MIXED, [110, 40, 0]),
    ("count of pipes", PIPED, [0, 0, 2]),
    ("count of tanks where any of pipes where not pipe.valve", PIPED, 1),
    ("pipes is none", MIXED | {"pipes": []}, YES),
    ("pipes is none", MIXED, NO),
    ("pipes is none", PIPED, NO),
]

ALL = ARITHMETIC + BOUNDS + LOGIC + CHOICES + DATES + CASES + COLLECTIONS


@pytest.fixture(scope="module")
def formulas(tmp_path_factory):
    return Formulas(tmp_path_factory.mktemp("formulas"), [formula for formula, _, _ in ALL])


@pytest.mark.parametrize(("formula", "ship", "expected"), ALL)
def test_a_formula_means_what_it_says(formulas, formula, ship, expected):
    assert formulas.of(formula, ship) == pytest.approx(expected)


def test_a_negative_power_of_a_negated_range_encloses_the_truth(tmp_path):
    # For any B under 1 m the left side is above 1, and for any other it is not.
    formula = "(-(0 - (B in m)))^-1 <= 1"
    assert Formulas(tmp_path, [formula]).of(formula, {}) is None
