"""Regulation 26, the Danish 24. The ship is 216 m by 45 m, so that l_c is 12 m and t_c 9 m."""

import keelrule
import pytest
from support import EXTENTS, HYPOTHETICAL, TANK_SIZE
from support.audits import assert_each, assert_values, assert_verdicts, audit, read_ships, section_of
from support.older_tankers import attesting, built, older_tanker, space
from support.ships import pipe

EDITIONS = pytest.mark.parametrize("edition", ["mepc117", "dk1991", "dk2001"])

# Whether the IMO text binds the ship, and whether the Danish ones do.
SCOPE = [
    (built("1973", "1974", "1977-01-02"), True, True),
    (built("1973", "1974", "1977-01-01"), False, False),
    (built("1974-01-02", "1975", "1977-01-01"), True, False),
    (built("1974-01-02", "1975", "1976-12-31"), True, True),
    (built("1974-01-01", "1975", "1976-12-31"), False, False),
    (built("none", "1974-07-01", "1976"), True, True),
    (built("none", "1974-06-30", "1976"), False, False),
    (built(None, "1975", "1976"), None, None),
    (built("1970", "1971", "1972", conversion_completed="1980-01-01"), True, True),
    (built("2006-12-31", "2008", "2009-12-31"), True, True),
    (built("2007-01-01", "2008", "2009"), False, True),
    (older_tanker(gross_tonnage=150), True, True),
    (older_tanker(gross_tonnage=149, length=None), False, True),
    (older_tanker(type="other", bulk_oil_capacity=199), False, False),
]


@pytest.mark.parametrize(("edition", "column"), [("mepc117", 1), ("dk1991", 2), ("dk2001", 2)])
def test_three_regulations_share_one_scope(edition, column):
    fleet, regulations = read_ships(*(row[0] for row in SCOPE)), [EXTENTS, HYPOTHETICAL, TANK_SIZE]
    ships = keelrule.applies(fleet, regulations, edition=edition).to_dict()["ships"]
    found = [[ship[section_of(edition)][name]["applies"] for name in regulations] for ship in ships]
    assert found == [[row[column]] * 3 for row in SCOPE]


def test_the_outflow_regulations_do_not_follow_the_limit_on_length_to_other_ships():
    fleet = read_ships(built("1970", "1971", "1972", type="other", bulk_oil_capacity=200))
    (ship,) = keelrule.applies(fleet, [EXTENTS, HYPOTHETICAL, TANK_SIZE]).to_dict()["ships"]
    assert [name for name, each in ship["regulations"].items() if each["applies"]] == [TANK_SIZE]


def test_a_ship_that_is_no_tanker_is_held_to_the_tank_lengths_alone():
    found = audit(older_tanker(space("CO", 200, (40, 62)), type="other", deadweight=100), TANK_SIZE)
    assert {number: verdict for number, verdict in found.clauses.items() if verdict != "not_applicable"} == {
        "4": "fails"
    }


def vlcc(*tanks, deadweight=100_000, **facts):
    return older_tanker(*tanks, deadweight=deadweight, **facts)


@EDITIONS
def test_the_outflow_limit_goes_with_the_cube_root_of_the_deadweight(edition):
    limits = [(100_000, 30_000), (75**3, 30_000), (80**3, 32_000), (110**3, 40_000)]
    cases = [(older_tanker(length=450, breadth=70, depth=35, deadweight=DW), limit) for DW, limit in limits]
    assert_values(TANK_SIZE, "outflow_limit", cases, edition=edition)


@EDITIONS
def test_neither_outflow_may_exceed_the_limit(edition):
    def pair(volume, across):
        return vlcc(space("Aft", volume, (10, 100), across), space("Fore", volume, (100, 190), across))

    cases = [
        (pair(15_000, (0, 45)), "complies"),
        (pair(15_001, (0, 45)), "fails"),
        (pair(45_000, (9, 36)), "complies"),  # clear of the side damage, and a third counts for the bottom
        (pair(45_001, (9, 36)), "fails"),
        (vlcc(), "undetermined"),
    ]
    assert_verdicts(TANK_SIZE, "2", cases, edition=edition)


def flanked(volume, width=10, ballast_length=13, ballast_across=(0, 10), **facts):
    """A wing tank between two ballast tanks."""
    return vlcc(
        space("Aft ballast", 2000, (27, 40), (0, 10), use="ballast"),
        space("Wing", volume, (40, 190), (0, width)),
        space("Fore ballast", 2000, (190, 190 + ballast_length), ballast_across, use="ballast"),
        **facts,
    )


@EDITIONS
def test_a_wing_tank_may_hold_three_quarters_of_the_limit_or_all_of_it_between_ballast_tanks(edition):
    cases = [
        (vlcc(space("Wing", 22_500, (40, 190), (35, 45))), "complies"),
        (vlcc(space("Wing", 22_501, (40, 190), (35, 45))), "fails"),
        (vlcc(space("Centre", 50_000, (40, 190), (10, 35))), "complies"),
        (vlcc(space("Centre", 50_001, (40, 190), (10, 35))), "fails"),
        (flanked(30_000), "complies"),
        (flanked(30_001), "fails"),
        (flanked(23_000, width=9), "fails"),
        (flanked(23_000, ballast_length=12), "fails"),
        (flanked(23_000, ballast_across=(35, 45)), "fails"),
        (flanked(23_000, segregated_ballast=False), "fails"),
        (flanked(23_000, segregated_ballast=None), "undetermined"),
    ]
    assert_verdicts(TANK_SIZE, "3", cases, edition=edition)


