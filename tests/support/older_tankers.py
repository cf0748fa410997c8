"""Tankers built before regulation 23, as dicts. Regulations 19, 21, 24 to 28 and 37 bind them."""

from support.ships import attestation, box_tank, changed

BUILT_IN_2004 = {"contract": "2003-03-03", "keel": "2004-01-15", "delivery": "2005-05-31"}

# GZ rises by 0.02 m a degree to 40°, and is back at zero at 80°.
INTACT_CURVE = [[0, 0], [40, 0.8], [80, 0]]


def older_tanker(*tanks, **facts):
    """216 m by 45 m by 20 m, so that l_c is 12 m, t_c 9 m and v_s 3 m. The forward part starts at 151.2 m."""
    ship = {"name": "Older tanker", "type": "oil_tanker", **BUILT_IN_2004}
    ship |= {"length": 216, "breadth": 45, "depth": 20, "deadweight": 20_000, "gross_tonnage": 12_000}
    ship |= {"longitudinal_bulkheads": 0, "centreline_bulkhead": False, "segregated_ballast": True}
    return changed(ship | {"tanks": list(tanks) or None, "pipes": [], "wells": []}, **facts)


def space(name, volume, along, across=(0, 45), bottom=0, use="cargo", **facts):
    """A tank for `older_tanker`, up to the deck. `across` runs from the starboard side."""
    return box_tank(name, use, 45, along, across, (bottom, 20), **{"volume": volume, "A": None} | facts)


def built(contract=None, keel=None, delivery=None, **facts):
    """An older tanker with these dates alone."""
    return older_tanker(contract=contract, keel=keel, delivery=delivery, **facts)


def at_sea(name="Laden", **facts):
    """A condition that meets every intact criterion, until a test changes it."""
    return changed({"name": name, "at": "sea", "GM0": 1.1, "flooding_angle": 50, "GZ": INTACT_CURVE}, **facts)


def listing(heel, lever=0.3, span=40):
    """A damaged ship's curve: zero at `heel` and at `heel + span`, with a peak of `lever` half way."""
    start = [[0, -0.02 * heel]] if heel else []
    return [*start, [heel, 0], [heel + span / 2, lever], [heel + span, 0]]


def damage_case(name="Side", **facts):
    """One that meets every criterion, until a test changes it."""
    case = {"name": name, "GZ": listing(10), "flooding_angle": 60, "deck_edge_immersed": False, "opening_margin": 0.5}
    return changed(case, **facts)


def attesting(regulation, *clauses, **keys):
    return [changed(attestation(regulation, clause), **keys) for clause in clauses]
