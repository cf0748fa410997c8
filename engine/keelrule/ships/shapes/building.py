"""A ship's stated shapes into a Hull and its Spaces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.files.tree import Tree
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.solids import Hull, Space, Triangles, bounds, enclosed_volume
from keelrule.ships.fleet import Doubt
from keelrule.ships.folders import File, ShipFile
from keelrule.ships.members import Member
from keelrule.ships.shapes.drawing import SUPERSTRUCTURES, Draughtsman, other_named
from keelrule.ships.shapes.ghs_parts import find_part, permeability_of, unused_parts
from keelrule.ships.shapes.hull_size import StatedSize
from keelrule.ships.shapes.limits import fault, spot
from keelrule.ships.shapes.mirror_keys import take_over
from keelrule.ships.shapes.scales import FRAMES, Scale
from keelrule.ships.shapes.spaces import Cutter, overlaps
from keelrule.ships.shapes.stated import (
    BOX,
    DRAWN,
    HULL,
    LESS,
    MESH,
    MIRROR_OF,
    SPACE_KEYS,
    BoxHull,
    ShapeFile,
    files_named,
)
from keelrule.ships.shapes.surfaces import (
    GHS_SUFFIXES,
    MESH_SUFFIXES,
    TABLE_SUFFIXES,
    check_size,
    hull_remedy,
    read_drawing,
    suffix_of,
    surface_of,
)

_SUFFIXES = {HULL: MESH_SUFFIXES + TABLE_SUFFIXES + GHS_SUFFIXES, MESH: MESH_SUFFIXES + GHS_SUFFIXES}
_NO_SIZE = StatedSize(None, None, None)
_PERMEABILITY = "permeability"

Faults = Iterator[tuple[Member, Diagnostic]]


class ShapeBuilder:
    """Used for any number of ships in turn. A file that several name is read and checked once."""

    def __init__(self) -> None:
        self._read: dict[object, Cutter | InputError] = {}  # by all that the reading rests on
        self._solids: dict[bytes, Cutter] = {}  # by their triangles, so that sisters share what is measured
        self._boxes: dict[StatedSize, Cutter] = {}
        self._parts: dict[File, set[str]] = {}  # those of each GHS file that the present ship takes
        self._from_file: set[Member] = set()  # its tanks whose permeability is that file's

    def open_named(self, tree: Tree, key: str, file: ShipFile) -> None:
        """So that they count as inputs, and are never overwritten, even if the ship is refused before their turn."""
        for name in files_named(tree):
            if suffix_of(name) in _SUFFIXES.get(key, ()):
                with suppress(InputError):
                    file.beside(name, tree.place())

    def build(self, members: Sequence[Member], file: ShipFile) -> Faults:
        """Replaces what the members' cells state by solids. The ship comes first."""
        ship, self._parts, self._from_file = members[0], {}, set()
        shaped = [each for each in members[1:] if each.cells.keys() & SPACE_KEYS]
        built: dict[Member, Space] = {}
        if HULL in ship.cells:
            try:
                cutter = self._hull(ship, file)
            except InputError as error:
                yield from _placed(error, ship, HULL)
                return
            draughtsman = Draughtsman(cutter, members, partial(self._mesh, file, ship.cells[HULL]))
            ship.cells[HULL] = cutter.hull
            for member in shaped:
                try:
                    if space := draughtsman.space(member):
                        built[member] = space
                except InputError as error:
                    yield from _placed(error, member, _shape_key(member))
                    if any(each.code == "missing-extra" for each in error.diagnostics):
                        return  # every other space would say the same
            yield from _overlapping(cutter, built)
        elif HULL not in ship.nodes and (needy := [each for each in shaped if each.cells.keys() & {*DRAWN, LESS}]):
            key, hint = _shape_key(needy[0]), Message("Add 'hull: box', or the path of a mesh or a table of offsets.")
            yield (
                needy[0],
                Diagnostic("no-hull", Message("{key} needs the ship's hull.", key=key), needy[0].place(key), hint),
            )
        yield from _mirror_keys(shaped, members)
        for member, space in built.items():
            if (key := _shape_key(member)) in member.nodes:
                member.nodes[BOX] = member.nodes[key]
            member.cells[BOX] = member.cells[key] = space
        for opened, used in self._parts.items():
            yield from _placed(InputError(*unused_parts(opened, used)), ship, HULL)

    def _hull(self, ship: Member, file: ShipFile) -> Cutter:
        size = StatedSize(
            *(each if isinstance(each := ship.cells.get(key), float) else None for key in StatedSize._fields)
        )
        stated, frames = ship.cells[HULL], ship.cells.get(FRAMES)
        if isinstance(stated, BoxHull):
            return self._box_hull(ship, size)
        assert isinstance(stated, ShapeFile)
        opened = self._open(ship, HULL, stated, file)
        return self._surface(opened, stated, size, frames if isinstance(frames, Scale) else None)

    def _box_hull(self, ship: Member, size: StatedSize) -> Cutter:
        if doubts := [each for key in StatedSize._fields if isinstance(each := ship.cells.get(key), Doubt)]:
            note = doubts[0].note
            raise fault(
                note.code, Message("a box hull needs the ship's size, but {cause}", cause=note.message), note.hint
            )
        if None in size:
            missing = [key for key in StatedSize._fields if key not in ship.cells and key not in ship.nodes]
            if not missing:  # a dimension that could not be read has its own error
                raise InputError()
            keys = reduce(
                lambda first, second: Message("{first_key} and no {second_key}", first_key=first, second_key=second),
                missing,
            )
            message = Message("a box hull needs the ship's size, but has no {key}.", key=keys)
            raise fault("missing-key", message, Message("Add what is missing."))
        if size not in self._boxes:
            whole = np.round(np.array([[0, 1], [-0.5, 0.5], [0, 1]]) * np.array(size)[:, None], 9)
            self._boxes[size] = Cutter(Hull(box_surface([whole])), whole)
        return self._boxes[size]

    def _mesh(self, file: ShipFile, hull: object, member: Member, stated: ShapeFile) -> Triangles:
        if is_ghs := suffix_of(stated.name) in GHS_SUFFIXES:
            stated = _as_the_hull(
                replace(stated, part=stated.part or member.name), hull if isinstance(hull, ShapeFile) else None
            )
        opened = self._open(member, MESH, stated, file)
        if is_ghs and (_PERMEABILITY not in member.cells or member in self._from_file):
            self._from_file.add(member)
            _take_permeability(member, opened, stated)
        return self._surface(opened, stated, None, None).hull.triangles

    def _open(self, member: Member, key: str, stated: ShapeFile, file: ShipFile) -> File:
        if suffix_of(stated.name) not in _SUFFIXES[key]:
            endings = ", ".join(_SUFFIXES[key])
            hint = (
                Message("Write box, or the path of a file that ends in {endings}.", endings=endings)
                if key == HULL
                else Message("Write the path of a file that ends in {endings}.", endings=endings)
            )
            raise fault(
                "not-a-shape",
                Message("{key} '{file}' is no kind of file that it can be read from.", key=key, file=stated.name),
                hint,
            )
        try:
            opened = file.beside(stated.name, member.place(key))
        except InputError as error:
            cause = error.diagnostics[0]
            about = "" if stated.name in cause.message else Message("{key} '{file}':", key=key, file=stated.name)
            raise fault(cause.code, Message.joined([about, cause.message]), cause.hint) from None
        if suffix_of(stated.name) in GHS_SUFFIXES:
            self._parts.setdefault(opened, set()).add(find_part(opened, stated.part).name.upper())
        return opened

    def _surface(self, opened: File, stated: ShapeFile, size: StatedSize | None, frames: Scale | None) -> Cutter:
        """A hull has a size to fit."""
        if (key := (opened, stated, size, frames)) not in self._read:
            try:
                triangles = _read_surface(opened, stated, size, frames)
                triangles.flags.writeable = False
                self._read[key] = self._solids.setdefault(triangles.tobytes(), Cutter(Hull(triangles)))
            except InputError as error:
                self._read[key] = error
        if isinstance(found := self._read[key], InputError):
            raise InputError(*found.diagnostics)
        return found


