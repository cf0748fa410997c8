"""Regulations 24 and 25, the Danish 22 and 23, on ships small enough to work out on paper."""

import pytest
from support import EXTENTS, HYPOTHETICAL
from support.audits import assert_each, assert_values, audit_all, close_to
from support.older_tankers import older_tanker, space
from support.ships import changed, well

EDITIONS = pytest.mark.parametrize("edition", ["mepc117", "dk1991", "dk2001"])
STARBOARD, PORT = (0, 6), (39, 45)


@EDITIONS
def test_the_extents_of_damage_meet_their_floors_and_ceilings(edition):
    names = ["l_c", "t_c", "v_s", "l_s_forward", "t_s_forward", "l_s_elsewhere", "t_s_elsewhere"]
    sizes = [
        (27, 9, [3, 1.8, 0.6, 2.7, 5, 2.7, 5]),
        (216, 45, [12, 9, 3, 21.6, 7.5, 5, 5]),
        (400, 96, [14.5, 11.5, 6, 40, 10, 5, 5]),
    ]
    cases = [
        (older_tanker(length=L, breadth=B, deadweight=700), close_to(dict(zip(names, extents, strict=True))))
        for L, B, extents in sizes
    ]
    assert_each(EXTENTS, lambda found: found.values, cases, edition=edition)


def three_in_a_row(middle_length):
    fore = 60 + middle_length
    ends = [(40, 60), (60, fore), (fore, fore + 20)]
    return older_tanker(*(space(f"CO{number}", 3000, along) for number, along in enumerate(ends)))


def astride(length, use="void", across=STARBOARD, volumes=(2000, 2400), bottom=0):
    """Two wing tanks with a space of this length between them."""
    return older_tanker(
        space("Aft", volumes[0], (40, 60), STARBOARD),
        space("Between", 100, (60, 60 + length), across, bottom, use),
        space("Fore", volumes[1], (60 + length, 80 + length), STARBOARD),
    )


@EDITIONS
def test_side_damage(edition):
    wing = space("Wing", 2000, (40, 60), PORT)
    cases = [
        (three_in_a_row(12), 6000),  # l_c is 12 m, and touching a bulkhead does not breach it
        (three_in_a_row(11.999), 9000),
        (older_tanker(wing, space("Centre", 9000, (40, 60), (12, 39))), 2000 + 9000 * (1 - 6 / 9)),
        (older_tanker(wing, space("Centre", 9000, (40, 60), (3, 39))), 9000 * (1 - 3 / 9)),
        (older_tanker(space("Centre", 9000, (40, 60), (9, 36))), 0),
        (astride(3), 2000 * (1 - 3 / 12) + 2400),
        (astride(3, "ballast", volumes=(2400, 2000)), 2400 + 2000 * (1 - 3 / 12)),
        (astride(3, volumes=(2400, 2400)), 2400 * (1 - 3 / 12) + 2400),
        (astride(3, "slop"), 4500),
        (astride(3, across=PORT), 4400),
        (astride(3, bottom=10), 4400),
        (astride(12), 2400),
    ]
    assert_values(HYPOTHETICAL, "O_c", cases, edition=edition)


def double_bottomed(height=2, wells=(), **facts):
    return older_tanker(space("CO", 9000, (40, 60), bottom=height, **facts), wells=list(wells))


def four_round_a_corner(outer=(10, 35), **facts):
    halves = (outer[0], 22.5), (22.5, outer[1])
    corners = [(along, across) for along in ((40, 60), (60, 80)) for across in halves]
    return older_tanker(*(space(f"CO{number}", 3000, *corner) for number, corner in enumerate(corners)), **facts)


def apart(aft):
    """Two tanks with 10 m between them, which only the forward damage can bridge."""
    return older_tanker(space("Aft", 6000, (aft - 20, aft)), space("Fore", 3000, (aft + 10, aft + 30)))


@EDITIONS
def test_bottom_damage(edition):
    cases = [
        (double_bottomed(0), 9000 / 3),
        (double_bottomed(2), 9000 * (1 - 2 / 3) / 3),
        (double_bottomed(3), 0),
        (double_bottomed(3, non_oil_below=False), 9000 / 3),
        (double_bottomed(3, partial_double_bottom=True), 9000 / 3),
        (double_bottomed(2, [well("CO", 1)]), 9000 * (1 - 2 / 3) / 3),
        (double_bottomed(2, [well("CO", 0.9)]), 9000 * (1 - 0.9 / 3) / 3),
        (double_bottomed(2, [well("CO", 1.5, small=False)]), 9000 * (1 - 1.5 / 3) / 3),
        (four_round_a_corner(), 12_000 / 4),
        (four_round_a_corner((0, 35)), 12_000 / 3),
        (four_round_a_corner((0, 35), transfer_system_accepted=True), 12_000 / 4),
        (apart(151.2), 6000 / 3),
        (apart(151.3), 9000 / 3),
    ]
    assert_values(HYPOTHETICAL, "O_s", cases, edition=edition)


def test_an_outflow_is_unknown_while_a_tank_might_make_it_worse():
    sure, other = space("Sure", 9000, (40, 60)), space("Other", 3000, (100, 120))
    ships = [older_tanker(sure, changed(other, **{key: None})) for key in ("X_f", "volume")] + [older_tanker()]
    found = [(each.verdict, each["O_c"], each.missing) for each in audit_all(ships, HYPOTHETICAL)]
    assert found == [("undetermined", None, [key]) for key in ("X_f", "volume", "tanks")]
