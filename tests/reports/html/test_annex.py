"""What the annex leaves out as told already, or as of no concern to its reader."""

import pytest
from support import EXAMPLES, FUEL, TANK_SIZE
from support.html_pages import report, text_of, with_class

DANISH, CARGO_SHIP = EXAMPLES / "danish-tanker.yaml", EXAMPLES / "cargo-ship.yaml"


def test_a_flags_edition_has_the_clauses_that_differ_and_points_to_imos_for_the_rest(tmp_path):
    page = report(tmp_path, DANISH, "--only", TANK_SIZE)
    assert "at most 27 m" in text_of(page.clause(TANK_SIZE, "dk1991", "4"))
    same = page.clause(TANK_SIZE, "dk1991", "2")
    assert (same.tag, text_of(same), same.get("href")) == ("a", "24.2 = 26.2", f"#ship1-{TANK_SIZE}-mepc117-2")


def test_a_flags_edition_stands_whole_where_imos_is_not_shown(tmp_path):
    page = report(tmp_path, DANISH, "--only", TANK_SIZE, "--edition", "dk1991", "--as-of", "2005-01-01")
    assert page.clause(TANK_SIZE, "dk1991", "2").tag == "section"
    assert with_class(page.root, "same") == []


@pytest.mark.parametrize(
    ("options", "is_shown"), [((), False), (("--lang", "de"), False), (("--lang", "lt"), True), (("-v",), True)]
)
def test_a_difference_of_translation_is_for_that_language_or_on_request(tmp_path, options, is_shown):
    page = report(tmp_path, CARGO_SHIP, "--only", FUEL, *options)
    assert ("(lt)" in text_of(page.clause(FUEL, "mepc141", "3.11"))) == is_shown


def test_a_reading_parts_what_is_printed_from_what_is_applied(tmp_path, run):
    clause = report(tmp_path, CARGO_SHIP, "--only", FUEL, "-v").clause(FUEL, "mepc141", "3.11")
    parts = [text_of(each) for each in with_class(clause, "remark")[-1].iter("p")]
    assert [each.split(":")[0] for each in parts] == ["Printed", "Applied", "Why"]
    for command in (("check", CARGO_SHIP, "--only", FUEL, "-v"), ("show", FUEL), ("show", FUEL, "--format", "json")):
        assert " ".join(parts) in " ".join(run(*command).out.split())
