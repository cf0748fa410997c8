"""The HTML report as a document: whole, closed in itself, repeatable, and safe with users' text."""

import hashlib
import os
import re
import shutil
import subprocess
import sys

import pytest
from keelrule.rulebook.loader import load_rulebook
from support import AS_OF, CARGO, EXAMPLES, FUEL, HEAVY_OIL, TANK_SIZE
from support.audits import write_ships
from support.html_pages import report, rows_of, squeezed, tag_of, text_of, with_class
from support.older_tankers import older_tanker, space
from support.ships import cargo_ship, fuel_tank, pipe, tanker

SCRIPT = "<script>alert(1)</script>"


def assert_sound(page):
    """Parsing it has shown that it is well-formed."""
    links = {each.get("href") for each in page.root.iter() if each.get("href")}
    assert links
    assert links - {f"#{each}" for each in page.ids} == set()
    assert len(page.ids) == len(set(page.ids))
    assert {tag_of(each) for each in page.root.iter()} & {"script", "link", "img", "iframe", "object"} == set()
    assert [name for each in page.root.iter() for name in each.attrib if name == "src" or name.startswith("on")] == []
    assert re.findall(r"@import|url\((?!#)", page.source) == []
    # A message that no file has is printed as its key.
    assert re.findall(r"\b(?:report|remedy|certificate|math|keyword|heading|column)\.[a-z]\w+|\{\w+\}", page.text) == []


@pytest.fixture(scope="module")
def cargo(tmp_path_factory):
    return report(tmp_path_factory.mktemp("cargo"), EXAMPLES / "cargo-ship.yaml")


@pytest.mark.parametrize(
    ("example", "language"), [("vlcc", "lt"), ("danish-tanker", "da"), ("supplied-curves", "de"), ("barge", "en")]
)
def test_a_report_is_well_formed_and_self_contained_and_has_no_dead_link(tmp_path, example, language):
    page = report(tmp_path, EXAMPLES / f"{example}.yaml", "--lang", language)
    assert page.root.get("lang") == language
    assert_sound(page)


def test_every_clause_stands_in_order_with_its_edition(cargo):
    clauses = load_rulebook().regulations[FUEL][0].clauses
    prefix = f"ship1-{FUEL}-mepc141-"
    assert [each.removeprefix(prefix) for each in cargo.ids if each.startswith(prefix)] == list(clauses)
    assert (
        text_of(cargo.clause(FUEL, "mepc141", "6").find("header"))
        == "12A.6 Distance from the bottom MEPC.141(54) fails"
    )


def test_a_formula_is_typeset_and_again_with_its_numbers(cargo):
    clause = cargo.clause(FUEL, "mepc141", "6")
    fractions = [[squeezed(part) for part in each] for each in clause.iter() if tag_of(each) == "mfrac"]
    assert fractions == [["B", "20"], ["28m", "20"]]
    assert [squeezed(each) for each in with_class(clause, "result")] == ["1.4m"]
    assert rows_of(with_class(clause, "measures")[0]) == {
        "Deep P, Deep S": ["1.8 m", "at least 1.4 m", "+0.4 m", "complies"],
        "Double bottom": ["0 m", "at least 1.4 m", "-1.4 m", "fails"],
    }
    assert "does not count against the ship" in text_of(clause)


def test_a_symbol_links_to_its_clause_and_a_fact_to_its_value(cargo):
    links = {squeezed(each): each.get("href")[1:] for each in cargo.clause(FUEL, "mepc141", "6").iter("a")}
    assert links["coveredtanks"] == f"ship1-{FUEL}-mepc141-4"
    assert text_of(cargo.by_id(links["B"])).endswith("28 m")


def test_a_definition_from_another_file_is_worked_out_at_the_end(cargo):
    link = next(each for each in cargo.clause(FUEL, "mepc141", "1").iter("a") if "1.28.9" in text_of(each))
    assert "yes,ascontract(2014-02-10)isonorafter2007-08-01" in squeezed(cargo.by_id(link.get("href")[1:]))


def test_a_clause_shows_its_readings_assumptions_and_attestations(cargo):
    assert "Reading" in text_of(cargo.clause(FUEL, "mepc141", "11.8"))
    assert "The tank is prismatic" in text_of(cargo.clause(FUEL, "mepc141", "11.1"))
    assert "Illustrative Administration, 2014-11-03" in text_of(cargo.clause(FUEL, "mepc141", "12"))


def test_a_regulation_that_does_not_apply_has_its_reason_and_no_more(cargo):
    section = next(each for each in with_class(cargo.root, "regulation") if "Regulation 23:" in text_of(each[0]))
    assert [each.tag for each in section] == ["header", "p"]
    assert "Type is other" in text_of(section[1])


