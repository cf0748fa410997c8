"""What the two outflow calculations share: damage probabilities (12A.11.6 and 11.7, 23.8 and 23.9) and the sums."""

from itertools import pairwise

SEAWATER = 1025
HEADINGS = ("ratio", "Sa", "Sf", "Sl", "Su", "Ba", "Bf", "Bp", "Bs")
ROWS = (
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
)


def interpolate(points, x):
    """Along straight lines, and level beyond the ends."""
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


def table(heading, ratio):
    column = HEADINGS.index(heading)
    return interpolate([(row[0], row[column]) for row in ROWS], ratio)


def P_Sy(r):
    if r <= 0.05:
        return (24.96 - 199.6 * r) * r
    if r < 0.1:
        return 0.749 + (5 - 44.4 * (r - 0.05)) * (r - 0.05)
    return min(1, 0.888 + 0.56 * (r - 0.1))


def P_Bz(r):
    return (14.5 - 67 * r) * r if r <= 0.1 else min(1, 0.78 + 1.1 * (r - 0.1))


def P_S(ship, tank):
    L, D, B_S = ship["length"], ship["depth"], ship.get("B_S", ship["breadth"])
    along = 1 - table("Sf", tank["X_f"] / L) - table("Sa", tank["X_a"] / L)
    upward = 1 - table("Su", tank["Z_u"] / D) - table("Sl", tank["Z_l"] / D)
    sides = [tank["y"]] if "y" in tank else [tank["y_starboard"], tank["y_port"]]
    return along * upward * sum(1 - P_Sy(y / B_S) for y in sides) / len(sides)


def P_B(ship, tank):
    L, B_B = ship["length"], ship.get("B_B", ship["breadth"])
    along = 1 - table("Bf", tank["X_f"] / L) - table("Ba", tank["X_a"] / L)
    across = 1 - table("Bp", tank["Y_p"] / B_B) - table("Bs", tank["Y_s"] / B_B)
    return along * across * (1 - P_Bz(tank["z"] / ship["depth"]))


def capacity(tank):
    return tank["capacity"] if "capacity" in tank else 0.98 * tank["volume"]


def oil_above(tank, level):
    """What a tank 98 % full loses when its oil falls to `level` above its lowest point."""
    prism = [(tank["Z_l"], 0), (tank["Z_u"], capacity(tank) / 0.98)]
    return max(0, capacity(tank) - interpolate(tank.get("volume_table", prism), tank["Z_l"] + level))


def mean_outflow(ship, tanks, C, O_B, C3=1):
    """`O_B(tank, tide)` is a tank's outflow after a grounding."""

    def bottom(tide):
        return sum(P_B(ship, t) * O_B(t, tide) * (0.6 if t["z"] > 0 and t["non_oil_below"] else 1) for t in tanks)

    O_MS = C3 * sum(P_S(ship, tank) * capacity(tank) for tank in tanks)
    O_MB = 0.7 * bottom(0) + 0.3 * bottom(-2.5)
    return {
        "C": C,
        "P_S": {tank["name"]: P_S(ship, tank) for tank in tanks},
        "P_B": {tank["name"]: P_B(ship, tank) for tank in tanks},
        "O_MS": O_MS,
        "O_MB_0": bottom(0),
        "O_MB_2_5": bottom(-2.5),
        "O_MB": O_MB,
        "O_M": (0.4 * O_MS + 0.6 * O_MB) / C,
    }
