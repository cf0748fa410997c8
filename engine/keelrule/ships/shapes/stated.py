"""A shape as the ship file states it, before any file is opened or anything is cut."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any
from unicodedata import normalize

import numpy as np

from keelrule.errors import InputError, Message, Place
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.units import Unit
from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.solids import Box
from keelrule.ships.shapes.limits import MAX_PIECES, MAX_POINTS
from keelrule.ships.shapes.scales import FRAMES, Scale, read_scale
from keelrule.ships.shapes.written import entries_of, fault_at, length_of, length_unit, lengths_of, word_of
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.words import fold, parse_yes_or_no
from keelrule.value_types import value_type

HULL, BOX, MESH, SECTION, MIRROR_OF, LESS = "hull", "box", "mesh", "section", "mirror_of", "less"
DRAWN = (BOX, MESH, SECTION)  # the keys that each draw a whole space
SPACE_KEYS = (*DRAWN, MIRROR_OF, LESS)
AXES = ("x", "y", "z")

_BOX_REMEDY = Message("Write it as {x: [aft, fore], y: [starboard, port], z: [low, high]}, or as a list of those.")
_SECTION_REMEDY = Message("Write it as {x: [aft, fore], points: [[y, z], ...]}, or as a list of those.")
_ENDS = {"x": Message("[aft, fore]"), "y": Message("[starboard, port]"), "z": Message("[low, high]")}


@value_type
class BoxHull:
    """L by B by D."""


@value_type
class ShapeFile:
    name: str
    half: bool = False
    unit: Unit | None = None
    axes: tuple[str, ...] = AXES  # the file's own that point forward, to port and up
    origin: tuple[float, ...] = (0.0, 0.0, 0.0)  # where the file's own origin lies in the ship, in m
    close_deck: bool = False
    part: str = ""  # of a GHS file
    # What a table of offsets may not show:
    stations: Scale | None = None
    waterlines: Scale | None = None
    flat_of_bottom: float | None = None


@dataclass(frozen=True, eq=False)
class Boxes:
    boxes: tuple[Box, ...]
    places: tuple[Place, ...]


@dataclass(frozen=True, eq=False)
class Prism:
    x: tuple[float, ...]
    aft: Floats  # rows of y and z
    fore: Floats
    place: Place


@value_type
class Prisms:
    prisms: tuple[Prism, ...]


@value_type
class Meshes:
    files: tuple[ShapeFile, ...]


@value_type
class OtherSpaces:
    names: tuple[str, ...]
    places: tuple[Place, ...]


Stated = BoxHull | ShapeFile | Boxes | Prisms | Meshes | OtherSpaces | Scale


def read_shape(tree: Tree, key: str) -> Stated:
    """Raises InputError."""
    if key not in (HULL, FRAMES, *SPACE_KEYS):
        raise fault_at(
            tree,
            Message(
                "{key} is a shape, but only {keys} are read here.", key=key, keys=", ".join((HULL, FRAMES, *SPACE_KEYS))
            ),
            "",
        )
    if key == FRAMES:
        return read_scale(tree, key, takes_names=False)
    if key == HULL:
        return BoxHull() if isinstance(tree, Scalar) and fold(tree.text) == BOX else _file(tree, key)
    items = tree.items if isinstance(tree, Sequence) and key != MIRROR_OF else [tree]
    if key in (MIRROR_OF, LESS):
        return OtherSpaces(
            tuple(normalize("NFC", word_of(each, key)) for each in items), tuple(each.place() for each in items)
        )
    if not 0 < len(items) <= MAX_PIECES:
        message = Message(
            "{key} lists {count} pieces, but a space takes from 1 to {most}.",
            key=key,
            count=len(items),
            most=MAX_PIECES,
        )
        raise fault_at(tree, message, "" if items else Message("Leave it out if the shape is not known."))
    if key == MESH:
        return Meshes(tuple(_file(item, key) for item in items))
    if key == SECTION:
        return Prisms(tuple(map(_prism, items)))
    return Boxes(tuple(map(_box, items)), tuple(item.place() for item in items))


def files_named(tree: Tree) -> Iterator[str]:
    """Whatever in a shape might be a file's name, however faulty the rest."""
    if isinstance(tree, Scalar):
        yield tree.text.strip()
    else:
        for child in tree.items if isinstance(tree, Sequence) else tree.values.values():
            yield from files_named(child)


def _required(tree: Tree, key: str, needed: tuple[str, ...], optional: tuple[str, ...], hint: str) -> dict[str, Tree]:
    if not isinstance(tree, Mapping):
        raise fault_at(
            tree,
            Message("{key} must give {keys} and {last}.", key=key, keys=", ".join(needed[:-1]), last=needed[-1]),
            hint,
        )
    entries = entries_of(tree, key, needed + optional)
    if lacking := [each for each in needed if each not in entries]:
        raise fault_at(tree, Message("{key} has no {part}.", key=key, part=lacking[0]), hint, "missing-key")
    return entries


