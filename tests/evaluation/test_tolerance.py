"""Two numbers within 1e-9 of each other, relatively, are equal in every comparison."""

import pytest
from support.rulebooks import TRIAL, Formulas, Trial, tanks

RELATIONS = ["<", "<=", "=", "!=", ">=", ">"]
BELOW, EQUAL, ABOVE = ({"<", "<=", "!="}, {"<=", "=", ">="}, {"!=", ">=", ">"})
# A constant on either side and on neither, and limits that are tiny, huge and negative.
FORMS = ["L {} 100 m", "-100 m {} -L", "L {} 5 * B", "L * 1e-12 {} 1e-10 m", "L * 1e12 {} 1e14 m"]


@pytest.fixture(scope="module")
def formulas(tmp_path_factory):
    return Formulas(tmp_path_factory.mktemp("tolerance"), [form.format(each) for form in FORMS for each in RELATIONS])


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("error", "holding"), [(-2e-9, BELOW), (-5e-10, EQUAL), (5e-10, EQUAL), (2e-9, ABOVE)])
def test_every_relation_has_the_same_tolerance(formulas, form, error, holding):
    ship = {"length": 100 * (1 + error), "breadth": 20}
    assert {each for each in RELATIONS if formulas.of(form.format(each), ship)} == holding


def test_a_tank_exactly_on_a_limit_that_rounds_up_has_a_margin_of_zero(tmp_path):
    assert 16.3 / 20 > 0.815
    clauses = """
    - {clause: 1, for each: tanks, require: bottom_clearance >= B / 20}
    - {clause: 2, for each: tanks, require: bottom_clearance < B / 20}
    """
    (ship,) = Trial(tmp_path, clauses).ships({"breadth": 16.3, "tanks": tanks(bottom_clearance=[0.815])})
    tests = [clause["tests"][0] for clause in ship["regulations"][TRIAL]["clauses"].values()]
    assert [(test["verdict"], test["margin"]) for test in tests] == [("complies", 0), ("fails", 0)]