def _read_surface(opened: File, stated: ShapeFile, size: StatedSize | None, frames: Scale | None) -> Triangles:
    drawn = read_drawing(opened, stated, size or _NO_SIZE, frames)
    try:
        triangles = surface_of(drawn, stated)
        if size:
            check_size(triangles, size, stated)
    except InputError as error:
        cause = error.diagnostics[0]
        if size and cause.code in ("hull-size", "open-mesh", "not-a-half"):
            raise InputError(replace(cause, hint=hull_remedy(drawn, size, stated) or cause.hint)) from None
        raise
    return triangles


def _as_the_hull(stated: ShapeFile, hull: ShapeFile | None) -> ShapeFile:
    """A tank in the hull's own file lies on the hull's axes."""
    is_plain = stated == ShapeFile(stated.name, part=stated.part)
    return replace(hull, part=stated.part) if hull and is_plain and hull.name == stated.name else stated


def _take_permeability(member: Member, opened: File, stated: ShapeFile) -> None:
    found = permeability_of(find_part(opened, stated.part))
    if isinstance(earlier := member.cells.get(_PERMEABILITY), float):
        found.add(earlier)
    if len(found) > 1:
        message = Message(
            "its components in '{file}' differ in permeability: {values}.",
            file=stated.name,
            values=Message.joined(
                (Message("{share:.15g}", share=each) if each % 1 else str(each) for each in sorted(found)), ", "
            ),
        )
        raise fault("missing-key", message, Message("Give the tank one 'permeability'."))
    if found:
        member.cells[_PERMEABILITY] = found.pop()


