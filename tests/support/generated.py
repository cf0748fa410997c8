"""Complete, possible ships drawn from a `random.Random`, leaning towards the limits where verdicts turn."""

from copy import deepcopy
from itertools import pairwise

from support import CARGO, FUEL
from support.ships import FULL_VALVE, NEW_BUILDING, attestation, box_tank, changed


def between(rng, low, high):
    return round(rng.uniform(low, high), 3)


def sometimes(rng, chance, value):
    return value if rng.random() < chance else None


def hull(rng, name, kind, length):
    breadth, depth = between(rng, length / 7, length / 5.5), between(rng, length / 13, length / 10)
    return changed(
        {"name": name, "type": kind, **NEW_BUILDING, "length": length, "breadth": breadth, "depth": depth},
        draught=between(rng, 0.55 * depth, 0.8 * depth),
        light_draught=between(rng, 0.1 * depth, 0.25 * depth),
        B_S=sometimes(rng, 0.2, between(rng, 0.97 * breadth, breadth)),
    )


def shaped(rng, tank):
    """Now and then a tank narrows downwards, stands on oil, or states its capacity in place of its volume."""
    volume, low, high = tank["volume"], tank["Z_l"], tank["Z_u"]
    table = [[low, 0], [(low + high) / 2, volume * rng.uniform(0.3, 0.5)], [high, volume]]
    tank = changed(tank, volume_table=sometimes(rng, 0.25, table), non_oil_below=low > 0 and rng.random() < 0.8)
    return changed(tank, volume=None, capacity=0.98 * volume) if rng.random() < 0.3 else tank


def with_fittings(rng, ship, regulation, judged):
    """Pipes and wells, listed or not, and attestations of some of the `judged` clauses."""
    names = [tank["name"] for tank in ship["tanks"]]
    reach = (3, 3) if regulation == FUEL else (0.5 * ship["depth"], 0.5 * ship["breadth"])
    pipes = [
        changed(
            {"name": f"P{number}", "tank": rng.choice(names), "through_cargo_tank": rng.random() < 0.7},
            bottom_clearance=between(rng, 0, reach[0]),
            side_clearance=between(rng, 0, reach[1]),
            purpose=rng.choice([None, "oil", "oil", "air", "overflow"]),
            **{feature: rng.random() < 0.9 for feature in FULL_VALVE},
        )
        for number in range(rng.randrange(3))
    ]
    wells = [
        {"name": f"W{n}", "tank": rng.choice(names), "bottom_clearance": between(rng, 0.5, 2.5), "small": n == 0}
        for n in range(rng.randrange(3))
    ]
    ship = changed(ship, pipes=sometimes(rng, 0.6, pipes), wells=sometimes(rng, 0.6 * (regulation == FUEL), wells))
    # A calculation and an attestation of the same clause are tested apart.
    open_clauses = [clause for clause, listed in judged.items() if listed not in ship and rng.random() < 0.8]
    return ship | {"attested": [attestation(regulation, clause, rng.random() < 0.95) for clause in open_clauses]}


def random_cargo_ship(rng, name):
    """A ship to which 12A applies."""
    ship = hull(rng, name, rng.choice(["other"] * 7 + ["self_elevating_drilling_unit"]), between(rng, 90, 380))
    L, B, D = ship["length"], ship["breadth"], ship["depth"]
    clearances = rng.choice([(2, 2.5, 4), (0.76, 1, 1.5, 2, 3), (0, 0, 2, 3), (0, 0.5, 0.9, 2)])
    tanks, total, aft = [], 0, between(rng, -0.02 * L, 0.3 * L)
    wanted = rng.choice([620, 2000, 4500, 7000]) * min(1, L / 200) + 300
    while total < max(wanted, 620):
        gap, low, small = rng.choice(clearances), rng.choice(clearances), rng.random() < 0.2
        width = between(rng, 1, 3) if small else between(rng, 0.25 * B, B - gap - max(clearances))
        height = between(rng, 1, 3) if small else between(rng, 0.2 * D, D)
        length = round(min(0.1 * L, rng.uniform(*(5, 32) if small else (200, 2700)) / (width * height)), 3)
        across = rng.choice([(gap, round(gap + width, 3)), (round(B - gap - width, 3), round(B - gap, 3))])
        use = rng.choice(["fuel"] * 8 + ["overflow", "ballast"])
        tank = box_tank(f"T{len(tanks)}", use, B, (aft, aft + length), across, (low, low + height))
        total += 0.98 * tank["volume"] * (use == "fuel")
        if small and use == "fuel" and tank["volume"] < 30:
            tank = changed(tank, excluded_as_small=rng.choice([None, None, True, False]))
        tanks.append(shaped(rng, tank))
        aft = round((aft + length + rng.uniform(0, 0.1 * L)) % (0.92 * L), 3)
    ship = changed(ship, tanks=tanks, fuel_density=sometimes(rng, 0.3, between(rng, 850, 1000)))
    return with_fittings(rng, ship, FUEL, {"9": "pipes", "10": "wells", "12": None})


