"""CSV and XLSX give the same audit as JSON, and users' text stays text."""

import csv
import io
import json
import zipfile

import pytest
from python_calamine import CalamineWorkbook
from support import CARGO, EXAMPLES, FUEL
from support.ships import cargo_ship, fuel_tank

SCRIPT, FORMULA = "<script>alert(1)</script>", "=1+1"


def rows(text, delimiter=","):
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff")), delimiter=delimiter))


def test_there_is_a_row_for_each_clause_and_for_each_tank_held_against_it(run):
    command = "check", EXAMPLES / "cargo-ship.yaml", "--only", FUEL, "--format"
    clauses = json.loads(run(*command, "json").out)["ships"][0]["regulations"][FUEL]["clauses"]
    table = rows(run(*command, "csv").out)
    assert {row["clause"] for row in table} == {"", *(f"12A.{number}" for number in clauses)}
    measured = [row for row in table if row["clause"] == "12A.6" and row["tank or member"]]
    assert [(row["tank or member"], float(row["margin"]), row["verdict"]) for row in measured] == [
        (test["for"], test["margin"], test["verdict"]) for test in clauses["6"]["tests"]
    ]


def test_the_barge_fails_with_the_printed_outflow(run):
    done = run("check", EXAMPLES / "barge.yaml", "--only", CARGO, "--format", "csv")
    (row,) = [row for row in rows(done.out) if row["requirement"].startswith("O_M")]
    assert (done.status, row["verdict"], float(row["required"])) == (1, "fails", 0.015)
    assert float(row["actual"]) == pytest.approx(0.071, abs=5e-4)


def test_a_language_with_decimal_commas_gets_semicolons(run):
    done = run("check", EXAMPLES / "barge.yaml", "--only", CARGO, "--format", "csv", "--lang", "da")
    assert "0,015" in [row["krævet"] for row in rows(done.out, ";")]


def test_applies_gives_a_row_for_each_ship_and_a_bad_one_keeps_its_place(run, ship_file):
    good = cargo_ship(fuel_tank(capacity=900))
    done = run("applies", ship_file(good, good | {"name": "B", "keel": "soon"}), "--only", FUEL, "--format", "csv")
    first, second = rows(done.out)
    assert (first[FUEL], first[f"{FUEL} edition"], first["error"]) == ("applies", "mepc141", "")
    assert (done.status, second["name"], second[FUEL], "soon" in second["error"]) == (2, "B", "", True)


@pytest.fixture
def hostile(ship_file):
    return ship_file(cargo_ship(fuel_tank(capacity=900) | {"name": FORMULA}) | {"name": SCRIPT})


def test_names_stay_text_in_csv(run, hostile):
    table = rows(run("check", hostile, "--only", FUEL, "--format", "csv").out)
    assert {row["name"] for row in table} == {SCRIPT}
    assert {row["tank or member"] for row in table} == {"", "'" + FORMULA}


def test_names_stay_text_in_a_workbook_whose_bytes_repeat(run, hostile, tmp_path):
    first, second = tmp_path / "1.xlsx", tmp_path / "2.xlsx"
    for path in (first, second):
        run("check", hostile, "--only", FUEL, "--format", "xlsx", "-o", path)
    cells = {cell for row in CalamineWorkbook.from_path(first).get_sheet_by_name("Clauses").to_python() for cell in row}
    assert {SCRIPT, FORMULA, 2500.0} <= cells
    with zipfile.ZipFile(first) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    assert first.read_bytes() == second.read_bytes()