def test_it_says_what_it_is_not_and_where_it_came_from(cargo):
    footer = text_of(cargo.root.find(".//footer"))
    for words in ("model-written and unofficial", "not an approval", load_rulebook().digest, AS_OF, "Signature"):
        assert words in footer
    assert hashlib.sha256((EXAMPLES / "cargo-ship.yaml").read_bytes()).hexdigest() in footer


def test_a_partial_audit_says_so_and_houses_what_it_draws_on(tmp_path):
    page = report(tmp_path, EXAMPLES / "danish-tanker.yaml", "--only", TANK_SIZE)
    assert re.search(r"Regulations not asked about: [^.]*\b23, 24, 25, 27\b", page.text)
    assert "=6m" in squeezed(page.clause("damage-assumptions", "dk1991", "1.a.2"))  # t_c is B / 5
    assert rows_of(with_class(page.root, "margins")[0])["24.4 (Meddelelser B 1991) Tank length"][2:] == [
        "29 m",
        "at most 27 m",
        "-2 m",
    ]
    assert_sound(page)


def test_the_clauses_of_a_regulation_that_another_calls_for_are_shown(tmp_path, ship_file):
    oils = [{"name": "Bitumen", "kind": "bitumen"}]
    ship = older_tanker(space("CO", 5000, (40, 60)), cargo_oils=oils)
    for only in (["--only", HEAVY_OIL], ["--only", HEAVY_OIL, "--only", "double-hull"]):
        page = report(tmp_path, ship_file(ship), *only)
        assert "The clauses of regulation 19 that this one calls for" in page.text
        assert_sound(page)


def test_a_fleet_has_an_index_and_an_unreadable_ship_has_its_fault(tmp_path, ship_file):
    bare = {"name": "Bare", "type": "oil_tanker", "flag": "DK"}
    ships = cargo_ship(), cargo_ship(fuel_tank(capacity=3000), name="Big"), tanker(length="long"), bare
    page = report(tmp_path, ship_file(*ships), "--only", FUEL, "--only", TANK_SIZE)
    fails, unreadable, undetermined, complies = with_class(page.root, "ships")
    assert rows_of(fails) == {"Big": ["12A.5"]}
    assert [list(rows_of(unreadable)), list(rows_of(undetermined)), text_of(complies)] == [
        ["Tanker"],
        ["Bare"],
        "Cargo ship",
    ]
    assert "ship.yaml, line 5" in text_of(page.by_id("ship3"))
    assert "Signature" not in text_of(page.by_id("ship3"))
    assert "C=3000m³" in squeezed(page.by_id(f"ship2-{FUEL}-mepc141-3.13"))
    assert str(tmp_path) not in page.source
    assert_sound(page)


def test_users_text_stays_text(tmp_path, ship_file):
    tanks = fuel_tank("=1+1", bottom=1), fuel_tank(SCRIPT, aft=70), fuel_tank("a_b\u202e", aft=100)
    attested = [{"regulation": FUEL, "clause": "12", "holds": True, "by": SCRIPT, "evidence": '"><img src=x>'}]
    ship = cargo_ship(*tanks, name=SCRIPT, pipes=[pipe(SCRIPT, 0.1, 0.1)], attested=attested)
    page = report(tmp_path, ship_file(ship), "--only", FUEL)
    assert text_of(page.root.find(".//h1")) == SCRIPT
    assert "=1+1" in rows_of(with_class(page.clause(FUEL, "mepc141", "6"), "measures")[0])
    assert "<script" not in page.source
    assert "\u202e" not in page.source
    assert_sound(page)


def test_an_official_text_takes_the_place_of_the_summary(tmp_path, ship_file):
    (tmp_path / "texts" / "en" / FUEL).mkdir(parents=True)
    text = f"format: 1\nsource: My copy\nclauses:\n  5: No tank a_b {SCRIPT}\n"
    (tmp_path / "texts" / "en" / FUEL / "mepc141.yaml").write_text(text, encoding="utf-8")
    page = report(tmp_path, ship_file(cargo_ship()), "--only", FUEL, "--texts", tmp_path / "texts")
    quoted = text_of(page.clause(FUEL, "mepc141", "5").find(".//blockquote"))
    assert f"No tank a_b {SCRIPT}" in quoted
    assert "My copy" in quoted


def test_the_same_input_gives_the_same_bytes_in_any_folder_and_process(tmp_path):
    first = write_ships(tmp_path / "ship.yaml", tanker(), older_tanker(space("CO", 5000, (40, 60))))
    (tmp_path / "other").mkdir()
    arguments = ["--as-of", AS_OF, "--only", CARGO, "--only", TANK_SIZE]
    here = report(tmp_path, first, *arguments).source
    command = [sys.executable, "-m", "keelrule", "check", shutil.copy(first, tmp_path / "other"), *arguments]
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Pacific/Kiritimati"}
    subprocess.run([*command, "--format", "html", "-o", "again.html"], cwd=tmp_path, env=environment, check=False)
    assert (tmp_path / "again.html").read_bytes() == here.encode()
