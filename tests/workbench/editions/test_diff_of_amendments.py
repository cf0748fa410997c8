"""What counts as a change, on made-up editions."""

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.editions.comparison import compare
from keelrule.workbench.editions.comparison_text import ComparisonText
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- {clause: 1, applies when: DW >= 600 t}
- {clause: 2, define: {limit: 100 m, half(x): x / 2}, require: [L <= limit, B <= half(limit)]}
- {clause: 3, only when: L > 50 m}
- {clause: 3.1, attested by: surveyor}
- {clause: 4, for each: tanks, require: z >= 1 m}
- {clause: 5, alternative to: 4, attested by: administration}
"""
NOTHING = {"changed": [], "added": [], "removed": [], "renumbered": []}


def outline(found):
    return {fate: [(each["old"], each["new"]) for each in found[fate]] for fate in NOTHING}


def said(change):
    return [
        (each["role"], *(side and side["text"] for side in (each["old"], each["new"])))
        for each in change["differences"]
    ]


@pytest.mark.parametrize(
    "changes",
    [
        "replace: [{clause: 1, applies when: 600000 kg <= DW}]",
        "replace: [{clause: 2, define: {half(y): y/2, limit: 100.0 m}, require: B <= half(limit) and L <= limit}]",
        "replace: [{clause: 3, except when: not L > 50 m}]",
        "delete: [3.1]\nadd: [{clause: 3.1, attested by: surveyor}]",
    ],
)
def test_a_clause_replaced_by_the_same_content_is_unchanged(as_json, amended, changes):
    found = as_json(*amended(CLAUSES, changes))
    assert outline(found) == NOTHING
    assert len(found["unchanged"]) == 6


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("{clause: 1, applies when: DW > 600 t}", [("applies_when", "DW >= 600 t", "DW > 600 t")]),
        ("{clause: 3, only when: L > 60 m}", [("only_when", "L > 50 m", "L > 60 m")]),
        ("{clause: 3, except when: L > 50 m}", [("only_when", "L > 50 m", None), ("except_when", None, "L > 50 m")]),
        ("{clause: 3.1, attested by: administration}", [("attested_by", "by a surveyor", "by the Administration")]),
        (
            "{clause: 3.1, attested by: surveyor, attestation needed when: B > 9 m}",
            [("attestation_needed_when", None, "B > 9 m")],
        ),
        (
            "{clause: 4, for each: tanks where use is fuel, require: [y > 0 m, z >= 1 m]}",
            [("for_each", "tanks", "tanks where use is fuel"), ("require", None, "y > 0 m")],
        ),
        ("{clause: 5, alternative to: 2, attested by: administration}", [("alternative_to", "7.4", "7.2")]),
        (
            "{clause: 5, alternative to: 4, attested by: administration, only if claimed: yes}",
            [("only_if_claimed", None, "only where the ship file attests it")],
        ),
    ],
)
def test_each_kind_of_provision_is_compared(as_json, amended, clause, expected):
    (change,) = as_json(*amended(CLAUSES, f"replace: [{clause}]"))["changed"]
    assert said(change) == expected


def test_an_alternative_follows_its_first_route_to_a_new_number(as_json, amended):
    found = as_json(*amended(CLAUSES, "renumber: {4: 5, 5: 4}"))
    assert outline(found) == NOTHING | {"renumbered": [("5", "4"), ("4", "5")]}


def test_a_clause_renumbered_out_from_under_a_guard_has_changed(as_json, run, amended):
    arguments = amended(CLAUSES, "renumber: {3.1: 6}")
    (change,) = as_json(*arguments)["changed"]
    assert said(change) == [("only_when", "L > 50 m", None)]
    assert "(stated in 7.3)" in run(*arguments).out


def test_a_clause_renumbered_into_a_route_that_has_an_alternative_has_changed(as_json, amended):
    (change,) = as_json(*amended(CLAUSES, "renumber: {2: 4.1}"))["changed"]
    assert said(change) == [("other_route", None, "7.5")]


def test_two_attestations_are_not_taken_for_one_renumbered(as_json, amended):
    found = as_json(*amended(CLAUSES, "delete: [3.1]\nadd: [{clause: 3.2, attested by: surveyor}]"))
    assert outline(found) == NOTHING | {"removed": [("3.1", None)], "added": [(None, "3.2")]}


def moving(limit):
    return f"""
        replace:
          - {{clause: 2, define: {{half(x): x / 2}}, require: [L <= limit, B <= half(limit)]}}
          - {{clause: 1, applies when: DW >= 600 t, define: {{limit: {limit}}}}}
    """


def test_a_definition_that_only_moved_is_said_to_have_moved(as_json, run, amended):
    arguments = amended(CLAUSES, moving("100 m"))
    assert outline(as_json(*arguments)) == NOTHING
    assert "limit has moved from 7.2 to 7.1, unchanged." in run(*arguments).out


def test_a_definition_that_moved_and_changed_shows_both_formulas(as_json, amended):
    found = as_json(*amended(CLAUSES, moving("90 m")))
    assert [said(each) for each in found["changed"]] == [[("define", "limit = 100 m", "limit = 90 m")]]
    assert [each["changed"] for each in found["moved"]] == [True]


@pytest.mark.parametrize(("limit", "changed"), [("100 m", []), ("90 m", [("2", "2")])])
def test_a_definition_is_followed_into_a_file_that_the_edition_uses(as_json, run, amended, limit, changed):
    clause = "{clause: 2, define: {half(x): x / 2}, require: [L <= limit, B <= half(limit)]}"
    arguments = amended(CLAUSES, f"uses: [terms]\nreplace: [{clause}]")
    terms = f"{{format: 1, definitions: terms, number: 1, clauses: [{{clause: 9, define: {{limit: {limit}}}}}]}}"
    (arguments[-1] / "terms.yaml").write_text(terms, encoding="utf-8")
    assert outline(as_json(*arguments)) == NOTHING | {"changed": changed}
    assert "limit has moved from 7.2 to 1.9 (terms)" in run(*arguments).out


def test_a_change_in_readings_alone_is_listed_apart(as_json, run, amended):
    reading = "{doubt: {status: misprint, applied: Metres are meant., why: Feet make no sense.}}"
    arguments = amended(CLAUSES, f"replace: [{{clause: 3, only when: L > 50 m, readings: {reading}}}]")
    found = as_json(*arguments)
    assert outline(found) == NOTHING
    assert [(each["clause"]["new"], each["old"], each["new"]["name"]) for each in found["readings"]] == [
        ("3", None, "doubt")
    ]
    rule, readings = run(*arguments).out.split("Readings and notes that differ")
    assert "Metres are meant." in readings
    assert "Changed" not in rule


def test_only_the_rows_of_a_table_that_differ_are_printed(run, amended):
    table = "{{clause: 1, table: {{columns: [r, f, g], rows: [[0, 11, 21], [1, {}, 22], [2, 13, 23]]}}}}"
    out = run(*amended("- " + table.format(12), f"replace: [{table.format(19)}]")).out
    changed = out.split("\nChanged\n")[1].split("\n\n")[0]
    assert changed.split() == ["7.1", "defines", "f", "r", "first", "second", "1", "12", "19"]


def test_only_the_entries_of_a_list_that_differ_are_printed(run, amended):
    listing = "{{clause: 1, define: {{oils: {{words: [tar, {}]}}}}}}"
    out = run(*amended("- " + listing.format("wax"), f"replace: [{listing.format('pitch')}]")).out
    assert "lacks: wax" in out
    assert "lacks: pitch" in out
    assert " tar" not in out


def test_editions_written_apart_are_paired_by_content_and_then_by_number(as_json, amended):
    old = "[{clause: 1, require: L < 9 m}, {clause: 2, require: B < 5 m}, {clause: 3, require: DW < 8 t}]"
    new = "[{clause: 1, require: GT < 7}, {clause: 3, require: DW < 6 t}, {clause: 4, require: L < 9 m}]"
    assert outline(as_json(*amended(old, f"clauses: {new}", link=""))) == {
        "changed": [("3", "3")],
        "added": [(None, "1")],
        "removed": [("2", None)],
        "renumbered": [("1", "4")],
    }


def test_the_editions_may_come_from_two_rulebooks(tmp_path):
    edited = CLAUSES.replace("100 m", "120 m").replace("clause: 1,", "clause: 9,")
    books = [load_rulebook(Trial(tmp_path / name, text).rules) for name, text in (("a", CLAUSES), ("b", edited))]
    found = compare(*(book.regulations[TRIAL][0] for book in books))
    fates = {each.new.number: each.fate for each in found.clauses if each.fate != "unchanged"}
    assert fates == {"9": "renumbered", "2": "changed"}
    lines = [line.split() for line in ComparisonText(found, *(EditionPhrases(Wording(each)) for each in books)).lines()]
    assert ["old", "100", "m"] in lines
    assert ["new", "120", "m"] in lines
