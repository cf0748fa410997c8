"""A fleet's rows and summary are made from columns, and say what the JSON says of each ship."""

import csv
import io
import json
import re
import zipfile
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from keelrule.cli import invocation
from keelrule.rulebook.loader import load_rulebook
from python_calamine import CalamineWorkbook
from support import AS_OF, EXAMPLES, FUEL
from support.ships import cargo_ship, fuel_tank

SCOPES = {True: "applies", False: "does not apply", None: "undetermined"}
HOSTILE = ["=1+1", " @SUM(A1)", 'a "b", c;=d', "two\nlines", "<r><f>1+1</f></r>"]


@pytest.fixture
def fleet(ship_file, monkeypatch):
    """Ships of many kinds, in several blocks."""
    monkeypatch.setattr("keelrule.findings.blocks.ROWS_PER_BLOCK", 12)
    ships = [
        {"name": f"{flag} {kind} {keel}", "flag": flag, "type": kind, "deadweight": 30_000}
        | ({"keel": keel} if keel else {})
        for flag in ("DK", "PA")
        for kind in ("oil_tanker", "other")
        for keel in (None, "1993", "2001-12-01", "2007", "2015-06-01", "2020")
    ]
    ships[3] = {"name": "Bad", "keel": "soon"}
    return ship_file(
        *ships, cargo_ship(fuel_tank(capacity=900)), cargo_ship(fuel_tank(capacity=2600)) | {"name": "Big"}
    )


@pytest.fixture
def as_list(monkeypatch):
    """Makes what is read count as a fleet list with these unused columns."""
    read = invocation.read_ships

    def as_list(**carried):
        columns = {heading: np.array(texts, object) for heading, texts in carried.items()}
        monkeypatch.setattr(
            invocation, "read_ships", lambda *a, **k: replace(read(*a, **k), is_list=True, carried=columns)
        )

    return as_list


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def entries(ship):
    national = {f"{name} (national)": entry for name, entry in ship.get("national", {}).items()}
    return ship.get("regulations", {}) | national


def answer(entry):
    return entry["verdict"].replace("_", " ") if "verdict" in entry else SCOPES[entry["applies"]]


@pytest.mark.parametrize("command", ["applies", "check"])
def test_each_row_says_what_the_json_says(run, fleet, command):
    asked = command, fleet, EXAMPLES / "barge.yaml", "--as-of", AS_OF, "--format"
    full, table = run(*asked, "json"), run(*asked, "csv", "--rows", "ships")
    assert table.status == full.status == 2
    for ship, row in zip(json.loads(full.out)["ships"], rows(table.out), strict=True):
        found = entries(ship)
        assert (row.pop("name"), row.pop("error")) == (ship["name"], ship.get("error", ""))
        row.pop("not covered")
        assert row.pop("warning") == " ".join(ship.get("warnings", []))
        assert set(row.pop("missing").split()) == {key for entry in found.values() for key in entry["missing"]}
        if command == "check":
            assert row.pop("attested") == " ".join(each["text"] for each in ship.get("attestations", []))
            assert row.pop("verdict") == (answer(ship) if found else "could not be read")
        expected = {title: answer(entry) for title, entry in found.items()}
        expected |= {f"{title} edition": entry["edition"] for title, entry in found.items() if entry["edition"]}
        assert {title: cell for title, cell in row.items() if cell} == expected


@pytest.mark.parametrize("command", ["applies", "check"])
def test_the_summary_counts_what_the_json_holds(run, fleet, command):
    ships = json.loads(run(command, fleet, "--as-of", AS_OF, "--format", "json").out)["ships"]
    text = run(command, fleet, "--as-of", AS_OF).out
    found = [(title.split()[0], entry) for ship in ships for title, entry in entries(ship).items()]
    cited = {each.id: each.cited_as for each in load_rulebook().editions()}
    counts = Counter((name, cited.get(entry["edition"], "national"), answer(entry)) for name, entry in found)
    words = ["applies", "undetermined", "does not apply"]
    if command == "check":
        words = ["fails", "undetermined", "needs attestation", "complies", "not applicable"]
    lines = [re.split(r"  +", line.strip()) for line in text.split("\n\n")[1].splitlines() if line[-1].isdigit()]
    cells = {(*line[:2], word): int(n) for line in lines for word, n in zip(words, line[2:], strict=True)}
    assert Counter(cells) == counts and any(edition == "Meddelelser B 1991" for _, edition, _ in cells)
    lacking = Counter(key for ship in ships for key in {k for each in entries(ship).values() for k in each["missing"]})
    listed = {key: int(count) for key, count in re.findall(r"^  (\w+) +Ships: (\d+)", text, re.MULTILINE)}
    assert listed.items() <= lacking.items() and max(listed.values()) == max(lacking.values())


