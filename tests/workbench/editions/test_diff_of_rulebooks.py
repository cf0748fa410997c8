"""`diff` between two rulebooks, and the algebra that tells a reworded formula from a changed one."""

import json
import subprocess
import sys

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.editions.rulebook_comparison import compare_rulebooks
from support import FUEL
from support.rulebooks import TRIAL, Trial

REWORDED = [
    ("L / 10", "0.1 * L"),
    ("2000 mm", "2 m"),
    ("L + B", "B + L"),
    ("(L + B) / 2", "0.5 * B + 50 % * L"),
    ("(L - B) * (L + B)", "L^2 - B^2"),
    ("L / B >= 5", "not L < 5 * B"),
    ("keel is after 2000-12-31", "keel is on or after 2001-01-01"),
    ("longitudinal_bulkheads > 1", "longitudinal_bulkheads >= 2"),
    ("type is not other", "type is oil_tanker or combination_carrier or self_elevating_drilling_unit"),
    ("lesser of L and 2 m", "{value: L, at most: 2 m}"),
    ("lesser of L and 2 m", "{cases: [{when: L < 2 m, then: L}, {otherwise: 2 m}]}"),
    ("sum of volume / 2 over tanks where z > 1 m", "sum of 0.5 * volume over tanks where z - 1 m > 0 m"),
    ("tanks where z / 2 > 1 m", "tanks where z > 2 m"),
    ("L > 7 m", "L > only_new"),
    ("edited / 2", "0.5 * edited"),
]
CHANGED = [
    ("L / 10", "0.11 * L", "10 m becomes 11 m where L is 100 m"),
    ("L - B", "B - L", "becomes"),
    ("2 m", "2.0000001 m", ""),
    ("2 m", "2 m²", ""),
    ("L < 100 m", "L <= 100 m", "for instance where L is 100 m"),
    ("keel is after 2001-01-01", "keel is on or after 2001-01-01", "keel is 2001-01-01"),
    ("lesser of L and 2 m", "greater of L and 2 m", "becomes"),
    ("L / 10", "{value: 0.1 * L, assuming: calm}", ""),
    ("tanks where z > 1 m", "tanks where z > 2 m", ""),
    ("sum of volume over tanks", "sum of 2 * volume over tanks", ""),
    ("contract is before 2001-01-01", "not contract is on or after 2001-01-01", "contract is none"),
    ("edited", "2 * edited", "becomes"),
]
UNDECIDED = [
    ("2 * (sum of volume over tanks)", "sum of 2 * volume over tanks"),
    ("any of tanks", "(count of tanks) > 0"),
    ("tanks where z > 1 m", "{value: tanks where z > 1 m, if none: unknown}"),
]


@pytest.fixture(scope="module")
def likeness(tmp_path_factory):
    pairs = [*REWORDED, *(each[:2] for each in CHANGED), *UNDECIDED]
    books = []
    for side, names in enumerate(["edited: 1 m", "edited: 2 m, only_new: 7 m"]):
        clauses = "".join(f"- clause: {at}\n  define:\n    v{at}: {pair[side]}\n" for at, pair in enumerate(pairs))
        trial = Trial(tmp_path_factory.mktemp("side"), f"{clauses}- {{clause: 99, define: {{{names}}}}}")
        books.append(load_rulebook(trial.rules))
    (change,) = compare_rulebooks(*books).changed
    return dict(zip(pairs, change.comparison.clauses, strict=False))


@pytest.mark.parametrize("pair", REWORDED)
def test_a_formula_that_is_proved_the_same_leaves_its_clause_unchanged(likeness, pair):
    assert (likeness[pair].fate, [each.likeness.finding for each in likeness[pair].reworded]) == (
        "unchanged",
        ["reworded"],
    )


@pytest.mark.parametrize(("old", "new", "example"), CHANGED)
def test_a_formula_that_gives_another_value_has_changed(likeness, old, new, example):
    (difference,) = likeness[old, new].differences
    assert difference.likeness.finding == "changed"
    assert example in difference.likeness.example()


