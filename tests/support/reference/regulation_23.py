"""Regulation 23 (resolution MEPC.117(52), with the notes of MEPC.122(52)), for a tanker to which it applies."""

from support.reference.findings import Expected, at_most, attested, below, for_each, none_at_fault, verdict_of, worst
from support.reference.outflow import SEAWATER, capacity, mean_outflow, oil_above

REGULATION = "accidental-outflow"


def abreast(tank, aft, fore):
    return tank["X_f"] > aft and tank["X_a"] < fore


def cargo_tanks(ship):
    """Paragraphs 4.1 and 4.2."""
    cargo = [tank for tank in ship["tanks"] if tank["use"] in ("cargo", "slop")]
    block = min(tank["X_a"] for tank in cargo), max(tank["X_f"] for tank in cargo)
    return cargo + [tank for tank in ship["tanks"] if tank["use"] == "fuel" and abreast(tank, *block)]


def limit(ship, C):
    """Paragraph 3.1."""
    if ship["type"] == "combination_carrier" and ship.get("strength_accepted") and C <= 200_000:
        return 0.021 if C <= 100_000 else 0.015 + 0.006 / 100_000 * (200_000 - C)
    if C <= 200_000:
        return 0.015
    return 0.012 + 0.003 / 200_000 * (400_000 - C) if C < 400_000 else 0.012


def between_bulkheads(ship, tank, tanks):
    """With two bulkheads or more: the tank reaches the centreline, or has a neighbour on each side."""
    row = [other for other in tanks if abreast(other, tank["X_a"], tank["X_f"])]
    flanked = any(other["Y_p"] <= tank["Y_s"] for other in row) and any(other["Y_s"] >= tank["Y_p"] for other in row)
    return flanked or tank["Y_s"] <= ship.get("B_B", ship["breadth"]) / 2 <= tank["Y_p"]


def spans_cargo_breadth(ship, tank, tanks):
    """Or, with a single bulkhead, the centreline."""
    is_widest = all(tank["Y_s"] <= other["Y_s"] and other["Y_p"] <= tank["Y_p"] for other in tanks)
    is_across = tank["Y_s"] < ship.get("B_B", ship["breadth"]) / 2 < tank["Y_p"]
    return is_across and (is_widest or ship["longitudinal_bulkheads"] == 1)


def max_length(ship, tank, tanks):
    """Paragraph 3.2."""
    b = min(tank["y_starboard"], tank["y_port"]) / ship["breadth"]
    is_divided = ship["centreline_bulkhead"] and not spans_cargo_breadth(ship, tank, tanks)
    share = 0.25 * b + 0.15 if is_divided else min(0.5 * b + 0.1, 0.2)
    if ship["longitudinal_bulkheads"] >= 2 and (b >= 1 / 5 or not between_bulkheads(ship, tank, tanks)):
        share = 0.2
    return max(10, share * ship["length"])


def outflow(ship, tanks):
    C = sum(map(capacity, tanks))
    rho_n = 1000 * ship["deadweight"] / C
    p = max(5, ship["inert_gas_pressure"]) if ship["inert_gas_pressure"] else 0

    def O_B(tank, tide):
        lost = oil_above(tank, ((ship["draught"] + tide - tank["Z_l"]) * SEAWATER - 1000 * p / 9.81) / rho_n)
        return max(lost, 0.01 * capacity(tank)) if tank["z"] == 0 else lost

    C3 = 0.77 if ship["longitudinal_bulkheads"] == 2 and ship["bulkheads_continuous"] else 1
    return mean_outflow(ship, tanks, C, O_B, C3) | {"rho_n": rho_n, "O_M_limit": limit(ship, C)}


def piping(ship, tanks):
    """Paragraph 11.1, for the pipes that open into a cargo tank."""
    lines = [pipe for pipe in ship.get("pipes", []) if pipe["tank"] in {tank["name"] for tank in tanks}]
    side, bottom = 0.30 * ship.get("B_S", ship["breadth"]), 0.30 * ship["depth"]
    exposed = [p for p in lines if below(p["side_clearance"], side) or below(p["bottom_clearance"], bottom)]
    found = none_at_fault(pipe["valve"] and pipe["closed_at_sea"] for pipe in exposed if pipe["through_cargo_tank"])
    # Air and overflow pipes alone do not show that the cargo lines have been listed.
    is_listed = ship.get("pipes") == [] or any(pipe.get("purpose", "oil") == "oil" for pipe in lines)
    return found if is_listed else worst(found, attested(ship, REGULATION, "11.1"))


def expected(ship):
    tanks = cargo_tanks(ship)
    clauses = {"3.1": "not_applicable", "3.2": "not_applicable", "11.1": piping(ship, tanks)}
    if ship["deadweight"] >= 5000:
        values = outflow(ship, tanks)
        clauses["3.1"] = verdict_of(at_most(values["O_M"], values["O_M_limit"]))
        cargo = [tank for tank in tanks if tank["use"] != "fuel"]
        if any(
            pick(t[end] for t in tanks) != pick(t[end] for t in cargo) for pick, end in ((min, "X_a"), (max, "X_f"))
        ):
            clauses["4.2"] = attested(ship, REGULATION, "4.2")
    else:
        lengths = {tank["name"]: max_length(ship, tank, tanks) for tank in tanks}
        values = {"max_length": lengths}
        clauses["3.2"] = for_each(at_most(tank["X_f"] - tank["X_a"], lengths[tank["name"]]) for tank in tanks)
    return Expected(worst(*clauses.values()), values, clauses)
