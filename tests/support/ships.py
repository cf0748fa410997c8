"""Ship files as dicts. Hulls and tanks are boxes, so every distance follows from a tank's corners."""

from support import CARGO, FUEL

NEW_BUILDING = {"contract": "2011-03-01", "keel": "2012-01-16", "delivery": "2013-05-31"}
FULL_VALVE = {"valve": True, "remote_control": True, "fails_closed": True, "closed_at_sea": True}


def changed(entry, **facts):
    """A copy with other facts. None leaves a fact out."""
    return {key: value for key, value in (entry | facts).items() if value is not None}


def box_tank(name, use, breadth, along, across, up, **facts):
    """`across` runs from the starboard side. The volume is the box's, unless `capacity` or `volume` is given."""
    (aft, fore), (starboard, port), (low, high) = along, across, up
    from_port = round(breadth - port, 9)
    area = (fore - aft) * (port - starboard)
    tank = {
        "name": name,
        "use": use,
        "volume": None if "capacity" in facts else 0.99 * area * (high - low),
        "X_a": aft,
        "X_f": fore,
        "Y_s": starboard,
        "Y_p": port,
        "Z_l": low,
        "Z_u": high,
        "y_starboard": starboard,
        "y_port": from_port,
        "z": low,
        "bottom_clearance": low,
        "side_clearance": min(starboard, from_port),
        "non_oil_below": low > 0,
    }
    if low == 0:
        tank |= {"Y_B": min(starboard, from_port), "A": area}
    return changed(tank, **facts)


def fuel_tank(name="FO", capacity=1000, *, aft=40, side=3, bottom=2, height=10, breadth=30, **facts):
    """A tank 20 m long for `cargo_ship`, at the same distance from both sides."""
    corners = (aft, aft + 20), (side, breadth - side), (bottom, bottom + height)
    return box_tank(name, "fuel", breadth, *corners, capacity=capacity, **facts)


def fuel_tanks(*capacities, **facts):
    return [fuel_tank(f"FO{number}", capacity, **facts) for number, capacity in enumerate(capacities, 1)]


def cargo_ship(*tanks, **facts):
    """Complies with 12A by both routes, until a test changes it. h is 1.5 m and d_P is 10 m."""
    ship = {"name": "Cargo ship", "type": "other", **NEW_BUILDING}
    ship |= {"length": 200, "breadth": 30, "depth": 20, "draught": 14, "light_draught": 4}
    ship |= {"tanks": list(tanks) or [fuel_tank()], "pipes": [], "wells": [], "attested": [attestation(FUEL, "12")]}
    return changed(ship, **facts)


def cargo_tank(name="CO", capacity=10_000, *, along=(40, 70), across=(4, 36), bottom=2, use="cargo", **facts):
    """A tank for `tanker`, up to the deck."""
    return box_tank(name, use, 40, along, across, (bottom, 20), capacity=capacity, **facts)


def tanker(*tanks, **facts):
    """A tanker of 200 m by 40 m by 20 m without bulkheads or inert gas. One default tank makes rho_n 1000 kg/m³."""
    ship = {"name": "Tanker", "type": "oil_tanker", **NEW_BUILDING}
    ship |= {"length": 200, "breadth": 40, "depth": 20, "draught": 14, "deadweight": 10_000, "inert_gas_pressure": 0}
    ship |= {"longitudinal_bulkheads": 0, "centreline_bulkhead": False, "bulkheads_continuous": True}
    ship |= {"tanks": list(tanks) or [cargo_tank()], "attested": [attestation(CARGO, "11.1")]}
    return changed(ship, **facts)


def pipe(tank, bottom, side, **facts):
    """A pipe without a valve, until a test fits one."""
    bare = {"name": f"{tank} line", "tank": tank, "bottom_clearance": bottom, "side_clearance": side}
    return changed(bare | dict.fromkeys(FULL_VALVE, False), **facts)


def well(tank, bottom, **facts):
    return changed({"name": f"{tank} well", "tank": tank, "bottom_clearance": bottom, "small": True}, **facts)


def attestation(regulation, clause, holds=True):
    return {"regulation": regulation, "clause": clause, "holds": holds, "by": "Flag", "date": "2013-05-30"}
