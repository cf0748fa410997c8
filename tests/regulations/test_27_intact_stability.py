"""Regulation 27, the Danish 25A, on curves of straight lines whose areas are triangles and trapezia."""

from math import radians

import pytest
from support import INTACT
from support.audits import assert_each, assert_scope, assert_verdicts, close_to
from support.older_tankers import at_sea, attesting, built, older_tanker

NUMBERS = {
    "mepc117": {"port": "1.1", "areas": "1.2.1", "lever": "1.2.2", "peak": "1.2.3", "GM0": "1.2.4"},
    "dk2001": {"port": "2.a", "areas": "2.b.i", "lever": "2.b.ii", "peak": "2.b.iii", "GM0": "2.b.iv"},
}
EDITIONS = pytest.mark.parametrize("edition", NUMBERS)
ALONGSIDE = {"name": "Alongside", "at": "port", "GM0": 1}


def sailing(**facts):
    return older_tanker(conditions=[at_sea(**facts), ALONGSIDE])


def converted(**dates):
    return built("1990", "1990", "1991", **dates)


@pytest.mark.parametrize(("edition", "on_the_day"), [("mepc117", True), ("dk2001", False)])
def test_the_two_texts_differ_only_on_a_conversion_on_the_day(edition, on_the_day):
    cases = [
        (older_tanker(deadweight=5000), True),
        (older_tanker(deadweight=4999), False),
        (older_tanker(type="other"), False),
        (built("1999-02-01"), True),
        (built("1999-01-31", "2000", "2002-01-31"), False),
        (built("1999-01-31", "2000", "2002-02-01"), True),
        (built("none", "1999-08-01"), True),
        (built("none", "1999-07-31", "2001"), False),
        (converted(conversion_contract="1999-02-02"), True),
        (converted(conversion_contract="1999-02-01", conversion_completed="2000"), on_the_day),
        (
            converted(conversion_contract="none", conversion_started="1999-08-01", conversion_completed="2000"),
            on_the_day,
        ),
        (converted(conversion_contract="1998", conversion_completed="2002-02-01"), on_the_day),
    ]
    assert_scope(INTACT, cases, edition=edition)


@EDITIONS
def test_the_areas_end_at_40_degrees_or_at_the_flooding_angle(edition):
    def up_to(angle):
        return radians(angle * 0.02 * angle / 2)

    def areas(to_40, from_30):
        return close_to(
            {"area_30": {"Laden": up_to(30)}, "area_40": {"Laden": to_40}, "area_30_40": {"Laden": from_30}}
        )

    cases = [
        (sailing(flooding_angle=50), areas(up_to(40), up_to(40) - up_to(30))),
        (sailing(flooding_angle=34), areas(up_to(34), up_to(34) - up_to(30))),
        (sailing(flooding_angle=25), areas(up_to(25), 0)),
        (sailing(flooding_angle=None), areas(None, None)),
    ]
    assert_each(INTACT, lambda found: found.values, cases, edition=edition)


def with_areas(to_30, from_30):
    """A curve with these areas in m·rad: a triangle to 30°, and a trapezium on to 40°."""
    at_30 = 2 * to_30 / radians(30)
    return sailing(GZ=[[0, 0], [30, at_30], [40, 2 * from_30 / radians(10) - at_30], [60, 0]])


@EDITIONS
def test_each_of_the_three_areas_has_its_own_limit(edition):
    cases = [
        (with_areas(0.055, 0.035), "complies"),
        (with_areas(0.0549, 0.04), "fails"),
        (with_areas(0.055, 0.0349), "fails"),
        (with_areas(0.06, 0.03), "complies"),
        (with_areas(0.07, 0.0299), "fails"),
        (sailing(flooding_angle=30), "fails"),
    ]
    assert_verdicts(INTACT, NUMBERS[edition]["areas"], cases, edition=edition)


@EDITIONS
def test_the_lever_the_peak_and_the_metacentric_heights_have_their_limits(edition):
    def in_port(GM0):
        return older_tanker(conditions=[at_sea(), {"name": "Discharging", "at": "port", "GM0": GM0}])

    def failed(found):
        return {name for name, number in NUMBERS[edition].items() if found.clauses[number] == "fails"} - {"areas"}

    cases = [
        (sailing(GZ=[[0, 0], [50, 0.2], [60, 0]]), set()),
        (sailing(GZ=[[0, 0], [50, 0.199], [60, 0]]), {"lever"}),
        (sailing(GZ=[[0, 0], [25, 0.5], [30, 0.2], [60, 0]]), set()),
        (sailing(GZ=[[0, 0], [25, 0.5], [30, 0.199], [60, 0]]), {"lever"}),
        (sailing(GZ=[[0, 0], [24.9, 0.5], [60, 0]]), {"peak"}),
        (sailing(GM0=0.15), set()),
        (sailing(GM0=0.149), {"GM0"}),
        (in_port(0.15), set()),
        (in_port(0.149), {"port"}),
        (older_tanker(conditions=[at_sea(), at_sea("Ballast", GM0=-0.1)]), {"GM0"}),
    ]
    assert_each(INTACT, failed, cases, edition=edition)


def test_without_enough_of_a_curve_the_verdict_is_undetermined():
    cases = [
        (older_tanker(), ("undetermined", ["conditions"])),
        (older_tanker(conditions=[]), ("undetermined", ["conditions"])),
        (older_tanker(conditions=[ALONGSIDE]), ("undetermined", ["conditions"])),
        (older_tanker(conditions=[at_sea()]), ("undetermined", ["conditions"])),
        (sailing(GZ=None), ("undetermined", ["GZ"])),
        (sailing(GZ=[[0, 0], [35, 0.7]]), ("undetermined", ["GZ"])),
        (sailing(GZ=[[10, 0.2], [40, 0.8]]), ("undetermined", ["GZ"])),
        (sailing(GZ=[[0, 0], [35, 0.7]], flooding_angle=35), ("needs_attestation", [])),
        (sailing(flooding_angle=None), ("undetermined", ["flooding_angle"])),
        (sailing(GZ=None, GM0=0.1), ("fails", [])),
    ]
    assert_each(INTACT, lambda found: (found.verdict, found.missing), cases)


@pytest.mark.parametrize(("edition", "numbers"), [("mepc117", "123"), ("dk2001", "234")])
def test_only_a_combination_carrier_may_rely_on_procedures(edition, numbers):
    def attested(kind, *clauses, **facts):
        entries = attesting(INTACT, *clauses, edition=edition)
        return older_tanker(type=kind, conditions=[at_sea(**facts), ALONGSIDE], attested=entries)

    conditions, design, procedures = numbers
    cases = [
        (attested("oil_tanker", conditions, design), "complies"),
        (attested("oil_tanker", conditions, procedures), "needs_attestation"),
        (attested("oil_tanker", design), "needs_attestation"),
        (attested("combination_carrier", conditions, procedures), "complies"),
        (attested("combination_carrier", conditions, design), "needs_attestation"),
        (attested("combination_carrier", conditions, procedures, GM0=0.1), "fails"),
    ]
    assert_each(INTACT, lambda found: found.verdict, cases, edition=edition)
