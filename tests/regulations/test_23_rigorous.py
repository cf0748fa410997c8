"""Regulation 23.10: sub-compartments and damage scenarios. The ship is 200 m by 40 m by 20 m, and floats at 14 m."""

import json
from itertools import pairwise

import numpy as np
import pytest
from support import CARGO
from support.audits import audit, audit_all, close_to
from support.reference.damage_draws import BOTTOM, SIDE, Damages, worst_tenth
from support.ships import cargo_tank, tanker

METHODS = ("simplified", "subdivided", "scenarios")
DRAWS = 400_000


def by_each_method(*tanks, **facts):
    return audit_all([tanker(*tanks, outflow_method=method, **facts) for method in METHODS], CARGO)


def tapering(slices):
    """From x = 40 m to 80 m, its starboard wall runs from 2 m to 10 m off the side."""
    cuts = np.linspace(40, 80, slices + 1).tolist()
    parts = [{"X_a": aft, "X_f": fore, "y": 2 + (aft - 40) / 5} for aft, fore in pairwise(cuts)]
    return cargo_tank(along=(40, 80), across=(2, 38), parts=parts)


def in_geometry(name, use, x, y, z):
    return {"name": name, "use": use, "box": {"x": x, "y": y, "z": z}}


@pytest.fixture
def wedge(tmp_path):
    """The tapering tank as a mesh."""
    plan = [(40, -18), (80, -10), (80, 18), (40, 18)]
    faces = [(1, 4, 3, 2), (5, 6, 7, 8), (1, 2, 6, 5), (2, 3, 7, 6), (3, 4, 8, 7), (4, 1, 5, 8)]
    lines = [f"v {x} {y} {z}" for z in (2, 20) for x, y in plan]
    lines += [f"f {a} {b} {c}\nf {a} {c} {d}" for a, b, c, d in faces]
    (tmp_path / "wedge.obj").write_text("\n".join(lines))
    return {"name": "CO", "use": "cargo", "mesh": "wedge.obj"}


def checked(run, ship_file, *ships):
    done = run("check", ship_file(*ships), "--only", CARGO, "--format", "json")
    assert done.status != 2, done.err
    found = [ship["regulations"][CARGO]["values"] for ship in json.loads(done.out)["ships"]]
    return [{name: each["value"] for name, each in values.items()} for values in found]


def test_on_boxes_both_methods_agree_with_the_simplified_one():
    tanks = cargo_tank("A", along=(40, 70), across=(2, 20)), cargo_tank("B", along=(70, 150), across=(3, 36), bottom=1)
    simplified, subdivided, scenarios = by_each_method(*tanks, deadweight=18_000)
    for name in ("P_S", "P_B", "O_MS", "O_MB_0", "O_MB_2_5", "O_M"):
        assert subdivided[name] == close_to(simplified[name])
        assert scenarios[name] == pytest.approx(simplified[name], rel=0.005)  # the tables have three decimals


def test_a_box_in_geometry_gives_what_its_boundaries_give():
    by_keys = by_each_method(cargo_tank(capacity=0.98 * 0.99 * 30 * 25 * 18, across=(2, 27)))
    by_shape = by_each_method(in_geometry("CO", "cargo", [40, 70], [-18, 7], [2, 20]), hull="box")
    for keys, shape in zip(by_keys, by_shape, strict=True):
        for name in ("P_S", "P_B", "O_M"):
            assert shape[name] == pytest.approx(keys[name], rel=1e-6)


def test_on_a_tapering_tank_sub_compartments_fall_towards_the_scenarios(run, ship_file, wedge):
    """As figure 25 of the explanatory notes shows."""
    ships = [tanker(tapering(slices), outflow_method="subdivided") for slices in (1, 2, 4, 8, 16, 64)]
    ships += [tanker(wedge, hull="box", outflow_method=method) for method in METHODS[1:]]
    *by_parts, settled, scenarios = (each["P_S"]["CO"] for each in checked(run, ship_file, *ships))
    assert all(coarse > fine for coarse, fine in pairwise([*by_parts, settled]))
    assert by_parts[0] > 1.15 * scenarios
    assert settled == pytest.approx(scenarios, rel=0.004)

    side = Damages(SIDE, (200, 20, 40), DRAWS, seed=1)
    starboard = side.breach((40, 80), (2, 20), 2 + (np.maximum(side.along[0], 40) - 40) / 5)
    drawn = (starboard.mean() + side.breach((40, 80), (2, 20), 2).mean()) / 2
    assert scenarios == pytest.approx(drawn, abs=0.001)


