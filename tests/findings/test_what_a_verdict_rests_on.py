"""Lists taken as whole, members left out, facts done without, and attestations: each is shown."""

import datetime
import html
import io
import zipfile

import pytest
from support import FUEL
from support.audits import audit, audit_all, every_audit
from support.ships import NEW_BUILDING, attestation, cargo_ship, changed, fuel_tank, tanker

DAMAGE = "damage-stability"
CASE = {"name": "Side", "GZ": [[0, -0.2], [10, 0], [40, 0.6], [60, 0]], "flooding_angle": 45}
CASE |= {"deck_edge_immersed": False, "opening_margin": 1}
LADEN = {"name": "Laden", "at": "sea", "damage_cases": [CASE]}


def assumed(found):
    return {each["name"]: each["for"] for each in found.ship["assumptions"]}


def with_cases(*conditions, **facts):
    return tanker(gross_tonnage=30_000, conditions=[LADEN, *conditions], **facts)


@pytest.fixture
def shown(run, ship_file, tmp_path):
    def shown(ships, form, *options):
        run("check", ship_file(*ships), "--only", FUEL, "--format", form, "-o", tmp_path / "out", *options)
        data = (tmp_path / "out").read_bytes()
        if form == "xlsx":
            book = zipfile.ZipFile(io.BytesIO(data))
            data = b" ".join(map(book.read, book.namelist()))
        return " ".join(html.unescape(data.decode()).split())

    return shown


def test_unlisted_ballast_tanks_and_openings_are_assumptions():
    ship = {"name": "Barge", "type": "oil_tanker", **NEW_BUILDING, "length": 100, "breadth": 20, "depth": 12}
    ship |= {"deadweight": 9000, "hull": "box", "lightship": {"mass": 12_300, "x": 50, "y": 0, "z": 6}}
    ship["tanks"] = [{"name": "CO", "use": "cargo", "box": {"x": [10, 90], "y": [-8, 8], "z": [2, 12]}}]
    ship["openings"] = [{"name": "Vent", "x": 50, "y": 0, "z": 13, "closure": "none"}]
    ship["conditions"] = [{"name": "Laden", "at": "sea", "weights": []}]
    assert {"all-ballast-tanks-listed", "all-openings-listed"} <= set(assumed(audit(ship, "intact-stability")))


def test_the_cargo_tanks_are_taken_as_all():
    found = assumed(audit(tanker(), "accidental-outflow"))
    assert "all-cargo-tanks-listed" in found
    assert "all-ballast-tanks-listed" not in found


def test_a_stated_total_bears_the_fuel_tanks_out():
    listed, totalled = audit_all([cargo_ship(), cargo_ship(oil_fuel_capacity=1000)], FUEL)
    assert "all-fuel-tanks-listed" in assumed(listed)
    assert "all-fuel-tanks-listed" not in assumed(totalled)


def test_conditions_that_leave_28_are_named():
    ship = with_cases({"name": "Ballast", "at": "sea", "carries_cargo": False}, {"name": "Quay", "at": "port"})
    found = assumed(audit(ship, DAMAGE))
    assert (found["no-cargo-left-out"], found["in-port-left-out"]) == (["Ballast"], ["Quay"])


def test_a_condition_stays_in_28_unless_it_surely_has_no_cargo():
    def condition(mass, fraction=0, **facts):
        fillings = [{"tank": "CO", "fraction": fraction, "density": 850}]
        return {"name": "Other", "at": "sea", "weights": [{"mass": mass}], "fillings": fillings, **facts}

    others = [condition(100), condition(9000), condition(100, 0.9, carries_cargo=False), condition(100, 0.9, at="port")]
    verdicts = [each.clauses["3.1"] for each in audit_all([with_cases(each) for each in others], DAMAGE)]
    assert verdicts == ["complies", "undetermined", "undetermined", "undetermined"]


