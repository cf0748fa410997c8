"""Every format says what an answer leaves out."""

import csv
import io
import json

import pytest
from python_calamine import CalamineWorkbook
from support import EXAMPLES, FUEL
from support.html_pages import report

SHIP = EXAMPLES / "cargo-ship.yaml"
NOT_ASKED = "Regulations not asked about: 12, 13, 14, 16, 17, 18, 22, 29, 30, 31, 32, 33, 35, 36, 43, 43A."
NOT_HELD = "control of discharges (15, 34)"


@pytest.mark.parametrize("command", ["check", "applies"])
@pytest.mark.parametrize(
    "options", [(), ("--format", "csv", "--rows", "ships"), ("--format", "csv", "--rows", "clauses")]
)
def test_text_and_csv_say_it_once(run, command, options):
    said = " ".join(run(command, SHIP, *options).out.split())
    assert (said.count(NOT_ASKED), said.count(NOT_HELD)) == (1, 1)


def test_a_fleet_says_it_in_its_summary_and_in_a_last_column(run, tmp_path):
    fleet = tmp_path / "fleet.csv"
    fleet.write_text("name,type,Owner\nA,other,X\nB,other,Y\n")
    assert NOT_ASKED in " ".join(run("applies", fleet).out.split())
    heading, first, second = csv.reader(io.StringIO(run("applies", fleet, "--format", "csv").out))
    assert heading[-2:] == ["Owner", "not covered"]
    assert first[-1].startswith(NOT_ASKED) and second[-1] == ""


def test_a_workbook_and_the_html_report_say_it(run, tmp_path):
    run("check", SHIP, "-o", tmp_path / "out.xlsx")
    assert NOT_ASKED in str(
        CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("Provenance").to_python()
    )
    assert NOT_ASKED in report(tmp_path, SHIP).text


def test_json_names_them(run):
    answer = json.loads(run("check", SHIP, "--only", FUEL, "--format", "json").out)
    assert {"double-hull", "slop-tanks"} < set(answer["not_asked"]) and FUEL not in answer["not_asked"]
    assert NOT_HELD in answer["not_held"]


def test_what_is_not_held_is_said_even_when_all_is_asked(run):
    said = " ".join(run("applies", SHIP, "--all", "--lang", "de").out.split())
    assert "Überwachung des Einleitens (15, 34)" in said and "Nicht abgefragte" not in said
