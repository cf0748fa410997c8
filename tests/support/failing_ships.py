"""A ship that leaves a summary as little room as any can."""

from support import DAMAGED, FUEL
from support.ships import attestation, cargo_tank, fuel_tank, pipe, tanker, well

DENIED = [("emergency-plan", each) for each in ("1", "2", "2.1", "2.2", "2.3", "2.4", "4")]
DENIED += [(DAMAGED, each) for each in ("2.6", "3.4", "3.5", "4", "5.1", "5.2", "6")] + [(FUEL, "12")]
POOR_CURVE = [[0, 0], [10, 0.01], [20, 0.02], [30, 0.01], [40, -0.1], [60, -0.4]]


def wreck(**facts):
    """A Danish single hull with long names, which fails most of what can be calculated and much that is attested."""
    cargo = [
        cargo_tank(f"CARGO OIL TANK No. {at} {side}", 9000, along=(10 + 45 * at, 55 + 45 * at), across=across, bottom=0)
        for at in range(4)
        for side, across in (("STARBOARD", (0, 10)), ("CENTRE", (10, 30)), ("PORT", (30, 40)))
    ]
    fuel = [fuel_tank(f"Heavy fuel bunker {at}", 2600, aft=-15, side=0, bottom=0, breadth=40) for at in range(2)]
    case = {"GZ": POOR_CURVE, "flooding_angle": 5, "deck_edge_immersed": True, "opening_margin": -1}
    conditions = [
        {"name": f"Homogeneous cargo, {stage}", "at": "sea", "GM0": 0.05, "GZ": POOR_CURVE, "flooding_angle": 35}
        | {"damage_cases": [case | {"name": f"Side damage at bulkhead {at}"} for at in range(3)]}
        for stage in ("departure", "mid-voyage", "arrival")
    ]
    attested = [
        attestation(regulation, clause, False) | {"by": f"Survey station {at}", "evidence": "Survey report " * 4}
        for at, (regulation, clause) in enumerate(DENIED)
    ]
    own = {"name": "WAVE WANDERER OF THE WESTERN APPROACHES AND THE NORTHERN ISLES", "imo_number": "9074729"}
    own |= {"flag": "DK", "deadweight": 90_000, "gross_tonnage": 50_000, "light_draught": 4, "trade": "crude"}
    own |= {"pipes": [pipe(each["name"], 0, 0) for each in fuel], "wells": [well(fuel[0]["name"], 0)]}
    own |= {"conditions": conditions, "attested": attested, "cargo_oils": [{"name": "Bitumen", "kind": "bitumen"}]}
    return tanker(*cargo, *fuel, **own | facts)
