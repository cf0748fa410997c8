import re

import pytest
from keelrule.language.notation import quantity_text
from keelrule.rulebook.loader import load_rulebook
from support.rulebooks import TRIAL, Trial

EDITIONS = [each for each in load_rulebook().editions() if each.is_held]


def flat(text):
    return " ".join(text.split())


def clause_of(out, citation):
    return next(
        part
        for part in out.split("\n\n")
        if part.split("\n")[0].startswith(f"  {citation} ") or part.startswith(f"  {citation}\n")
    )


@pytest.mark.parametrize("edition", EDITIONS, ids=lambda each: f"{each.regulation} {each.id}")
def test_every_clause_is_shown_with_all_its_figures_and_readings_within_100_columns(run, as_json, edition):
    asked = "show", edition.regulation, "--edition", edition.id, "--as-of", "2026-01-01"
    status, out, _ = run(*asked)
    assert status == 0
    assert max(map(len, out.splitlines())) <= 100
    assert list(as_json(*asked)["clauses"]) == list(edition.clauses)
    for clause in edition.clauses.values():
        shown = clause_of(out.split("\nClauses\n\n")[1], clause.citation)
        parts = [part for formula in clause.formulas() for part in formula.walk()]
        wanted = [quantity_text(part.value).replace("_", " ") for part in parts if part.op == "quantity"]
        wanted += [part.value for part in parts if part.op in ("name", "call", "assuming")]
        assert [each for each in wanted if each not in shown] == []
        assert all(flat(each.applied) in flat(shown) for each in clause.readings)


def test_the_heading_gives_the_source_the_date_the_ships_and_the_caveats(run):
    out = flat(run("show", "cargo-tank-size", "--edition", "dk1991").out.split("\nHistory\n")[0])
    assert out.startswith("Regulation 24:")
    assert "chapter IX of 7 January 1991 In force from 1991-01-07" in out
    assert "flag DK where keel is on or after 1991-01-07 and keel is on or before 2001-06-30" in out
    assert "amended on 1993-07-15" in out


def test_the_history_has_each_edition_what_it_changed_and_the_gaps(run):
    history = flat(run("show", "damage-stability").out.split("\nHistory\n")[1].split("\n\n")[0])
    steps = [
        "[dk-before-1991] For the flag DK, text not held.",
        "[dk1991] Regulation 25, from 1991-01-07",
        "follows MEPC.117(52).",
        "Gap: It was amended on 1993-07-15",
        "amends Meddelelser B 1991. No clause changes.",
        "The IMO text in force before 2007-01-01 is not held.",
        "[mepc117] Regulation 28, from 2007-01-01",
        "MEPC.248(66) [mepc248] Regulation 28, from 2016-01-01, amends MEPC.117(52). Adds 28.6.",
        "MEPC.343(78) [mepc343] Regulation 28, from 2024-01-01, amends MEPC.248(66), shown here.",
    ]
    assert re.search(".*".join(map(re.escape, steps)), history)


def test_a_new_regulation_has_no_gap_before_it(as_json):
    assert [each["earlier_text_not_held"] for each in as_json("show", "12A")["history"]] == [False]


def test_a_clause_says_which_edition_wrote_it_and_under_which_number(run, as_json):
    assert "written in MEPC.117(52) as 28.6" in clause_of(run("show", "28").out, "28.7")
    written = as_json("show", "cargo-tank-size", "--edition", "dk2001")["clauses"]["5"]["written_in"]
    assert written == {"edition": "mepc117", "number": "26", "clause": "5"}


def test_alternatives_are_shown_from_both_ends(run):
    out = run("show", "12A").out
    assert "in place of 12A.6, 12A.7 and 12A.8" in flat(clause_of(out, "12A.11"))
    assert "or instead 12A.11" in flat(clause_of(out, "12A.6"))


@pytest.mark.parametrize(
    ("asked", "regulation", "edition"),
    [
        ("damage-stability --as-of 2015-12-31", "damage-stability", "mepc117"),
        ("damage-stability --as-of 2016-01-01", "damage-stability", "mepc248"),
        ("damage-stability --as-of 2016-01-01 --edition dk1991", "damage-stability", "dk1991"),
        ("23 --edition dk1991", "hypothetical-outflow", "dk1991"),
        ("23 --edition mepc117", "accidental-outflow", "mepc117"),
        ("25a", "intact-stability", "dk2001"),
        ("22 --as-of 1995-01-01", "damage-assumptions", "dk1991"),
        ("explanatory-notes --as-of 2005-01-01", "explanatory-notes", "mepc122"),
        ("ship-classes", "ship-classes", None),
        ("1", "ship-classes", None),
    ],
)
def test_the_day_the_edition_and_the_number_choose_the_text(as_json, asked, regulation, edition):
    found = as_json("show", *asked.split())
    assert (found["regulation"], found["edition"]) == (regulation, edition)


