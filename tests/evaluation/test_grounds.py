"""A result names only what bore on it: the facts that could change it, and the assumptions and readings it used."""

import pytest
from support.rulebooks import Trial, tanks

LISTED = "all-fuel-tanks-listed"
CLAUSES = """
- clause: 1
  applies when:
    any of:
      .1: contract is after 2005-01-01
      .2: contract is none and keel is after 2006-01-01
- clause: 2
  define:
    beam: B_S
  readings:
    which-beam: {status: our reading, applied: The beam is B_S., why: It is the greater.}
- clause: 3
  define:
    gap:
      cases:
        - {when: type is oil_tanker, then: beam / 10}
        - otherwise:
            value: lesser of D_S / 10 and 2 m
            assuming: dry-cargo
- {clause: 4, for each: tanks where use is fuel, require: side_clearance >= gap}
- {clause: 5, only when: DW > 900 t, require: L < 200 m}
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    trial = Trial(tmp_path_factory.mktemp("grounds"), CLAUSES, reports=["gap"])
    ship = {"contract": "2010", "deadweight": 100, "tanks": tanks(use=["fuel", "void"], side_clearance=[1.5, None])}
    return lambda **facts: trial.result(ship | facts)


@pytest.mark.parametrize(
    ("facts", "missing"),
    [
        ({"type": "oil_tanker"}, ["breadth"]),
        ({"type": "other"}, ["depth"]),
        ({"breadth": 20, "depth": 10}, ["type"]),
        ({"type": "other", "depth": 10, "deadweight": None}, ["length", "deadweight"]),
        ({"contract": None}, ["contract", "keel"]),
        ({"contract": "none"}, ["keel"]),
        ({"contract": "2005"}, ["contract"]),
        ({"contract": None, "keel": "2003"}, ["contract"]),
    ],
)
def test_only_the_facts_that_could_change_the_answer_are_asked_for(result, facts, missing):
    found = result(**facts)
    assert (found["verdict"], found["missing"]) == ("undetermined", missing)


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ({"breadth": 12, "depth": 10}, "complies"),
        ({"breadth": 20, "depth": 18}, "fails"),
        ({"type": "other", "tanks": tanks(use=["fuel"], side_clearance=[2])}, "complies"),
        ({"type": "other", "depth": 18, "deadweight": None}, "fails"),
    ],
)
def test_nothing_is_asked_for_when_no_fact_could_change_the_answer(result, facts, verdict):
    found = result(**facts)
    assert (found["verdict"], found["missing"]) == (verdict, [])


def test_a_missing_fact_names_the_members_that_lack_it(result):
    found = result(type="other", depth=10, tanks=tanks(use=["fuel", "void", "fuel"], side_clearance=[3, None, None]))
    assert found["missing_for"] == {"side_clearance": ["C"]}


@pytest.mark.parametrize(
    ("facts", "assumptions", "readings"),
    [
        ({"type": "oil_tanker"}, ["B_S", LISTED], ["which-beam"]),
        ({"type": "oil_tanker", "B_S": 12}, [LISTED], ["which-beam"]),
        ({"type": "other"}, [LISTED, "dry-cargo"], []),
        ({"type": "oil_tanker", "contract": "2001"}, [], []),
    ],
)
def test_assumptions_and_readings_are_listed_where_they_were_used(result, facts, assumptions, readings):
    found = result(breadth=12, depth=10, **facts)
    assert (found["assumptions"], [each["name"] for each in found["readings"]]) == (assumptions, readings)


def test_the_reason_cites_the_limb_that_held(result):
    reason = result(contract="none", keel="2007-03-04")["reason"]
    assert all(words in reason for words in ("no contract", "2007-03-04", "7.1.2"))
    assert "7.1.1" not in reason


def test_a_clause_that_does_not_bind_says_why(result):
    assert "100 t is at most 900 t" in result()["clauses"]["5"]["reason"]


def test_a_route_that_has_failed_asks_for_nothing(tmp_path):
    clauses = """
    - {clause: 1, require: L < 100 m}
    - {clause: 2, require: D_S < 10 m}
    - {clause: 3, alternative to: [1, 2], require: B < 20 m}
    """
    assert Trial(tmp_path, clauses).result({"length": 150})["missing"] == ["breadth"]


def test_a_key_that_a_tank_and_a_pipe_both_lack_names_both(tmp_path):
    clauses = """
    - {clause: 1, for each: tanks, require: bottom_clearance > 1 m}
    - {clause: 2, for each: pipes, require: pipe.bottom_clearance > 1 m}
    """
    result = Trial(tmp_path, clauses).result({"tanks": [{"name": "A"}], "pipes": [{"name": "P", "tank": "A"}]})
    assert result["missing_for"] == {"bottom_clearance": ["A", "P"]}


def test_an_assumed_fact_of_a_tank_names_the_tank(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, for each: tanks, require: not partial_double_bottom}")
    (ship,) = trial.ships({"tanks": tanks(partial_double_bottom=[False, None])})
    assert [each["for"] for each in ship["assumptions"] if each["name"] == "partial_double_bottom"] == [["B"]]
    assert ship["tanks"]["B"]["partial_double_bottom"]["origin"] == "assumed"
