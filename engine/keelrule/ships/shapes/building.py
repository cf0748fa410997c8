"""A ship's stated shapes into a Hull and its Spaces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.naval.boxes import box_surface, common_box
from keelrule.naval.solids import Hull, Space
from keelrule.ships.folders import ShipFile
from keelrule.ships.members import Member
from keelrule.ships.shapes.stated import BOX, HULL, Boxes, BoxHull


class ShapeBuilder:
    def build(self, members: Sequence[Member], file: ShipFile) -> Iterator[tuple[Member, Diagnostic]]:
        ship = members[0]
        size = [ship.cells.get(key) for key in ("length", "breadth", "depth")]
        if not isinstance(ship.cells.get(HULL), BoxHull) or None in size:
            for member in members:
                for key in {HULL, BOX, "mesh"} & member.cells.keys():
                    yield member, Diagnostic("not-read-yet", f"{key} needs a box hull and its size.", member.place(key))
            return
        whole = np.array([[0, 1], [-0.5, 0.5], [0, 1]]) * np.array(size)[:, None]
        hull = ship.cells[HULL] = Hull(box_surface([whole]))
        for member in members:
            if isinstance(stated := member.cells.get(BOX), Boxes):
                cut = [each for box in stated.boxes if (each := common_box(box, whole)) is not None]
                if member.collection.key == "superstructures":
                    member.cells[BOX] = Space(hull, box_surface(stated.boxes, [whole]), stated.boxes)
                elif cut:
                    member.cells[BOX] = Space(hull, box_surface(cut), stated.boxes)
                else:
                    yield member, Diagnostic("outside-hull", "box lies outside the hull.", member.place(BOX))