@pytest.mark.parametrize("form", ["text", "json", "html", "csv", "xlsx"])
def test_every_format_names_small_tanks_missing_facts_and_attestations(shown, form):
    ship = cargo_ship(fuel_tank(), fuel_tank("Day tank", 20, aft=70), breadth=None)
    ship["attested"] = [attestation(FUEL, "12") | {"by": "Harbour Office"}]
    text = shown([ship], form)
    assert "Harbour Office, 2013-05-30" in text
    assert "Day tank" in text.partition("left out as a small one")[2][:200]
    assert ('"not_needed": [ "breadth" ]' if form == "json" else "Not given: breadth") in text


@pytest.mark.parametrize("options", [("text",), ("csv", "--rows", "ships")])
def test_a_fleet_has_its_attestations_listed_too(shown, options):
    assert "12A.12. Attested as met: Flag, 2013-05-30." in shown([cargo_ship()] * 21, *options)


def test_a_missing_breadth_is_named_with_the_range_that_was_met(shown):
    # h is B/20, from 0.76 m to 2 m, and the tank is 2 m up.
    found = audit(cargo_ship(breadth=None), FUEL)
    clause = found.result["clauses"]["6"]
    assert (found.verdict, found.missing, clause["not_needed"]) == ("complies", [], ["breadth"])
    assert clause["tests"][0]["required_range"] == [0.76, 2]
    assert "required at least 0.76 m to 2 m" in shown([cargo_ship(breadth=None)], "text")
    assert "not_needed" not in audit(cargo_ship(), FUEL).result["clauses"]["6"]


def test_an_attestation_from_the_future_does_not_count():
    today = datetime.date.today()
    days = [str(each) for each in (today, today + datetime.timedelta(1), "2144-11-03")]
    ships = [cargo_ship(attested=[attestation(FUEL, "12") | {"date": day}]) for day in days]
    made, tomorrow, far = audit_all(ships, FUEL, as_of="2150-01-01")
    assert [each.verdict for each in (made, tomorrow, far)] == ["complies", "needs_attestation", "needs_attestation"]
    assert tomorrow.ship["attestations"] == []
    assert f"{days[1]} is after today" in tomorrow.ship["warnings"][0]
    assert "2144" in far.ship["warnings"][0]


def test_an_attestation_says_what_it_lacks():
    (entry,) = audit(cargo_ship(attested=[changed(attestation(FUEL, "12"), by=None, date=None)]), FUEL).ship[
        "attestations"
    ]
    assert (entry["by"], entry["date"]) == (None, None)
    assert entry["text"].endswith("It does not say by whom. It does not say when.")


def test_an_entry_serves_the_danish_edition_only_where_it_asks_the_same():
    dates = {"flag": "DK", "contract": "2002-01-01", "keel": "2003-01-01", "delivery": "2004-01-01"}
    imo = [attestation(DAMAGE, number) for number in "12345"]
    danish = [attestation(DAMAGE, number) | {"edition": "dk2001"} for number in "34"]
    by_imo, by_both = every_audit([with_cases(attested=each, **dates) for each in (imo, imo + danish)], [DAMAGE])
    assert by_imo[DAMAGE, "regulations"].clauses["4"] == "complies"
    clauses = by_imo[DAMAGE, "national"].clauses
    assert [clauses[each] for each in ("3.d", "4", "3.e", "5")] == ["needs_attestation"] * 2 + ["complies"] * 2
    assert by_both[DAMAGE, "national"].verdict == "complies"


@pytest.mark.parametrize(
    ("facts", "warns"),
    [({"date": None}, True), ({"date": "2018-05-14"}, False), ({"date": None, "edition": "mepc248"}, False)],
)
def test_an_undated_6_of_28_draws_a_warning(facts, warns):
    found = audit(with_cases(attested=[changed(attestation(DAMAGE, "6"), **facts)]), DAMAGE)
    assert found.clauses["6"] == "complies"
    assert ("meant another paragraph before 2016-01-01" in str(found.ship.get("warnings"))) == warns
