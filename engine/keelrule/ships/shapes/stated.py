"""A shape as the ship file states it, before any file is opened or anything is cut."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from keelrule.errors import Diagnostic, InputError, Place, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.units import Dimension, Unit
from keelrule.naval.geometry.solids import Box
from keelrule.ships.shapes.limits import FARTHEST, MAX_BOXES
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.numbers import parse_quantity, read_unit
from keelrule.ships.values.words import fold, parse_yes_or_no
from keelrule.value_types import value_type

HULL, BOX, MESH = "hull", "box", "mesh"
AXES = ("x", "y", "z")
METRE = Unit("m", 1.0, Dimension((1, 0, 0, 0)))

_BOX_REMEDY = "Write it as {x: [aft, fore], y: [starboard, port], z: [low, high]}, or as a list of those."
_ENDS = {"x": "aft, fore", "y": "starboard, port", "z": "low, high"}


@value_type
class BoxHull:
    """L by B by D."""


@value_type
class ShapeFile:
    name: str
    half: bool = False
    unit: Unit | None = None
    origin: tuple[float, ...] = (0.0, 0.0, 0.0)  # where the file's own origin lies in the ship, in m


@dataclass(frozen=True, eq=False)
class Boxes:
    boxes: tuple[Box, ...]
    places: tuple[Place, ...]


@value_type
class Meshes:
    files: tuple[ShapeFile, ...]


Stated = BoxHull | ShapeFile | Boxes | Meshes


def read_shape(tree: Tree, key: str) -> Stated:
    """Raises InputError."""
    if key not in (HULL, BOX, MESH):
        raise _fault("not-a-shape", f"{key} is a shape, but only {HULL}, {BOX} and {MESH} are read.", tree, "")
    if key == HULL:
        return BoxHull() if isinstance(tree, Scalar) and fold(tree.text) == BOX else _file(tree, key)
    items = tree.items if isinstance(tree, Sequence) else [tree]
    if not 0 < len(items) <= MAX_BOXES:
        message = f"{key} lists {len(items)} pieces, but a space takes from 1 to {MAX_BOXES}."
        raise _fault("not-a-shape", message, tree, "Leave it out if the shape is not known." * (not items))
    if key == MESH:
        return Meshes(tuple(_file(item, key) for item in items))
    return Boxes(tuple(_box(item, key) for item in items), tuple(item.place() for item in items))


def files_named(tree: Tree) -> Iterator[str]:
    """Whatever in a shape might be a file's name, however faulty the rest."""
    if isinstance(tree, Scalar):
        yield tree.text.strip()
    else:
        for child in tree.items if isinstance(tree, Sequence) else tree.values.values():
            yield from files_named(child)


def _fault(code: str, message: str, tree: Tree, hint: str) -> InputError:
    return InputError(Diagnostic(code, message, tree.place(), hint))


def _entries(tree: Mapping, key: str, known: tuple[str, ...]) -> dict[str, Tree]:
    """Those that are not empty, by their proper names."""
    found: dict[str, Tree] = {}
    for typed, value in tree.values.items():
        if fold(typed) not in known:
            hint = f"{suggest(typed, known)} The keys are: {', '.join(known)}.".strip()
            raise _fault("unknown-key", f"{quoted(typed)} is not a key of {key}.", tree.keys[typed], hint)
        if found.setdefault(fold(typed), value) is not value:
            raise _fault("duplicate-key", f"{fold(typed)} is given twice in {key}.", tree.keys[typed], "Keep one.")
    return {name: value for name, value in found.items() if not (isinstance(value, Scalar) and value.is_empty)}


def _box(tree: Tree, key: str) -> Box:
    if not isinstance(tree, Mapping):
        raise _fault("not-a-shape", f"{key} must give x, y and z.", tree, _BOX_REMEDY)
    entries, box = _entries(tree, key, AXES), np.empty((3, 2))
    for row, axis in enumerate(AXES):
        if axis not in entries:
            raise _fault("missing-key", f"{key} has no {axis}.", tree, _BOX_REMEDY)
        low, high = box[row] = _lengths(entries[axis], f"{axis} of {key}", 2, f"[{_ENDS[axis]}]")
        if low >= high:
            message = f"{axis} of {key} runs from {low:g} m to {high:g} m, but must rise."
            hint = f"Write [{_ENDS[axis]}]." + " y is negative to starboard." * (axis == "y")
            raise _fault("not-a-shape", message, entries[axis], hint)
    return box


def _lengths(tree: Tree, what: str, count: int, form: str) -> tuple[float, ...]:
    items = tree.items if isinstance(tree, Sequence) else []
    cells = [item for item in items if isinstance(item, Scalar)]
    # [0,05] is one number with a decimal comma, which YAML has cut in two.
    if not len(items) == len(cells) == count or any(re.match("0[0-9]", cell.text) for cell in cells[1:]):
        hint = f'Write {form}. A number with a decimal comma needs quotes: "2,5".'
        raise _fault("not-a-shape", f"{what} is not a list of {count} numbers.", tree, hint)
    return tuple(_length(cell, what) for cell in cells)


def _length(cell: Scalar, what: str) -> float:
    try:
        length = parse_quantity(cell.text, METRE)
        if abs(length) > FARTHEST:
            raise BadValue("too-large", cell.text, "is too large to be true of a ship.", "A bare number is in m.")
    except BadValue as error:
        raise InputError(error.about(what, cell.place())) from None
    # 2100 mm must be the very plane that 2.1 m is, or a sliver would stand between two boxes.
    return round(length, 9)


def length_unit(name: str) -> Unit:
    """Raises BadValue."""
    return read_unit(name, METRE, name)


def _file(tree: Tree, key: str) -> ShapeFile:
    entries = _entries(tree, key, ("file", "half", "unit", "origin")) if isinstance(tree, Mapping) else {"file": tree}
    name = entries.pop("file", None)
    if not isinstance(name, Scalar) or name.is_empty:
        hint = f"Write {'box, or ' * (key == HULL)}a path, or {{file: ..., half: ..., unit: ..., origin: ...}}."
        raise _fault("not-a-shape", f"{key} names no file.", name or tree, hint)
    if key == HULL and fold(name.text) == BOX:
        raise _fault("not-a-shape", "a box hull is no file, and has no options.", name, "Write 'hull: box'.")
    stated = ShapeFile(name.text.strip())
    if origin := entries.pop("origin", None):
        stated = replace(stated, origin=_origin(origin, f"origin of {key}"))
    for option, value in entries.items():
        if not isinstance(value, Scalar):
            raise _fault("wrong-kind", f"{option} of {key} takes one word.", value, "Write it after the colon.")
        try:
            if option == "half":
                stated = replace(stated, half=parse_yes_or_no(value.text))
            else:
                stated = replace(stated, unit=length_unit(value.text))
        except BadValue as error:
            raise InputError(error.about(f"{option} of {key}", value.place())) from None
    return stated


def _origin(tree: Tree, what: str) -> tuple[float, ...]:
    if isinstance(tree, Mapping):
        entries, nought = _entries(tree, what, AXES), Scalar(tree.source, tree.line, tree.column, "0")
        tree = Sequence(tree.source, tree.line, tree.column, [entries.get(axis, nought) for axis in AXES])
    return _lengths(tree, what, 3, "[x, y, z]")
