"""Words and dates that can be read, and still cannot be taken as they stand."""

import keelrule
import numpy as np
import pytest
from support.audits import audit
from support.ships import cargo_tank, changed, tanker
from support.slips import FUEL, scope_of


def with_third_tank(use, capacity, along):
    """It lies 1 m from the shell, where 19.3.1 asks 2 m of a cargo tank."""
    third = cargo_tank("3", capacity, along=along, across=(1, 39), use=use)
    tanks = cargo_tank("1", along=(40, 70)), cargo_tank("2", along=(100, 130)), third
    return audit(tanker(*tanks, deadweight=30_000), "double-hull")


def test_a_cargo_tank_that_is_named_by_its_grade_is_not_passed_over_as_fuel():
    assert with_third_tank("cargo", 10_000, (70, 100)).verdict == "fails"
    for capacity, along in ((10_000, (70, 100)), (1000, (70, 75)), (10_000, (10, 40))):
        found = with_third_tank("Gas oil", capacity, along)
        assert found.verdict == "undetermined" and "tank '3': use is" in found.result["doubts"][0]


def test_a_tankers_bunkers_may_be_named_by_their_grade():
    found = with_third_tank("HFO", 1000, (30, 40))
    assert found.verdict == with_third_tank("fuel", 1000, (30, 40)).verdict != "undetermined"
    assert "warnings" not in found.ship


def test_a_contract_a_century_before_the_delivery_leaves_scope_open():
    text = "name: A\ntype: other\noil_fuel_capacity: 900\ncontract: {}-06-20\ndelivery: 2010-03-20\n"
    found = [scope_of({"ship.yaml": text.format(year)}) for year in (2008, 1908, 2001)]
    assert [(each["applies"], bool(each["warnings"])) for each in found] == [
        (True, False),
        (None, True),
        (False, False),
    ]


def test_dates_far_apart_change_nothing_if_both_are_long_before_the_rule():
    text = "name: A\ntype: other\noil_fuel_capacity: 900\ncontract: 1975\ndelivery: 1995\n"
    found = scope_of({"ship.yaml": text})
    assert found["applies"] is False and "implausibly long before" in found["warnings"]


def test_the_day_from_which_computers_count_is_a_placeholder_in_arrays_too():
    contracts = np.array(["1970-01-01", "2001-05-04", "NaT"], "datetime64[ns]")
    ships = {"type": "other", "oil_fuel_capacity": 900, "contract": contracts, "delivery": [None, "2003", None]}
    found = keelrule.applies(keelrule.Fleet.from_columns(ships), only=[FUEL]).to_dict()["ships"]
    assert [each["regulations"][FUEL]["applies"] for each in found] == [None, False, None]
    assert ["placeholder" in str(each.get("warnings")) for each in found] == [True, False, False]


@pytest.mark.parametrize(("top", "applies"), [(None, True), (12, True), (20, None)])
def test_a_volume_table_gives_the_volume_if_it_reaches_the_top(top, applies):
    tank = changed({"name": "FO", "use": "fuel", "volume_table": [[2, 0], [6, 300], [12, 900]]}, Z_u=top)
    found = audit({"name": "Ivory", "type": "other", "contract": "2014-02-01", "tanks": [tank]}, FUEL)
    assert found.applies is applies
    assert found.values["C"] == (pytest.approx(0.98 * 900) if applies else None)
