"""Regulation 19."""

import json

import pytest
from support import DOUBLE_HULL
from support.audits import Audit, assert_each, assert_scope, assert_verdicts, close_to
from support.older_tankers import attesting, built, older_tanker, space
from support.ships import well

SURVEYED = attesting(DOUBLE_HULL, "3.3", "3.4", "3.6", "7", "8")


def hulled(deadweight=40_000, side=2, bottom=2, **facts):
    """With one cargo tank, named CO."""
    tank = space("CO", min(deadweight, 30_000), (40, 80), (side, 45 - side), bottom)
    return older_tanker(tank, deadweight=deadweight, **{"attested": SURVEYED} | facts)


def coaster(*tanks, **facts):
    """3000 t and 15 m broad: 19.6 asks for h of 1 m and w of 0.76 m, and 19.3 for 1 m of both."""
    listed = [
        {"name": f"CO{number}", "use": "cargo", "volume": volume, "side_clearance": side, "bottom_clearance": bottom}
        for number, (volume, side, bottom) in enumerate(tanks)
    ]
    return older_tanker(*listed, breadth=15, deadweight=3000, attested=SURVEYED, **facts)


def test_it_binds_oil_tankers_from_600_tonnes_in_class_1_28_6():
    cases = [
        (older_tanker(deadweight=600), True),
        (older_tanker(deadweight=599, length=None), False),
        (older_tanker(type="combination_carrier"), True),
        (older_tanker(type="other"), False),
        (built("1993-07-06"), True),
        (built("1993-07-05", delivery="1996-07-05"), False),
        (built("1993-07-05", delivery="1996-07-06"), True),
        (built("none", "1994-01-06"), True),
        (built("none", "1994-01-05", "1995"), False),
        (built("1990", "1994-01-06", "1995"), False),
        (built("1980", "1980", "1981", conversion_contract="1993-07-06"), True),
    ]
    assert_scope(DOUBLE_HULL, cases)


def test_w_follows_the_deadweight_and_h_the_breadth():
    sizes = [
        (5000, 12, 1, 1),
        (20_000, 24, 1.5, 1.6),
        (40_000, 45, 2, 2),
        (4999, 45, 0.99988, 3),  # 19.6.1 has no ceiling
        (4000, 12, 0.88, 0.8),
        (1000, 9, 0.76, 0.76),
    ]
    cases = [(older_tanker(deadweight=DW, breadth=B, length=None), close_to({"w": w, "h": h})) for DW, B, w, h in sizes]
    assert_each(DOUBLE_HULL, lambda found: found.values, cases)


def test_from_5000_tonnes_each_cargo_tank_keeps_both_distances():
    slop_on_the_shell = space("Slop", 500, (30, 40), (0, 10), 2, use="slop")
    cases = [
        (hulled(), ("complies", "complies", "complies")),
        (hulled(side=1.99), ("fails", "complies", "fails")),
        (hulled(bottom=1.99), ("complies", "fails", "fails")),
        (older_tanker(*hulled()["tanks"], slop_on_the_shell), ("fails", "complies", "fails")),
        (
            older_tanker(*hulled()["tanks"], slop_on_the_shell | {"use": "ballast"}, attested=SURVEYED),
            ("complies",) * 3,
        ),
        (hulled(5000, side=0.9, bottom=3), ("fails", "complies", "fails")),  # enough for 19.6
        (older_tanker(hulled()["tanks"][0] | {"non_oil_below": False}), ("complies", "fails", "fails")),
        (older_tanker(), ("undetermined",) * 3),
    ]
    assert_each(DOUBLE_HULL, lambda found: (found.clauses["3.1"], found.clauses["3.2"], found.verdict), cases)


def test_a_well_may_reach_half_way_into_the_double_bottom():
    cases = [
        (hulled(wells=[well("CO", 1)]), "complies"),
        (hulled(wells=[well("CO", 0.99)]), "fails"),
        (hulled(wells=[well("CO", 1, small=False)]), "fails"),
        (hulled(wells=None), "needs_attestation"),
    ]
    assert_verdicts(DOUBLE_HULL, "3.5", cases)


def test_a_smaller_tanker_has_a_double_bottom_and_either_small_tanks_or_wing_spaces():
    cases = [
        (coaster((700, 0, 1), (700, 0, 1)), "complies"),
        (coaster((700, 0, 1), (701, 0, 1)), "fails"),
        (coaster((700, 0, 0.99)), "fails"),
        (coaster((2000, 0.76, 1)), "complies"),
        (coaster((2000, 0.75, 1)), "fails"),
        (coaster((2000, 0.76, 1), (500, 0, 1)), "fails"),
        (hulled(4999, side=1, bottom=2), "complies"),  # by 19.3, whose h stops at 2 m
    ]
    assert_each(DOUBLE_HULL, lambda found: found.verdict, cases)