@pytest.mark.parametrize(("day", "is_there"), [("2006-03-23", True), ("2006-03-24", False)])
def test_the_explanatory_notes_are_those_in_force(as_json, day, is_there):
    notes = as_json("show", "accidental-outflow", "--edition", "mepc117", "--as-of", day)["clauses"]["5.1"]["notes"]
    cited = [each["clause"] for each in notes]
    assert "B 6.2" in cited
    assert ("B 6.3" in cited) == is_there


@pytest.mark.parametrize(("day", "is_there"), [("1993-07-14", False), ("1993-07-15", True)])
def test_a_dated_caveat_is_shown_from_its_day(as_json, day, is_there):
    names = [each["name"] for each in as_json("show", "25", "--edition", "dk1991", "--as-of", day)["readings"]]
    assert ("amended-in-1993" in names) == is_there


def test_with_no_regulation_all_are_listed_with_their_editions(run, as_json):
    out = run("show", "--as-of", "2010-01-01").out
    assert all(f"\n{each.regulation}: " in out for each in EDITIONS)
    assert "[mepc117] 28 2007-01-01 IMO text in force MEPC.248(66) [mepc248] 28 2016-01-01" in flat(out)
    assert list(as_json("show", "--edition", "mepc141")["regulations"]) == ["fuel-tank-protection", "heavy-grade-oil"]


@pytest.mark.parametrize(
    ("asked", "complaint"),
    [
        ("ship-class", "Did you mean 'ship-classes'?"),
        ("12A --as-of 2007-07-31", "did not exist before 2007-08-01"),
        ("cargo-tank-size --as-of 2006-12-31", "no IMO text of cargo-tank-size is held for 2006-12-31"),
        ("cargo-tank-size --edition dk-before-1991", "is not held"),
        ("12A --edition dk1991", "The editions are: mepc141."),
        ("--edition dk1919", "Did you mean 'dk1991'?"),
        ("12A --as-of soon", "as-of"),
        ("--format markdown --as-of 2010-01-01", "covers every date"),
    ],
)
def test_what_cannot_be_shown_is_refused(run, asked, complaint):
    status, out, err = run("show", *asked.split())
    assert (status, out) == (2, "")
    assert complaint in err


def test_cases_stand_one_to_a_line_and_a_table_is_a_table(run, tmp_path):
    trial = Trial(
        tmp_path,
        """
        - clause: 1
          table: {columns: [r, f, g], beyond the ends: end value, rows: [[0.0, 0.10, 5 m], [1.0, 0.25, 10 m]]}
          define:
            limit:
              cases:
                - {when: L < 9 m, then: 1 m}
                - {when: L > 20 m, then: {cases: [{when: B < 4 m, then: 2 m}, {otherwise: 3 m}]}}
                - {otherwise: {value: 4 m, assuming: calm}}
              at least: B
        """,
    )
    shown = clause_of(run("show", TRIAL, "--rules", trial.rules).out, "7.1")
    assert [line[20:] for line in shown.splitlines()[2:]] == [
        "a table, interpolated in r; the end values hold beyond its ends",
        "  r    f     g",
        "  0.0  0.10  5 m",
        "  1.0  0.25  10 m",
        "limit =",
        "  when L < 9 m: 1 m",
        "  when L > 20 m:",
        "    when B < 4 m: 2 m",
        "    otherwise: 3 m",
        "  otherwise:",
        "    4 m",
        "    assuming calm",
        "  at least B",
    ]


def test_a_rule_files_text_stays_text_and_within_the_width(run, tmp_path):
    name = "n" * 150
    reading = '{odd: {status: misprint, applied: "\\e[2J gone", why: Because.}}'
    trial = Trial(tmp_path, f"- {{clause: {'9' * 120}, define: {{{name}: 1 m}}, readings: {reading}}}")
    out = run("show", TRIAL, "--rules", trial.rules).out
    assert "\\x1b[2J gone" in out
    assert name in "".join(out.split())
    assert max(map(len, out.splitlines())) <= 100


def test_the_result_goes_to_a_file_but_never_over_a_rule_file(run, tmp_path):
    trial = Trial(tmp_path, "- clause: 1")
    asked, before = ("show", TRIAL, "--rules", trial.rules), trial.file.read_bytes()
    assert run(*asked, "-o", tmp_path / "shown.txt") == (0, "", "")
    assert (tmp_path / "shown.txt").read_text(encoding="utf-8") == run(*asked).out
    assert run(*asked, "-o", trial.file).status == 2
    assert trial.file.read_bytes() == before
