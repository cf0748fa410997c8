"""Shapes in a caller's columns, stated as a ship file states them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from os import PathLike
from typing import Any

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files import tree as trees
from keelrule.ships.fleet import Column, Ships
from keelrule.ships.folders import Disk, ShipFile
from keelrule.ships.members import Member
from keelrule.ships.schema import SHIPS
from keelrule.ships.shapes.building import ShapeBuilder
from keelrule.ships.shapes.stated import HULL, SPACE_KEYS, Stated, read_shape
from keelrule.ships.shapes.written import METRE
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.objects import is_left_out, is_quantity, number_of, shown, text_of

_SOURCE = trees.Source("", "")
_DEEPEST = 5


def shape_of(value: Any, key: str) -> Stated:
    """Raises BadValue."""
    try:
        return read_shape(_tree(value, _DEEPEST), key)
    except InputError as error:
        cause = error.diagnostics[0]
        raise BadValue(
            cause.code, shown(value), Message("cannot be read: {cause}", cause=cause.message), cause.hint
        ) from None


def _tree(value: Any, levels: int) -> trees.Tree:
    if is_quantity(value) and not np.ndim(value.magnitude):
        value = number_of(value, METRE)
    if levels and isinstance(value, Mapping):
        values = {str(key): _tree(each, levels - 1) for key, each in value.items()}
        return trees.Mapping(_SOURCE, 0, 0, values, {key: trees.Scalar(_SOURCE, 0, 0, key) for key in values})
    if levels and (isinstance(value, list | tuple) or is_quantity(value) or getattr(value, "ndim", 0)):
        return trees.Sequence(_SOURCE, 0, 0, [_tree(each, levels - 1) for each in value])
    text = "" if is_left_out(value) else str(value) if isinstance(value, PathLike) else text_of(value)
    return trees.Scalar(_SOURCE, 0, 0, text)


def build_shapes(ships: Ships) -> None:
    """Turns the stated shapes in the columns into solids. Paths start from the current folder."""
    builder, file = ShapeBuilder(), ShipFile("columns", Disk())
    rows = dict(_shaped(ships))
    by_ship: dict[Member, list[Member]] = {}
    for member in rows:
        by_ship.setdefault(member.holder or member, []).append(member)
    problems = [
        _unplaced(each, member) for members in by_ship.values() for member, each in builder.build(members, file)
    ]
    if errors := [each for each in problems if each.severity == "error"]:
        raise InputError(*errors[:20])
    for member in {each.collection.key: each for each in rows}.values():  # they may be the caller's own arrays
        columns = ships.tables[member.collection.key].columns
        columns.update({key: replace(each, values=each.values.copy()) for key, each in columns.items()})
    for member, row in rows.items():
        table = ships.tables[member.collection.key]
        for key, cell in member.cells.items():
            if key not in table.columns:
                table.columns[key] = Column(np.full(len(table), np.nan if isinstance(cell, float) else None))
            if is_left_out(table.columns[key].values[row]) or key in (HULL, *SPACE_KEYS):
                table.columns[key].values[row] = cell


def _shaped(ships: Ships) -> Iterator[tuple[Member, int]]:
    """Those that state a shape and the rest of their lists, each after its ship, with their rows."""
    holders: dict[int, Member] = {}
    for key, table in ships.tables.items():
        columns = [table.columns[each].values for each in (HULL, *SPACE_KEYS) if each in table.columns]
        owners = ships.ship_of(key) if columns else table.parent
        shaped = [row for column in columns for row, cell in enumerate(column) if cell is not None]
        for row in np.flatnonzero(np.isin(owners, owners[shaped])).tolist():
            ship = int(owners[row])
            if ship not in holders:
                holders[ship] = _member(ships, SHIPS, ship, None)
                yield holders[ship], ship
            if key != SHIPS:
                yield _member(ships, key, row, holders[ship]), row


def _member(ships: Ships, key: str, row: int, holder: Member | None) -> Member:
    table = ships.tables[key]
    cells = {each: column.values[row] for each, column in table.columns.items()}
    given = {each: cell for each, cell in cells.items() if not is_left_out(cell)}
    return Member(ships.schema[key], Place(_SOURCE.name), holder, int(table.origin[row]), cells=given)


def _unplaced(problem: Diagnostic, member: Member) -> Diagnostic:
    """Only a place within a hull's own file is real."""
    place = problem.place if problem.place and problem.place.file else None
    context = Message.joined(
        [
            Message("{given}, row {row}", given=member.collection.key, row=member.number),
            member.name and f"({quoted(member.name)})",
        ]
    )
    return replace(problem, place=place, related=(), context=context)
