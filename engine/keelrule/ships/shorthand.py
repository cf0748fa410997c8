"""The short ways of writing a ship file, spelt out before a value is read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.ships.folders import ShipFile
from keelrule.ships.respelt import Respelt
from keelrule.ships.schema import Collection
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.words import fold

SISTER_OF, TANK, CLAUSE = "sister_of", "tank", "clause"
_FRAME_WORDS = ("fr", "sp")  # how a frame's number may start
_ALONG = ("x", "X_a", "X_f", "collision_bulkhead", "box", "section")


def value_of(tree: Mapping, key: str) -> Tree | None:
    """Under any spelling of the key but another word."""
    found = tree.values.get(key) or next(
        (each for typed, each in tree.values.items() if fold(typed) == fold(key)), None
    )
    return None if isinstance(found, Scalar) and found.is_empty else found


def spelt_out(value: Tree, key: str, listed: Collection | None, ship: object, file: ShipFile) -> Tree:
    """`listed` is the list that the key holds, if it holds one. Raises InputError."""
    if key in _ALONG and (not isinstance(value, Scalar) or value.text[:2].lower() in _FRAME_WORDS):
        return _on_frames(value, key, ship)
    if listed and isinstance(value, Sequence) and (listed.parent_key == TANK or TANK in listed.facts):
        return replace(value, items=[each for item in value.items for each in for_each_tank(item)])
    if listed and isinstance(value, Sequence) and CLAUSE in listed.facts:
        return replace(value, items=[each for item in value.items for each in _for_each_clause(item)])
    if listed and "mesh" in listed.facts and isinstance(value, Scalar) and ".gf" in value.text[-4:].lower():
        from keelrule.ships.shapes.ghs_parts import listed_tanks

        return listed_tanks(file.beside(value.text.strip(), value.place()), value)
    return value


def _on_frames(value: Tree, key: str, ship: object) -> Tree:
    from keelrule.ships.shapes.scales import FRAMES, on_frames, read_scale

    rows = value_of(ship, FRAMES) if isinstance(ship, Mapping) else None
    try:
        frames = read_scale(rows, FRAMES, takes_names=False) if rows else None
    except InputError:
        raise InputError() from None  # it is told where the frames stand
    return on_frames(value, frames, key not in ("box", "section"))


def _for_each_clause(item: Tree) -> list[Tree]:
    """An attestation that names several clauses stands for one of each."""
    clauses = value_of(item, CLAUSE) if isinstance(item, Mapping) else None
    if not isinstance(item, Mapping) or not isinstance(clauses, Sequence) or not clauses.items:
        return [item]
    return [
        replace(item, values={typed: clause if each is clauses else each for typed, each in item.values.items()})
        for clause in clauses.items
    ]


def for_each_tank(item: Tree) -> Iterator[Tree]:
    """A filling, pipe or well that names several tanks stands for one in each, named after it."""
    tanks = value_of(item, TANK) if isinstance(item, Mapping) else None
    if not isinstance(item, Mapping) or not isinstance(tanks, Sequence) or not tanks.items:
        yield item
        return
    name = value_of(item, NAME)
    if amount := value_of(item, "mass") or value_of(item, "volume"):
        message = Message("a mass or volume for several tanks may be that of each, or of all.")
        raise InputError(
            Diagnostic("ambiguous-number", message, amount.place(), Message("Give each tank its own filling."))
        )
    for tank in tanks.items:
        own = {id(tanks): tank}
        if isinstance(name, Scalar) and isinstance(tank, Scalar):
            own[id(name)] = Respelt(name, f"{name.text.strip()} {tank.text.strip()}")
        yield replace(item, values={typed: own.get(id(each), each) for typed, each in item.values.items()})