def _shape_key(member: Member) -> str:
    return next(key for key in SPACE_KEYS if key in member.cells)


def _mirror_keys(shaped: Sequence[Member], members: Sequence[Member]) -> Faults:
    for member in (each for each in shaped if MIRROR_OF in each.cells):
        try:
            (original,) = other_named(member, MIRROR_OF, members)
            if MIRROR_OF in original.cells:
                raise fault(
                    "cycle",
                    Message("{key} names {member}, itself a mirror image.", key=MIRROR_OF, member=original.label),
                    Message("Name the original."),
                )
            take_over(member, original, members[0])
        except InputError as error:
            # Where the shape was wanted too, the same has been said.
            if HULL not in members[0].cells or member.cells.keys() & DRAWN or error.diagnostics[0].code == "cycle":
                yield from _placed(error, member, MIRROR_OF)


def _overlapping(cutter: Cutter, built: dict[Member, Space]) -> Faults:
    for outside in (False, True):
        members = [each for each in built if (each.collection.key == SUPERSTRUCTURES) == outside]
        for later, earlier, common in overlaps(cutter, [built[each] for each in members], outside):
            one, other = members[later], members[earlier]
            shared = Message(
                "{volume:.6g} m³ around {spot}", volume=enclosed_volume(common), spot=spot(bounds(common).mean(axis=1))
            )
            message = Message(
                "{one} overlaps {other}: they share {shared}.", one=one.label, other=other.label, shared=shared
            )
            hint = Message.joined(
                [
                    Message("Spaces may touch, but not overlap."),
                    "" if outside else Message("Take one out of the other with 'less'."),
                ]
            )
            places = [each.place(_shape_key(each)) for each in (one, other)]
            yield one, Diagnostic("overlap", message, places[0], hint, related=(places[1],))


def _placed(error: InputError, member: Member, key: str) -> Faults:
    """A fault within another file points back to the key that names it."""
    named_at = member.place(key)
    for each in error.diagnostics:
        is_elsewhere = each.place is not None and each.place.file != named_at.file
        yield member, replace(each, place=each.place or named_at, related=(named_at,) * is_elsewhere)
