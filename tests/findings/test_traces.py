"""`explain` leads from any value or clause down to the lines of the ship file."""

import json
from pathlib import Path

import pytest
from support import CARGO, EXAMPLES, FUEL
from support.rulebooks import TRIAL, Trial, tanks

CLAUSES = """
- clause: 1
  define:
    gap:
      cases:
        - {when: L < 100 m, then: D_S / 10}
        - otherwise: B_S / 20
- clause: 2
  define:
    fuel: sum of capacity over tanks where use is fuel
- {clause: 3, for each: tanks where use is fuel, require: z >= gap}
"""
SHIP = {
    "length": 150,
    "breadth": 30,
    "depth": 12,
    "tanks": tanks(use=["fuel", "void", "fuel"], volume=[100, 7, 50], z=[2, 0, 1]),
}


def flattened(steps):
    for step in steps:
        yield step
        yield from flattened(step.get("steps", ()))


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("traces"), CLAUSES)


@pytest.fixture
def explain(run, trial):
    def explain(name, *options, ship=SHIP):
        done = run("explain", trial.ship_file(ship), TRIAL, name, "--rules", trial.rules, "--format", "json", *options)
        assert (done.status, done.err) == (0, "")
        return json.loads(done.out)["ships"][0]

    return explain


def test_a_step_has_its_clause_formula_numbers_and_the_case_that_was_taken(explain):
    (step,) = explain("gap")["steps"]
    assert (step["value"], step["unit"], step["clause"]) == (1.5, "m", "7.1")
    assert (step["formula"], step["substituted"], step["case"]) == ("B_S / 20", "30 m / 20", ["not L < 100 m"])
    assert {each["name"]: each["origin"] for each in flattened(step["steps"])} == {
        "L": "given",
        "B_S": "assumed",
        "B": "given",
    }


def test_a_sum_shows_each_term_and_no_member_that_does_not_count(explain):
    (step,) = explain("fuel")["steps"]
    assert step["substituted"] == "98 m³ + 49 m³"
    capacities = [(each["for"], each["origin"]) for each in step["steps"] if each["name"] == "capacity"]
    assert capacities == [("A", "derived"), ("C", "derived")]


def test_a_trace_shows_which_fact_is_missing(explain):
    (step,) = explain("gap", ship={"length": 50})["steps"]
    assert step["value"] is None
    assert [each["name"] for each in step["steps"] if each["origin"] == "missing"] == ["D_S"]


@pytest.mark.parametrize("name", ["3", "7.3"])
def test_a_clause_is_traced_for_each_member(explain, name):
    found = explain(name)
    assert found["clause"]["verdict"] == "fails"
    assert [(step["for"], step["substituted"], step["value"]) for step in found["steps"]] == [
        ("A", "2 m >= 1.5 m", True),
        ("C", "1 m >= 1.5 m", False),
    ]


def test_a_trace_can_be_cut_to_one_member_and_one_level(explain):
    steps = flattened(explain("3", "--for", "C", "--depth", 1)["steps"])
    assert {(step["name"], step["for"]) for step in steps} == {("z >= gap", "C"), ("gap", None), ("z", "C")}


def test_every_input_points_to_where_the_ship_file_gives_it(explain, trial):
    given = [step for step in flattened(explain("3")["steps"]) if step.get("origin") == "given"]
    assert [(step["name"], step["value"]) for step in given] == [("L", 150), ("B", 30), ("z", 2), ("z", 1)]
    path = trial.ship_file(SHIP)
    for step in given:
        file, line, column = step["place"].rsplit(":", 2)
        typed = path.read_text("utf-8").splitlines()[int(line) - 1][int(column) - 1 :]
        assert (file, typed.startswith(f"{step['value']:g}")) == (str(path), True)


@pytest.mark.parametrize("formula", ["L is not given", "contract is not none"])
def test_a_denied_state_can_be_explained(run, tmp_path, formula):
    trial = Trial(tmp_path, f"- {{clause: 1, define: {{x: {formula}}}}}")
    done = run("explain", trial.ship_file({}), TRIAL, "x", "--rules", trial.rules)
    assert (done.status, done.err) == (0, "")


@pytest.mark.parametrize(("example", "regulation"), [("barge", CARGO), ("cargo-ship", FUEL)])
def test_the_trace_of_the_outflow_ends_at_constants_and_at_lines_of_the_ship_file(run, example, regulation):
    path = EXAMPLES / f"{example}.yaml"
    (ship,) = json.loads(run("explain", path, regulation, "O_M", "--format", "json").out)["ships"]
    (checked,) = json.loads(run("check", path, "--only", regulation, "--format", "json").out)["ships"]
    assert ship["steps"][0]["value"] == checked["regulations"][regulation]["values"]["O_M"]["value"]

    lines, inputs, shown = path.read_text("utf-8").splitlines(), set(), set()
    for step in flattened(ship["steps"]):
        if step.get("repeated"):
            assert step["name"] in shown
        elif step.get("origin") == "given":
            file, line, column = step["place"].rsplit(":", 2)
            key, typed = lines[int(line) - 1][: int(column) - 1], lines[int(line) - 1][int(column) - 1 :]
            assert Path(file) == path
            assert not step["unit"] or float(typed.split()[0]) == pytest.approx(step["value"])
            inputs.add(key.strip(" :"))
        else:
            assert step["formula"]
            assert step["clause"] or step["origin"] in ("assumed", "derived")
        shown.add(step["name"])
    assert inputs >= {"length", "breadth", "depth", "draught", "volume", "X_a", "X_f", "Z_l", "Z_u", "Y_p", "Y_s", "z"}


def test_explaining_cases_with_missing_facts_prints_no_numpy_warning(run, tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, define: {x: {cases: [{when: L / B > 1, then: 2}, {otherwise: 3}]}}}")
    done = run("explain", trial.ship_file({}), TRIAL, "x", "--rules", trial.rules)
    assert (done.status, done.err) == (0, "")


def test_see_above_points_to_something_that_is_shown(run):
    asked = ("explain", EXAMPLES / "barge.yaml", CARGO, "O_M", "--depth", 1, "--format", "json")
    steps = json.loads(run(*asked).out)["ships"][0]["steps"][0]["steps"]
    assert [step["name"] for step in steps if step.get("repeated")] == []
