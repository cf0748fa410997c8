"""`keelrule test`: what an example may say, and what is shown when it fails."""

import json

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.examples.cases import example_problems
from support.rulebooks import HEADING
from support.tested_rules import Rules

CLAUSES = """
- clause: 1
  applies when: keel is on or after 2010-08-01
- clause: 2
  define:
    h: {value: B / 20, at least: 0.5 m}
    half(x): x / 2
    low_tanks: tanks where clearance < h
    later: as_of is after 2005-01-01
  for each: tanks
  require: clearance >= h
  examples:
    - name: Trial
      like: plain
      {}
- clause: 3
  require: bulkheads >= 1
"""
PLAIN = "name: Plain\nbreadth: 20\ntanks: [{name: A, clearance: 1}, {name: B, clearance: 2}]\n"


@pytest.fixture
def rules(tmp_path, run):
    return Rules(tmp_path / "rules", run).write("sample-ships/plain.yaml", PLAIN)


@pytest.fixture
def example(rules):
    return lambda *lines: rules.clauses(CLAUSES.replace("{}", "\n      ".join(lines)))


@pytest.mark.parametrize(
    ("given", "right", "wrong", "actual"),
    [
        ("", "verdict: complies", "verdict: fails", "complies"),
        ("breadth: 21", "verdict: fails", "verdict: not applicable", "fails"),
        ("bulkheads: 0", "verdict of 3: fails", "verdict of 7.3: complies", "fails"),
        ("", "verdict of regulation: undetermined", "verdict of regulation: complies", "undetermined"),
        ("keel: 2010-07-31", "applies: no", "applies: yes", "no"),
        ("", "applies: unknown, missing: [keel]", "applies: unknown, missing: []", "[keel]"),
        ("breadth: ~", "missing: [breadth]", "missing: [breadth, clearance]", "[breadth]"),
        ("", "verdict of 3: undetermined, missing: bulkheads", "missing: bulkheads", "[]"),
        ("", "h: 100 cm", "h: 100.001 cm", "100 cm"),
        ("", "h: 1.01 m ± 0.01", "h: 1.02 +- 0.01 m", "1 m"),
        ("", "h: 1.01 m ± 1 %", "h: 1.02 m ± 1 %", "1 m"),
        ("", "half(-3): -1.5", "half(-3): 1.5", "-1.5"),
        ("breadth: ~", "h: unknown", "h: 0.5 m", "unknown (0.5 m to 5 m)"),
        ("", "clearance: {B: 2 m}", "clearance: {B: 1 m}", "2 m"),
        ("", "clearance: {A: 1 m}", "clearance: {C: 1 m}", "no such member (there are: A, B)"),
        ("tanks: [{name: B, clearance: 1}]", "clearance: 1 m", "clearance: 2 m", "1 m for A; 1 m for B"),
        ("tanks: [{name: C, clearance: 0}]", "low_tanks: [C]", "low_tanks: [A]", "[C]"),
        ("tanks: []", "count of tanks: 0", "clearance: 1 m", "no value, since the ship has no such members"),
        ("keel: 2011-02-03", "keel: 2011-02-03", "keel: none", "2011-02-03"),
        ("type: tanker", "type: tanker", "type: other", "tanker"),
    ],
)
def test_an_expectation_passes_when_right_and_fails_when_wrong(example, given, right, wrong, actual):
    rules = example(f"given: {{{given}}}", f"expect: {{{right}}}", f"and then: [{{expect: {{{wrong}}}}}]")
    first, second = rules.json()["cases"]
    assert first["passed"]
    assert [each["actual"] for each in second["failures"]] == [actual]


def test_a_failure_shows_its_place_both_values_and_the_trace(example):
    status, out, _ = example("given: {breadth: 30}", "expect: {verdict: complies}").test()
    assert status == 1
    assert "first.yaml:21:27: failed: trial first 2: Trial\n  verdict: expected complies, but got fails\n" in out
    assert "clearance >= h [A]: no" in out
    assert "= 30 m / 20, at least 0.5 m" in out
    assert "[B]" not in out
    assert out.endswith("1 case: 0 passed, 1 failed.\n")


def test_verbose_lists_what_passes(example):
    rules = example("expect: {h: 1 m}")
    assert rules.test().status == 0
    assert "passed: trial first 2: Trial" not in rules.test().out
    assert "passed: trial first 2: Trial" in rules.test("--verbose").out


