"""A ship's stated shapes into a Hull and its Spaces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from keelrule.errors import Diagnostic, InputError
from keelrule.files.tree import Tree
from keelrule.naval.geometry.boxes import box_surface, common_box
from keelrule.naval.geometry.solids import Box, Hull, Space, Triangles, bounds, enclosed_volume
from keelrule.ships.folders import ShipFile
from keelrule.ships.members import Member
from keelrule.ships.shapes.hull_size import StatedSize, check_size
from keelrule.ships.shapes.limits import fault, metres, spot
from keelrule.ships.shapes.spaces import Cutter, is_void, overlaps
from keelrule.ships.shapes.stated import BOX, HULL, MESH, Boxes, BoxHull, Meshes, ShapeFile, files_named
from keelrule.ships.shapes.surfaces import MESH_SUFFIXES, TABLE_SUFFIXES, read_surface, suffix_of

# Their spaces are what lies outside the hull, or buoyancy would count twice under a cambered deck.
SUPERSTRUCTURES = "superstructures"

_SUFFIXES = {HULL: MESH_SUFFIXES + TABLE_SUFFIXES, MESH: MESH_SUFFIXES}

Faults = Iterator[tuple[Member, Diagnostic]]


class ShapeBuilder:
    """Used for any number of ships in turn. A file that several name is read and checked once."""

    def __init__(self) -> None:
        self._read: dict[tuple[bytes, str, ShapeFile], Cutter] = {}
        self._refused: dict[tuple[bytes, str, ShapeFile], InputError] = {}
        self._boxes: dict[StatedSize, Cutter] = {}
        self._fitting: set[tuple[Cutter, StatedSize]] = set()

    def open_named(self, tree: Tree, key: str, file: ShipFile) -> None:
        """So that they count as inputs, and are never overwritten, even if the ship is refused before their turn."""
        for name in files_named(tree):
            if suffix_of(name) in _SUFFIXES.get(key, ()):
                with suppress(InputError):
                    file.beside(name, tree.place())

    def build(self, members: Sequence[Member], file: ShipFile) -> Faults:
        """Replaces what the members' cells state by solids. The ship comes first."""
        ship = members[0]
        shaped = [each for each in members[1:] if BOX in each.cells or MESH in each.cells]
        if HULL not in ship.cells:
            if shaped and HULL not in ship.nodes:
                key = BOX if BOX in shaped[0].cells else MESH
                hint = "Add 'hull: box', or the path of a mesh or a table of offsets."
                yield shaped[0], Diagnostic("no-hull", f"{key} needs the ship's hull.", shaped[0].place(key), hint)
            return
        try:
            cutter = self._hull(ship, file)
        except InputError as error:
            yield from _placed(error, ship, HULL)
            return
        ship.cells[HULL] = cutter.hull
        built: dict[bool, dict[Member, Space]] = {}
        for member in shaped:
            key, outside = MESH if MESH in member.cells else BOX, member.collection.key == SUPERSTRUCTURES
            try:
                space = self._from_meshes(member, cutter, file) if key == MESH else _from_boxes(member, cutter, outside)
            except InputError as error:
                yield from _placed(error, member, key)
                if any(each.code == "missing-extra" for each in error.diagnostics):
                    return  # every other space would say the same
                continue
            member.cells[BOX] = member.cells[key] = built.setdefault(outside, {})[member] = space
            if key in member.nodes:
                member.nodes[BOX] = member.nodes[key]
        for outside, spaces in built.items():
            yield from _overlapping(cutter, spaces, outside)

    def _hull(self, ship: Member, file: ShipFile) -> Cutter:
        size = StatedSize(
            *(each if isinstance(each := ship.cells.get(key), float) else None for key in StatedSize._fields)
        )
        stated = ship.cells[HULL]
        if isinstance(stated, BoxHull):
            return self._box_hull(ship, size)
        assert isinstance(stated, ShapeFile)
        cutter = self._file(ship, HULL, stated, file)
        if (cutter, size) not in self._fitting:
            check_size(cutter.hull.triangles, size, stated)
            self._fitting.add((cutter, size))
        return cutter

    def _box_hull(self, ship: Member, size: StatedSize) -> Cutter:
        if None in size:
            missing = [key for key in StatedSize._fields if key not in ship.cells and key not in ship.nodes]
            message = f"a box hull needs the ship's size, but has no {' and no '.join(missing)}."
            # A dimension that could not be read has its own error.
            raise fault("missing-key", message, "Add what is missing.") if missing else InputError()
        if size not in self._boxes:
            whole = np.round(np.array([[0, 1], [-0.5, 0.5], [0, 1]]) * np.array(size)[:, None], 9)
            self._boxes[size] = Cutter(Hull(box_surface([whole])), whole)
        return self._boxes[size]

    def _file(self, member: Member, key: str, stated: ShapeFile, file: ShipFile) -> Cutter:
        if suffix_of(stated.name) not in _SUFFIXES[key]:
            hint = f"Write {'box, or ' * (key == HULL)}the path of a file that ends in {', '.join(_SUFFIXES[key])}."
            raise fault("not-a-shape", f"{key} '{stated.name}' is no kind of file that it can be read from.", hint)
        try:
            opened = file.beside(stated.name, member.place(key))
        except InputError as error:
            cause = error.diagnostics[0]
            about = "" if stated.name in cause.message else f"{key} '{stated.name}': "
            raise fault(cause.code, about + cause.message, cause.hint) from None
        content = opened.data, suffix_of(opened.name), replace(stated, name="")
        named = opened.data, opened.name, stated
        if content not in self._read and named not in self._refused:
            try:
                triangles = read_surface(opened, stated)
                triangles.flags.writeable = False
                self._read[content] = Cutter(Hull(triangles))
            except InputError as error:
                self._refused[named] = error
        if named in self._refused:
            raise InputError(*self._refused[named].diagnostics)
        return self._read[content]

    def _from_meshes(self, member: Member, cutter: Cutter, file: ShipFile) -> Space:
        if BOX in member.cells:
            raise fault("duplicate-key", f"{BOX} and {MESH} are both given.", "Keep one.")
        stated, meshes = member.cells[MESH], []
        assert isinstance(stated, Meshes)
        for each in stated.files:
            piece = self._file(member, MESH, each, file)
            meshes.append(piece.hull.triangles)
            # One in millimetres could swallow the whole hull, and would then be cut to it without complaint.
            is_huge = np.ptp(piece.bounds, axis=1).max() > 2 * np.ptp(cutter.bounds, axis=1).max()
            if is_huge or is_void(within := cutter.cut_meshes(meshes[-1:], outside=False)):
                cause = "is far larger than" if is_huge else "lies wholly outside"
                message = f"'{each.name}' {cause} the hull: it has {_extent(piece.bounds)}."
                raise fault("outside-hull", message, f"Check its unit and origin. {_hull_extent(cutter)}")
        return Space(cutter.hull, within if len(meshes) == 1 else cutter.cut_meshes(meshes, outside=False))


