"""Damage stability from a hull and a loading. Expected figures are those of wall-sided boxes."""

import json
import math
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import keelrule
import numpy as np
import pytest
import yaml
from keelrule.naval.damage import runs, study
from keelrule.progress import listening

SEA = 1.025


def space(name, x, y=(-10, 10), z=(0, 12), use="void", **more):
    return {"name": name, "use": use, "box": {"x": list(x), "y": list(y), "z": list(z)}, **more}


def holds(*bulkheads):
    return [space(f"H{number}", x) for number, x in enumerate(pairwise(bulkheads), 1)]


def barge(tanks=None, length=100, height=5, fillings=(), mass=None, **more):
    """20 m by 12 m in section, and floating at 4 m if nothing else is said."""
    return {
        "name": "Barge",
        "type": "oil_tanker",
        "contract": "2005-01-01",
        "keel": "2005-06-01",
        "delivery": "2006-06-01",
        "gross_tonnage": 5000,
        "deadweight": 5000,
        "length": length,
        "breadth": 20,
        "depth": 12,
        "draught": 4,
        "hull": "box",
        "lightship": {"mass": mass or 80 * length * SEA, "x": length / 2, "y": 0, "z": height},
        "tanks": holds(0, 10, 40, 60, 90, 100) if tanks is None else tanks,
        "openings": [{"name": "Vent", "x": length / 2, "y": 0, "z": 13, "closure": "none"}],
        "conditions": [{"name": "Laden", "at": "sea", "weights": [], "fillings": list(fillings)}],
    } | more


@pytest.fixture
def checked(tmp_path):
    def check(ship):
        path = tmp_path / "ship.yaml"
        path.write_text(yaml.safe_dump({key: value for key, value in ship.items() if value is not None}))
        return keelrule.check(keelrule.read(path), only=["damage-stability"], as_of="2010-01-01")

    return check


@pytest.fixture
def audit(checked):
    return lambda ship, among="regulations": checked(ship).to_dict()["ships"][0][among]["damage-stability"]


def by_case(result, name):
    """Under the names of the flooded spaces, with the stage and side."""
    return {case.split(", ", 1)[1]: value for case, value in result["values"][name]["value"].items()}


def floodings(result):
    return {name.split(" →")[0] for name in by_case(result, "heel") if "/6)" not in name}


def area(gm, bm, end=20):
    cos = math.cos(math.radians(end))
    return gm * (1 - cos) + bm / 2 * (1 / cos + cos - 2)


def upright(volume, waterplane_length):
    """KB and BM."""
    return volume / waterplane_length / 40, waterplane_length * 20**3 / 12 / volume


def test_a_hold_amidships_gives_the_curve_of_a_shorter_barge(audit):
    kb, bm = upright(8000, 100 - 0.95 * 20)
    assert by_case(audit(barge()), "residual_area")["H3"] == pytest.approx(area(kb + bm - 5, bm), rel=3e-3)


@pytest.mark.parametrize(
    ("more", "lost"),
    [
        ({"use": "stores"}, 0.6),
        ({"use": "stores", "permeability": 0.8}, 0.6),
        ({"use": "fuel", "permeability": 0.8}, 0.8),
    ],
)
def test_a_space_floods_by_its_use_and_only_a_tank_for_liquids_by_its_own_permeability(audit, more, lost):
    ship = barge()
    ship["tanks"][2] |= more
    kb, bm = upright(8000, 100 - lost * 20)
    assert by_case(audit(ship), "residual_area")["H3"] == pytest.approx(area(kb + bm - 5, bm), rel=3e-3)


def test_the_liquid_of_a_breached_tank_is_gone(audit):
    ship = barge(fillings=[{"tank": "H3", "fraction": 0.5, "density": 900}], draught=5.1)
    ship["tanks"][2]["use"] = "cargo"
    kb, bm = upright(8000, 81)
    assert by_case(audit(ship), "residual_area")["H3"] == pytest.approx(area(kb + bm - 5, bm), rel=3e-3)