def test_further_cases_are_laid_over_the_example_and_not_over_each_other(example):
    further = "[{given: {breadth: 60}, expect: {h: 3 m}}, {given: {bulkheads: 1}, expect: {h: 2 m}}]"
    assert example("given: {breadth: 40}", "expect: {h: 2 m}", f"and then: {further}").json()["passed"] == 3


def test_the_day_is_the_editions_first_unless_one_is_given(example):
    rules = example("expect: {later: no}", "and then: [{as of: 2005-01-02, expect: {later: yes}}]")
    assert [(each["as_of"], each["passed"]) for each in rules.json()["cases"]] == [
        ("2000-01-01", True),
        ("2005-01-02", True),
    ]


def test_an_example_runs_once_though_amendments_keep_its_clause_and_may_name_another_edition(example):
    further = "[{edition: second, expect: {verdict of 3: complies, verdict of 5: complies}}]"
    rules = example("given: {bulkheads: 0}", "expect: {verdict of 3: fails}", f"and then: {further}")
    amendment = "amends: first\nrenumber: {2: 5}\nreplace: [{clause: 3, require: bulkheads >= 0}]\n"
    rules.write("trial/second.yaml", HEADING.replace("first", "second").replace("2000", "2020") + amendment)
    assert [(each["edition"], each["passed"]) for each in rules.json()["cases"]] == [("first", True), ("second", True)]


def test_a_passage_runs_in_the_first_edition_that_takes_it_or_the_one_named(rules):
    rules.write(
        "definitions/common.yaml",
        """
        format: 1
        passages: common
        shared:
          doubling:
            define: {doubled: 2 * base}
            examples:
              - {name: Twice, expect: {doubled: 2}, and then: [{regulation: other, expect: {doubled: 6}}]}
        """,
    )
    rules.clauses("- {clause: 1, source: A print, take: doubling, define: {base: 1}}")
    heading = HEADING.replace("trial", "other").replace("7", "8")
    rules.clauses("- {clause: 1, take: doubling, define: {base: 3}}", heading, "other/first.yaml")
    assert [(each["regulation"], each["passed"]) for each in rules.json()["cases"]] == [
        ("trial", True),
        ("other", True),
    ]
    assert rules.json("--only", "8")["passed"] == rules.json("--only", "common")["passed"] == 2
    clause = load_rulebook(rules.folder).regulations["trial"][0].clauses["1"]
    assert ([each.passage for each in clause.examples], clause.source) == (["doubling"], "A print")


