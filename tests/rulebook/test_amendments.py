"""An edition that names the one it amends, and says only what changes."""

import pytest
from keelrule.rulebook.loader import load_rulebook
from support.rulebooks import TRIAL, Trial

FIRST = """
- {clause: 1, define: {limit: 100 m}}
- {clause: 2, require: L <= limit}
- {clause: 3, only when: DW > 600 t}
- {clause: 3.1, require: B <= 20 m}
- {clause: 3.2, require: D_S <= 10 m}
- {clause: 4, alternative to: 3.1, require: d_S <= 5 m}
- {clause: 9}
- {clause: 9.1, require: GT < 50}
"""
AMENDS = "amends: first\nin force from: 2005-01-01\n"
SECOND = f"""{AMENDS}
number: 8
delete: [9]
renumber: {{3: 10, 3.2: 5, 2: 3}}
replace:
  - {{clause: 1, define: {{limit: 120 m}}}}
  - {{clause: 5, require: D_S <= 15 m}}
add:
  - {{clause: 2, require: L >= 50 m}}
"""
THIRD = "amends: second\nin force from: 2010-01-01\nrenumber: {2: 3, 3: 2}\n"
SHIP = {"length": 110, "breadth": 25, "depth": 12, "draught": 5, "deadweight": 700, "gross_tonnage": 900}


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("amended"), FIRST).add("second", SECOND).add("third", THIRD)


def verdicts(result):
    return {number: clause["verdict"] for number, clause in result["clauses"].items()}


def test_the_amended_edition_stays_as_it_was(trial):
    result = trial.result(SHIP, as_of="2004-12-31")
    assert (result["edition"], result["number"]) == ("first", "7")
    failed = [number for number, verdict in verdicts(result).items() if verdict == "fails"]
    assert failed == ["2", "3", "3.1", "3.2", "9", "9.1"]


def test_clauses_are_deleted_renumbered_replaced_and_added_and_come_in_their_new_order(trial):
    result = trial.result(SHIP, as_of="2005-01-01")
    assert (result["edition"], result["number"]) == ("second", "8")
    assert list(verdicts(result).items()) == [
        ("1", "not_applicable"),
        ("2", "complies"),
        ("3", "complies"),  # kept as it was written, and held to the new limit
        ("4", "complies"),
        ("5", "complies"),
        ("10", "fails"),
        ("10.1", "fails"),
    ]


def test_an_alternative_follows_the_clause_that_it_stands_in_for(trial):
    ships = trial.ships(SHIP, SHIP | {"draught": 6}, SHIP | {"depth": 16}, as_of="2005-01-01")
    assert [ship["verdict"] for ship in ships] == ["complies", "fails", "fails"]


def test_a_sub_clause_keeps_its_parents_condition_and_cites_it_by_the_new_number(trial):
    clause = trial.result(SHIP | {"deadweight": 500}, as_of="2005-01-01")["clauses"]["10.1"]
    assert (clause["verdict"], "600 t" in clause["reason"], "7.3" in clause["reason"]) == (
        "not_applicable",
        True,
        False,
    )


def test_an_amendment_can_be_amended_and_two_clauses_can_swap_numbers(trial):
    result = trial.result(SHIP | {"length": 130}, as_of="2010-01-01")
    assert (result["edition"], result["number"]) == ("third", "8")
    assert (verdicts(result)["2"], verdicts(result)["3"]) == ("fails", "complies")


# What the amendment says, what is underlined, and words of the message.
FAULTS = [
    (AMENDS + "delete: [8]", "8", "has no clause 8"),
    (AMENDS + "renumber: {8: 6}", "8", "has no clause 8"),
    (AMENDS + "renumber: {2: 1}", "renumber", "two clauses would have the number 1"),
    (AMENDS + "replace: [{clause: 8}]", "8", "has no clause 8"),
    (AMENDS + "add: [{clause: 2}]", "2", "there is a clause 2 already"),
    (AMENDS + "delete: [3]", "3.1", "there is no clause 3.1"),
    (AMENDS + "delete: [1]", "limit", "is not defined"),
    (AMENDS + "clauses: [{clause: 1}]", "clauses", "an amendment has no 'clauses'"),
    ("amends: frist\nin force from: 2005-01-01", "frist", "there is no edition"),
    ("amends: second\nin force from: 2005-01-01", "second", "based on each other"),
    ("amends: first\nin force from: 1999-01-01", "amends", "before first"),
    ("amends: first", "edition", "needs the key 'in force from'"),
    (AMENDS + "chosen when: L > 1 m", "chosen when", "only a national edition"),
    ("number: 7\nin force from: 2005-01-01\nclauses: [{clause: 1}]\ndelete: [1]", "delete", "needs an edition"),
]


@pytest.mark.parametrize(("text", "marked", "message"), FAULTS)
def test_a_faulty_amendment_is_refused_at_its_place(tmp_path, text, marked, message):
    (fault,) = Trial(tmp_path, FIRST).add("second", text).faults()
    assert fault.place.excerpt[fault.place.column - 1 :][: fault.place.width] == marked
    assert message in fault.message


def test_a_clause_is_the_same_clause_through_every_change(trial):
    clauses = load_rulebook(trial.rules).regulations[TRIAL][-1].clauses
    assert [clauses[number].identity for number in ("2", "3", "5")] == [
        ("first", "2"),
        ("second", "2"),
        ("first", "3.2"),
    ]


def test_resolution_146_deleted_one_passage_of_the_explanatory_notes():
    issued, amended = load_rulebook().guidance["explanatory-notes"]
    assert issued.clauses.keys() ^ amended.clauses.keys() == {"B 6.3"}
    assert "B 6.3" in issued.clauses
