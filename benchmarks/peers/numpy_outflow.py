"""The mean outflow parameter of regulation 12A.11, written straight in NumPy.

It knows nothing of units, missing facts, small tanks or volume tables, and takes B_S and B_B as the breadth.
"""

from collections.abc import Callable

import numpy as np

from benchmarks.fleets import FILLING, Boxes, Floats

# Paragraphs 11.6.3 and 11.7.3
HEADINGS = ("ratio", "Sa", "Sf", "Sl", "Su", "Ba", "Bf", "Bp", "Bs")
ROWS = np.array(
    [
        (0.00, 0.000, 0.967, 0.000, 0.968, 0.000, 0.969, 0.844, 0.000),
        (0.05, 0.023, 0.917, 0.000, 0.952, 0.002, 0.953, 0.794, 0.009),
        (0.10, 0.068, 0.867, 0.001, 0.931, 0.008, 0.936, 0.744, 0.032),
        (0.15, 0.117, 0.817, 0.003, 0.905, 0.017, 0.916, 0.694, 0.063),
        (0.20, 0.167, 0.767, 0.007, 0.873, 0.029, 0.894, 0.644, 0.097),
        (0.25, 0.217, 0.717, 0.013, 0.836, 0.042, 0.870, 0.594, 0.133),
        (0.30, 0.267, 0.667, 0.021, 0.789, 0.058, 0.842, 0.544, 0.171),
        (0.35, 0.317, 0.617, 0.034, 0.733, 0.076, 0.810, 0.494, 0.211),
        (0.40, 0.367, 0.567, 0.055, 0.670, 0.096, 0.775, 0.444, 0.253),
        (0.45, 0.417, 0.517, 0.085, 0.599, 0.119, 0.734, 0.394, 0.297),
        (0.50, 0.467, 0.467, 0.123, 0.525, 0.143, 0.687, 0.344, 0.344),
        (0.55, 0.517, 0.417, 0.172, 0.452, 0.171, 0.630, 0.297, 0.394),
        (0.60, 0.567, 0.367, 0.226, 0.383, 0.203, 0.563, 0.253, 0.444),
        (0.65, 0.617, 0.317, 0.285, 0.317, 0.242, 0.489, 0.211, 0.494),
        (0.70, 0.667, 0.267, 0.347, 0.255, 0.289, 0.413, 0.171, 0.544),
        (0.75, 0.717, 0.217, 0.413, 0.197, 0.344, 0.333, 0.133, 0.594),
        (0.80, 0.767, 0.167, 0.482, 0.143, 0.409, 0.252, 0.097, 0.644),
        (0.85, 0.817, 0.117, 0.553, 0.092, 0.482, 0.170, 0.063, 0.694),
        (0.90, 0.867, 0.068, 0.626, 0.046, 0.565, 0.089, 0.032, 0.744),
        (0.95, 0.917, 0.023, 0.700, 0.013, 0.658, 0.026, 0.009, 0.794),
        (1.00, 0.967, 0.000, 0.775, 0.000, 0.761, 0.000, 0.000, 0.844),
    ]
)
TABLES = dict(zip(HEADINGS, ROWS.T.copy(), strict=True))
SLOPES = {name: np.append(np.diff(column), 0) for name, column in TABLES.items()}
STEPS = len(ROWS) - 1


def plain(fleet: Boxes) -> Floats:
    """As one would first write it."""
    return _O_M(fleet, lambda name, ratio: np.interp(ratio, TABLES["ratio"], TABLES[name]))


def tuned(fleet: Boxes, block: int = 1000) -> Floats:
    """In blocks that fit the cache, and with no search in the tables."""
    return np.concatenate([_O_M(fleet[start : start + block], _by_index) for start in range(0, len(fleet), block)])


def _by_index(name: str, ratio: Floats) -> Floats:
    steps = np.clip(ratio * STEPS, 0, STEPS)
    row = steps.astype(np.intp)
    return np.asarray(TABLES[name][row] + (steps - row) * SLOPES[name][row])


def P_Sy(r: Floats) -> Floats:
    beyond = np.where(r < 0.1, 0.749 + (5 - 44.4 * (r - 0.05)) * (r - 0.05), 0.888 + 0.56 * (r - 0.1))
    return np.minimum(1, np.where(r <= 0.05, (24.96 - 199.6 * r) * r, beyond))


def P_Bz(r: Floats) -> Floats:
    return np.minimum(1, np.where(r <= 0.1, (14.5 - 67 * r) * r, 0.78 + 1.1 * (r - 0.1)))


def _O_M(fleet: Boxes, P: Callable[[str, Floats], Floats]) -> Floats:
    ship, tank = {key: column[:, None] for key, column in fleet.ships.items()}, fleet.tanks
    L, B, D = ship["length"], ship["breadth"], ship["depth"]
    aft, fore = tank["X_a"] / L, tank["X_f"] / L
    capacity = FILLING * tank["volume"]

    P_ST = 1 - (P_Sy(tank["y_starboard"] / B) + P_Sy(tank["y_port"] / B)) / 2
    P_S = (1 - P("Sf", fore) - P("Sa", aft)) * (1 - P("Su", tank["Z_u"] / D) - P("Sl", tank["Z_l"] / D)) * P_ST
    P_BT = 1 - P("Bp", tank["Y_p"] / B) - P("Bs", tank["Y_s"] / B)
    P_B = (1 - P("Bf", fore) - P("Ba", aft)) * P_BT * (1 - P_Bz(tank["z"] / D))

    on_shell = tank["z"] == 0
    H_W = 1 + (np.minimum(B / 50, 0.4) - 1) * np.minimum(tank["Y_B"] / np.minimum(B / 5, 11.5), 1)
    least, C_DB = np.where(on_shell, H_W * tank["A"], 0), np.where(on_shell, 1, 0.6)
    d_P = ship["light_draught"] + 0.6 * (ship["draught"] - ship["light_draught"])
    net_area = tank["volume"] / (tank["Z_u"] - tank["Z_l"])

    def O_B(tide: float) -> Floats:
        h_F = (d_P + tide - tank["Z_l"]) * (1025 / ship["fuel_density"])
        return np.minimum(capacity, np.maximum(capacity - net_area * h_F, least))

    O_MB = (P_B * C_DB * (0.7 * O_B(0) + 0.3 * O_B(-2.5))).sum(axis=1)
    return np.asarray((0.4 * (P_S * capacity).sum(axis=1) + 0.6 * O_MB) / capacity.sum(axis=1))
