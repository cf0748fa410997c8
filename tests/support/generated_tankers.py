"""Complete older tankers drawn from a `random.Random`.

Bulkheads stand on a grid of half a metre, so that a damage often ends exactly on one, and no position of it is
narrower than the reference's step.
"""

from itertools import pairwise

from support import DAMAGED, DOUBLE_HULL, EXTENTS, HEAVY_OIL, HYPOTHETICAL, INTACT, PLAN, TANK_SIZE
from support.generated import between, sometimes
from support.older_tankers import at_sea, attesting, damage_case, listing, older_tanker
from support.ships import box_tank, changed, pipe, well

OLDER_REGULATIONS = [DOUBLE_HULL, HEAVY_OIL, EXTENTS, HYPOTHETICAL, TANK_SIZE, INTACT, DAMAGED, PLAN]

HULLS = [(90, 18, 8), (125, 24, 11), (160, 33, 15), (216, 45, 20), (300, 60, 28), (340, 66, 30)]
JUDGED = {TANK_SIZE: "5", HYPOTHETICAL: "3", INTACT: "1 2 3", DAMAGED: "1 2 3 4 5 6 7", PLAN: "1 2 4"}


def on_grid(rng, low, high):
    return round(2 * rng.uniform(low, high)) / 2


def lane(rng, length, start, is_wing):
    """(use, aft, fore, share of the box that it holds) of spaces one after another."""
    spaces, aft = [], start
    for number in range(rng.randint(2, 3)):
        if is_wing and number and rng.random() < 0.5:
            spaces.append((rng.choice(["void", "ballast"]), aft, aft := aft + on_grid(rng, 1, 0.06 * length), 1))
        size = rng.choice([on_grid(rng, 2, 6), 5, 12, *(on_grid(rng, 0.04 * length, 0.13 * length) for _ in range(5))])
        use = rng.choice(["cargo"] * 6 + ["slop", "fuel", "ballast"]) if number else "cargo"
        spaces.append((use, aft, aft := aft + size, between(rng, 0.9, 0.99)))
    return [each for each in spaces if each[2] <= length]


def random_tanks(rng, hull, is_symmetrical):
    """Lanes of tanks side by side. Their transverse bulkheads are in line, or staggered."""
    L, B, D = hull
    sides = [rng.choice([0, 0, on_grid(rng, 1, 3)]) for _ in range(2)]
    wings = [on_grid(rng, 3.5, 0.3 * B) for _ in range(2)]
    if is_symmetrical:
        sides[1], wings[1] = sides[0], wings[0]
    middle = rng.choice([[], [B / 2], [B / 2], [B / 2 - 1, B / 2 + 1]])
    edges = [sides[0], wings[0], *middle, B - wings[1], B - sides[1]]
    start, count = on_grid(rng, 0.05 * L, 0.7 * L), len(edges) - 1
    centre = lane(rng, L, start, is_wing=False)
    lanes = [
        (lane(rng, L, start, is_wing) if is_wing or rng.random() < 0.3 else centre, rng.choice([0, 1, 2, 2, 4.5]))
        for is_wing in (number in (0, count - 1) for number in range(count))
    ]
    if is_symmetrical:
        lanes = [lanes[min(number, count - 1 - number)] for number in range(count)]
    return [
        box_tank(f"{'ABCDE'[column]}{row}", use, B, (aft, fore), across, (low, D), A=None, Y_B=None)
        | {"volume": round(share * (fore - aft) * (across[1] - across[0]) * (D - low), 1)}
        for column, (across, (spaces, low)) in enumerate(zip(pairwise(edges), lanes, strict=True))
        for row, (use, aft, fore, share) in enumerate(spaces)
    ]


def random_tank_plan(rng, name, is_symmetrical=False):
    """All that the hypothetical outflow needs."""
    hull = L, B, D = rng.choice(HULLS)
    tanks, wells = random_tanks(rng, hull, is_symmetrical), []
    for tank in (tank for tank in tanks if tank["z"] and tank["use"] == "cargo"):
        match rng.randrange(8):
            case 0:
                tank["partial_double_bottom"] = True
            case 1:
                tank["non_oil_below"] = False
            case 2 | 3:
                wells.append(well(tank["name"], tank["z"] * rng.choice([0.25, 0.5, 0.75]), small=rng.random() < 0.7))
    columns = {tank["Y_s"] for tank in tanks}
    return older_tanker(
        *tanks,
        name=name,
        length=L,
        breadth=B,
        depth=D,
        deadweight=round(0.9 * sum(tank["volume"] for tank in tanks if tank["use"] in ("cargo", "slop"))),
        longitudinal_bulkheads=len(columns) - 1,
        centreline_bulkhead=B / 2 in columns,
        transfer_system_accepted=sometimes(rng, 0.2, True),
        wells=wells,
    )


def random_condition(rng, name):
    top, lever = between(rng, 22, 50), between(rng, 0.18, 1.2)
    cases = [
        damage_case(
            f"Case {number}",
            GZ=listing(rng.choice([0, 5, 12, 27]), between(rng, 0.08, 0.6), between(rng, 18, 50)),
            flooding_angle=between(rng, 40, 70),
            deck_edge_immersed=rng.random() < 0.3,
            opening_margin=between(rng, -0.1, 2),
        )
        for number in range(rng.randint(1, 2))
    ]
    curve = [[0, 0], [top, lever], [2 * top, 0]]
    return at_sea(name, GM0=between(rng, 0.1, 2), flooding_angle=between(rng, 33, 60), GZ=curve, damage_cases=cases)


def random_older_tanker(rng, name):
    """One that every regulation of OLDER_REGULATIONS can be audited on, and Danish more often than not."""
    ship = random_tank_plan(rng, name)
    oil = {"name": "Cargo", "kind": rng.choice(["crude", "fuel_oil", "bitumen", "other"])}
    port = {"name": "Discharging", "at": "port", "GM0": between(rng, 0.1, 1)}
    year = rng.choice([1992, 1999, 2004, 2004])
    return changed(
        ship,
        flag=rng.choice(["DK", "DK", "NO"]),
        contract=f"{year - 1}-06-01",
        keel=f"{year}-03-01",
        delivery=f"{year + 1}-09-01",
        first_renewal_survey=rng.choice(["2018-09-01", "2020-09-01"]),
        segregated_ballast=rng.random() < 0.5,
        cargo_oils=[oil | {"density": between(rng, 860, 980), "viscosity": between(rng, 20, 300)}],
        conditions=[random_condition(rng, f"Voyage {number}") for number in range(rng.randint(1, 2))] + [port],
        pipes=[pipe("A0", 3, 3, through_cargo_tank=True, valve=rng.random() < 0.9, closed_at_sea=True)],
        attested=[
            entry
            for regulation, clauses in JUDGED.items()
            if rng.random() < 0.7
            for entry in attesting(regulation, *clauses.split(), date=None)
        ],
    )