def test_a_stage_holds_its_share_of_the_final_seawater(audit):
    tests = audit(barge())["clauses"]["3.4"]["tests"]
    (half,) = (each for each in tests if each["for"].endswith("H3 (3/6)") and "opening_margin" in each["formula"])
    assert half["actual"] == pytest.approx(13 - (4 + 400 / 81) / 2)


@pytest.mark.parametrize(("use", "fraction", "slack"), [("cargo", 0.5, 2), ("cargo", 1, 0), ("fuel", 1, 1)])
def test_free_surfaces_count_at_five_degrees_and_one_tank_of_a_consumable_is_always_slack(audit, use, fraction, slack):
    ship = barge(fillings=[{"tank": name, "fraction": fraction, "density": 250} for name in ("H1", "H5")], draught=4.6)
    for at in (0, 4):
        ship["tanks"][at] |= {"use": use, "permeability": 1}
    liquid = 2 * 2400 * fraction * 0.25
    mass = 8200 + liquid
    kb, bm = upright(mass / SEA, 81)
    moment = slack * 0.25 * 10 * 20**3 / 12 * (1 + math.tan(math.radians(5)) ** 2 / 2)
    gm = kb + bm - (8200 * 5 + liquid * 6 * fraction + moment) / mass
    assert by_case(audit(ship), "residual_area")["H3"] == pytest.approx(area(gm, bm), rel=3e-3)


def winged():
    wings = [space("S", (40, 60), (-10, -5)), space("P", (40, 60), (5, 10)), space("C", (40, 60), (-5, 5))]
    return [*holds(0, 20, 40), *wings, space("F1", (60, 80)), space("F2", (80, 100))]


def test_a_wing_tank_heels_the_ship_as_the_wall_sided_formula_says(audit):
    lost = 0.95 * 100
    left = 2000 - lost
    offset = lost * 7.5 / left
    bm = (100 * 20**3 / 12 - lost * (5**2 / 12 + 7.5**2) - left * offset**2) / 8000
    gm = 8000 / left / 2 + bm - 5
    tangent = max(np.roots([bm / 2, 0, gm, -offset]), key=lambda root: -abs(root.imag)).real
    assert by_case(audit(barge(winged())), "heel")["S"] == pytest.approx(math.degrees(math.atan(tangent)), abs=0.01)


def test_mirror_images_are_left_out_only_while_all_is_symmetric(audit, monkeypatch):
    pruned = audit(barge(winged()))
    assert "P" not in floodings(pruned)
    low_to_port = [{"name": "Door", "x": 50, "y": 10, "z": 4.5, "closure": "weathertight"}]
    lopsided = audit(barge(winged(), openings=low_to_port))
    failed = {each["for"] for each in lopsided["clauses"]["3.1"]["tests"] if each["verdict"] == "fails"}
    assert "Laden / side, P" in failed
    assert "Laden / side, S" not in failed
    monkeypatch.setattr(study, "mirrors", lambda trial: None)
    heels = by_case(audit(barge(winged())), "heel")
    assert heels["P"] == pytest.approx(by_case(pruned, "heel")["S"], abs=1e-3)


def test_an_upright_ship_is_heeled_to_both_sides_and_an_opening_into_the_flooded_space_is_harmless(audit):
    def failed(**more):
        vent = {"name": "Vent", "x": 50, "y": 10, "z": 8, "closure": "none", **more}
        tests = audit(barge(openings=[vent]))["clauses"]["3.3"]["tests"]
        return {each["for"]: each["actual"] for each in tests if each["verdict"] == "fails" and "H3" in each["for"]}

    assert failed() == {"Laden / side, H3 → +y": pytest.approx(math.degrees(math.atan(0.8 - 40 / 81)), abs=0.01)}
    assert failed(tank="H3") == {}