def random_tanker(rng, name):
    """A tanker to which 23 applies, of any size from a coaster up, with its tanks in rows."""
    length = between(rng, *rng.choice([(60, 90), (130, 260), (260, 400)]))
    ship = hull(rng, name, rng.choice(["oil_tanker", "oil_tanker", "combination_carrier"]), length)
    B, D = ship["breadth"], ship["depth"]
    starboard, port, low = (rng.choice([0, *(between(rng, 0.03, 0.12) for _ in range(4))]) for _ in range(3))
    inner = between(rng, 0.14, 0.3)
    bulkheads = rng.choice([[], [0.5], [0.4], [inner, 1 - inner], [inner, 1 - inner], [inner, 0.5, 1 - inner]])
    edges = [round(B * share, 3) if share != 0.5 else B / 2 for share in (starboard, *bulkheads, 1 - port)]
    step = between(rng, 0.1, 0.22) * length
    frames = [round(0.15 * length + row * step, 3) for row in range(rng.randint(2, 3) + 1)]
    tanks = [
        box_tank(f"{row}{'ABCD'[column]}", "cargo" if row else "slop", B, along, across, (round(low * D, 3), D))
        for row, along in enumerate(pairwise(frames))
        for column, across in enumerate(pairwise(edges))
    ]
    deadweight = round(sum(tank["volume"] for tank in tanks) * rng.uniform(0.75, 1.05))
    if rng.random() < 0.5:  # a deck tank for fuel: clear of the block, touching it, or reaching into it
        fore = frames[0] + rng.choice([-2, 0, 2])
        tanks.append(box_tank("FO", "fuel", B, (fore - 5, fore), (0.3 * B, 0.7 * B), (D, D + 2)))
    ship = changed(
        ship,
        deadweight=deadweight,
        inert_gas_pressure=rng.choice([0, 2, 5, 14]),
        longitudinal_bulkheads=len(bulkheads),
        centreline_bulkhead=0.5 in bulkheads,
        bulkheads_continuous=rng.random() < 0.7,
        strength_accepted=rng.choice([None, True, True, False]),
        tanks=[shaped(rng, tank) for tank in tanks],
    )
    return with_fittings(rng, ship, CARGO, {"11.1": "pipes"})


def random_fleet(rng, regulation, size):
    draw = {FUEL: random_cargo_ship, CARGO: random_tanker}[regulation]
    return [draw(rng, f"Ship {number}") for number in range(size)]


# Leaving one of these out says something: a declared assumption takes its place, or it is a choice not made.
ASSUMED = {"B_S", "fuel_density", "strength_accepted", "purpose", "volume_table", "excluded_as_small"}
ASSUMED |= {"flag", "transfer_system_accepted", "partial_double_bottom"}
LISTS = ("tanks", "pipes", "wells", "cargo_oils", "conditions", "damage_cases")


def entries_of(entry, where="ship"):
    """The ship and every member of its lists, each with the key of its list."""
    yield where, entry
    for key in LISTS:
        for member in entry.get(key, []):
            yield from entries_of(member, key)


def with_gaps(rng, ship, kept=()):
    """The ship without a few facts that have no declared assumption, each taken from some or all who have it."""
    thinned = deepcopy(ship)
    entries = list(entries_of(thinned))
    kept = {*kept, *ASSUMED, *LISTS, "name", "tank", "attested"}
    facts = sorted({(where, key) for where, entry in entries for key in entry.keys() - kept})
    for where, key in rng.sample(facts, rng.choice([1, 1, 2, 4])):
        holders = [entry for listed, entry in entries if listed == where and key in entry]
        for entry in rng.choice([holders, [rng.choice(holders)]]):
            del entry[key]
    return thinned
