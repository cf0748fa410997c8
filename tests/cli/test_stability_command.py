"""`keelrule stability`, and intact stability calculated from a loading."""

import json
import math

import pytest
from pytest import approx

BM = 20**2 / (12 * 6)
MIDDLE = {"x": [35, 65], "y": [-10, 10], "z": [0, 12]}
OVERLOADED = [{"name": "Laden", "at": "sea", "weights": [{"mass": 12700, "x": 50, "y": 0, "z": 6}]}]


def barge(kg=6, mass=12300, **changes):
    """100 by 20 by 12 m, floating at 6 m."""
    return {
        "name": "Barge",
        "type": "oil_tanker",
        "deadweight": 9000,
        "delivery": "2012-05-01",
        "length": 100,
        "breadth": 20,
        "depth": 12,
        "hull": "box",
        "lightship": {"mass": mass, "x": 50, "y": 0, "z": kg},
        "tanks": [{"name": "Engines", "use": "machinery", "box": MIDDLE}],
        "conditions": [{"name": "Laden", "at": "sea", "weights": []}],
    } | changes


@pytest.fixture
def floated(run, ship_file):
    def floated(ship, *options):
        done = run("stability", ship_file(ship), "--condition", "Laden", "--format", "json", *options)
        return done.status, json.loads(done.out)

    return floated


def test_the_position_and_the_curve_are_those_of_the_box(floated):
    status, found = floated(barge())
    assert (status, found["outcome"], list(found["GZ"])) == (0, "floats", [str(each) for each in range(0, 65, 5)])
    assert [found[key] for key in ("draught", "trim", "heel", "GM0")] == approx([6, 0, 0, BM - 3], abs=1e-6)
    assert found["GZ"]["30"] == approx((BM - 3 + BM / 6) / 2, abs=1e-5)


def test_a_weight_aft_and_to_starboard_trims_by_the_stern_and_heels_to_starboard(floated):
    weights = [{"mass": 10, "x": 0, "y": -10, "z": 6}]
    _, found = floated(barge(mass=12290, conditions=[{"name": "Laden", "weights": weights}]))
    assert found["trim"] == approx(100 * 500 / 12300 / (100**2 / 72 - 3), rel=1e-3)
    assert found["heel"] == approx(math.degrees(100 / 12300 / (BM - 3)), rel=2e-3)


@pytest.mark.parametrize(("own", "taken"), [({}, 0.85), ({"permeability": 0.5}, 0.5)])
def test_a_flooded_space_takes_its_own_permeability_or_else_the_regulations(floated, own, taken):
    tanks = [{"name": "Engines", "use": "machinery", "box": MIDDLE} | own]
    _, found = floated(barge(tanks=tanks), "--flood", "Engines", "--flood", "Engines")
    assert (found["flooded"], found["draught"]) == ({"Engines": taken}, approx(600 / (100 - 30 * taken)))


@pytest.mark.parametrize(("ship", "outcome"), [(barge(conditions=OVERLOADED), "sinks"), (barge(kg=12), "capsizes")])
def test_a_ship_that_is_lost_is_said_to_be(run, ship_file, floated, ship, outcome):
    status, found = floated(ship)
    assert (status, found["outcome"], found["draught"]) == (1, outcome, None)
    assert f"The ship {outcome}" in run("stability", ship_file(ship), "--condition", "Laden").out


def test_a_loll_is_said_in_the_language_asked_for(run, ship_file):
    done = run("stability", ship_file(barge(kg=3 + BM + 0.1)), "--condition", "Laden", "--lang", "de")
    assert (done.status, "instabil" in done.out, "10,74°" in done.out) == (0, True, True)  # tan² = 0.2 / BM


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"lightship": {"mass": 9000, "x": 50, "y": 0}}, ["z"]),
        ({"conditions": [{"name": "Laden", "GM0": 1}]}, ["weights", "fillings"]),
        ({"conditions": [{"name": "Laden", "fillings": [{"tank": "Engines", "fraction": 0.5}]}]}, ["density"]),
        ({"tanks": [{"name": "Engines", "box": MIDDLE}]}, ["use"]),
        ({"tanks": [{"name": "Engines", "use": "void"}]}, ["box"]),
    ],
)
def test_missing_facts_are_named(floated, changes, missing):
    status, found = floated(barge(**changes), "--flood", "Engines")
    assert (status, found["outcome"], found["missing"]) == (3, "undetermined", missing)


@pytest.mark.parametrize(
    ("options", "meant"),
    [(("--condition", "Ladn"), "'Laden'"), (("--condition", "Laden", "--flood", "engine"), "'Engines'")],
)
def test_an_unknown_name_gets_a_suggestion(run, ship_file, options, meant):
    done = run("stability", ship_file(barge()), *options)
    assert (done.status, done.out, meant in done.err) == (2, "", True)


def test_one_of_several_ships_must_be_named(run, ship_file):
    asked = "stability", ship_file(barge(), barge(kg=12, name="Other")), "--condition", "Laden"
    assert [run(*asked, *more).status for more in ((), ("--ship", "Barge"), ("--ship", "Other"))] == [2, 0, 1]


@pytest.mark.parametrize(
    ("ship", "verdict"),
    [
        (barge(openings=[]), "complies"),
        (barge(), "undetermined"),
        (barge(openings=[{"name": "Vent", "x": 50, "y": 9, "z": 10, "closure": "none"}]), "fails"),
        (barge(openings=[{"name": "Vent", "x": 50, "y": 9, "z": 10, "closure": "weathertight"}]), "complies"),
        (barge(kg=12, openings=[]), "fails"),
        (barge(conditions=OVERLOADED, openings=[]), "fails"),
    ],
)
def test_the_criteria_at_sea_are_judged_on_the_calculated_curve(run, ship_file, ship, verdict):
    done = run("check", ship_file(ship), "--only", "intact-stability", "--format", "json")
    assert json.loads(done.out)["ships"][0]["regulations"]["intact-stability"]["clauses"]["1.2"]["verdict"] == verdict


def test_a_name_in_the_json_cannot_steer_a_terminal(run, ship_file):
    ship = barge(name="A\u202eB", conditions=[{"name": "Light", "weights": []}])
    out = run("stability", ship_file(ship), "--condition", "Light", "--format", "json").out
    assert "\u202e" not in out and json.loads(out)["name"] == "A\u202eB"
