"""A ship's law through her life."""

import csv
import datetime
import io

import keelrule
import pytest
from python_calamine import CalamineWorkbook
from support import AS_OF
from support.audits import read_ships, write_ships

TANKER = {"type": "oil_tanker", "deadweight": 45000, "gross_tonnage": 28000, "oil_fuel_capacity": 900}
DANE = TANKER | {"name": "Dane", "flag": "DK", "contract": "1991-06-01", "keel": "1992-02-01", "delivery": "1993-03-01"}
NEW = TANKER | {"name": "New", "contract": "2021-03-01"}
CONVERTED = DANE | {"name": "Converted", "conversion_contract": "2012-05-10", "conversion_completed": "2013-02-01"}

LATER_RULE = """\
format: 1
regulation: shore-power
edition: port1
number: P1
in force from: 2020-01-01
new regulation: yes
reports: [due]
clauses:
  - clause: 1
    applies when: year of as_of >= 2140
    define: {due: delivery + 150 years}
    attested by: surveyor
"""
LATER_CLAUSES = """\
format: 1
regulation: alarms
edition: port1
number: P2
in force from: 2020-01-01
new regulation: yes
reports: [due]
clauses:
  - {clause: 1, define: {due: delivery + 150 years}, only when: as_of is on or after 2150-01-01, attested by: surveyor}
  - {clause: 2, require: as_of is on or before 2160-06-30}
"""


@pytest.fixture(scope="module")
def fleet():
    return read_ships(DANE, NEW, CONVERTED, {"name": "Bad", "keel": "soon"})


def lives(fleet, only, **options):
    ships = keelrule.applies(fleet, only, as_of=AS_OF, history=True, **options).to_dict()["ships"]
    return [[tuple(each.values()) for each in ship.get("history", ())] for ship in ships]


def test_each_edition_is_an_entry_from_her_first_day_on(fleet):
    dane, new, _, bad = lives(fleet, "damage-stability")
    assert dane == [
        ("1991-06-01", "damage-stability", None, None, False, None),
        ("1991-06-01", "damage-stability", "dk1991", "25", True, True),
        ("2007-01-01", "damage-stability", "mepc117", "28", False, True),
        ("2016-01-01", "damage-stability", "mepc248", "28", False, True),
        ("2024-01-01", "damage-stability", "mepc343", "28", False, True),
    ]
    assert ([each[::2] for each in new], bad) == (
        [("2021-03-01", "mepc248", False), ("2024-01-01", "mepc343", False)],
        [],
    )


def test_a_life_that_began_before_every_text_begins_on_her_own_first_day():
    (life,) = lives(read_ships(DANE | {"contract": "1984", "keel": "1985", "delivery": "1986"}), "cargo-tank-size")
    assert [(each[0], each[2], each[4], each[5]) for each in life] == [
        ("1984-01-01", None, False, None),
        ("1984-01-01", None, True, None),
        ("2007-01-01", "mepc117", False, True),
    ]


def test_a_deadline_that_cannot_be_dated_is_not_passed_over(run, ship_file, layer):
    out = run("applies", ship_file(TANKER | {"name": "A"}), "--with", layer, "--only", "alarms", "--history").out
    assert "alarms: due, unknown" in out.partition("\nAhead\n")[2]


def test_a_conversion_brings_her_into_scope_on_the_day_of_its_contract(fleet):
    dane, _, converted, _ = ([(each[0], each[-1]) for each in life] for life in lives(fleet, "12A"))
    assert dane == [("2007-08-01", False)]
    assert converted == [("2007-08-01", False), ("2012-05-10", True)]


@pytest.mark.parametrize("day", ["2003-01-01", "2007-07-31", "2012-05-09", "2012-05-10", "2023-12-31"])
def test_the_history_says_of_any_day_what_applies_says_as_of_it(fleet, day):
    life = lives(fleet, None)[2]
    told = {(name, national): (edition, applies) for since, name, edition, _, national, applies in life if since <= day}
    ship = keelrule.applies(fleet, as_of=datetime.date.fromisoformat(day)).to_dict()["ships"][2]
    asked = {
        (name, section == "national"): (each["edition"], each["applies"])
        for section in ("regulations", "national")
        for name, each in ship[section].items()
    }
    assert told == {key: answer for key, answer in asked.items() if answer != (None, False)}


@pytest.fixture(scope="module")
def layer(tmp_path_factory):
    folder = tmp_path_factory.mktemp("port") / "rules"
    for name, text in (("shore-power", LATER_RULE), ("alarms", LATER_CLAUSES)):
        (folder / name).mkdir(parents=True)
        (folder / name / "port1.yaml").write_text(text, encoding="utf-8")
    return folder


def test_a_scheduled_change_is_found_though_the_rule_names_no_day(fleet, layer):
    dane = lives(fleet, "shore-power", layers=layer)[0]
    assert [(each[0], each[-1]) for each in dane] == [("2020-01-01", False), ("2140-01-01", True)]


def test_the_text_lists_what_is_ahead(run, ship_file, layer):
    out = run("applies", ship_file(DANE), "--with", layer, "--only", "alarms", "--history").out
    ahead = " ".join(out.partition("\nAhead\n")[2].split())
    assert "2143-03-01 P2 – port1 alarms: due 2150-01-01 P2 – port1 alarms: P2.1 begins to bind" in ahead
    assert "2160-07-01 P2 – port1 alarms: the time allowed by P2.2 has run out" in ahead


def test_csv_and_xlsx_have_the_same_rows(run, tmp_path):
    ships = write_ships(tmp_path / "ships.yaml", DANE | {"name": "=Dane", "segregated_ballast": "yes"})
    asked = ("applies", ships, "--only", "37", "--history")
    *rows, closing = csv.reader(io.StringIO(run(*asked, "--format", "csv").out))
    assert "not asked about" in closing[-1]
    assert rows[-1][:7] == ["'=Dane", "2007-01-01", "emergency-plan", "mepc117", "37", "no", "applies"]
    run(*asked, "-o", tmp_path / "out.xlsx")
    sheet = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("History").to_python()
    assert [row[1:] for row in sheet] == [row[1:] for row in rows]
