from dataclasses import replace

import pytest
from keelrule.files.yaml_reader import read_documents
from keelrule.language.syntax import Quantity
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.formulas import FORMULA
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.provisions import Provision, provisions
from keelrule.workbench.editions.equivalence import same_formula


def provision(text):
    problems = Problems()
    (document,) = read_documents(f"formula: {text}".encode(), "formula.yaml")
    formula = FORMULA.read(document.root.values["formula"], "formula", problems)
    problems.raise_any()
    return Provision("require", None, formula)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("2.0 m", "2 m"),
        ("0.07 m", "70 mm"),
        ("75 % * L", "L*0.75"),
        ("a + (b + c)", "c + b + a"),
        ("L >= 5 m", "5 m <= L"),
        ("a = b", "b = a"),
        ("a < b < c", "b < c and a < b"),
        ("a and b and c", "{all of: [c, b and a]}"),
        ("{any of: {.a: x, .b: y}}", "{any of: {.1: y, .2: x}}"),
        ("lesser of a and b", "{lesser of: [b, a]}"),
        ("not not a", "a"),
        ("use is cargo or slop", "use is slop or cargo"),
        ("{cases: [{when: a, then: 1}, {when: b, then: 2}]}", "{cases: [{when: b, then: 2}, {when: a, then: 1}]}"),
        ("sum of p.z over p in tanks where p.y > y", "sum of q.z over q in tanks where q.y > y"),
        ("{words: [tar, wax]}", "{words: [wax, tar]}"),
    ],
)
def test_how_a_formula_is_written_does_not_count(one, other):
    assert same_formula(provision(one), provision(other))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("2 m", "2.00001 m"),
        ("2 m", "2 m²"),
        ("a - b", "b - a"),
        ("a / b", "b / a"),
        ("a + a + b", "a + b"),
        ("a < b", "a <= b"),
        ("a < b", "a > b"),
        ("a and (b or c)", "(a and b) or c"),
        ("not a", "a"),
        ("keel is after 2001-01-01", "keel is on or after 2001-01-01"),
        ("(L in m)", "(L in mm)"),
        ("{value: a, at least: b}", "{value: a, at most: b}"),
        ("{value: a, assuming: calm}", "a"),
        ("{value: tanks, if none: unknown}", "tanks"),
        ("{cases: [{when: a, then: 1}, {when: b, then: 2}]}", "{cases: [{when: a, then: 2}, {when: b, then: 1}]}"),
        ("{cases: [{when: a, then: 1}, {otherwise: 2}]}", "{cases: [{when: a, then: 1}, {otherwise: 3}]}"),
        ("{words: [tar]}", "{words: [tar], complete: no}"),
        (
            "any of p in tanks where any of q in tanks where p.z < q.z",
            "any of p in tanks where any of q in tanks where q.z < p.z",
        ),
    ],
)
def test_what_a_formula_says_counts(one, other):
    assert not same_formula(provision(one), provision(other))


def misprints(formula):
    """The formula with one leaf altered, for each leaf."""
    if formula.op == "quantity":
        yield replace(formula, value=Quantity(str(float(formula.value.digits) + 0.001), formula.value.unit))
    elif formula.op == "date":
        yield replace(formula, value=formula.value + 1)
    elif formula.op == "name":
        yield replace(formula, value="misprinted")
    elif formula.op == "member":
        yield replace(formula, value=(formula.value[0], "misprinted"))
    for at, operand in enumerate(formula.args if formula.op != "table" else ()):
        for altered in misprints(operand):
            yield replace(formula, args=(*formula.args[:at], altered, *formula.args[at + 1 :]))


def test_any_figure_date_or_name_altered_in_the_real_rules_is_a_change():
    clauses = (clause for edition in load_rulebook().editions() for clause in edition.clauses.values())
    written = {each.formula: each for clause in clauses for each in provisions(clause) if each.formula}
    altered = [(each, replace(each, formula=other)) for each in written.values() for other in misprints(each.formula)]
    assert len(altered) > 500
    assert [one.clause.citation for one, other in altered if same_formula(one, other)] == []