def test_a_hull_that_narrows_brings_a_box_tank_nearer_to_both_sides(run, ship_file, tmp_path):
    (tmp_path / "offsets.csv").write_text("x,0,20\n0,12,12\n40,12,12\n80,20,20\n200,20,20\n")
    tank = in_geometry("CO", "cargo", [40, 80], [-10, 10], [2, 20])
    found = checked(run, ship_file, *(tanker(tank, hull="offsets.csv", outflow_method=each) for each in METHODS[1:]))
    side = Damages(SIDE, (200, 20, 40), DRAWS, seed=4)
    drawn = side.breach((40, 80), (2, 20), 2 + (np.maximum(side.along[0], 40) - 40) / 5).mean()
    assert [each["P_S"]["CO"] for each in found] == pytest.approx([drawn, drawn], abs=0.001)


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_stepped_tank_drawn_as_boxes_gives_what_the_same_parts_give(method):
    steps = [{"x": [40, 55], "y": [-18, 0], "z": [1, 20]}, {"x": [55, 70], "y": [-14, 17], "z": [3, 20]}]
    parts = [{"X_f": 55, "Y_p": 20, "y_port": 20}, {"X_a": 55, "Y_s": 6, "y_starboard": 6, "Z_l": 3, "z": 3}]
    tanks = {"name": "CO", "use": "cargo", "box": steps}, cargo_tank(across=(2, 37), bottom=1, parts=parts)
    drawn, listed = audit_all([tanker(tank, hull="box", outflow_method=method) for tank in tanks], CARGO)
    for name in ("P_S", "P_B"):
        assert drawn[name] == pytest.approx(listed[name], rel=1e-6)


def test_a_part_counts_only_where_it_covers_both_ranges():
    """Only the lower aft quarter is at 2 m; the rest is at 4 m."""
    parts = [{"X_f": 50, "Z_u": 10}, {"X_f": 50, "Z_l": 10, "y": 4}, {"X_a": 50, "y": 4}]
    tank = cargo_tank(along=(40, 60), across=(2, 38), y=2, y_starboard=None, y_port=None, parts=parts)
    whole, quarter = (1 - 0.667 - 0.167) * (1 - 0.001), (1 - 0.717 - 0.167) * (1 - 0.525 - 0.001)
    found = audit(tanker(tank, outflow_method="subdivided"), CARGO)
    assert found["P_S"] == close_to({"CO": quarter * 0.251 + (whole - quarter) * 0.112})


