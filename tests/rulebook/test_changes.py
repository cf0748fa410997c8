"""`change`: an amendment that gives only the keys and names that differ."""

import keelrule
import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.examples.cases import read_suite
from keelrule.workbench.examples.holders import holders_of, selected
from support.rulebooks import TRIAL, Trial

FIRST = """
- clause: 1
  except when: DW < 100 t
  define: {limit: 100 m, least: 10 m}
  require: [L <= limit, L >= least]
  readings:
    kept: {status: our reading, applied: This., why: That.}
    settled: {status: unconfirmed, applied: This., why: That.}
- {clause: 2, take: beam, require: B <= widest}
"""
PASSAGES = "format: 1\npassages: common\nshared:\n  beam:\n    define: {widest: 20 m}\n"
FOLLOWS = "follows: first\nin force from: 2005-01-01\nflag: AQ\n"
SECOND = f"""{FOLLOWS}
renumber: {{1: 3}}
change:
  - clause: 3
    define: {{limit: 80 m}}
    without: [except when, settled]
    examples: [{{name: Too long, given: {{length: 81}}, expect: {{verdict: fails}}}}]
  - {{clause: 2, define: {{widest: 15 m}}}}
"""
SHIP = {"flag": "AQ", "length": 90, "breadth": 18, "deadweight": 50}


def made(folder, second):
    trial = Trial(folder, FIRST).add("second", second)
    (trial.rules / "common.yaml").write_text(PASSAGES)
    return trial


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return made(tmp_path_factory.mktemp("changed"), SECOND)


def test_a_changed_figure_keeps_its_requirement_and_leaves_the_older_edition_alone(trial):
    (ship,) = trial.ships(SHIP)
    assert ship["regulations"][TRIAL]["verdict"] == "complies"
    assert {number: each["verdict"] for number, each in ship["national"][TRIAL]["clauses"].items()} == {
        "2": "fails",
        "3": "fails",
    }


def test_the_rest_of_the_clause_stays_but_for_what_it_goes_without(trial):
    clause = load_rulebook(trial.rules).regulations[TRIAL][1].clauses["3"]
    assert [each.name for each in clause.definitions] == ["limit", "least"]
    assert [each.name for each in clause.readings] == ["kept"]
    assert (clause.written_in, clause.changed_in, clause.lost) == (("first", "1"), (("second", "3"),), ())


def test_the_examples_of_a_change_run_in_its_edition(trial):
    rulebook = load_rulebook(trial.rules)
    (case,) = read_suite(rulebook, selected(rulebook, holders_of(rulebook), [TRIAL])).cases.values()
    assert case.home.edition.id == "second"


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ("{clause: 1, define: {limt: 80 m}}", "Did you mean 'limit'?"),
        ("{clause: 1, without: [only when]}", "has no 'only when'"),
        ("{clause: 7, define: {limit: 80 m}}", "has no clause 7"),
    ],
)
def test_a_change_that_would_change_nothing_is_refused(tmp_path, change, told):
    (fault,) = made(tmp_path, f"{FOLLOWS}change: [{change}]").faults()
    assert told in str(fault)


def test_a_regulation_on_request_is_answered_with_all_or_by_name(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, require: L <= 80 m}")
    trial.add("second", "amends: first\nin force from: 2005-01-01\non request: yes")
    fleet = trial.read(SHIP)
    answered = [
        list(keelrule.check(fleet, **asked).to_dict()["ships"][0]["regulations"])
        for asked in ({}, {"all": True}, {"only": "7"})
    ]
    assert answered == [[], [TRIAL], [TRIAL]]
