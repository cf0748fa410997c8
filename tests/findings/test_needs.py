"""The least that settles a question."""

import keelrule
import pytest
from support import AS_OF
from support.audits import read_ships

TANKER = {"name": "T", "type": "oil_tanker", "deadweight": 40000, "gross_tonnage": 20000}


def scope(regulation, **facts):
    (ship,) = keelrule.applies(read_ships(TANKER | facts), regulation, as_of=AS_OF).to_dict()["ships"]
    return ship["regulations"][regulation]


def test_a_keel_is_asked_for_only_in_case_there_is_no_contract_and_stays_among_the_missing():
    found = scope("accidental-outflow", delivery="2009-06-01")
    assert "giving contract (or, if there is none, keel) would settle it" in found["reason"]
    assert found["missing"] == ["contract", "keel"]


def test_without_a_contract_the_keel_is_needed_outright():
    assert "giving keel would" in scope("accidental-outflow", delivery="2009-06-01", contract="none")["reason"]


def test_with_a_contract_the_keel_is_not_named():
    found = scope("accidental-outflow", contract="2006-06-01")
    assert found["missing"] == ["delivery"] and "keel" not in found["reason"]


@pytest.mark.parametrize(
    ("facts", "asked", "each_settles"),
    [
        ({}, "oil_fuel_capacity or tanks", [{"oil_fuel_capacity": 700}, {"volume": 700}]),
        ({"tanks": [{"name": "F", "use": "fuel"}]}, "volume or capacity", [{"volume": 700}, {"capacity": 700}]),
    ],
)
def test_or_is_said_where_either_fact_does_settle_it(facts, asked, each_settles):
    assert f"giving {asked} would" in scope("fuel-tank-protection", contract="2015-01-01", **facts)["reason"]
    for given in each_settles:
        more = given if "oil_fuel_capacity" in given else {"tanks": [{"name": "F", "use": "fuel", **given}]}
        assert scope("fuel-tank-protection", contract="2015-01-01", **more)["applies"] is True


def test_a_keel_that_picks_the_flags_edition_is_needed_whatever_the_contract(run, ship_file):
    ship = TANKER | {"delivery": "2009-06-01"}
    plain, danish = (run("check", ship_file(ship | flag), "--only", "24").out for flag in ({}, {"flag": "DK"}))
    assert "\n  keel " not in plain and "\n  contract (or, if there is none, keel)" in plain
    assert "\n  keel " in danish and "\n  contract  " in danish
