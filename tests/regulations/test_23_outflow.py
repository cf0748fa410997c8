"""Regulation 23, paragraphs 4 to 7 and 11. The ship floats at 14 m; its tank runs from 2 m to 20 m."""

import pytest
from support import CARGO
from support.audits import audit, audit_all, close_to
from support.ships import attestation, cargo_tank, pipe, tanker, well

# Read from the tables for X_a/L 0.2, X_f/L 0.35, Z_l/D_S 0.1, Z_u/D_S 1, Y/B_B 0.1 and 0.9, y/B_S 0.1, z/D_S 0.1.
P_S = (1 - 0.617 - 0.167) * (1 - 0.001) * (1 - 0.888)
P_B = (1 - 0.810 - 0.029) * (1 - 0.032 - 0.032) * (1 - 0.78)
C = 0.98 * 9000  # 500 m³ a metre
VALVE = {"valve": True, "closed_at_sea": True}


def loaded(density, tank=None, **facts):
    return audit(tanker(cargo_tank(capacity=C, **tank or {}), deadweight=C * density / 1000, **facts), CARGO)


def lost(ship, C_DB=0.6):
    """The one tank's O_B at each tide."""
    return [ship[mean] / ship["P_B"]["CO"] / C_DB for mean in ("O_MB_0", "O_MB_2_5")]


def test_a_tank_worked_through_from_the_text():
    ship = loaded(820)
    O_MB_0 = P_B * (C - 500 * 12 * 1025 / 820) * 0.6
    O_MB_2_5 = P_B * (C - 500 * 9.5 * 1025 / 820) * 0.6
    O_MB = 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    expected = {"rho_n": 820, "O_MS": P_S * C, "O_MB_0": O_MB_0, "O_MB_2_5": O_MB_2_5, "O_MB": O_MB}
    assert {name: ship[name] for name in expected} == close_to(expected)
    assert ship["O_M"] == close_to((0.4 * P_S * C + 0.6 * O_MB) / C)


@pytest.mark.parametrize(
    ("use", "along", "counts"),
    [
        ("slop", (20, 30), True),
        ("fuel", (50, 60), True),
        ("fuel", (30, 40.1), True),
        ("fuel", (69.9, 80), True),
        ("fuel", (30, 40), False),
        ("fuel", (70, 80), False),
        ("ballast", (50, 60), False),
        ("overflow", (50, 60), False),
    ],
)
def test_slop_tanks_and_fuel_tanks_in_the_cargo_block_count_as_cargo_tanks(use, along, counts):
    ship = audit(tanker(cargo_tank(), cargo_tank("Other", 2500, along=along, use=use)), CARGO)
    assert (ship["C"], ship["rho_n"]) == close_to((12_500, 800) if counts else (10_000, 1000))
    assert ("Other" in ship["P_S"]) == ("Other" in ship["P_B"]) == counts


def test_a_slop_tank_lengthens_the_block_and_a_fuel_tank_does_not():
    fuel = [cargo_tank(f"FO{aft}", 20, along=(aft, aft + 8), use="fuel") for aft in (10, 16, 30)]
    ship = audit(tanker(cargo_tank(), cargo_tank("Slop", 500, along=(20, 28), use="slop"), *fuel), CARGO)
    assert set(ship["P_S"]) == {"CO", "Slop", "FO16", "FO30"}


def test_a_tanker_with_no_cargo_tanks_listed_is_undetermined():
    ships = [tanker(tanks=None), tanker(cargo_tank(use="fuel")), tanker(tanks=None, deadweight=3000)]
    assert [(ship.verdict, "tanks" in ship.missing) for ship in audit_all(ships, CARGO)] == [("undetermined", True)] * 3


@pytest.mark.parametrize(("bottom", "P_Bz"), [(1, 0.78), (0.5, (14.5 - 67 * 0.025) * 0.025)])
def test_a_well_is_ignored_down_to_half_of_h(bottom, P_Bz):
    assert loaded(900, wells=[well("CO", bottom)])["P_B"]["CO"] == close_to(P_B / (1 - 0.78) * (1 - P_Bz))


@pytest.mark.parametrize(
    ("bulkheads", "continuous", "C3"),
    [(2, True, 0.77), (2, False, 1), (0, None, 1), (1, True, 1), (3, True, 1), (None, False, 1)],
)
def test_only_two_continuous_bulkheads_earn_C3(bulkheads, continuous, C3):
    ship = loaded(900, longitudinal_bulkheads=bulkheads, bulkheads_continuous=continuous)
    assert ship["O_MS"] == close_to(C3 * P_S * C)
    assert ship["P_S"]["CO"] == close_to(P_S)


