"""Notes reach the ships that they bear on, and an unused column that could undo an assumption is a doubt."""

import csv
import io

import keelrule
import pytest
from support.slips import FUEL, scope_of, ships_of

OLD_SHIP = (
    "name,type,contract,keel,delivery,oil_fuel_capacity,{}\nAnna,other,2001-01-15,2002-01-15,2003-01-15,3000,{}\n"
)
LIST = "name,type,contract,oil_fuel_capacity,Owner\nAnna,other,2014,900,A\nBerta,Hopper thing,2014,900,B\n"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Major Conversion", "2015-06-20"), ("Rebuilt", "2015"), ("Umgebaut", "ja"), ("Converted to", "Ro-ro")],
)
def test_a_column_that_may_tell_of_a_conversion_leaves_scope_open(heading, cell):
    found = scope_of({"fleet.csv": OLD_SHIP.format(heading, cell)})
    assert found["applies"] is None and "no-major-conversion" not in found["assumptions"]
    assert "fleet.csv:2:" in found["reason"] and f"'{cell}' under '{heading}'" in found["doubts"][0]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [*(("Rebuilt", each) for each in ("", "-", "No", "none", "0")), ("Conversion factor", "3.114"), ("Owner", "2015")],
)
def test_a_cell_that_tells_of_none_raises_no_doubt(heading, cell):
    assert scope_of({"fleet.csv": OLD_SHIP.format(heading, cell)})["applies"] is False


def test_a_conversion_long_before_the_rule_changes_nothing():
    text = "name,type,contract,delivery,oil_fuel_capacity,Rebuilt\nAnna,other,1980,1982,3000,1995\n"
    assert scope_of({"fleet.csv": text})["applies"] is False


@pytest.mark.parametrize(("key", "applies"), [("conversion_completed", True), ("", False)])
def test_the_user_may_say_what_the_column_is(key, applies):
    assert scope_of({"fleet.csv": OLD_SHIP.format("Rebuilt", "2015")}, columns={"Rebuilt": key})["applies"] is applies


@pytest.mark.parametrize(
    "typed", ["1900-01-01", "30.12.1899", "1900", "1905-07-04", "9999-12-31", "0000-00-00", "00.01.1900", "0"]
)
def test_a_placeholder_is_no_date(typed):
    found = scope_of(
        {"fleet.csv": f"name,type,contract,keel,delivery,oil_fuel_capacity\nA,other,{typed},2008-06-20,2010-03-20,3000"}
    )
    assert found["applies"] is None and f"contract '{typed}' looks like a placeholder" in found["doubts"][0]


def test_an_old_ship_is_believed():
    found = scope_of({"fleet.csv": "name,type,Built,oil_fuel_capacity\nA,other,1898,3000"})
    assert (found["applies"], found["warnings"]) == (False, "")


def test_a_note_on_a_file_reaches_all_its_ships_and_one_on_some_rows_reaches_those():
    ships = ships_of({"a.csv": LIST, "b.yaml": "name: Clara"}, FUEL, keelrule.applies, asked=2)
    told = [" ".join(each.get("warnings", [])) for each in ships]
    assert [("'Owner'" in each, "'Hopper thing'" in each) for each in told] == [
        (True, False),
        (True, True),
        (False, False),
    ]


@pytest.mark.parametrize(
    "options", [("text", "--verbose"), ("html",), ("csv", "--rows", "ships"), ("csv", "--rows", "clauses")]
)
def test_every_format_has_the_notes(run, tmp_path, options):
    (tmp_path / "a.csv").write_text(LIST)
    out = " ".join(run("check", tmp_path / "a.csv", "--only", FUEL, "--format", *options).out.split())
    assert out.count("these columns are not used") >= 2 and "Hopper thing" in out


@pytest.mark.parametrize("rows", ["ships", "clauses"])
def test_so_has_a_workbook(run, tmp_path, rows):
    from python_calamine import CalamineWorkbook

    (tmp_path / "a.csv").write_text(LIST)
    run("check", tmp_path / "a.csv", "--only", FUEL, "--rows", rows, "-o", tmp_path / "out.xlsx")
    book = CalamineWorkbook.from_path(str(tmp_path / "out.xlsx"))
    told = {
        row[0]
        for name in book.sheet_names
        for row in book.get_sheet_by_name(name).to_python()
        if "Hopper thing" in str(row)
    }
    assert told == {"Berta"}


def test_a_long_lists_summary_counts_the_ships_of_each_note(run, tmp_path):
    (tmp_path / "a.csv").write_text(LIST + "Clara,other,1900-01-01,900,C\n" * 200)
    out = " ".join(run("applies", tmp_path / "a.csv", "--only", FUEL).out.split())
    assert all(each in out for each in ("Ships: 202. ", "Ships: 200. ", "Ships: 1. ", "placeholder", "Hopper thing"))
    table = run("applies", tmp_path / "a.csv", "--only", FUEL, "--format", "csv").out
    assert all("'Owner'" in row["warning"] for row in csv.DictReader(io.StringIO(table)))
