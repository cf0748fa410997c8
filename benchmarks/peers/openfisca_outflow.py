"""The mean outflow parameter of regulation 12A.11 in OpenFisca, with a ship as a group and a tank as a person.

It is given every advantage: constants stand inline and not in a parameter tree, and populations are set directly.
OpenFisca stores float32. Run as a module, it works out one ship, for timing a cold process.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit, period
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from benchmarks.fleets import FILLING, TANKS, Boxes, Floats, fuel_fleet
from benchmarks.peers.numpy_outflow import TABLES, P_Bz, P_Sy

Formula = Callable[[Any, Any], Any]

TANK = build_entity("tank", "tanks", "Oil fuel tank", is_person=True)
SHIP = build_entity("ship", "ships", "Ship", roles=[{"key": "member", "plural": "members"}])
YEAR = period("2024")


def _ratio(distance: str, size: str) -> Formula:
    return lambda tank, year: tank(distance, year) / tank.ship(size, year)


def _table(column: str, ratio: str) -> Formula:
    return lambda tank, year: np.interp(tank(ratio, year), TABLES["ratio"], TABLES[column])


def _breach(*misses: str) -> Formula:
    def formula(tank: Any, year: Any) -> Any:
        a, b, c, d, e = (tank(name, year) for name in misses)
        return (1 - a - b) * (1 - c - d) * (1 - e)

    return formula


def _least_outflow(tank: Any, year: Any) -> Any:
    B = tank.ship("breadth", year)
    H_W = 1 + (np.minimum(B / 50, 0.4) - 1) * np.minimum(tank("Y_B", year) / np.minimum(B / 5, 11.5), 1)
    return np.where(tank("z", year) == 0, H_W * tank("A", year), 0)


def _bottom_outflow(tide: float) -> Formula:
    def formula(tank: Any, year: Any) -> Any:
        h_F = (tank.ship("d_P", year) + tide - tank("Z_l", year)) * 1025 / tank.ship("fuel_density", year)
        capacity = tank("capacity", year)
        return np.minimum(capacity, np.maximum(capacity - tank("net_area", year) * h_F, tank("least", year)))

    return formula


def _O_MB(ship: Any, year: Any) -> Any:
    P_B, C_DB, O_B_0, O_B_2_5 = (ship.members(name, year) for name in ("P_B", "C_DB", "O_B_0", "O_B_2_5"))
    return ship.sum(P_B * C_DB * (0.7 * O_B_0 + 0.3 * O_B_2_5))


_RATIOS = {"X_a": "length", "X_f": "length", "Z_l": "depth", "Z_u": "depth", "z": "depth"}
_RATIOS |= dict.fromkeys(("Y_p", "Y_s", "y_starboard", "y_port"), "breadth")
_COLUMNS = {"Sa": "X_a", "Sf": "X_f", "Sl": "Z_l", "Su": "Z_u", "Ba": "X_a", "Bf": "X_f", "Bp": "Y_p", "Bs": "Y_s"}
_OF_TANKS: dict[str, Formula] = {
    **{f"{distance}_ratio": _ratio(distance, size) for distance, size in _RATIOS.items()},
    **{f"P_{column}": _table(column, f"{distance}_ratio") for column, distance in _COLUMNS.items()},
    "capacity": lambda tank, year: FILLING * tank("volume", year),
    "net_area": lambda tank, year: tank("volume", year) / (tank("Z_u", year) - tank("Z_l", year)),
    "P_Sy": lambda tank, year: (P_Sy(tank("y_starboard_ratio", year)) + P_Sy(tank("y_port_ratio", year))) / 2,
    "P_Bz": lambda tank, year: P_Bz(tank("z_ratio", year)),
    "P_S": _breach("P_Sf", "P_Sa", "P_Su", "P_Sl", "P_Sy"),
    "P_B": _breach("P_Bf", "P_Ba", "P_Bp", "P_Bs", "P_Bz"),
    "C_DB": lambda tank, year: np.where(tank("z", year) == 0, 1, 0.6),
    "least": _least_outflow,
    "O_B_0": _bottom_outflow(0),
    "O_B_2_5": _bottom_outflow(-2.5),
}
_OF_SHIPS: dict[str, Formula] = {
    "d_P": lambda ship, year: 0.4 * ship("light_draught", year) + 0.6 * ship("draught", year),
    "C": lambda ship, year: ship.sum(ship.members("capacity", year)),
    "O_MS": lambda ship, year: ship.sum(ship.members("P_S", year) * ship.members("capacity", year)),
    "O_MB": _O_MB,
    "O_M": lambda ship, year: (0.4 * ship("O_MS", year) + 0.6 * ship("O_MB", year)) / ship("C", year),
}


def prepared(fleet: Boxes) -> Callable[[], Floats]:
    """Loads the rules. Each call of the result is a fresh simulation, since OpenFisca keeps results in one."""
    system = TaxBenefitSystem([TANK, SHIP])
    for entity, inputs, formulas in ((TANK, fleet.tanks, _OF_TANKS), (SHIP, fleet.ships, _OF_SHIPS)):
        for name in (*inputs, *formulas):
            declared = {"value_type": float, "entity": entity, "definition_period": DateUnit.YEAR}
            system.add_variable(
                type(name, (Variable,), declared | ({"formula": formulas[name]} if name in formulas else {}))
            )
    owners = np.arange(len(fleet)).repeat(TANKS)

    def O_M() -> Floats:
        simulation = SimulationBuilder().build_default_simulation(system, 1)
        tanks, ships = simulation.persons, simulation.ship
        tanks.count, tanks.ids = len(owners), np.arange(len(owners))
        ships.count, ships.ids, ships.members_entity_id = len(fleet), np.arange(len(fleet)), owners
        for name, column in (fleet.ships | fleet.tanks).items():
            simulation.set_input(name, YEAR, column.ravel())
        return simulation.calculate("O_M", YEAR)

    return O_M


if __name__ == "__main__":
    print(prepared(fuel_fleet(1))()[0])