def _from_boxes(member: Member, cutter: Cutter, outside: bool) -> Space:
    stated = member.cells[BOX]
    assert isinstance(stated, Boxes)
    for box, place in zip(stated.boxes, stated.places, strict=True):
        if outside and common_box(box[:2], cutter.bounds[:2]) is None:
            raise fault("outside-hull", f"{BOX} does not stand over the hull.", _hull_extent(cutter), place)
        if is_void(cutter.cut_boxes([box], outside)):
            message = f"{BOX} lies wholly {'within' if outside else 'outside'} the hull."
            hint = f"{_hull_extent(cutter)} Spaces above the deck, and no others, go under '{SUPERSTRUCTURES}'."
            raise fault("outside-hull", message, hint, place)
    return Space(cutter.hull, cutter.cut_boxes(stated.boxes, outside), stated.boxes)


def _overlapping(cutter: Cutter, spaces: dict[Member, Space], outside: bool) -> Faults:
    members = list(spaces)
    for later, earlier, common in overlaps(cutter, list(spaces.values()), outside):
        one, other = members[later], members[earlier]
        message = f"{one.label} overlaps {other.label}: {_amount(common)}."
        hint = "Spaces may touch, but not overlap. Give one that wraps round another as a list of boxes."
        yield one, Diagnostic("overlap", message, one.place(BOX), hint, related=(other.place(BOX),))


def _amount(common: Triangles) -> str:
    return f"they share {enclosed_volume(common):.6g} m³ around {spot(bounds(common).mean(axis=1))}"


def _extent(box: Box) -> str:
    return ", ".join(
        f"{axis} from {metres(low)} to {metres(high)} m" for axis, (low, high) in zip("xyz", box, strict=True)
    )


def _hull_extent(cutter: Cutter) -> str:
    return f"The hull has {_extent(cutter.bounds)}."


def _placed(error: InputError, member: Member, key: str) -> Faults:
    """A fault within another file points back to the key that names it."""
    named_at = member.place(key)
    for each in error.diagnostics:
        is_elsewhere = each.place is not None and each.place.file != named_at.file
        yield member, replace(each, place=each.place or named_at, related=(named_at,) * is_elsewhere)