@pytest.mark.parametrize(("stated", "p"), [(0, 0), (0.5, 5), (5, 5), (14, 14), ("0.2 bar", 20)])
def test_inert_gas_presses_with_at_least_5_kilopascals(stated, p):
    levels = [(head * 1025 - 1000 * p / 9.81) / 900 for head in (12, 9.5)]
    assert lost(loaded(900, inert_gas_pressure=stated)) == close_to([C - 500 * level for level in levels])


def test_inert_gas_left_out_is_not_taken_for_none():
    ship = loaded(900, inert_gas_pressure=None)
    assert (ship.verdict, ship.missing) == ("undetermined", ["inert_gas_pressure"])


def test_cargo_denser_than_seawater_still_finds_its_balance():
    assert lost(loaded(1230)) == close_to([C - 500 * 10, C - 500 * 9.5 / 1.2])


def test_a_tank_above_the_water_loses_its_cargo_and_no_more():
    assert lost(loaded(900, draught=2.2, inert_gas_pressure=5)) == close_to([C, C])


def test_a_tank_in_balance_loses_one_percent_only_on_the_bottom_shell():
    assert lost(loaded(580, {"bottom": 0}), C_DB=1) == close_to([0.01 * C] * 2)
    assert lost(loaded(600, draught=16)) == [0, 0]


def test_the_one_percent_is_a_floor_and_not_an_addition():
    assert lost(loaded(1025, {"bottom": 0}), C_DB=1) == close_to([C - 450 * 14, C - 450 * 11.5])


def test_a_volume_table_is_read_at_heights_above_the_baseline():
    ship = loaded(1025, {"volume_table": [[2, 0], [12, 4000], [20, 9000]]})
    assert lost(ship) == close_to([C - 4000 - 625 * 2, C - 400 * 9.5])


def test_only_a_non_oil_space_below_captures_oil():
    assert loaded(900)["O_MB"] == close_to(0.6 * loaded(900, {"non_oil_below": False})["O_MB"])
    unknown = loaded(900, {"non_oil_below": None})
    assert (unknown.verdict, unknown.missing) == ("undetermined", ["non_oil_below"])


def test_a_tank_on_the_bottom_shell_has_nothing_below_it():
    stated, silent, wrong = (loaded(900, {"bottom": 0, "non_oil_below": dry})["O_MB"] for dry in (False, None, True))
    assert silent == wrong == stated


def through_tank(bottom, side, tank="CO", **facts):
    return pipe(tank, bottom, side, **{"through_cargo_tank": True} | facts)


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        pytest.param(through_tank(6, 12), "complies", id="exactly at 0.30 D_S and 0.30 B_S"),
        pytest.param(through_tank(5.999, 12), "fails", id="lower"),
        pytest.param(through_tank(6, 11.999), "fails", id="further out"),
        pytest.param(through_tank(3, 5, **VALVE), "complies", id="with a valve, shut at sea"),
        pytest.param(through_tank(3, 5, valve=True), "fails", id="with a valve left open"),
        pytest.param(through_tank(3, 5, valve=True, closed_at_sea=None), "undetermined", id="not known to be shut"),
        pytest.param(through_tank(3, 5, through_cargo_tank=False), "complies", id="outside the tanks"),
        pytest.param(through_tank(3, 5, through_cargo_tank=None), "undetermined", id="route not known"),
        pytest.param(through_tank(3, 5, purpose="overflow"), "fails", id="overflow pipes are excused in 12A alone"),
        pytest.param(through_tank(3, 5, "FO"), "fails", id="into a fuel tank in the block"),
    ],
)
def test_a_pipe_through_a_cargo_tank_near_the_shell_needs_a_valve(line, verdict):
    tanks = cargo_tank(), cargo_tank("FO", 500, along=(50, 60), use="fuel")
    ship = audit(tanker(*tanks, pipes=[line, through_tank(3, 5, name="Sound", **VALVE)], attested=None), CARGO)
    assert ship.clauses["11.1"] == ship.verdict == verdict


@pytest.mark.parametrize("deadweight", [4000, 10_000])
def test_piping_that_is_not_listed_is_attested_at_any_size(deadweight):
    entries = [None, [attestation(CARGO, "11.1")], [attestation(CARGO, "11.1", False)]]
    ships = audit_all([tanker(attested=entry, deadweight=deadweight) for entry in entries], CARGO)
    assert [ship.verdict for ship in ships] == ["needs_attestation", "complies", "fails"]


def test_an_attestation_never_overrides_a_listed_pipe():
    assert audit(tanker(pipes=[through_tank(3, 5)], attested=[attestation(CARGO, "11.1")]), CARGO).verdict == "fails"