def abreast(*edges, length=20, **facts):
    """A row of cargo tanks named A, B, ... with a bulkhead at each inner edge."""
    tanks = [space("ABCD"[at], 3000, (40, 40 + length), edges[at : at + 2]) for at in range(len(edges) - 1)]
    bulkheads = {"longitudinal_bulkheads": len(edges) - 2, "centreline_bulkhead": 22.5 in edges}
    return older_tanker(*tanks, deadweight=3000, **bulkheads | facts)


# The edges of a row of tanks, and each tank's greatest length as a share of L: in 1991, and since 2001.
LENGTHS = [
    ((0, 45), [0.1], [0.1]),
    ((4.5, 42.75), [0.1], [0.5 * 0.05 + 0.1]),
    ((13.5, 31.5), [0.1], [0.2]),
    ((4.5, 20, 40.5), [0.1] * 2, [0.5 * 0.1 + 0.1] * 2),
    ((4.5, 22.5, 45), [0.15] * 2, [0.25 * 0.1 + 0.15, 0.15]),
    ((0, 9, 36, 45), [0.2] * 3, [0.2] * 3),
    ((0, 4.5, 40.5, 45), [0.2, 0.15, 0.2], [0.2, 0.15, 0.2]),
    ((0, 4.5, 22.5, 40.5, 45), [0.2, 0.175, 0.175, 0.2], [0.2, 0.175, 0.175, 0.2]),
]


@pytest.mark.parametrize(("edition", "column"), [("dk1991", 1), ("dk2001", 2), ("mepc117", 2)])
def test_since_2001_wing_spaces_lengthen_the_tanks_of_a_ship_with_few_bulkheads(edition, column):
    cases = [
        (abreast(*row[0]), dict(zip("ABCD", [216 * share for share in row[column]], strict=False))) for row in LENGTHS
    ]
    cases.append((abreast(0, 45) | {"length": 80}, {"A": 10}))
    cases.append((abreast(0, 45, longitudinal_bulkheads=2), {"A": 21.6}))  # they stand in other tanks
    assert_values(TANK_SIZE, "max_length", cases, edition=edition)


def test_a_tank_may_be_as_long_as_its_limit():
    unknown = {"longitudinal_bulkheads": None, "centreline_bulkhead": None}
    cases = [
        (abreast(0, 45, length=21.6), "complies"),
        (abreast(0, 45, length=21.61), "fails"),
        (abreast(0, 22.5, 45, length=21.6, **unknown), "complies"),
        (abreast(0, 22.5, 45, length=30, **unknown), "undetermined"),
    ]
    assert_verdicts(TANK_SIZE, "4", cases)


@EDITIONS
def test_every_pipe_through_a_cargo_tank_needs_a_valve_that_is_shut_at_sea(edition):
    def piped(**facts):
        return abreast(0, 45, pipes=[pipe("A", 19, 22, **{"through_cargo_tank": True} | facts)])

    cases = [
        (piped(valve=True, closed_at_sea=True), "complies"),
        (piped(valve=True), "fails"),
        (piped(closed_at_sea=True), "fails"),
        (piped(through_cargo_tank=False), "complies"),
        (abreast(0, 45, pipes=None), "needs_attestation"),
    ]
    assert_verdicts(TANK_SIZE, "6", cases, edition=edition)


@EDITIONS
def test_the_valves_between_tanks_are_for_a_surveyor(edition):
    cases = [(abreast(0, 45), "needs_attestation"), (abreast(0, 45, attested=attesting(TANK_SIZE, "5")), "complies")]
    assert_each(TANK_SIZE, lambda found: found.verdict, cases, edition=edition)


@pytest.mark.parametrize("edition", ["dk1991", "dk2001"])
def test_a_cargo_that_the_danish_list_lacks_may_still_be_an_oil(edition):
    listed = {"Diesel Oil": True, "fuel oil no. 6": True, "JP-4": True, "Palm oil": None}
    ship = older_tanker(cargo_oils=[{"name": name} for name in listed])
    assert audit(ship, TANK_SIZE, edition=edition)["on_list_of_oils"] == listed


@pytest.mark.parametrize(
    ("dates", "limb"), [(("1973", "1974", "1978"), "26.1.2.1"), (("1974-01-02", "1975", "1976"), "26.1.2.2.2")]
)
def test_an_older_tanker_is_told_her_limb_as_the_english_numbers_it(dates, limb):
    (ship,) = keelrule.applies(read_ships(built(*dates)), [TANK_SIZE]).to_dict()["ships"]
    assert limb in ship["regulations"][TANK_SIZE]["reason"]