def test_the_summary_puts_failures_first_and_counts_the_ships_it_leaves_out(run, fleet, monkeypatch):
    monkeypatch.setattr("keelrule.reports.text.fleet_summary.MOST_SHIPS", 3)
    text = run("check", fleet, "--as-of", AS_OF).out
    attention = text.split("Ships that need attention\n")[1].split("\n\n")[0]
    assert re.findall(r"^  \S.*: (\D+)$", attention, re.MULTILINE)[0].startswith("fails")
    assert attention.startswith("  Big: fails") and "Not met: 12A.5" in attention
    assert "Bad: could not be read" in attention and "soon" in attention
    assert attention.endswith("Further ships that need attention: 23.")


@pytest.mark.parametrize("lang", ["en", "da", "de", "lt"])
def test_the_summary_fits_a_terminal_in_each_language(run, fleet, lang):
    text = run("check", fleet, "--lang", lang).out
    assert max(map(len, text.splitlines())) <= 100
    assert "--verbose" in text and not re.search(r"summary\.|\{", text)


def test_a_list_is_summarised_however_short_unless_each_ship_is_asked_for(run, as_list):
    asked = "applies", EXAMPLES / "barge.yaml"
    each = run(*asked, "--verbose").out
    assert not run(*asked).out.startswith("Ships: 1")
    as_list()
    assert run(*asked).out.startswith("Ships: 1")
    assert run(*asked, "--verbose").out == each


def test_a_list_gets_a_row_for_each_ship_unless_clauses_are_asked_for(run, as_list, tmp_path):
    asked = "check", EXAMPLES / "cargo-ship.yaml", "--only", FUEL
    clauses = run(*asked, "--format", "csv").out
    as_list()
    assert len(rows(run(*asked, "--format", "csv").out)) == 1
    assert run(*asked, "--format", "csv", "--rows", "clauses").out == clauses
    run(*asked, "-o", tmp_path / "out.xlsx")
    assert CalamineWorkbook.from_path(tmp_path / "out.xlsx").sheet_names == ["Ships", "Provenance"]


def test_carried_columns_stay_text_and_cannot_pass_for_ours(run, ship_file, as_list):
    as_list(Note=HOSTILE, verdict=["complies"] * 5)
    table = rows(run("check", ship_file(*({"name": f"S{n}"} for n in range(5))), "--format", "csv").out)
    assert [row["Note"] for row in table] == ["'=1+1", "' @SUM(A1)", HOSTILE[2], "two\\nlines", HOSTILE[4]]
    assert {(row["verdict"], row["verdict (input)"]) for row in table} == {("undetermined", "complies")}


@pytest.mark.parametrize("in_memory", [0, 1000])
def test_a_workbook_keeps_text_as_text_and_overflows_into_another_sheet(
    run, ship_file, as_list, tmp_path, monkeypatch, in_memory
):
    monkeypatch.setattr("keelrule.reports.sheets.sheets.MOST_SHIPS_IN_MEMORY", in_memory)
    monkeypatch.setattr("keelrule.reports.sheets.workbook.MOST_SHEET_ROWS", 5)
    as_list(Note=HOSTILE)
    run("applies", ship_file(*({"name": f"S{n}"} for n in range(5))), "-o", tmp_path / "out.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "out.xlsx")
    notes = [row[-2].strip() for name in ("Ships", "Ships 2") for row in book.get_sheet_by_name(name).to_python()]
    assert notes == ["Note", "=1+1", "@SUM(A1)", HOSTILE[2], "two\\nlines", "Note", HOSTILE[4]]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