def test_facts_checks_and_editions_have_examples_and_only_selects_them(example):
    rules = example("expect: {h: 5 m}").facts(
        "    span: {unit: m, derived: X_f - X_a, examples: [{name: Derived, expect: {span: 3 m},\n"
        "      given: {tanks: [{name: A, X_a: 1, X_f: 4}]}}]}\n"
        "checks:\n  has-length:\n    for each: tanks\n    about: X_f\n    require: X_f > X_a\n    examples:\n"
        "      - {name: Flat, given: {tanks: [{name: A, X_a: 1, X_f: 1}]}, expect: {refused: yes},\n"
        "         and then: [{given: {tanks: [{name: A, X_f: ~}]}, expect: {refused: no}}]}\n"
    )
    rules.write(
        "editions/old.yaml",
        """
        format: 1
        edition: old
        flag: DK
        chosen when: keel is before 1990-01-01
        may apply when: type is tanker
        not held: [trial]
        examples:
          - {name: Old, given: {keel: 1989-12-31, type: other}, expect: {chosen: yes, applies: no}}
        """,
    )
    counts = {part: rules.json("--only", part) for part in ("facts", "editions", "trial")}
    assert [(each["passed"], each["failed"]) for each in counts.values()] == [(3, 0), (1, 0), (0, 1)]
    status, _, err = rules.test("--only", "fact")
    assert status == 2
    assert "Did you mean 'facts'?" in err


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("expects: {h: 1 m}", "'expects' is not a key of an example. Did you mean 'expect'?"),
        ("expect: {}", "the example expects nothing."),
        ("expect: {verdict: comply}", "'comply' cannot be the result here. Did you mean 'complies'?"),
        ("expect: {verdikt: fails}", "Did you mean 'verdict'?"),
        ("expect: {verdict of 9: fails}", "trial (first) has no clause 9."),
        ("expect: {verdict of 1: fails}", "clause 1 requires nothing, so it has no verdict."),
        ("expect: {h: 1}", "the value is a length (m), but the example expects a plain number. Give it in m,"),
        ("expect: {h: 1 m ± 1 t}", "but the example expects a mass (t)."),
        ('expect: {h: "0,5 m"}', "'0,5 m' has a comma in it."),
        ("expect: {h: about 1 m}", "'about 1 m' is not a number."),
        ("expect: {h: {A: 1 m}}", "'h' is the whole ship's"),
        ("expect: {h: ~}", "'h' takes one value."),
        ("expect: {hight: 1 m}", "'hight' is not defined."),
        ("expect: {missing: [bredth]}", "'bredth' is not a key of the ship file. Did you mean 'breadth'?"),
        ("expect: {refused: yes}", "only a check can refuse a ship."),
        ("expect: {chosen: yes}", "first is not a national edition."),
        ("expect: {h: 1 m}\n      edition: frist", "cannot run in the edition 'frist'. Did you mean 'first'?"),
        ("expect: {h: 1 m}\n      given: {bredth: 3}", "Did you mean 'breadth'?"),
        ("expect: {h: 1 m}\n      given: {tanks: [{name: A}, {name: A}]}", "is given to two tanks."),
    ],
)
def test_a_malformed_example_is_an_error_of_test_and_lint_but_not_of_loading(example, line, message):
    rules = example(line)
    (problem,) = example_problems(load_rulebook(rules.folder))
    assert message in problem.one_line()
    assert problem.place.line in (20, 21)
    status, out, err = rules.test()
    assert (status, out) == (2, "")
    assert problem.message in err


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("plane", PLAIN, "there is no sample ship 'plain'."),
        ("plain", "- 1\n", "plain.yaml must hold one ship."),
        ("plain", "name: A\nname: B\n", "plain.yaml:2:1"),
        ("plain", "breadth: wide\n", "plain.yaml:1:10"),
    ],
)
def test_a_sample_ship_that_is_lacking_or_bad_is_named(example, name, text, message):
    rules = example("expect: {h: 1 m}")
    (rules.folder / "sample-ships" / "plain.yaml").unlink()
    status, _, err = rules.write(f"sample-ships/{name}.yaml", text).test()
    assert status == 2
    assert message in err


BRANCHES = """
- clause: 1
  define:
    limit:
      cases:
        - {when: type is tanker, then: {lesser of: [B, 30 m], at least: 5 m}}
        - otherwise: {value: B, at most: 9 m}
    large:
      any of: [B > 50 m, bulkheads > 3]
  examples: [{}]
- clause: 2
  only when: type is other
  attested by: surveyor
"""


def unreached(rules, *examples):
    written = ", ".join(f"{{name: A, given: {{{given}}}, expect: {{{expect}}}}}" for given, expect in examples)
    coverage = rules.clauses(BRANCHES.replace("{}", written)).json()["coverage"]
    branches = [f"{each['lack']}: {each['text']}" for each in coverage["unreached_branches"]]
    return [each["of"] for each in coverage["unreached_clauses"]], branches


def test_what_no_expected_result_rests_on_is_reported_as_unreached(rules):
    assert unreached(rules, ("type: tanker, breadth: 60", "limit: 30 m, verdict of 2: not_applicable")) == (
        ["trial first 2"],
        [
            "this otherwise is never taken: at most",
            "this floor never governs: at least",
            "this is never the lesser: B",
            "this ceiling always governs: at most",
            "this ceiling never governs: at most",
            "this limb never holds: B > 50 m",
            "this limb never holds: bulkheads > 3",
        ],
    )


def test_examples_of_every_branch_leave_nothing_unreached(rules):
    assert unreached(
        rules,
        ("type: tanker, breadth: 60", "limit: 30 m, large: yes"),
        ("type: tanker, breadth: 4, bulkheads: 4", "limit: 5 m, large: yes"),
        ("type: other, breadth: 4", "limit: 4 m, verdict of 2: needs_attestation"),
        ("type: other, breadth: 10", "limit: 9 m"),
    ) == ([], [])


def test_the_examples_of_an_edition_in_a_subfolder_are_run(run, rules_copy):
    asked = "test", "--only", "editions", "--rules", rules_copy, "--format", "json"
    before = json.loads(run(*asked).out)["cases"]
    (folder := rules_copy / "editions" / "danish").mkdir()
    for path in list(folder.parent.glob("dk*.yaml")):
        path.rename(folder / path.name)
    assert len(json.loads(run(*asked).out)["cases"]) == len(before) > 0
