"""Regulation 21, before and after resolution MEPC.141(54)."""

import pytest
from support import DOUBLE_HULL, HEAVY_OIL
from support.audits import assert_each, assert_scope, audit
from support.older_tankers import attesting, built, older_tanker
from support.ships import changed

BITUMEN = [{"name": "Bitumen", "kind": "bitumen"}]

# Kind, density and viscosity; whether it is heavy grade oil on 2007-07-31, and on 2007-08-01.
OILS = [
    ("crude", 900, 500, False, False),
    ("crude", 900.1, None, True, True),
    ("fuel_oil", 900, 180, False, False),
    ("fuel_oil", 901, None, True, True),
    ("fuel_oil", None, 181, True, True),
    ("fuel_oil", 890, None, None, None),
    ("other", 910, 100, False, True),  # a lubricating oil
    ("other", 880, 181, False, True),
    ("other", 900, 180, False, False),
    ("bitumen", None, None, True, True),
]


def carrying(deadweight, side, bottom, delivery="1985-06-15", **facts):
    """Bitumen, in a tanker 15 m broad that is too old for regulation 19."""
    tank = {"name": "CO", "use": "cargo", "volume": 700, "side_clearance": side, "bottom_clearance": bottom}
    tanks = [tank | {"name": f"CO{number}"} for number in range(3)]
    return built("1983", "1984", delivery, deadweight=deadweight, breadth=15, tanks=tanks, cargo_oils=BITUMEN, **facts)


@pytest.mark.parametrize(("as_of", "edition", "column"), [("2007-07-31", "mepc117", 3), ("2007-08-01", "mepc141", 4)])
def test_what_is_heavy_grade_oil_widened_in_august_2007(as_of, edition, column):
    oils = [changed({"name": "Oil"}, kind=row[0], density=row[1], viscosity=row[2]) for row in OILS]
    cases = [
        (older_tanker(cargo_oils=[oil]), (edition, row[column], {"Oil": row[column]}))
        for oil, row in zip(oils, OILS, strict=True)
    ]
    assert_each(HEAVY_OIL, lambda it: (it.result["edition"], it.applies, it["heavy_grade"]), cases, as_of=as_of)


def test_it_binds_tankers_from_600_tonnes_with_any_heavy_cargo():
    light = {"name": "Light", "kind": "crude", "density": 820}
    cases = [
        (older_tanker(cargo_oils=[light, *BITUMEN], deadweight=600), True),
        (older_tanker(cargo_oils=BITUMEN, deadweight=599, length=None), False),
        (older_tanker(cargo_oils=BITUMEN, type="other"), False),
        (older_tanker(cargo_oils=[]), False),
        (older_tanker(), None),
    ]
    assert_scope(HEAVY_OIL, cases)


def test_from_5000_tonnes_it_asks_for_regulation_19_whatever_the_ships_age():
    cases = [
        (carrying(5000, 1, 1), ("complies", [])),
        (carrying(5000, 0.99, 1), ("fails", [])),
        (carrying(5000, 1, 0), ("fails", [])),
        (carrying(5000, 1, 0, attested=attesting(DOUBLE_HULL, "4")), ("complies", [])),
        (carrying(5000, 1, 1, wells=None), ("needs_attestation", [])),
        (carrying(5000, None, 1), ("undetermined", ["side_clearance"])),
    ]
    assert_each(HEAVY_OIL, lambda found: (found.verdict, found.missing), cases)


def test_a_smaller_tanker_needs_wing_spaces_however_small_its_tanks():
    cases = [
        (carrying(4000, 0.88, 1), "complies"),
        (carrying(4000, 0.87, 1), "fails"),
        (carrying(4000, 0.88, 0.99), "fails"),
    ]
    assert_each(HEAVY_OIL, lambda found: found.verdict, cases)


def test_a_smaller_tanker_is_bound_from_the_anniversary_of_its_delivery_in_2008():
    cases = [
        (carrying(4000, 0, 0, "1985-06-15"), ("fails", [])),
        (carrying(4000, 0, 0, "1985-06-16"), ("not_applicable", [])),
        (carrying(4000, 0, 0, "1985-05"), ("fails", [])),
        (carrying(4000, 0, 0, "1985-06"), ("undetermined", ["delivery"])),
    ]
    assert_each(HEAVY_OIL, lambda found: (found.verdict, found.missing), cases, as_of="2008-06-15")
    assert audit(carrying(4000, 0, 0, None), HEAVY_OIL, as_of="2008-12-31").verdict == "fails"


@pytest.mark.parametrize("as_of", ["2007-07-31", "2007-08-01"])
def test_the_result_says_that_only_some_paragraphs_are_held(as_of):
    readings = audit(carrying(5000, 1, 1), HEAVY_OIL, as_of=as_of).result["readings"]
    assert "not held" in {reading["status"] for reading in readings}