@pytest.mark.parametrize(("ship", "kind"), [(barge(holds(0, 100)), "sinks"), (barge(height=11), "capsizes")])
def test_a_ship_that_is_lost_fails(audit, ship, kind):
    result = audit(ship)
    assert result["governing_case"]["kind"] == kind
    assert [result["clauses"][number]["verdict"] for number in ("3.1", "3.2", "3.3")] == ["fails"] * 3


def test_a_superstructure_above_the_side_damage_gives_no_buoyancy(audit):
    def lever(x):
        house = [{"name": "House", "box": {"x": x, "y": [-10, 10], "z": [12, 18]}}] if x else None
        levers = by_case(audit(barge(mass=8200 * 2.2, draught=8.8, superstructures=house)), "residual_lever")
        return levers["H3 + House" if x == [40, 60] else "H3"]

    assert lever([40, 60]) == pytest.approx(lever(None), abs=1e-3)
    assert lever([20, 40]) > lever(None) + 0.02


@pytest.mark.parametrize(
    ("length", "expected"),
    [(150, {"A", "B"}), (150.1, {"M", "A", "B", "A + B"}), (225.1, {"M", "A", "B", "M + A", "A + B"})],
)
def test_the_ships_length_decides_which_bulkheads_are_breached(audit, length, expected):
    tanks = [space("M", (0, 20), use="machinery"), space("A", (20, 80)), space("B", (80, length))]
    assert floodings(audit(barge(tanks, length))) == expected


def double_bottom(length, *bulkheads):
    ends = pairwise([0, *bulkheads, length])
    keel = [space(f"D{number}", x, (-5, 5), (0, 2)) for number, x in enumerate(ends, 1)]
    sides = [space("S", (0, length), (-10, -5)), space("P", (0, length), (5, 10))]
    return [*keel, *sides, space("T", (0, length), (-5, 5), (2, 12))]


def test_the_danish_bottom_damage_is_longer_aft_than_imos(checked):
    ship = checked(barge(double_bottom(300, 50, 64), 300, flag="DK")).to_dict()["ships"][0]
    danish, imo = (floodings(ship[key]["damage-stability"]) for key in ("national", "regulations"))
    assert danish - imo == {"D1 + D2 + D3", "D1 + D2 + D3 + S"}
    assert imo < danish


def test_raking_is_assumed_by_imo_from_20000_t_and_never_by_the_danish_text(audit):
    def rakes(deadweight, among="regulations"):
        ship = barge(double_bottom(300, 170, 200, 250), 300, flag="DK", deadweight=deadweight)
        return {each for each in floodings(audit(ship, among)) if each.count("D") > 2 and "S" not in each}

    assert rakes(19999) == rakes(75000, "national") == set()
    assert rakes(20000) == {"D2 + D3 + D4"}
    assert rakes(75000) == {"D2 + D3 + D4", "D1 + D2 + D3 + D4"}


def test_unlisted_volume_within_reach_is_undetermined_until_it_may_be_flooded(audit):
    tanks = [each for each in holds(0, 20, 40, 60, 80, 100) if each["name"] != "H3"]
    result = audit(barge(tanks, mass=4000))
    assert (result["verdict"], result["missing"]) == ("undetermined", ["unlisted_permeability"])
    assert result["clauses"]["3.2"]["verdict"] == "undetermined"
    assert "x 40.0…60.0" in result["missing_for"]["unlisted_permeability"][0]
    kb, bm = upright(8000, 86)
    areas = by_case(audit(barge(tanks, unlisted_permeability=0.7)), "residual_area")
    assert [value for name, value in areas.items() if name[0] == "?" and "/6" not in name] == [
        pytest.approx(area(kb + bm - 5, bm), rel=3e-3)
    ]