def _span(tree: Tree, axis: str, key: str) -> tuple[float, ...]:
    low, high = lengths_of(tree, Message("{part} of {key}", part=axis, key=key), 2, _ENDS[axis])
    if low >= high:
        hint = Message.joined(
            [Message("Write {form}.", form=_ENDS[axis]), Message("y is negative to starboard.") if axis == "y" else ""]
        )
        raise fault_at(
            tree,
            Message(
                "{axis} of {key} runs from {low:g} m to {high:g} m, but must rise.",
                axis=axis,
                key=key,
                low=low,
                high=high,
            ),
            hint,
        )
    return low, high


def _box(tree: Tree) -> Box:
    entries = _required(tree, BOX, AXES, (), _BOX_REMEDY)
    return np.array([_span(entries[axis], axis, BOX) for axis in AXES])


def _prism(tree: Tree) -> Prism:
    entries = _required(tree, SECTION, ("x", "points"), ("fore_points",), _SECTION_REMEDY)
    aft = fore = _points(entries["points"], "points")
    if "fore_points" in entries and len(fore := _points(entries["fore_points"], "fore_points")) != len(aft):
        message = Message(
            "{key} has {count} points, but {partners} fore_points.", key=SECTION, count=len(aft), partners=len(fore)
        )
        hint = Message("Give each point its partner, in the same order. Repeat one where two lines meet.")
        raise fault_at(entries["fore_points"], message, hint)
    return Prism(_span(entries["x"], "x", SECTION), aft, fore, tree.place())


def _points(tree: Tree, key: str) -> Floats:
    if not isinstance(tree, Sequence) or not 3 <= len(tree.items) <= MAX_POINTS:
        raise fault_at(
            tree,
            Message("{part} of {key} must list from 3 to {most} points.", part=key, key=SECTION, most=MAX_POINTS),
            _SECTION_REMEDY,
        )
    return np.array([lengths_of(each, Message("a point of {key}", key=SECTION), 2, "[y, z]") for each in tree.items])


def _file(tree: Tree, key: str) -> ShapeFile:
    entries = entries_of(tree, key, ("file", *_OPTIONS)) if isinstance(tree, Mapping) else {"file": tree}
    name = entries.pop("file", None)
    if not isinstance(name, Scalar) or name.is_empty:
        hint = (
            Message("Write box, or a path, or {file: ..., half: ..., unit: ..., origin: ...}.")
            if key == HULL
            else Message("Write a path, or {file: ..., half: ..., unit: ..., origin: ...}.")
        )
        raise fault_at(name or tree, Message("{key} names no file.", key=key), hint)
    if key == HULL and fold(name.text) == BOX:
        raise fault_at(name, Message("a box hull is no file, and has no options."), Message("Write 'hull: box'."))
    options = {}
    for option, value in entries.items():
        what = Message("{part} of {key}", part=option, key=key)
        try:
            options[option] = _OPTIONS[option](value, what)
        except BadValue as error:
            raise InputError(error.about(what, value.place())) from None
    return ShapeFile(name.text.strip(), **options)


def _origin(tree: Tree, what: str) -> tuple[float, ...]:
    if isinstance(tree, Mapping):
        entries, nought = entries_of(tree, what, AXES), Scalar(tree.source, tree.line, tree.column, "0")
        tree = Sequence(tree.source, tree.line, tree.column, [entries.get(axis, nought) for axis in AXES])
    return lengths_of(tree, what, 3, "[x, y, z]")


def _axes(tree: Tree, what: str) -> tuple[str, ...]:
    words = [word_of(each, what) for each in tree.items] if isinstance(tree, Sequence) else []
    axes = tuple(re.sub(r"[+\s]", "", each).replace("−", "-").lower() for each in words)
    if sorted(each.removeprefix("-") for each in axes) != list(AXES):
        hint = Message("List the file's axes that point forward, to port and up, such as [x, -z, y].")
        raise fault_at(tree, Message("{key} must name x, y and z, each once.", key=what), hint)
    return axes


def _yes_or_no(tree: Tree, what: str) -> bool:
    return parse_yes_or_no(word_of(tree, what))


_OPTIONS: dict[str, Callable[[Tree, str], Any]] = {
    "half": _yes_or_no,
    "unit": lambda tree, what: length_unit(word_of(tree, what)),
    "axes": _axes,
    "origin": _origin,
    "close_deck": _yes_or_no,
    "part": word_of,
    "stations": read_scale,
    "waterlines": read_scale,
    "flat_of_bottom": length_of,
}
