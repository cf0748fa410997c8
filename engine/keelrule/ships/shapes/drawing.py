"""The spaces of one ship, from their boxes, sections, meshes, mirror images and what is taken out of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from keelrule.errors import InputError, Message, Place, suggest
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface, boxes_less, common_box
from keelrule.naval.geometry.lofts import crosses_itself, lofted, polygon_area
from keelrule.naval.geometry.sightlines import self_crossing
from keelrule.naval.geometry.solids import Box, Space, Triangles, bounds, flipped
from keelrule.ships.members import Member
from keelrule.ships.shapes.limits import extent, fault, spot
from keelrule.ships.shapes.spaces import Cutter, is_void
from keelrule.ships.shapes.stated import (
    BOX,
    DRAWN,
    LESS,
    MIRROR_OF,
    SECTION,
    SPACE_KEYS,
    Boxes,
    Meshes,
    OtherSpaces,
    Prism,
    Prisms,
    ShapeFile,
)
from keelrule.ships.values.faults import quoted

# Their spaces are what lies outside the hull, or buoyancy would count twice under a cambered deck.
SUPERSTRUCTURES = "superstructures"
_DEEPEST = 50  # spaces that are each drawn from the next


@dataclass(frozen=True, eq=False)
class Drawn:
    """A space before the hull cuts it. It stays in boxes while it can, since those need no library."""

    boxes: tuple[Box, ...] = ()
    mesh: Triangles | None = None

    @property
    def solid(self) -> CutSolid:
        return (
            CutSolid.union([CutSolid.of(box_surface([box])) for box in self.boxes])
            if self.mesh is None
            else CutSolid.of(self.mesh)
        )

    def mirrored(self) -> Drawn:
        boxes = tuple(np.sort(box * np.array([[1], [-1], [1]])) + 0.0 for box in self.boxes)
        return Drawn(boxes, None if self.mesh is None else flipped(self.mesh))

    def less(self, others: Sequence[Drawn]) -> Drawn:
        if all(each.mesh is None for each in (self, *others)):
            return Drawn(tuple(boxes_less(self.boxes, [box for each in others for box in each.boxes])))
        return Drawn(mesh=(self.solid - CutSolid.union([each.solid for each in others])).triangles)


def other_named(member: Member, key: str, members: Sequence[Member]) -> list[Member]:
    """Those of its own list that the key names. Raises InputError."""
    stated, known = member.cells[key], {each.name: each for each in members if each.collection is member.collection}
    assert isinstance(stated, OtherSpaces)
    for name, place in zip(stated.names, stated.places, strict=True):
        if known.get(name, member) is member:
            message = (
                Message("{key} {name} is its own name.", key=key, name=quoted(name))
                if name in known
                else Message(
                    "{key} {name} is not the name of any of the {list_key}.",
                    key=key,
                    name=quoted(name),
                    list_key=member.collection.key,
                )
            )
            hint = suggest(name, known.keys() - {member.name}) or Message("Name another.")
            raise fault("unknown-name", message, hint, place)
    return [known[name] for name in stated.names]


class Draughtsman:
    """Each method raises InputError, which is empty where the fault has been told of another space."""

    def __init__(
        self, cutter: Cutter, members: Sequence[Member], read_mesh: Callable[[Member, ShapeFile], Triangles]
    ) -> None:
        self._cutter, self._members, self._read_mesh = cutter, members, read_mesh
        self._drawn: dict[Member, Drawn | InputError | None] = {}
        self._waiting: list[Member] = []

    def space(self, member: Member) -> Space | None:
        """None for the mirror image of a tank that has no shape."""
        drawn, cutter = self._drawing(member), self._cutter
        if isinstance(drawn, InputError):
            raise drawn
        if drawn is None:
            return None
        if drawn.mesh is None:
            within = cutter.cut_boxes(drawn.boxes, member.collection.key == SUPERSTRUCTURES)
        else:
            within = cutter.cut_meshes([drawn.mesh])
        if is_void(within):
            key = LESS if LESS in member.cells else MIRROR_OF
            raise fault(
                "outside-hull",
                Message("{key} leaves nothing within the hull.", key=key),
                Message("Check the names."),
                member.place(key),
            )
        return Space(cutter.hull, within, drawn.boxes, drawn.mesh)

    def _drawing(self, member: Member) -> Drawn | InputError | None:
        if member not in self._drawn:
            self._waiting.append(member)
            try:
                self._drawn[member] = self._draw(member)
            except InputError as error:
                self._drawn[member] = error
            self._waiting.pop()
        return self._drawn[member]

    def _draw(self, member: Member) -> Drawn | None:
        if any(key in member.nodes and key not in member.cells for key in SPACE_KEYS):
            raise InputError()
        keys = [key for key in DRAWN if key in member.cells]
        if len(keys) > 1:
            raise fault(
                "duplicate-key",
                Message("{first_key} and {second_key} are both given.", first_key=keys[0], second_key=keys[1]),
                Message("Keep one."),
                member.place(keys[1]),
            )
        drawn = self._own(member, keys[0]) if keys else None
        if not keys and MIRROR_OF in member.cells:
            (original,) = self._others(member, MIRROR_OF)
            drawn = original and original.mirrored()
        if LESS not in member.cells:
            return drawn
        others = [each for each in self._others(member, LESS) if each]
        if drawn is None or len(others) < len(other_named(member, LESS, self._members)):
            message = Message(
                "{key} needs a shape for this {each}, and for each that it names.",
                key=LESS,
                each=member.collection.each,
            )
            raise fault(
                "missing-key", message, Message("Give each one of: {keys}.", keys=", ".join(DRAWN)), member.place(LESS)
            )
        return drawn.less(others)

    def _others(self, member: Member, key: str) -> list[Drawn | None]:
        found = []
        for other in other_named(member, key, self._members):
            if other in self._waiting or len(self._waiting) > _DEEPEST:
                message = Message(
                    "{key} names {member}, whose shape in turn rests on this one, or on too many others.",
                    key=key,
                    member=other.label,
                )
                raise fault("cycle", message, Message("Draw one of them outright."), member.place(key))
            if isinstance(drawn := self._drawing(other), InputError):
                raise InputError()
            found.append(drawn)
        return found

    def _own(self, member: Member, key: str) -> Drawn:
        stated = member.cells[key]
        if isinstance(stated, Boxes):
            for box, place in zip(stated.boxes, stated.places, strict=True):
                self._check_box(box, place, member.collection.key == SUPERSTRUCTURES)
            return Drawn(stated.boxes)
        if isinstance(stated, Prisms):
            meshes = [self._checked(_prism(each), SECTION, each.place) for each in stated.prisms]
        else:
            assert isinstance(stated, Meshes)
            place = member.place(key)
            meshes = [self._checked(self._read_mesh(member, each), f"'{each.name}'", place) for each in stated.files]
        return Drawn(mesh=meshes[0] if len(meshes) == 1 else CutSolid.union(list(map(CutSolid.of, meshes))).triangles)

    def _check_box(self, box: Box, place: Place, outside: bool) -> None:
        cutter = self._cutter
        hull = Message("The hull has {extent}.", extent=extent(cutter.bounds))
        if outside and common_box(box[:2], cutter.bounds[:2]) is None:
            raise fault("outside-hull", Message("{key} does not stand over the hull.", key=BOX), hull, place)
        if is_void(cutter.cut_boxes([box], outside)):
            message = (
                Message("{key} lies wholly within the hull.", key=BOX)
                if outside
                else Message("{key} lies wholly outside the hull.", key=BOX)
            )
            hint = Message.joined([hull, Message("Spaces above the deck, and no others, go under 'superstructures'.")])
            raise fault("outside-hull", message, hint, place)

    def _checked(self, mesh: Triangles, what: str, place: Place) -> Triangles:
        # One in millimetres could swallow the whole hull, and would then be cut to it without complaint.
        is_huge = np.ptp(bounds(mesh), axis=1).max() > 2 * np.ptp(self._cutter.bounds, axis=1).max()
        if is_huge or is_void(self._cutter.cut_meshes([mesh])):
            size = extent(bounds(mesh))
            message = (
                Message("{key} is far larger than the hull: it has {extent}.", key=what, extent=size)
                if is_huge
                else Message("{key} lies wholly outside the hull: it has {extent}.", key=what, extent=size)
            )
            hint = Message("Check its unit and origin. The hull has {extent}.", extent=extent(self._cutter.bounds))
            raise fault("outside-hull", message, hint, place)
        return mesh


def _prism(prism: Prism) -> Triangles:
    ends = [prism.aft, prism.fore]
    areas = [polygon_area(each) for each in ends]
    hint = Message(
        "List the points in order round the outline, and at both ends from the same corner and the same way round."
    )
    if any(map(crosses_itself, ends)) or not any(areas) or areas[0] * areas[1] < 0:
        raise fault(
            "self-crossing",
            Message("the outline of {key} crosses itself, or encloses nothing.", key=SECTION),
            hint,
            prism.place,
        )
    mesh = lofted(prism.x, [each[:: 1 if sum(areas) > 0 else -1] for each in ends], in_order=True)
    if (prism.aft != prism.fore).any() and (point := self_crossing(mesh)) is not None:
        raise fault(
            "self-crossing",
            Message("{key} passes through itself, around {spot}.", key=SECTION, spot=spot(point)),
            hint,
            prism.place,
        )
    return mesh