def test_the_scenarios_agree_with_damages_drawn_at_random():
    """Three cargo tanks of 900 kg/m³. A has a double bottom of its own, B shares one with C, which is not all below."""
    cargo = {"A": ((30, 80), (2, 38), 2), "B": ((80, 170), (1, 20), 1.5), "C": ((80, 150), (20, 37), 1.5)}
    spaces = {"DB1": ((30, 80), (0, 40), 2), "DB2": ((80, 110), (0, 40), 1.5)}
    area = {name: np.ptp(x) * np.ptp(y) for name, (x, y, _) in (cargo | spaces).items()}
    capacity = {name: 0.98 * area[name] * (20 - floor) for name, (_, _, floor) in cargo.items()}
    total = sum(capacity.values())
    tanks = [cargo_tank(name, capacity[name], along=x, across=y, bottom=z) for name, (x, y, z) in cargo.items()]
    tanks += [
        cargo_tank(name, 0.98 * area[name] * top, along=x, across=y, bottom=0, use="ballast", Z_u=top)
        for name, (x, y, top) in spaces.items()
    ]
    found = audit(tanker(*tanks, outflow_method="scenarios", deadweight=0.9 * total), CARGO)

    side, bottom = Damages(SIDE, (200, 20, 40), DRAWS, seed=2), Damages(BOTTOM, (200, 40, 20), DRAWS, seed=3)
    to_port = np.arange(DRAWS) % 2 == 1
    struck = {name: side.breach(x, (z, 20), np.where(to_port, 40 - y[1], y[0])) for name, (x, y, z) in cargo.items()}
    torn = {name: bottom.breach(x, y, z) for name, (x, y, z) in cargo.items()}
    side_outflow = sum(capacity[name] * hit for name, hit in struck.items())

    def bottom_outflow(tide):
        lost = {
            name: torn[name] * (capacity[name] - area[name] * (14 + tide - floor) * 1025 / 900)
            for name, (_, _, floor) in cargo.items()
        }
        above = {"DB1": lost["A"], "DB2": lost["B"] + lost["C"]}
        open_below = {name: bottom.breach(x, y, 0) & (above[name] > 0) for name, (x, y, _) in spaces.items()}
        room = sum(open_below[name] * area[name] * top / 2 for name, (_, _, top) in spaces.items())
        return sum(lost.values()) - np.minimum(room, sum(open_below[name] * above[name] for name in spaces))

    high, low = bottom_outflow(0), bottom_outflow(-2.5)
    P_0 = 0.4 * (side_outflow == 0).mean() + 0.6 * (sum(torn.values()) == 0).mean()
    O_E = (0.4 * worst_tenth(side_outflow) + 0.6 * (0.7 * worst_tenth(high) + 0.3 * worst_tenth(low))) / total
    assert found["P_S"] == pytest.approx({name: hit.mean() for name, hit in struck.items()}, abs=0.002)
    assert found["P_B"] == pytest.approx({name: hit.mean() for name, hit in torn.items()}, abs=0.002)
    assert found["P_0"] == pytest.approx(P_0, abs=0.002)
    means = [found[name] for name in ("O_MS", "O_MB_0", "O_MB_2_5", "O_E")]
    assert means == pytest.approx([side_outflow.mean(), high.mean(), low.mean(), O_E], rel=0.012)
    assert "no-space-listed-below" not in found.result["assumptions"]


def test_a_wing_tank_beside_the_cargo_catches_nothing_and_the_use_of_c_db_is_declared():
    wing = cargo_tank("WB", 2000, across=(0, 4), bottom=0, use="ballast")
    alone, flanked = audit_all(
        [tanker(cargo_tank(), *more, outflow_method="scenarios") for more in ([], [wing])], CARGO
    )
    assert flanked["O_MB"] == pytest.approx(alone["O_MB"], rel=1e-6)
    assumed = {each["name"]: each["for"] for each in flanked.ship["assumptions"]}
    assert assumed["no-space-listed-below"] == ["CO"]


def test_the_index_is_reported_only_by_scenarios_and_decides_nothing():
    tanks = [cargo_tank(f"CO{aft}", 1000, along=(aft, aft + 6), across=(2, 38), bottom=1) for aft in range(20, 140, 6)]
    simplified, subdivided, scenarios = by_each_method(*tanks, deadweight=16_000)
    assert not {"P_0", "O_E", "E"} & (simplified.values.keys() | subdivided.values.keys())
    assert scenarios["E"] < 1
    assert scenarios.verdict == "complies"


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_missing_boundary_is_asked_for(method):
    found = audit(tanker(cargo_tank(Y_p=None), outflow_method=method), CARGO)
    assert (found.verdict, found.missing, found["O_M"]) == ("undetermined", ["Y_p"], None)
    assert found["P_S"]["CO"] > 0


def test_a_space_that_may_lie_below_is_not_passed_over_for_lack_of_a_boundary():
    space = cargo_tank("DB", 2000, bottom=0, use="ballast", Z_u=2, Y_s=None)
    found = audit(tanker(cargo_tank(), space, outflow_method="scenarios"), CARGO)
    assert (found.verdict, found.missing) == ("undetermined", ["Y_s"])


@pytest.mark.parametrize(
    ("parts", "problem"),
    [
        ([{"X_f": 50}, {"X_a": 60}], "uncovered"),
        ([{"Z_u": 12}], "uncovered"),
        ([{"X_f": 55}, {"X_a": 55, "X_f": 75}], "within its tank"),
        ([{"y": 6}], "the least y and z"),
        ([{"X_f": 55}, {"X_a": 55, "Z_u": 11}], "no room"),
    ],
)
def test_parts_that_would_understate_the_probability_are_refused(run, ship_file, parts, problem):
    ship = tanker(cargo_tank(capacity=16_000, parts=parts), deadweight=15_000, outflow_method="subdivided")
    done = run("check", ship_file(ship), "--only", CARGO)
    assert done.status == 2
    assert problem in done.err
