"""The regulations on equipment, records and polar waters. Their rule files' examples test each limit."""

import keelrule
import pytest
from support import EXAMPLES
from support.audits import assert_each, assert_scope, assert_values, assert_verdicts, read_ships
from support.older_tankers import attesting, older_tanker

SLOPS = "slop-tanks"


def with_slops(*volumes, **facts):
    tanks = [{"name": f"Slop {n}", "use": "slop", "volume": each} for n, each in enumerate(volumes)]
    cargo = {"name": "Cargo", "use": "cargo", "volume": 96_000}
    return older_tanker(cargo, *tanks, deadweight=85_000, gross_tonnage=50_000, **facts)


def verdict(found):
    return found.verdict


def test_slop_tanks_are_ample_acceptable_or_too_small():
    cases = [
        (with_slops(1600, 1600), "complies"),  # 3.2 %
        (with_slops(800, 800), "needs_attestation"),  # 1.6 %
        (with_slops(800, 800, closed_washing=False), "fails"),
        (with_slops(300, 300, attested=attesting(SLOPS, "2.3")), "fails"),  # 0.6 %, which nobody may accept
        (with_slops(), "fails"),
        (older_tanker(), "undetermined"),
    ]
    assert_verdicts(SLOPS, "2.3", cases)
    assert_verdicts(SLOPS, "3", [(with_slops(3300), "fails"), (with_slops(300, 300), "complies")])


def test_a_waiver_counts_only_where_it_is_claimed_and_its_conditions_hold():
    coaster = {"longest_voyage": "3 days", "distance_from_land": "90 km", "domestic_trade": True}
    cases = [
        (older_tanker(**coaster), True),
        (older_tanker(**coaster, discharge_waiver="short_voyages"), False),
        (older_tanker(**coaster | {"distance_from_land": "93 km"}, discharge_waiver="short_voyages"), True),
        (older_tanker(discharge_waiver="short_voyages"), None),
        (older_tanker(discharge_waiver="small_cargo_spaces"), True),
    ]
    for regulation in (SLOPS, "discharge-monitoring", "interface-detectors"):
        assert_scope(regulation, cases)


def test_the_alarm_and_stop_are_needed_from_10_000_gross_tonnage():
    def filtered(tonnage, content, has_both):
        facts = {"filter_oil_content": content, "filter_alarm": has_both, "filter_stop": has_both}
        return older_tanker(gross_tonnage=tonnage, **facts)

    cases = [
        (filtered(9999, "15 ppm", False), "needs_attestation"),
        (filtered(10_000, "15 ppm", False), "fails"),
        (filtered(10_000, "15 ppm", True), "needs_attestation"),
        (filtered(400, "100 ppm", True), "fails"),
        (filtered(400, "1 %", True), "fails"),
        (filtered(400, "none", True), "fails"),
    ]
    assert_each("oil-filtering", verdict, cases)


def test_a_tank_whose_use_is_sludge_holds_oil():
    def ship(fore_end):
        return older_tanker({"name": "S", "use": "Sludge", "volume": 5, "X_f": fore_end}, collision_bulkhead=205)

    assert_verdicts("ballast-and-forepeak", "3", [(ship(205), "needs_attestation"), (ship(206), "fails")])


@pytest.mark.parametrize(("as_of", "clause"), [("2010-12-31", "1"), ("2011-01-01", "1"), ("2017-01-01", "3.1")])
def test_each_edition_of_12_asks_for_a_tank_and_gives_the_same_advice(as_of, clause):
    ship = older_tanker(sludge_tank_volume=0, daily_fuel_volume=40, main_engine_fuel="purified_heavy")
    assert_verdicts("sludge-tanks", clause, [(ship, "fails")], as_of=as_of)
    assert_values("sludge-tanks", "advised_capacity", [(ship, 0.015 * 40 * 30)], as_of=as_of)


def test_one_attestation_may_name_several_clauses():
    def ship(*clauses):
        return older_tanker(attested=[{"regulation": "discharge-monitoring", "clause": clauses, "holds": True}])

    assert_each("discharge-monitoring", verdict, [(ship(1, 2, 3, 4), "complies"), (ship(1, 2, 3), "needs_attestation")])
    with pytest.raises(keelrule.InputError, match="no clause '9'"):
        read_ships(ship(1, 9))


def test_the_cargo_ship_meets_everything_that_is_held():
    (ship,) = keelrule.check(keelrule.read(EXAMPLES / "cargo-ship.yaml"), all=True, as_of="2030-01-01").to_dict()[
        "ships"
    ]
    met = {name for name, each in ship["regulations"].items() if each["verdict"] == "complies"}
    assert ship["verdict"] == "complies" and {"sludge-tanks", "oil-filtering", "arctic-fuel"} < met


def test_denying_a_part_of_an_attested_clause_fails_it_and_granting_a_part_does_not_pass_it():
    def ship(whole, part):
        entry = {"regulation": "oil-record-book", "clause": "2.3", "holds": part}
        return older_tanker(attested=[*(attesting("oil-record-book", "2") if whole else []), entry])

    cases = [(ship(True, False), "fails"), (ship(False, True), "needs_attestation"), (ship(True, True), "complies")]
    assert_verdicts("oil-record-book", "2", cases)


@pytest.mark.parametrize(("volume", "is_warned"), [(17.9, True), (18, False)])  # 0.015 × 40 m³ × 30 days
def test_a_sludge_tank_below_the_advice_is_told_beside_the_verdict(run, ship_file, volume, is_warned):
    ship = older_tanker(sludge_tank_volume=volume, daily_fuel_volume=40, main_engine_fuel="purified_heavy")
    for form in ("text", "html"):
        report = run("check", ship_file(ship), "--only", "sludge-tanks", "--format", form).out
        assert ("Warning: the sludge tanks are smaller than IMO advises." in report) == is_warned