def test_unlisted_volume_that_no_damage_reaches_does_not_matter(audit):
    tanks = [each for each in double_bottom(100, 50) if each["name"] != "T"]
    tanks += [space("A", (0, 30), (-5, 5), (2, 12))]
    assert "unlisted_permeability" not in audit(barge(tanks))["missing"]
    assert floodings(audit(barge(tanks))) == floodings(audit(barge(double_bottom(100, 50))))


@pytest.mark.parametrize(
    ("key", "missing"), [("openings", "openings"), ("draught", "draught"), ("tanks", "unlisted_permeability")]
)
def test_what_is_left_out_is_asked_for(audit, key, missing):
    result = audit(barge(holds(0, 20, 40, 60, 80, 100), mass=4000) | {key: None})
    assert result["verdict"] == "undetermined"
    assert missing in result["missing"]


def test_a_tank_with_no_shape_holds_up_the_cases(audit):
    result = audit(barge([*holds(0, 50, 100), {"name": "Loose", "use": "void"}]))
    assert (result["verdict"], result["missing_for"]["box"]) == ("undetermined", ["Loose"])


def test_calculated_cases_leave_only_judgements_to_attest(audit):
    clauses = audit(barge(holds(0, 20, 40, 60, 80, 100), mass=4000))["clauses"]
    waiting = {number for number, each in clauses.items() if each["verdict"] == "needs_attestation" and "." in number}
    assert waiting == {"1.3", "2.6", "3.5", "5.1", "5.2"}
    assert clauses["3.4"]["verdict"] == clauses["4"]["verdict"] == "complies"


def test_reports_name_the_governing_case_and_only_the_worst_failures(checked, run, tmp_path):
    door = [{"name": "Door", "x": 50, "y": 0, "z": 4.1, "closure": "weathertight"}]
    result = checked(barge(holds(0, 10, 20, 30, 40, 60, 70, 80, 90, 100), openings=door))
    worst = result.to_dict()["ships"][0]["regulations"]["damage-stability"]["governing_case"]
    assert (worst["flooded"], worst["clause"], worst["stage"]) == (["H5"], "3.1", [6, 6])
    assert worst["waterplane"] == pytest.approx([0, 0, 1, 400 / 81], abs=1e-6)
    assert 40 <= worst["box"]["x"][0] < worst["box"]["x"][1] <= 60
    text = " ".join(run("check", tmp_path / "ship.yaml", "--only", "damage-stability").out.split())
    assert "this governs (28.3.1): Laden / side damage, H5." in text
    assert "Further cases, none of them worse: 4." in text


@pytest.fixture
def floated(monkeypatch):
    """The floodings that this process works out itself."""
    runs._remembered.cache_clear()
    done, work = [], runs.Floater.__call__
    monkeypatch.setattr(runs.Floater, "__call__", lambda self, each: done.extend(each) or work(self, each))
    return done


def test_two_editions_float_each_set_once_and_progress_is_told(checked, floated):
    told = []
    with listening(lambda *step: told.append(step)):
        checked(barge(flag="DK")).to_dict()
    assert sorted(each.spaces for each in floated) == [(f"H{number}",) for number in range(1, 6)]
    assert {("Laden", 5, 5), ("Ships", 1, 1)} <= set(told)


@pytest.mark.parametrize("is_broken", [False, True])
def test_a_worker_started_from_a_thread_changes_nothing_even_if_it_dies(audit, floated, monkeypatch, is_broken):
    monkeypatch.setattr(runs, "_MOST_AT_ONCE", 2)
    alone = json.dumps(audit(barge(winged())))
    count = len(floated)
    runs._remembered.cache_clear()

    def start(*job):
        worker = runs._Worker(*job)
        if is_broken:
            worker._process.kill()
        worker._thread.join()
        return [worker]

    monkeypatch.setattr(runs, "WORTH_SHARING", 0)
    monkeypatch.setattr(runs, "_start_workers", start)
    with ThreadPoolExecutor(1) as threads:
        assert json.dumps(threads.submit(audit, barge(winged())).result()) == alone
    assert len(floated) - count == (count if is_broken else 2)
