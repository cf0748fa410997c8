"""Regulation 28, the Danish 25, on triangular curves."""

from math import degrees, radians

import keelrule
import pytest
from support import DAMAGED
from support.audits import assert_each, assert_scope, assert_verdicts, audit, close_to, read_ships
from support.older_tankers import at_sea, attesting, built, damage_case, listing, older_tanker

IMO, DANISH = "123", "abc"
EDITIONS = pytest.mark.parametrize(
    ("edition", "limbs"), [("mepc117", IMO), ("mepc248", IMO), ("dk1991", DANISH), ("dk2001", DANISH)]
)


def flooded(**facts):
    return older_tanker(conditions=[at_sea(damage_cases=[damage_case(**facts)])])


@pytest.mark.parametrize(("edition", "under_150"), [("mepc117", False), ("dk1991", True), ("dk2001", True)])
def test_it_binds_tankers_in_class_1_28_2(edition, under_150):
    cases = [
        (built("1976-01-01"), True),
        (built("1975-12-31", "1977", "1979-12-31"), False),
        (built("1975-12-31", "1977", "1980-01-01"), True),
        (built("none", "1976-07-01"), True),
        (built("none", "1976-06-30", "1978"), False),
        (built("2015"), True),
        (older_tanker(type="other"), False),
        (older_tanker(gross_tonnage=150), True),
        (older_tanker(gross_tonnage=149, length=None), under_150),
    ]
    assert_scope(DAMAGED, cases, edition=edition)


def test_the_curve_is_measured_over_20_degrees_from_the_angle_of_heel():
    found = audit(flooded(GZ=[[0, -0.1], [20, 0.1], [40, 0.3], [70, -0.1]]), DAMAGED)
    measures = {name: list(by_case.values()) for name, by_case in found.values.items()}
    expected = {"heel": 10, "stable_range": 52.5, "residual_lever": 0.2, "residual_area": radians(20 * 0.2 / 2)}
    assert measures == {name: [close_to(value)] for name, value in expected.items()}


@EDITIONS
def test_each_criterion_has_its_limit(edition, limbs):
    openings, heel, residual = (f"3.{limb}" for limb in limbs)
    least_peak = 2 * degrees(0.0175) / 20  # of a triangle 20° wide
    cases = [
        (flooded(GZ=listing(0)), set()),
        (flooded(opening_margin=0.01), set()),
        (flooded(opening_margin=0), {openings}),
        (flooded(GZ=listing(25), deck_edge_immersed=True), set()),
        (flooded(GZ=listing(25.1), deck_edge_immersed=True), {heel}),
        (flooded(GZ=listing(30)), set()),
        (flooded(GZ=listing(30.1)), {heel}),
        (flooded(GZ=listing(10, span=20)), set()),
        (flooded(GZ=listing(10, span=19.9)), {residual}),
        (flooded(GZ=[[0, 0], [1, 0.1], [30, 0.1], [40, 0]]), set()),
        (flooded(GZ=[[0, 0], [1, 0.099], [20, 0.099], [30, 0.5], [40, 0]]), {residual}),
        (flooded(GZ=listing(10, least_peak, span=20)), set()),
        (flooded(GZ=listing(10, least_peak - 0.0001, span=20)), {residual}),
        (flooded(flooding_angle=30), set()),
        (flooded(flooding_angle=29.9), {residual}),
    ]

    def failed(found):
        return {number for number in (openings, heel, residual) if found.clauses[number] != "complies"}

    assert_each(
        DAMAGED, lambda it: (failed(it), it.verdict == "fails"), [(s, (f, bool(f))) for s, f in cases], edition=edition
    )


