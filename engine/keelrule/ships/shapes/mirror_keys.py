"""The keys that a tank takes over from the one that it mirrors."""

from __future__ import annotations

from keelrule.ships.members import Member
from keelrule.ships.shapes.stated import DRAWN, HULL, SPACE_KEYS
from keelrule.ships.values.keys import NAME

_OTHER_SIDE = {"y": "y_port", "y_starboard": "y_port", "y_port": "y_starboard", "Y_p": "Y_s", "Y_s": "Y_p"}
_FROM_STARBOARD = ("Y_p", "Y_s")  # of a ship B_B broad
_SAME_THING = [{"volume", "capacity", "volume_table"}, {"y", "y_starboard"}]  # one of them given, none is taken over


def take_over(member: Member, original: Member, ship: Member) -> None:
    own = member.cells.keys() | member.nodes.keys()
    own |= {key for group in _SAME_THING if group & own for key in group}
    # On a hull, B_B is measured later. The mirrored shape then gives the edges.
    breadth = ship.cells.get("B_B", None if HULL in ship.cells else ship.cells.get("breadth"))
    # What was measured on another shape is not true of this one.
    kept = ("use", "permeability") if own & set(DRAWN) else original.collection.facts
    for key, cell in original.cells.items():
        image = _OTHER_SIDE.get(key, key)
        if key not in kept or key in (NAME, *SPACE_KEYS) or image in own:
            continue
        if key in _FROM_STARBOARD:
            if not isinstance(breadth, float) or not isinstance(cell, float):
                continue
            cell = round(breadth - cell, 9)
        member.cells[image] = cell
        if key in original.nodes:
            member.nodes[image] = original.nodes[key]
