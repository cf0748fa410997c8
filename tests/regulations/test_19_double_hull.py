"""Regulation 19, in the paragraphs that are held."""

from support import DOUBLE_HULL
from support.audits import assert_each, assert_scope, assert_verdicts, audit, close_to
from support.older_tankers import attesting, built, older_tanker, space
from support.ships import well


def hulled(deadweight=40_000, side=2, bottom=2, **facts):
    """With one cargo tank, named CO."""
    tank = space("CO", min(deadweight, 30_000), (40, 80), (side, 45 - side), bottom)
    return older_tanker(tank, deadweight=deadweight, **facts)


def coaster(*tanks, **facts):
    """3000 t and 15 m broad: 19.6 asks for h of 1 m and w of 0.76 m, and 19.3 for 1 m of both."""
    listed = [
        {"name": f"CO{number}", "use": "cargo", "volume": volume, "side_clearance": side, "bottom_clearance": bottom}
        for number, (volume, side, bottom) in enumerate(tanks)
    ]
    return older_tanker(*listed, breadth=15, deadweight=3000, **facts)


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
        (older_tanker(*hulled()["tanks"], slop_on_the_shell | {"use": "ballast"}), ("complies",) * 3),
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


def test_a_mid_deck_or_another_design_counts_only_where_it_is_attested():
    cases = [
        (hulled(bottom=0), "fails"),
        (hulled(bottom=0, attested=attesting(DOUBLE_HULL, "4")), "complies"),
        (hulled(bottom=0, attested=attesting(DOUBLE_HULL, "4", holds=False)), "fails"),
        (hulled(bottom=0, side=0, attested=attesting(DOUBLE_HULL, "4")), "fails"),
        (hulled(bottom=0, side=0, attested=attesting(DOUBLE_HULL, "5")), "complies"),
        (hulled(bottom=0, attested=attesting(DOUBLE_HULL, "3")), "fails"),
    ]
    assert_each(DOUBLE_HULL, lambda found: found.verdict, cases)


def test_the_result_says_that_only_some_paragraphs_are_held():
    assert "not held" in {reading["status"] for reading in audit(hulled(), DOUBLE_HULL).result["readings"]}
