"""Regulation 21, before and after resolution MEPC.141(54)."""

import pytest
from support import DOUBLE_HULL, HEAVY_OIL
from support.audits import assert_each, assert_scope, audit
from support.older_tankers import attesting, built, older_tanker
from support.ships import changed, well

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


def single_hull(**facts):
    tank = {"name": "CO", "use": "cargo", "side_clearance": 0, "bottom_clearance": 0}
    return older_tanker(tank, **facts)


def carrying(deadweight, side, bottom, delivery="1985-06-15", **facts):
    """Bitumen, in a tanker 15 m broad that is too old for regulation 19."""
    tank = {"name": "CO", "use": "cargo", "volume": 700, "side_clearance": side, "bottom_clearance": bottom}
    tanks = [tank | {"name": f"CO{number}"} for number in range(3)]
    return built("1983", "1984", delivery, deadweight=deadweight, breadth=15, tanks=tanks, cargo_oils=BITUMEN, **facts)


@pytest.mark.parametrize(("as_of", "edition", "column"), [("2007-07-31", "mepc117", 3), ("2007-08-01", "mepc141", 4)])
def test_what_is_heavy_grade_oil_widened_in_august_2007(as_of, edition, column):
    oils = [changed({"name": "Oil"}, kind=row[0], density=row[1], viscosity=row[2]) for row in OILS]
    cases = [
        (single_hull(cargo_oils=[oil]), (edition, row[column], {"Oil": row[column]}))
        for oil, row in zip(oils, OILS, strict=True)
    ]
    assert_each(HEAVY_OIL, lambda it: (it.result["edition"], it.applies, it["heavy_grade"]), cases, as_of=as_of)


def test_it_binds_tankers_from_600_tonnes_with_any_heavy_cargo():
    light = {"name": "Light", "kind": "crude", "density": 820}
    cases = [
        (single_hull(cargo_oils=[light, *BITUMEN], deadweight=600), True),
        (single_hull(cargo_oils=BITUMEN, deadweight=599, length=None), False),
        (single_hull(cargo_oils=BITUMEN, type="other"), False),
        (single_hull(cargo_oils=[]), False),
        (older_tanker(), None),
    ]
    assert_scope(HEAVY_OIL, cases)


def test_a_double_hull_of_any_size_is_outside_it_from_sides_of_76_cm():
    cases = [
        (carrying(5000, 0.76, 1), ("not_applicable", [])),
        (carrying(5000, 0.75, 1), ("fails", [])),
        (carrying(5000, 1, 0.99), ("fails", [])),
        (carrying(4000, 0.76, 1), ("not_applicable", [])),
        (carrying(4000, 0.75, 1), ("fails", [])),  # however small its tanks
        (carrying(4000, 0.88, 1, wells=[well("CO0", 0.49)]), ("fails", [])),
        (carrying(5000, 1, 1, wells=None), ("undetermined", ["wells"])),
        (carrying(5000, 1, 0, attested=attesting(DOUBLE_HULL, "5")), ("not_applicable", [])),
    ]
    assert_each(HEAVY_OIL, lambda found: (found.verdict, found.missing), cases)


def test_an_extension_ends_at_25_years_and_an_exemption_does_not():
    def claiming(clause, delivery, deadweight=4000):
        return carrying(deadweight, 0, 1, delivery, attested=attesting(HEAVY_OIL, clause, date=None))

    cases = [
        (claiming("6.2", "1985-06-15"), "complies"),
        (claiming("6.2", "1985-06-14"), "fails"),
        (claiming("5", "1985-06-15", 5000), "complies"),
        (claiming("5", "1985-06-14", 5000), "fails"),
        (claiming("6.1", "1985-06-15", 5000), "fails"),  # bitumen is no crude oil
        (claiming("7", "1985-06-14"), "complies"),
    ]
    assert_each(HEAVY_OIL, lambda found: found.verdict, cases, as_of="2010-06-15")


def test_a_smaller_tanker_is_bound_from_the_anniversary_of_its_delivery_in_2008():
    cases = [
        (carrying(4000, 0, 0, "1985-06-15"), ("fails", [])),
        (carrying(4000, 0, 0, "1985-06-16"), ("not_applicable", [])),
        (carrying(4000, 0, 0, "1985-05"), ("fails", [])),
        (carrying(4000, 0, 0, "1985-06"), ("undetermined", ["delivery"])),
    ]
    assert_each(HEAVY_OIL, lambda found: (found.verdict, found.missing), cases, as_of="2008-06-15")
    assert audit(carrying(4000, 0, 0, None), HEAVY_OIL, as_of="2008-12-31").verdict == "fails"
