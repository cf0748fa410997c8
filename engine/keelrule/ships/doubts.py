"""Putting doubts and notes on ships that have been read, and telling of the doubts that they have."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, Message
from keelrule.ships.fleet import Column, Doubt, Rows, Ships
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import named, quoted
from keelrule.ships.values.from_text import column_of, fact_of


class Doubted(NamedTuple):
    """A doubt about a fact of a ship, tank or the like. If `key` is a list that it holds, the list may lack a row."""

    collection: str
    row: int
    key: str
    doubt: Doubt


class Noted(NamedTuple):
    """Notes on a file, which change no verdict, and the ships that they bear on."""

    notes: Sequence[Diagnostic]
    ships: Rows | list[int] | slice


def with_notes(ships: Ships, found: Iterable[Noted]) -> Ships:
    noted = [each for each in found if each.notes]
    if not noted:
        return ships
    notes = np.full(len(ships), None) if ships.notes is None else ships.notes.copy()
    for added, rows in noted:
        notes[rows] = once_for_each(notes[rows], partial(_joined, added))
    notices = dict.fromkeys([*ships.notices, *(note for each in noted for note in each.notes)])
    return replace(ships, notes=notes, notices=tuple(notices))


def _joined(added: Sequence[Diagnostic], before: Sequence[Diagnostic]) -> tuple[Diagnostic, ...]:
    return tuple(dict.fromkeys([*before, *added]))


def once_for_each(notes: NDArray[np.object_], work: Callable[[Sequence[Diagnostic]], object]) -> NDArray[np.object_]:
    """What `work` makes of each ship's notes. It is called once for all the ships that share them."""
    ids = np.fromiter(map(id, notes.tolist()), np.uintp, len(notes))
    _, firsts, which = np.unique(ids, return_index=True, return_inverse=True)
    return np.fromiter((work(each or ()) for each in notes[firsts]), object, len(firsts))[which]


def with_doubts(ships: Ships, found: Iterable[Doubted]) -> Ships:
    """Each fact then spans what it was and what its doubt allows. The ships that are given stay as they are."""
    by_column: dict[tuple[str, str], list[Doubted]] = {}
    for each in found:
        by_column.setdefault((each.collection, each.key), []).append(each)
    tables = dict(ships.tables)
    for (collection, key), doubted in by_column.items():
        table = tables[collection]
        column = table.columns.get(key) or column_of(fact_of(ships.schema[collection], key), [None] * len(table))
        tables[collection] = replace(table, columns=table.columns | {key: _in_doubt(column, doubted)})
    return replace(ships, tables=tables) if by_column else ships


def _in_doubt(column: Column, doubted: list[Doubted]) -> Column:
    doubts = np.full(len(column.values), None, object) if column.doubts is None else column.doubts.copy()
    least, most = column.span
    for _, row, _, doubt in doubted:
        if before := doubts[row]:
            low, high = np.minimum(before.low, doubt.low), np.maximum(before.high, doubt.high)
            doubt = Doubt(doubt.note, float(low), float(high), (*before.earlier, before.note))
        elif isinstance(least[row], float) and not np.isnan(least[row]):
            low, high = np.minimum(least[row], doubt.low), np.maximum(most[row], doubt.high)
            doubt = Doubt(doubt.note, float(low), float(high))
        doubts[row] = doubt
    return replace(column.emptied([each.row for each in doubted]), doubts=doubts)


def all_doubts(ships: Ships) -> Iterator[Doubted]:
    for collection, table in ships.tables.items():
        for key, column in table.columns.items():
            if column.doubts is not None:
                rows = np.flatnonzero(column.is_doubted).tolist()
                yield from (Doubted(collection, row, key, column.doubts[row]) for row in rows)


def notes_on(ships: Ships, collection: str, row: int, key: str) -> list[Diagnostic]:
    """The warnings of one fact or list, each with its place and its owner. None, if it is in no doubt."""
    table = ships.tables[collection]
    column = table.columns.get(key)
    if column is None or column.doubts is None or not (doubt := column.doubts[row]):
        return []
    return [
        replace(
            note,
            place=note.place or table.place(row, key),
            context=note.context or _context(ships, collection, row),
            severity="warning",
        )
        for note in (*doubt.earlier, doubt.note)
    ]


def doubt_warnings(ships: Ships) -> dict[int, list[Diagnostic]]:
    """By ship. A doubt that touches several facts is told once."""
    found: dict[int, dict[Diagnostic, None]] = {}
    ship_of = {key: ships.ship_of(key) for key, table in ships.tables.items() if table.has_doubts}
    for collection, row, key, _ in all_doubts(ships):
        own = found.setdefault(int(ship_of[collection][row]), {})
        own.update(dict.fromkeys(notes_on(ships, collection, row, key)))
    return {ship: list(notes) for ship, notes in found.items()}


def _context(ships: Ships, collection: str, row: int) -> str:
    """As in: ship 'Barge', tank 'CO2'."""
    about, table = ships.schema[collection], ships.tables[collection]
    name = ships.name(collection, row)
    own = named(about.each, quoted(name) if table.text(row, "name") else name.removeprefix(f"{about.each} "))
    return (
        own
        if collection == SHIPS
        else Message.joined([_context(ships, about.parent, int(table.parent[row])), own], ", ")
    )
