"""Hydrostatics, the cases of an audit, lost ships and short clearances, on ships of 100 m by 20 m by 10 m."""

import json

import pytest
from pytest import approx

SHIP = """name: Box
type: oil_tanker
contract: 2001-05-01
delivery: 2003-01-10
length: 100
breadth: 20
depth: 10
draught: 5.7
deadweight: 9000
gross_tonnage: 6000
"""
LOADED = """hull: box
lightship: {mass: 3000, LCG: 50, TCG: 0, VCG: %s}
openings: []
tanks:
  - {name: Aft, use: void, box: {x: [0, 28], y: [-10, 10], z: [0, 10]}}
  - {name: WB S, use: ballast, box: {x: [28, 72], y: [-10, -4.5], z: [0, 10]}}
  - {name: WB P, mirror_of: WB S}
  - {name: FO, use: fuel, permeability: 1, box: {x: [28, 72], y: [-4.5, 4.5], z: [0, 1.5]}}
  - {name: CO, use: cargo, permeability: 1, box: {x: [28, 72], y: [-4.5, 4.5], z: [1.5, 10]}}
  - {name: Fore, use: void, box: {x: [72, 100], y: [-10, 10], z: [0, 10]}}
conditions:
  - name: Laden
    at: sea
    weights: [{mass: 5000, LCG: 50, TCG: 0, VCG: 5%s}]
    fillings: [{tank: CO, %s, density: 900}, {tank: FO, fraction: 1, density: 900}]
"""
MASS = 3000 + 5000 + 0.9 * 44 * 9 * 10


@pytest.fixture
def ship(tmp_path):
    def write(text=None, *, height=6, weight="", filling="fraction: 1"):
        (tmp_path / "s.yaml").write_text(SHIP + (text or LOADED % (height, weight, filling)))
        return tmp_path / "s.yaml"

    return write


@pytest.fixture
def data(run):
    return lambda *arguments: json.loads(run(*arguments, "--format", "json").out)


def test_the_hydrostatics_and_capacities_of_a_box(ship, data, run):
    found = data("hydrostatics", ship(), "--draught", "5000 mm")
    expected = {"volume": 10000, "displacement": 10250, "KB": 2.5, "KM": 2.5 + 400 / 60, "LCB": 50, "TPC": 20.5}
    assert {key: found["draughts"][0][key] for key in expected} == approx(expected)
    assert found["draughts"][0]["MCT"] == approx(1.025 * 20 * 100**3 / 12 / 100 / 100)
    tank = found["tanks"]["WB P"]
    assert [tank["volume"], tank["inertia"], *tank["centre"]] == approx(
        [2420 * 0.99, 0.99 * 44 * 5.5**3 / 12, 50, 7.25, 5]
    )
    assert "  5,70 " in run("hydrostatics", ship(), "--lang", "da").out


def test_hydrostatics_asks_for_a_hull_and_refuses_a_draught_above_it(ship, run):
    assert run("hydrostatics", ship(), "--draught", "11").status == 2
    done = run("hydrostatics", ship("tanks: [{name: T, volume: 90}]"))
    assert (done.status, "hull" in done.out, "90.0" in done.out) == (3, True, True)


def test_stability_shows_the_centres_and_takes_a_manuals_terms(ship, data):
    draught, kg = MASS / 2050, (3000 * 6 + 5000 * 5 + 0.9 * 3960 * 5) / MASS
    km = draught / 2 + 400 / 12 / draught
    for filling in ("mass: 3029.4", "volume: 3366"):
        found = data("stability", ship(weight=", FSM: 1200", filling=filling), "--condition", "Laden")
        assert [found[key] for key in ("KG", "LCG", "KM", "GM0")] == approx([kg, 50, km, km - kg - 1200 / MASS])


def test_a_mass_that_does_not_fit_its_tank_is_refused(ship, run):
    assert run("stability", ship(filling="mass: 3100"), "--condition", "Laden").status == 2


def test_each_case_of_an_audit_can_be_floated_again(ship, data, run):
    path = ship()
    heels = data("check", path, "--only", "damage-stability")["ships"][0]["regulations"]["damage-stability"]
    heels = {name: heel for name, heel in heels["values"]["heel"]["value"].items() if heel}
    assert len(heels) > 5
    for name in list(heels)[:: len(heels) // 4]:
        assert data("stability", path, "--case", name)["heel"] == approx(heels[name], abs=1e-3)
    audited, listed = (data("stability", path, "--condition", "Laden", way, "WB P") for way in ("--case", "--flood"))
    assert audited["side"] == "port"
    assert audited["GM0"] == approx(listed["GM0"] - 0.9 * 44 * 9**3 / 12 / MASS, abs=0.003)  # the fuel counts as slack
    assert '--case "WB P"' in listed["remarks"][-1]
    assert "opens just 'Aft + Fore'" in run("stability", path, "--case", "Aft + Fore").err


def test_a_condition_is_a_case_of_the_intact_audit(ship, data):
    listed, audited = (data("stability", ship(), way, "Laden")["GM0"] for way in ("--condition", "--case"))
    assert listed - audited == approx(2 * 1.025 * 0.99 * 44 * 5.5**3 / 12 / MASS)


@pytest.mark.parametrize("form", [["text"], ["text", "--verbose"], ["html"], ["csv"]])
def test_a_lost_ship_is_said_to_be_lost_and_has_no_figures(ship, run, form):
    done = run("check", ship(height=16), "--only", "damage-stability", "--format", *form)
    assert done.status == 1
    assert "side damage, WB S: capsizes" in done.out
    assert [each for each in ("180°", "200°", "0 m     above 0 m", "+100.0 %") if each in done.out] == []


def test_explain_gives_a_lost_ship_no_heel(ship, run):
    told = run("explain", ship(height=16), "damage-stability", "3.2").out
    assert ("heel = the ship is lost" in told, "180°" in told) == (True, False)


def test_a_clearance_that_fails_lists_every_stretch_that_is_short(ship, data, run, tmp_path):
    # The side comes in from 10 m to 8 m over the last 10 m at each end, and the tank reaches 8 m to port.
    (tmp_path / "h.csv").write_text("x,0,10\n0,8,8\n10,10,10\n90,10,10\n100,8,8\n")
    path = ship("hull: h.csv\ntanks: [{name: CO, use: cargo, box: {x: [2, 97], y: [-5, 8], z: [2, 10]}}]")
    clauses = data("check", path, "--only", "double-hull")["ships"][0]["regulations"]["double-hull"]["clauses"]
    (test,) = clauses["3.1"]["tests"]
    assert test["required"] == approx(1)
    found = [[*each["x"], each["y"][1], each["least"]] for each in test["short"]]
    assert found == [approx([2, 5, 8, 0.4], abs=0.021), approx([95, 97, 8, 0.6], abs=0.021)]
    assert run("check", path, "--only", "double-hull").out.count("CO is too near within x") == 4  # under two clauses
