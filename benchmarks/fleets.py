"""Seeded fleets of box-shaped ships with box-shaped fuel tanks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import keelrule
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Columns = dict[str, Floats]

TANKS = 12
NET = 0.99  # permeability
FILLING = 0.98
SMALL_TANK = 30  # m³; 12A.4 leaves such tanks out, and the baselines do not


@dataclass(frozen=True)
class Boxes:
    """Columns under their ship-file keys: one value a ship in `ships`, one row a ship in `tanks`."""

    ships: Columns
    tanks: Columns

    def __len__(self) -> int:
        return len(self.ships["length"])

    def __getitem__(self, rows: slice | NDArray[np.intp]) -> Boxes:
        return Boxes(*({key: column[rows] for key, column in part.items()} for part in (self.ships, self.tanks)))


def fuel_fleet(size: int, seed: int = 12) -> Boxes:
    """Ships with no small tank. About a third of the tanks stand on the bottom shell, and a fifth touch a side."""
    drawn = _draw(np.random.default_rng(seed), 2 * size + 20)
    fleet = drawn[np.flatnonzero(FILLING * drawn.tanks["volume"].min(axis=1) > SMALL_TANK + 1)[:size]]
    assert len(fleet) == size
    return fleet


def _draw(rng: np.random.Generator, size: int) -> Boxes:
    def a_ship(low: float, high: float) -> Floats:
        return rng.uniform(low, high, (size, 1))

    def a_tank(low: float, high: float) -> Floats:
        return rng.uniform(low, high, (size, TANKS))

    L = a_ship(90, 330)
    B, D = L / a_ship(5.5, 7.5), L / a_ship(10, 14)
    ships = {"length": L, "breadth": B, "depth": D, "draught": D * a_ship(0.6, 0.75)}
    ships |= {"light_draught": D * a_ship(0.12, 0.25), "fuel_density": rng.choice([1e3, 1e3, 980, 900], (size, 1))}

    # Six places along each side, so that no tanks overlap.
    place, to_port = np.divmod(np.arange(TANKS), 2)
    X_a, length = L * (place / 6 + a_tank(0, 0.1)), L * a_tank(0.02, 0.06)
    gap, width = B * a_tank(0, 0.25) * (a_tank(0, 1) > 0.2), B * a_tank(0.08, 0.24)
    Z_l, height = D * a_tank(0.02, 0.45) * (a_tank(0, 1) > 0.3), D * a_tank(0.1, 0.65)  # some rise above the deck
    far = B - gap - width
    y_starboard, y_port = np.where(to_port, far, gap), np.where(to_port, gap, far)
    tanks = {"X_a": X_a, "X_f": X_a + length, "Y_s": y_starboard, "Y_p": y_starboard + width}
    tanks |= {"Z_l": Z_l, "Z_u": Z_l + height, "z": Z_l, "y_starboard": y_starboard, "y_port": y_port, "Y_B": gap}
    tanks |= {"A": length * width, "volume": NET * length * width * height}
    return Boxes({key: column[:, 0] for key, column in ships.items()}, tanks)


def columns_of(boxes: Boxes, for_audit: bool = False) -> tuple[dict[str, Any], dict[str, Any]]:
    """Of the ships, and of their tanks. An audit needs dates and clearances too, which O_M does not."""
    ships: dict[str, Any] = dict(boxes.ships)
    tanks: dict[str, Any] = {key: column.ravel() for key, column in boxes.tanks.items()}
    tanks |= {"ship": np.arange(len(boxes)).repeat(TANKS), "use": "fuel", "non_oil_below": tanks["z"] > 0}
    if for_audit:
        contract = np.datetime64("2008-01-01") + np.arange(len(boxes)) * 7 % 5000
        ships |= {"type": "other", "contract": contract, "keel": contract + 200, "delivery": contract + 700}
        tanks |= {"bottom_clearance": tanks["z"], "side_clearance": tanks["Y_B"]}
    return ships, tanks


def as_keelrule(boxes: Boxes, for_audit: bool = False) -> keelrule.Fleet:
    return keelrule.Fleet.from_columns(*columns_of(boxes, for_audit))
