"""Regulations 12A.11.6 and 11.7, and their twins 23.8 and 23.9, on a hull of 200 m by 40 m by 20 m."""

import pytest
from support import CARGO, FUEL
from support.audits import audit, close_to
from support.reference.outflow import HEADINGS, ROWS
from support.ships import cargo_tank, changed, tanker

# Every table gives 0 for this tank, so its P_S and P_B are 1 until a test moves an edge.
WHOLE_SHIP = cargo_tank(capacity=700, along=(0, 200), across=(0, 40), bottom=0, A=None)


@pytest.fixture(params=[FUEL, CARGO])
def probabilities(request):
    def probabilities(name, edges, **facts):
        use = "fuel" if request.param == FUEL else "cargo"
        tanks = [changed(WHOLE_SHIP, name=f"T{number}", use=use, **each) for number, each in enumerate(edges)]
        ship = tanker(*tanks, deadweight=None, **facts)
        if request.param == CARGO:
            ship |= {"deadweight": 5000, "tanks": [changed(tank, capacity=5000 / len(tanks)) for tank in tanks]}
        found = audit(ship, request.param)[name]
        return [found[tank["name"]] for tank in tanks]

    return probabilities


@pytest.mark.parametrize(
    ("value", "column", "edge", "size", "opposite"),
    [
        ("P_S", "Sa", "X_a", 200, {"X_f": 210}),
        ("P_S", "Sf", "X_f", 200, {"X_a": -10}),
        ("P_S", "Sl", "Z_l", 20, {"Z_u": 22}),
        ("P_S", "Su", "Z_u", 20, {"Z_l": -1}),
        ("P_B", "Ba", "X_a", 200, {"X_f": 210}),
        ("P_B", "Bf", "X_f", 200, {"X_a": -10}),
        ("P_B", "Bs", "Y_s", 40, {}),
        ("P_B", "Bp", "Y_p", 40, {}),
    ],
)
def test_every_printed_row_and_each_point_halfway_between(probabilities, value, column, edge, size, opposite):
    printed = [row[HEADINGS.index(column)] for row in ROWS]
    expected = [1 - (printed[step // 2] + printed[(step + 1) // 2]) / 2 for step in range(41)]
    assert probabilities(value, [{edge: size * step / 40, **opposite} for step in range(41)]) == close_to(expected)


def test_a_tank_beyond_the_ends_or_the_deck_takes_the_end_of_the_table(probabilities):
    edges = [{"X_a": -10, "X_f": -2}, {"X_a": 202, "X_f": 210}, {"Z_l": 22, "Z_u": 25}]
    assert probabilities("P_S", edges) == close_to([1 - 0.967, 1 - 0.967, 1 - 0.775])
    assert probabilities("P_B", edges[:2]) == close_to([1 - 0.969, 1 - 0.761])


def test_side_penetration_in_each_branch_and_at_each_joint(probabilities):
    P_Sy = {0: 0, 1: 0.49925, 2: 0.749, 3: 0.84625, 4: 0.888, 8: 0.944, 12: 1, 16: 1}
    found = probabilities("P_S", [{"y_starboard": y, "y_port": y, "Y_s": y, "Y_p": 40 - y} for y in P_Sy])
    assert found == close_to([1 - each for each in P_Sy.values()])


def test_bottom_penetration_in_each_branch_and_at_each_joint(probabilities):
    P_Bz = {0: 0, 1: 0.5575, 2: 0.78, 4: 0.89, 6: 1, 9: 1}
    assert probabilities("P_B", [{"z": z, "Z_l": z} for z in P_Bz]) == close_to([1 - each for each in P_Bz.values()])


def test_bottom_penetration_follows_z_and_not_the_height_above_the_baseline(probabilities):
    assert probabilities("P_B", [{"z": 1, "Z_l": 4}]) == close_to([1 - 0.5575])


def test_an_asymmetric_ship_takes_the_mean_of_both_sides(probabilities):
    assert probabilities("P_S", [{"y_starboard": 2, "y_port": 4, "Y_s": 2, "Y_p": 36}]) == close_to(
        [(0.251 + 0.112) / 2]
    )


def test_a_symmetrical_ship_is_struck_from_starboard_alone(probabilities):
    pair = [{"y": 2, "Y_s": 2, "Y_p": 20}, {"y": 20, "Y_s": 20, "Y_p": 38}]
    one_side = [edges | {"y_starboard": None, "y_port": None} for edges in pair]
    both_sides = [edges | {"y": None, "y_starboard": edges["y"], "y_port": 22 - edges["y"]} for edges in pair]
    assert probabilities("P_S", one_side) == close_to([0.251, 0])
    assert probabilities("P_S", both_sides) == close_to([0.251 / 2] * 2)


def test_each_damage_has_its_own_breadth(probabilities):
    edges = [{"y_starboard": 1.8, "y_port": 1.8, "Y_s": 3, "Y_p": 27}]
    assert probabilities("P_S", edges, B_S=36, B_B=30) == close_to([1 - 0.749])
    assert probabilities("P_B", edges, B_S=36, B_B=30) == close_to([1 - 0.032 - 0.032])
