"""Regulation 12A, paragraphs 11.1 to 11.5. The ship floats at d_P = 10 m; its tank runs from 2 m to 12 m."""

import pytest
from support import FUEL
from support.audits import audit, audit_all, close_to
from support.ships import cargo_ship, fuel_tank, fuel_tanks

# Read from the tables for X_a/L 0.2, X_f/L 0.3, Z_l/D_S 0.1, Z_u/D_S 0.6, Y/B_B 0.1 and 0.9, y/B_S 0.1, z/D_S 0.1.
P_S = (1 - 0.667 - 0.167) * (1 - 0.383 - 0.001) * (1 - 0.888)
P_B = (1 - 0.842 - 0.029) * (1 - 0.032 - 0.032) * (1 - 0.78)


def lost(ship, C_DB):
    """The one tank's O_B at each tide."""
    return [ship[mean] / ship["P_B"]["FO"] / C_DB for mean in ("O_MB_0", "O_MB_2_5")]


def test_a_tank_worked_through_from_the_text():
    ship = audit(cargo_ship(fuel_tank(capacity=980)), FUEL)  # 100 m³ a metre
    O_MB_0 = P_B * (980 - 100 * 8 * 1.025) * 0.6
    O_MB_2_5 = P_B * (980 - 100 * 5.5 * 1.025) * 0.6
    O_MB = 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    expected = {"O_MS": P_S * 980, "O_MB_0": O_MB_0, "O_MB_2_5": O_MB_2_5, "O_MB": O_MB}
    assert {name: ship[name] for name in expected} == close_to(expected)
    assert ship["O_M"] == close_to((0.4 * P_S * 980 + 0.6 * O_MB) / 980)


@pytest.mark.parametrize(
    ("capacities", "limit"),
    [([600], 0.015016), ([2500], 0.01285), ([2500, 2499], 0.01000114), ([2500, 2500], 0.010), ([2500] * 6, 0.010)],
)
def test_the_limit_falls_with_the_capacity_down_to_one_percent(capacities, limit):
    assert audit(cargo_ship(*fuel_tanks(*capacities)), FUEL)["O_M_limit"] == close_to(limit)


def test_a_ship_exactly_on_the_limit_fails():
    # Tanks too high for bottom damage have O_M = 0.4 P_S, and y is chosen to make that 0.010.
    P_ST = 0.010 / 0.4 / ((1 - 0.567 - 0.167) * (1 - 0.021))
    y = 30 * (0.1 + (1 - P_ST - 0.888) / 0.56)
    ships = [cargo_ship(*fuel_tanks(2500, 2500, side=side, bottom=6, height=14, X_f=80)) for side in (y, y + 0.001)]
    on_the_limit, inside = audit_all(ships, FUEL)
    assert on_the_limit["O_M"] == close_to(0.010)
    assert (on_the_limit.clauses["11.1"], inside.clauses["11.1"]) == ("fails", "complies")


@pytest.mark.parametrize(("stated", "applied"), [(None, 1000), (900, 900), (1010, 1000)])
def test_only_a_lesser_fuel_density_is_applied(stated, applied):
    ship = audit(cargo_ship(fuel_tank(capacity=980), fuel_density=stated), FUEL)
    assert lost(ship, 0.6) == close_to([980 - 100 * head * 1025 / applied for head in (8, 5.5)])
    assert ("fuel_density" in str(ship.ship["assumptions"])) == (stated is None)


def test_a_tank_that_the_sea_holds_in_loses_nothing():
    assert lost(audit(cargo_ship(fuel_tank(height=4)), FUEL), 0.6) == [0, 0]


def test_a_tank_above_the_water_loses_its_capacity_and_no_more():
    ship = audit(cargo_ship(fuel_tank(bottom=5), light_draught=2, draught=6), FUEL)
    assert lost(ship, 0.6) == close_to([1000, 1000])


def test_a_volume_table_gives_the_oil_that_is_left():
    ship = audit(cargo_ship(fuel_tank(capacity=980, volume_table=[[2, 0], [8, 300], [12, 1000]])), FUEL)
    assert lost(ship, 0.6) == close_to([980 - 300 - 175 * (10.2 - 8), 980 - 50 * 5.6375])


@pytest.mark.parametrize(
    ("breadth", "Y_B", "H_W"),
    [
        (30, 0, 1.0),
        (30, 3, 0.7),
        (30, 6, 0.4),  # B_B/5
        (30, 10, 0.4),
        (15, 1.5, 0.65),
        (15, 3, 0.3),  # B_B/50
        (70, 5.75, 0.7),
        (70, 11.5, 0.4),
    ],
)
def test_a_tank_on_the_bottom_shell_loses_at_least_H_W_over_its_area(breadth, Y_B, H_W):
    tank = fuel_tank(capacity=700, bottom=0, height=4, breadth=breadth, side=max(Y_B, 3), A=170, Y_B=Y_B)
    assert lost(audit(cargo_ship(tank, breadth=breadth), FUEL), 1) == close_to([H_W * 170] * 2)


def test_H_W_follows_the_breadth_at_the_lower_waterline():
    tank = fuel_tank(capacity=700, bottom=0, height=4, Y_B=3, A=170, Y_p=12)
    assert lost(audit(cargo_ship(tank, B_B=15), FUEL), 1) == close_to([0.3 * 170] * 2)


def test_the_least_outflow_stops_at_the_capacity():
    shallow = fuel_tank(capacity=200, bottom=0, height=0.5, Y_B=0, A=480)
    ship = audit(cargo_ship(shallow, fuel_tank("High", bottom=8)), FUEL)
    assert lost(ship, 1) == close_to([200, 200])


def test_the_least_outflow_is_taken_for_each_tide_apart():
    ship = audit(cargo_ship(fuel_tank(capacity=980, bottom=0, Y_B=0, A=100)), FUEL)
    assert lost(ship, 1) == close_to([100, 980 - 100 * 7.5 * 1.025])


@pytest.mark.parametrize("key", ["Y_B", "A"])
def test_a_tank_on_the_bottom_shell_needs_Y_B_and_A(key):
    ship = audit(
        cargo_ship(
            fuel_tank(capacity=400, side=5, bottom=0, height=4, **{key: None}), fuel_tank("High", 800, side=9, bottom=8)
        ),
        FUEL,
    )
    assert (ship.verdict, ship.missing) == ("undetermined", [key])


def test_only_a_non_oil_space_below_captures_oil():
    above_ballast, above_oil = audit_all([cargo_ship(fuel_tank(non_oil_below=dry)) for dry in (True, False)], FUEL)
    assert above_ballast["O_MB"] == close_to(0.6 * above_oil["O_MB"])
