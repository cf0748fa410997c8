"""Findings that an author has accepted with a reason."""

import json

import pytest
from support.rulebooks import TRIAL, Trial

STEPS = """
  define:
    low:
      cases: [{when: L < 50 m, then: 1 m}, {when: 50 m <= L < 90 m, then: 2 m}, {otherwise: 3 m}]
    high:
      cases: [{when: L < 70 m, then: 5 m}, {otherwise: 3 m}]
"""
CLAUSE = "- clause: 1" + STEPS + "  require: low <= B <= high\n"
JUMPS = ["1 m to 2 m", "2 m to 3 m", "5 m to 3 m"]


def acknowledging(*entries):
    return "  acknowledged:\n" + "".join(f"    - {{{each}, why: The text has it so.}}\n" for each in entries)


@pytest.fixture
def lint(tmp_path, run):
    def lint(clauses, *options, files=()):
        trial = Trial(tmp_path, CLAUSE)
        head = trial.file.read_text("utf-8").partition("clauses:")[0]
        trial.file.write_text(f"{head}clauses:\n{clauses}", "utf-8")
        for name, text in files:
            (trial.rules / name).write_text(text, "utf-8")
        (tmp_path / "translations").mkdir(exist_ok=True)
        return json.loads(run("lint", "--rules", trial.rules, "--format", "json", *options).out)["findings"]

    return lint


def coded(findings, code):
    return [each for each in findings if each["code"] == code]


def jumps(findings):
    return [each["message"].partition("from ")[2].partition(",")[0] for each in coded(findings, "jump")]


@pytest.mark.parametrize(
    ("narrowed", "left"),
    [
        ("", []),
        (", in: low", JUMPS[2:]),
        (", in: [low, high]", []),
        (", at: 3m", JUMPS[:1]),
        (", in: low, at: 3 m", JUMPS[::2]),
    ],
)
def test_only_what_is_acknowledged_is_left_out(lint, narrowed, left):
    found = lint(CLAUSE + acknowledging("finding: jump" + narrowed))
    assert jumps(found) == left
    assert coded(found, "no-example")
    assert coded(found, "acknowledged") + coded(found, "acknowledges-nothing") == []


def test_verbose_lists_it_as_a_note_with_its_reason(lint):
    (note,) = coded(lint(CLAUSE + acknowledging("finding: no-example"), "--verbose"), "acknowledged")
    assert (note["severity"], note["message"]) == ("note", "the clause has no example.")
    assert note["remedy"] == "Acknowledged: The text has it so."


def test_each_name_that_matches_nothing_is_a_warning(lint):
    (warning,) = coded(lint(CLAUSE + acknowledging("finding: jump, in: [low, hihg]")), "acknowledges-nothing")
    assert warning["severity"] == "warning"
    assert warning["message"] == "there is no finding 'jump' in 'hihg' to acknowledge here."


def test_a_misspelt_key_does_not_widen_it(lint):
    found = lint(CLAUSE + acknowledging("finding: jump, inn: low"))
    assert jumps(found) == JUMPS
    assert coded(found, "unknown-key")


def test_a_clause_cannot_answer_for_another(lint):
    found = lint(CLAUSE + "- clause: 2\n" + acknowledging("finding: jump"))
    assert jumps(found) == JUMPS
    assert coded(found, "acknowledges-nothing")


def test_a_passage_answers_for_itself_and_its_taker_cannot(lint):
    passage = "format: 1\npassages: steps\nshared:\n steps:" + STEPS + acknowledging("finding: jump, in: low")
    found = lint("- clause: 1\n  take: steps\n" + acknowledging("finding: jump"), files=[("steps.yaml", passage)])
    assert jumps(found) == JUMPS[2:]
    assert [each["context"] for each in coded(found, "acknowledges-nothing")] == ["clause 1"]


def test_it_lasts_through_an_amendment_that_renumbers_the_clause(lint):
    second = f"format: 1\nregulation: {TRIAL}\nedition: second\nin force from: 2030-01-01\namends: first\n"
    found = lint(CLAUSE + acknowledging("finding: jump"), files=[("second.yaml", second + "renumber: {1: 4}\n")])
    assert {each["severity"] for each in found} == {"warning"}
    assert coded(found, "acknowledges-nothing") == []


def test_our_own_acknowledgements_all_match(run):
    found = json.loads(run("lint", "--format", "json", "--verbose").out)["findings"]
    assert coded(found, "acknowledged")
    assert coded(found, "acknowledges-nothing") == []