@pytest.mark.parametrize("pair", UNDECIDED)
def test_a_formula_that_is_not_proved_the_same_counts_as_changed(likeness, pair):
    assert likeness[pair].fate == "changed"
    assert [each.likeness.finding for each in likeness[pair].differences] == ["not proved the same"]


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def test_a_copy_does_not_differ(run, rules_copy):
    status, out, _ = run("diff", "--rules", rules_copy)
    assert (status, "No rule differs." in out) == (0, True)


def test_facts_definitions_tables_and_headings_are_compared(run, as_json, rules_copy):
    edit(rules_copy / "facts.yaml", "assumed: 1000 kg/m³", "assumed: 990 kg/m³")
    edit(rules_copy / "checks.yaml", "0.5 * B <= B_S", "B / 2 <= B_S")
    edit(rules_copy / "definitions" / "ship-classes.yaml", "2010-08-01", "2011-08-01")
    edit(rules_copy / "definitions" / "damage-probabilities.yaml", "0.25, 0.217", "0.25, 0.271")
    edit(rules_copy / "editions" / "mepc248.yaml", "from: 2016-01-01", "from: 2016-02-01")
    found = as_json("diff", "--rules", rules_copy)
    assert [(each["of"], each["key"], each["finding"]) for each in found["facts"]] == [
        ("fact fuel_density", "assumed", "changed"),
        ("check breadths-agree", "require", "reworded"),
    ]
    changes = {
        each["regulation"]: [clause["new"] for clause in each["changed"]] + [key["key"] for key in each["heading"]]
        for each in found["changed"]
    }
    assert changes == {
        "ship-classes": ["28.9"],
        FUEL: ["11.6.3"],
        "accidental-outflow": ["8.3"],
        "damage-stability": ["in force from"],
    }
    one = as_json("diff", "12A", "--rules", rules_copy)
    assert ([each["regulation"] for each in one["changed"]], one["facts"]) == (["ship-classes", FUEL], found["facts"])
    lines = [line.split() for line in run("diff", "--old-rules", rules_copy).out.splitlines()]
    assert ["0.25", "0.271", "0.217"] in lines
    assert ["old", "2016-02-01"] in lines


def test_an_added_edition_is_shown_against_the_one_it_amends(run, tmp_path):
    old, new = (
        Trial(tmp_path / name, "- {clause: 1, require: L < 5 m}\n- {clause: 2, require: L / 2 > B}") for name in "ab"
    )
    changes = "replace: [{clause: 1, require: L < 6 m}, {clause: 2, require: L > 2 * B}]"
    new.add("second", f"amends: first\nin force from: 2005-01-01\n{changes}")
    out = run("diff", "--rules", new.rules, "--old-rules", old.rules).out
    changed, reworded = out.split("Only reworded")
    assert ("trial second is added" in changed, "L < 6 m" in changed, "L > 2 * B" in reworded) == (True, True, True)
    assert "trial second is removed" in run("diff", TRIAL, "--rules", old.rules, "--old-rules", new.rules).out
    found = json.loads(run("diff", TRIAL, "first", "second", "--rules", new.rules, "--format", "json").out)
    assert [[each["new"] for each in found[key]] for key in ("changed", "reworded", "unchanged")] == [
        ["1"],
        ["2"],
        ["2"],
    ]


@pytest.mark.parametrize("arguments", [(), (FUEL,), (FUEL, "mepc141")])
def test_with_nothing_to_compare_it_says_what_to_name(run, arguments):
    status, out, err = run("diff", *arguments)
    assert (status, out, "--rules" in err) == (2, "", True)


def test_show_does_not_import_sympy():
    program = "import sys; from keelrule.cli import main; main(['show', '26']); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).returncode == 0


def test_the_members_that_a_value_is_given_for_are_compared(as_json, rules_copy):
    edit(
        rules_copy / "hypothetical-outflow" / "mepc117.yaml",
        "naming: oil_tanks where side_breached",
        "naming: oil_tanks",
    )
    changed = as_json("diff", "--rules", rules_copy)["changed"]
    assert {key["key"] for each in changed for key in each["heading"]} == {"naming of O_c"}
