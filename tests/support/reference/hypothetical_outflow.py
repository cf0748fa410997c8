"""O_c and O_s of regulation 25, the Danish 23, by moving the damage over the ship a centimetre at a time.

Where the text is silent it takes the recorded readings: fuel tanks count, and no tank is credited twice.
"""

from itertools import product

import numpy as np

STEP = 0.01
HAIR = 1e-7  # touching a bulkhead does not breach it
ALONG, ACROSS = ("X_a", "X_f"), ("Y_s", "Y_p")


def extents(ship):
    """Regulation 24, the Danish 22."""
    L, B = ship["length"], ship["breadth"]
    return {
        "l_c": min(L ** (2 / 3) / 3, 14.5),
        "t_c": min(B / 5, 11.5),
        "v_s": min(B / 15, 6),
        "l_s_forward": L / 10,
        "t_s_forward": max(5, min(B / 6, 10)),
        "l_s_elsewhere": min(L / 10, 5),
        "t_s_elsewhere": 5,
    }


def oil_tanks(ship):
    return [tank for tank in ship["tanks"] if tank["use"] in ("cargo", "slop", "fuel")]


def overlaps(low, high, start, end):
    return (low < end - HAIR) & (high > start + HAIR)


def reached(tanks, keys, start, end):
    return {tank["name"] for tank in tanks if overlaps(tank[keys[0]], tank[keys[1]], start, end)}


def stepped(tanks, keys, extent, first, last):
    """Every set of tanks that a damage of this extent reaches on its way from `first` to `last`."""
    starts = np.append(np.arange(first, last - extent, STEP), max(first, last - extent))
    hits = np.array([overlaps(tank[keys[0]], tank[keys[1]], starts, starts + extent) for tank in tanks])
    new = np.append(True, (hits[:, 1:] != hits[:, :-1]).any(axis=0))
    return [{tank["name"] for tank, hit in zip(tanks, row, strict=True) if hit} for row in hits.T[new]]


def side_damage(ship, side, along):
    """The tanks breached from one side among those named in `along`, and formula (I)."""
    l_c, t_c = (extents(ship)[name] for name in ("l_c", "t_c"))
    y = f"y_{side}"
    breached = [tank for tank in oil_tanks(ship) if tank["name"] in along and tank[y] < t_c - HAIR]
    lost = {tank["name"]: tank["volume"] * (1 - tank[y] / t_c) for tank in breached}
    wings = [tank for tank in breached if tank[y] == 0]
    S_i = {}
    for space in ship["tanks"]:
        l_i = space["X_f"] - space["X_a"]
        aft = [tank for tank in wings if tank["X_f"] == space["X_a"]]
        fore = [tank for tank in wings if tank["X_a"] == space["X_f"]]
        if space["use"] in ("void", "ballast") and space[y] == 0 and l_i < l_c and aft and fore:
            smaller = min(aft + fore, key=lambda tank: tank["volume"])["name"]
            S_i[smaller] = min(S_i.get(smaller, 1), 1 - l_i / l_c)
    return set(lost), sum(volume * S_i.get(name, 1) for name, volume in lost.items())


def h_i(ship, tank):
    if tank.get("partial_double_bottom") or not tank["non_oil_below"]:
        return 0
    wells = [well for well in ship.get("wells", []) if well["tank"] == tank["name"]]
    counted = [well for well in wells if not well["small"] or well["bottom_clearance"] < tank["z"] / 2]
    return min([tank["z"], *(well["bottom_clearance"] for well in counted)])


def bottom_damage(ship, above):
    """The tanks breached from below among those named in `above`, and formula (II) or (III)."""
    v_s = extents(ship)["v_s"]
    breached = [tank for tank in oil_tanks(ship) if tank["name"] in above and h_i(ship, tank) < v_s - HAIR]
    total = sum(tank["volume"] * (1 - h_i(ship, tank) / v_s) for tank in breached)
    # A tank above a partial double bottom is counted though it is not breached, so it is not one of the four.
    cargo = [tank for tank in breached if tank["use"] != "fuel" and tank["z"] < v_s - HAIR]
    centre = [tank for tank in cargo if tank["y_starboard"] > 0 and tank["y_port"] > 0]
    divisor = 4 if len(centre) >= 4 or ship.get("transfer_system_accepted") else 3
    return {tank["name"] for tank in breached}, total / divisor


def O_c(ship):
    positions = stepped(oil_tanks(ship), ALONG, extents(ship)["l_c"], 0, ship["length"])
    return max(side_damage(ship, side, along)[1] for side, along in product(("starboard", "port"), positions))


def O_s(ship):
    L, tanks, size = ship["length"], oil_tanks(ship), extents(ship)
    outflows = []
    # The larger damage lies wholly in the forward 0.3 L, and the smaller starts anywhere abaft it.
    for part, first, last in (("forward", 0.7 * L, L), ("elsewhere", 0, 0.7 * L + size["l_s_elsewhere"])):
        lengthwise = stepped(tanks, ALONG, size[f"l_s_{part}"], first, last)
        crosswise = stepped(tanks, ACROSS, size[f"t_s_{part}"], 0, ship["breadth"])
        outflows += [bottom_damage(ship, along & across)[1] for along, across in product(lengthwise, crosswise)]
    return max(outflows)