def test_what_is_not_supplied_is_asked_for_only_if_it_could_matter():
    sunk = [damage_case(opening_margin=-1)]
    laden = at_sea(damage_cases=[damage_case()])
    cases = [
        (older_tanker(), ("undetermined", ["conditions"])),
        (older_tanker(conditions=[at_sea()]), ("undetermined", ["damage_cases"])),
        (older_tanker(conditions=[laden, at_sea("Part load")]), ("undetermined", ["damage_cases"])),
        (older_tanker(conditions=[laden, at_sea("Ballast", carries_cargo=False)]), ("needs_attestation", [])),
        (
            older_tanker(conditions=[laden, at_sea("Ballast", carries_cargo=False, damage_cases=sunk)]),
            ("needs_attestation", []),
        ),
        (older_tanker(conditions=[laden, at_sea("Part load", damage_cases=sunk)]), ("fails", [])),
        (flooded(GZ=None), ("undetermined", ["GZ"])),
        (flooded(GZ=[[0, -0.2], [10, 0], [29, 0.4]]), ("undetermined", ["GZ"])),
        (flooded(GZ=[[0, -0.2], [10, 0], [30, 0.4]]), ("needs_attestation", [])),
        (flooded(GZ=[[0, 0.1], [40, 0.4]]), ("undetermined", ["GZ"])),  # drawn away from the list
        (flooded(GZ=[[0, -0.2], [30, -0.05], [60, -0.4]]), ("fails", [])),  # it capsizes
        (flooded(deck_edge_immersed=None), ("needs_attestation", [])),
        (flooded(deck_edge_immersed=None, GZ=listing(27)), ("undetermined", ["deck_edge_immersed"])),
        (flooded(flooding_angle=None), ("undetermined", ["flooding_angle"])),
    ]
    assert_each(DAMAGED, lambda found: (found.verdict, found.missing), cases, as_of="2021-01-01")


@EDITIONS
def test_the_length_decides_which_damages_are_to_be_attested(edition, limbs):
    def awaited(found):
        return [limb for limb in limbs if found.clauses[f"1.{limb}"] == "needs_attestation"]

    cases = [(older_tanker(length=L), [limbs[at]]) for L, at in [(225.1, 0), (225, 1), (150.1, 1), (150, 2)]]
    assert_each(DAMAGED, awaited, cases, edition=edition)


@pytest.mark.parametrize(("edition", "length"), [("mepc117", 5), ("mepc248", 5), ("dk1991", 12), ("dk2001", 12)])
def test_the_danish_bottom_damage_is_as_long_aft_as_forward(edition, length):
    fleet = read_ships(older_tanker())
    extents = {"side_length": 12, "side_width": 9, "bottom_height": 3, "bottom_length_forward": 12}
    extents |= {"bottom_length_elsewhere": length, "bottom_width_forward": 7.5, "bottom_width_elsewhere": 5}
    found = {name: keelrule.compute(fleet, DAMAGED, name, edition=edition).m_as("m")[0] for name in extents}
    assert found == close_to(extents)


@pytest.mark.parametrize(("as_of", "number"), [("2015-12-31", "6"), ("2016-01-01", "7")])
def test_raking_damage_is_for_newer_tankers_from_20000_tonnes_under_either_number(as_of, number):
    cases = [
        (older_tanker(deadweight=20_000), "needs_attestation"),
        (older_tanker(deadweight=19_999), "not_applicable"),
        (built("1993-07-05", "1994", "1996-07-05"), "not_applicable"),
    ]
    assert_verdicts(DAMAGED, number, cases, as_of=as_of)
    fleet = read_ships(older_tanker(deadweight=74_999), older_tanker(deadweight=75_000))
    lengths = keelrule.compute(fleet, DAMAGED, "raking_length", as_of=as_of).m_as("m")
    assert lengths == pytest.approx([0.4 * 216, 0.6 * 216])


def test_an_older_keel_needs_a_stability_instrument_by_its_renewal_survey_or_by_2021():
    ships = [
        built(keel="2016-01-01"),
        built(keel="2015-12-31", first_renewal_survey="2020-12-31"),
        built(keel="2015-12-31", first_renewal_survey="2021-03-01"),
        built(keel="2015-12-31"),
        built(keel="2016-01-01", stability_instrument_waived=True),
    ]
    due, waived = "needs_attestation", "not_applicable"
    for as_of, verdicts in [
        ("2020-12-31", [due, due, "not_applicable", "undetermined", waived]),
        ("2021-01-01", [due, due, due, due, waived]),
    ]:
        assert_verdicts(DAMAGED, "6", list(zip(ships, verdicts, strict=True)), as_of=as_of)


def test_the_masters_information_is_among_what_must_be_attested():
    def attested(*clauses):
        return flooded() | {"attested": attesting(DAMAGED, "1", "2", "3", "4", "6", *clauses)}

    cases = [(attested("5"), "complies"), (attested("5.1"), "needs_attestation"), (attested("5.1", "5.2"), "complies")]
    assert_each(DAMAGED, lambda found: found.verdict, cases, as_of="2015-01-01")
