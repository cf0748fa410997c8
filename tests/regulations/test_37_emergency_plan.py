"""Regulation 37, the Danish 26."""

import pytest
from support import PLAN
from support.audits import assert_each, assert_scope, assert_verdicts
from support.older_tankers import attesting, built, older_tanker


@pytest.mark.parametrize("edition", ["mepc117", "dk2001"])
def test_tankers_need_a_plan_from_150_tons_and_other_ships_from_400(edition):
    sizes = [
        ("oil_tanker", 150, True),
        ("oil_tanker", 149, False),
        ("other", 400, True),
        ("other", 399, False),
        (None, 400, True),
        (None, 399, None),
        (None, 149, False),
        ("other", None, None),
    ]
    cases = [(older_tanker(type=kind, gross_tonnage=GT, length=None), applies) for kind, GT, applies in sizes]
    assert_scope(PLAN, cases, edition=edition)


@pytest.mark.parametrize(("as_of", "applies"), [("1995-04-03", False), ("1995-04-04", True)])
def test_the_danish_text_gave_ships_delivered_before_april_1993_two_years(as_of, applies):
    cases = [(built(delivery="1993-04-03"), applies), (built(delivery="1993-04-04"), True)]
    assert_scope(PLAN, cases, as_of=as_of, edition="dk2001")


@pytest.mark.parametrize(("edition", "contents"), [("mepc117", "1234"), ("dk2001", "abcd")])
def test_the_plan_and_each_of_its_contents_are_attested(edition, contents):
    def small(*entries):
        return older_tanker(deadweight=4999, attested=[*attesting(PLAN, "1"), *entries])

    cases = [(small(), "needs_attestation"), (small(*attesting(PLAN, "2")), "complies")]
    cases += [(small(*attesting(PLAN, "2"), *attesting(PLAN, f"2.{each}", holds=False)), "fails") for each in contents]
    assert_each(PLAN, lambda found: found.verdict, cases, edition=edition)


def test_tankers_from_5000_tonnes_need_damage_calculations_ashore():
    cases = [
        (older_tanker(deadweight=5000), "needs_attestation"),
        (older_tanker(deadweight=4999), "not_applicable"),
        (older_tanker(type="other"), "not_applicable"),
        (older_tanker(deadweight=None), "undetermined"),
    ]
    assert_verdicts(PLAN, "4", cases)
