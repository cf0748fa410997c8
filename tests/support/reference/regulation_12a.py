"""Regulation 12A (resolution MEPC.141(54)), for a ship to which it applies."""

from support.reference.findings import (
    Expected,
    at_most,
    attested,
    below,
    best,
    for_each,
    none_at_fault,
    verdict_of,
    worst,
)
from support.reference.outflow import SEAWATER, capacity, interpolate, mean_outflow, oil_above

REGULATION = "fuel-tank-protection"


def covered_tanks(fuel_tanks):
    """Paragraph 4. Small tanks are left out unless the designer keeps them in; above 600 m³, only those named."""
    small = [tank for tank in fuel_tanks if at_most(capacity(tank), 30)]
    unless_kept_in = [tank for tank in small if tank.get("excluded_as_small", True)]
    named = [tank for tank in small if tank.get("excluded_as_small", False)]
    for excluded in (unless_kept_in, named):
        if at_most(sum(map(capacity, excluded)), 600):
            return [tank for tank in fuel_tanks if tank not in excluded]
    return fuel_tanks


def h(breadth):
    return max(0.76, min(breadth / 20, 2.0))


def least_w(C, tank):
    return 0.76 if below(C, 5000) and below(capacity(tank), 500) else 1.0


def w(C, tank):
    return max(least_w(C, tank), 0.4 + 2.4 * C / 20000 if below(C, 5000) else min(0.5 + C / 20000, 2.0))


def outflow(ship, tanks, C):
    d_P = ship["light_draught"] + 0.6 * (ship["draught"] - ship["light_draught"])
    B_B = ship.get("B_B", ship["breadth"])
    rho_n = min(ship.get("fuel_density", 1000), 1000)

    def O_B(tank, tide):
        lost = oil_above(tank, (d_P + tide - tank["Z_l"]) * SEAWATER / rho_n)
        if tank["z"] > 0:
            return lost
        H_W = interpolate([(0, 1.0), (min(B_B / 5, 11.5), min(B_B / 50, 0.4))], tank["Y_B"])
        return min(capacity(tank), max(lost, H_W * tank["A"]))

    limit = 0.0157 - 1.14e-6 * C if below(C, 5000) else 0.010
    return mean_outflow(ship, tanks, C, O_B) | {"d_P": d_P, "O_M_limit": limit}


def piping(ship, h, w):
    """Paragraph 9. `w` holds the covered tanks, by name."""
    lines = [pipe for pipe in ship.get("pipes", []) if pipe["tank"] in w and pipe.get("purpose", "oil") == "oil"]
    if not lines and ship.get("pipes") != []:
        return attested(ship, REGULATION, "9")
    exposed = [p for p in lines if below(p["bottom_clearance"], h) or below(p["side_clearance"], w[p["tank"]])]
    return none_at_fault(
        p["valve"] and p["remote_control"] and p["fails_closed"] and p["closed_at_sea"] for p in exposed
    )


def wells(ship, h, covered):
    """Paragraph 10."""
    listed = [well for well in ship.get("wells", []) if well["tank"] in covered]
    if not listed and ship.get("wells") != []:
        return attested(ship, REGULATION, "10")
    protruding = [well for well in listed if below(well["bottom_clearance"], h)]
    return none_at_fault(well["small"] and at_most(0.5 * h, well["bottom_clearance"]) for well in protruding)


def expected(ship):
    fuel_tanks = [tank for tank in ship["tanks"] if tank["use"] == "fuel"]
    C = sum(map(capacity, fuel_tanks))
    tanks = covered_tanks(fuel_tanks)
    height, widths = h(ship["breadth"]), {tank["name"]: w(C, tank) for tank in tanks}
    values = outflow(ship, tanks, C) | {"w": widths}
    drilling_unit = ship["type"] == "self_elevating_drilling_unit"
    if not drilling_unit:
        values["h"] = height

    bottom = for_each(at_most(height, tank["bottom_clearance"]) for tank in tanks)
    side = for_each(at_most(widths[tank["name"]], tank["side_clearance"]) for tank in tanks)
    inboard = [tank for tank in tanks if tank["bottom_clearance"] > 0 and tank["side_clearance"] > 0]
    clauses = {
        "5": for_each(at_most(capacity(tank), 2500) for tank in tanks),
        "6": "not_applicable" if drilling_unit else bottom,
        "7": side if below(C, 5000) else "not_applicable",
        "8": "not_applicable" if below(C, 5000) else side,
        "9": piping(ship, height, widths),
        "10": wells(ship, height, widths),
        "11.1": verdict_of(below(values["O_M"], values["O_M_limit"])),
        "11.8": for_each(
            at_most(0.76, t["bottom_clearance"]) and at_most(least_w(C, t), t["side_clearance"]) for t in inboard
        ),
        "12": attested(ship, REGULATION, "12"),
    }
    route = best(worst(clauses["6"], side), worst(clauses["11.1"], clauses["11.8"]))
    return Expected(worst(route, *(clauses[number] for number in ("5", "9", "10", "12"))), values, clauses)