def test_a_mid_deck_must_meet_its_formula_and_another_design_be_attested():
    mid_deck = {"mid_deck_height": 6, "least_draught": 9, "relief_pressure": 14}
    mid_deck["cargo_oils"] = [{"name": "Crude", "kind": "crude", "density": 900}]
    lower = hulled(bottom=0)["tanks"][0] | {"Z_u": 6, "volume": 9000}
    claimed = SURVEYED + attesting(DOUBLE_HULL, "4")
    cases = [
        (hulled(bottom=0), "fails"),
        (hulled(bottom=0, attested=claimed), "undetermined"),
        (older_tanker(lower, attested=claimed, **mid_deck), "complies"),  # 72.3 kPa against 90.5
        (older_tanker(lower, attested=SURVEYED, **mid_deck), "needs_attestation"),
        (older_tanker(lower, attested=claimed, **mid_deck | {"least_draught": 7}), "fails"),  # against 70.4
        (hulled(bottom=0, attested=claimed, **mid_deck), "fails"),  # its one tank is 20 m high
        (hulled(bottom=0, side=0, attested=SURVEYED + attesting(DOUBLE_HULL, "5")), "complies"),
        (hulled(bottom=0, attested=attesting(DOUBLE_HULL, "3")), "fails"),
    ]
    assert_each(DOUBLE_HULL, lambda found: found.verdict, cases)


def test_fuel_beside_or_under_the_cargo_is_no_protection():
    def with_fuel(along, across, bottom):
        fuel = space("FO", 50, along, across, bottom, use="fuel")
        return older_tanker(*hulled()["tanks"], fuel, attested=SURVEYED)

    cases = [
        (with_fuel((35, 41), (0, 2), 2), "fails"),
        (with_fuel((35, 40), (0, 2), 2), "complies"),
        (with_fuel((35, 41), (10, 20), 0), "fails"),
        (with_fuel((210, 216), (10, 20), 2), "fails"),  # at the stem
    ]
    assert_each(DOUBLE_HULL, lambda found: found.verdict, cases)


@pytest.mark.parametrize(
    ("sizes", "offsets", "corner", "verdicts"),
    [
        # h is 2 m and w 1 m. The corner is 1.5 / √2 = 1.06 m from the bilge.
        ((120, 30, 10, 10_000), "z=0,z=3,z=10\n0,12,15,15\n120,12,15,15", (12.5, 2), ("complies", "fails")),
        # h is 1.8 m and w 2 m. The corner is 2.62 / √2 = 1.85 m from it.
        ((180, 27, 16, 32_000), "z=0,z=2.5,z=16\n0,11,13.5,13.5\n180,11,13.5,13.5", (10.18, 1.8), ("complies",) * 2),
    ],
)
def test_h_governs_at_the_bilge(run, tmp_path, sizes, offsets, corner, verdicts):
    (tmp_path / "hull.csv").write_text(f"x (m),{offsets}\n")
    box = {"x": [30, 90], "y": [-corner[0], corner[0]], "z": [corner[1], sizes[2]]}
    facts = dict(zip(("length", "breadth", "depth", "deadweight"), sizes, strict=True))
    ship = older_tanker({"name": "CO", "use": "cargo", "box": box}, hull="hull.csv", gross_tonnage=None, **facts)
    (tmp_path / "ship.json").write_text(json.dumps(ship))
    done = run("check", tmp_path / "ship.json", "--only", DOUBLE_HULL, "--format", "json")
    clauses = Audit(json.loads(done.out)["ships"][0], DOUBLE_HULL).clauses
    assert (clauses["3.1"], clauses["3.3"]) == verdicts


def test_an_amendment_that_supplied_a_paragraph_before_it_was_held_keeps_its_own(run, rules_copy, tmp_path):
    head = "format: 1\nregulation: double-hull\nedition: own\nsource: Own\nin force from: 2019-01-01\namends: mepc117\n"
    own = "delete: [5]\nadd:\n  - {clause: 3.3, require: B <= 50 m}\n  - {clause: 7, require: B <= 40 m}\n"
    (rules_copy / DOUBLE_HULL / "own.yaml").write_text(head + own)
    (tmp_path / "ship.json").write_text(json.dumps(hulled()))
    done = run("check", tmp_path / "ship.json", "--only", DOUBLE_HULL, "--rules", rules_copy, "--format", "json")
    clauses = Audit(json.loads(done.out)["ships"][0], DOUBLE_HULL).clauses
    assert [clauses[each] for each in ("3.1", "3.3", "7")] == ["complies", "complies", "fails"]
