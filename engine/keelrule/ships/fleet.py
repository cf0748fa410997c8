"""Ships as columns. One ship is a fleet of one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, Place
from keelrule.ships.schema import SHIPS, Schema
from keelrule.value_types import value_type

Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Readings(NamedTuple):
    """A number or curve whose point may mark decimals or thousands, until the ship's size has had its say."""

    subject: str  # the key and the text, for a message
    decimals: Any
    thousands: Any
    leans_to_decimals: bool  # the file's other numbers suggest it


@value_type
class Doubt:
    """Why a fact cannot be taken as it stands, and all that it may be. Of a list: why it may lack a row.

    A fact in doubt counts as given, so that no assumption takes its place.
    """

    note: Diagnostic  # without a place, it is the fact's own
    # As a column holds them. NaN is all that the fact allows.
    low: float = math.nan
    high: float = math.nan
    earlier: tuple[Diagnostic, ...] = ()  # the notes of other doubts about the same fact
    readings: Readings | None = None


@value_type
class Column:
    """One fact for every row of a table.

    Numbers are float64 in base units, with NaN where the fact is left out. So are yes and no (1 and 0),
    choices (the option's index) and dates (`date.toordinal`, the first possible day). Text, countries and
    curves are objects, with None where left out; a curve is an array of (x, y) rows in base units.
    A list's own key has a column in the table that holds it: 1 where the list is given, though empty.
    """

    values: NDArray[Any]
    latest: NDArray[np.float64] | None = None  # a date's last possible day
    none: Mask | None = None  # where a date is said not to exist; its days are NaN
    doubts: NDArray[np.object_] | None = None  # each row's `Doubt` or None. A row with one has no value

    @cached_property
    def is_complete(self) -> bool:
        """Whether every row has a number."""
        return self.values.dtype != object and bool(np.isfinite(self.values).all())

    @cached_property
    def is_doubted(self) -> Mask:
        return np.zeros(len(self.values), np.bool_) if self.doubts is None else self.doubts.astype(np.bool_)

    @cached_property
    def span(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """The least and the most that each row may be, with NaN where nothing bounds it."""
        least, most = self.values, self.values if self.latest is None else self.latest
        if self.doubts is not None and self.values.dtype != object:
            least, most, doubts = least.copy(), most.copy(), self.doubts[self.is_doubted]
            least[self.is_doubted] = [each.low for each in doubts]
            most[self.is_doubted] = [each.high for each in doubts]
        return least, most

    @property
    def parts(self) -> tuple[Any, ...]:
        return self.values, self.latest, self.none, self.doubts

    def emptied(self, rows: Sequence[int] | Rows | Mask) -> Column:
        """A copy, with these rows left out."""
        parts: list[Any] = [None if part is None else part.copy() for part in self.parts]
        for part in parts:
            if part is not None:
                part[rows] = np.nan if part.dtype.kind == "f" else None
        return Column(*parts)

    def take(self, rows: Rows | slice) -> Column:
        parts: list[Any] = [None if part is None else part[rows] for part in self.parts]
        taken = Column(*parts)
        if isinstance(rows, slice) and self.is_complete:
            vars(taken)["is_complete"] = True  # so that a fleet is looked through once, and not for each block
        return taken


@value_type
class Table:
    """The members of one collection, for all ships, in the order of their parents."""

    parent: Rows  # each row's row in the parent collection; for the ships, their own row
    columns: dict[str, Column]  # a fact that no row gives may be absent
    origin: Rows  # each row's number as first read, for `locate`
    locate: Callable[[int, str], Place | None]  # where a row's key stood, or else the row

    def __len__(self) -> int:
        return len(self.parent)

    @property
    def has_doubts(self) -> bool:
        return any(column.doubts is not None for column in self.columns.values())

    def place(self, row: int, key: str) -> Place | None:
        return self.locate(int(self.origin[row]), key)

    def text(self, row: int, key: str) -> str | None:
        column = self.columns.get(key)
        return None if column is None else column.values[row]

    def take(self, rows: Rows | slice, parent: Rows) -> Table:
        columns = {key: column.take(rows) for key, column in self.columns.items()}
        return Table(parent, columns, self.origin[rows], self.locate)


@value_type
class Ships:
    """A table for every collection of the schema, and what was wrong with each ship."""

    schema: Schema
    tables: dict[str, Table]
    # By ship. One with an error keeps its row and its name, and gets no verdict.
    problems: dict[int, list[Diagnostic]] = field(default_factory=dict)
    notices: tuple[Diagnostic, ...] = ()  # notes on the files, each once
    # For each ship, a tuple of those that bear on it. Ships share their tuple, so that a long list costs nothing.
    notes: NDArray[np.object_] | None = None
    digest: str = ""  # SHA-256 over the bytes of the files read, in order; empty for ships from arrays
    paths: tuple[Path, ...] = ()  # those of them that are on this machine, hulls included
    # A fleet list's unused columns, by heading: one text for each ship, empty where it has none.
    carried: dict[str, NDArray[np.object_]] = field(default_factory=dict)
    is_list: bool = False  # whether some input was a fleet list

    def __len__(self) -> int:
        return len(self.tables[SHIPS])

    def name(self, collection: str, row: int) -> str:
        """A member's name, or its place among its parent's members."""
        return self.tables[collection].text(row, "name") or self._names(collection)[row]

    def names(self, collection: str, rows: Rows) -> list[str]:
        return self._names(collection)[rows].tolist()  # type: ignore[no-any-return]

    def _names(self, collection: str) -> NDArray[Any]:
        if collection not in self._named:
            table, each = self.tables[collection], self.schema[collection].each
            places = np.arange(len(table)) - table.parent.searchsorted(table.parent)
            numbers = ((table.origin if collection == SHIPS else places) + 1).tolist()
            given = table.columns["name"].values.tolist() if "name" in table.columns else [None] * len(table)
            names = [name or f"{each} {number}" for name, number in zip(given, numbers, strict=True)]
            self._named[collection] = np.array(names, object)
        return self._named[collection]

    @cached_property
    def _named(self) -> dict[str, NDArray[Any]]:
        return {}

    def by_name(self, rows: Iterable[int]) -> dict[str, list[int]]:
        """These ships' rows."""
        named: dict[str, list[int]] = {}
        for row in rows:
            named.setdefault(self.name(SHIPS, row), []).append(row)
        return named

    def ship_of(self, collection: str) -> Rows:
        """Each member's ship."""
        parent = self.schema[collection].parent
        rows = self.tables[collection].parent
        return rows if parent in ("", SHIPS) else self.ship_of(parent)[rows]

    @property
    def has_shapes(self) -> bool:
        return any(
            fact.kind == "shape" and key in self.tables[name].columns
            for name, collection in self.schema.items()
            for key, fact in collection.facts.items()
        )

    def errors(self, ship: int) -> Sequence[Diagnostic]:
        return [problem for problem in self.problems.get(ship, ()) if problem.severity == "error"]

    def told(self, ship: int) -> list[Diagnostic]:
        """All that a result says of how the ship was read."""
        return [*self.problems.get(ship, ()), *(() if self.notes is None else self.notes[ship] or ())]

    def all_problems(self) -> list[Diagnostic]:
        return [problem for ship in sorted(self.problems) for problem in self.problems[ship]]

    def block(self, start: int, stop: int) -> Ships:
        """A run of ships, sharing this fleet's memory."""
        stop = min(stop, len(self))
        spans = {SHIPS: slice(start, stop)}
        tables = {SHIPS: self.tables[SHIPS].take(spans[SHIPS], np.arange(stop - start))}
        for key, collection in self.schema.items():
            if key != SHIPS:
                table, above = self.tables[key], spans[collection.parent]
                spans[key] = slice(*np.searchsorted(table.parent, (above.start, above.stop)))
                tables[key] = table.take(spans[key], table.parent[spans[key]] - above.start) if len(table) else table
        problems = {ship - start: self.problems[ship] for ship in self.problems if start <= ship < stop}
        return self._part(tables, problems, spans[SHIPS])

    def only(self, wanted: Mask) -> Ships:
        """The ships where `wanted` holds."""
        kept = {SHIPS: wanted}
        tables = {SHIPS: self.tables[SHIPS].take(np.flatnonzero(wanted), np.arange(wanted.sum()))}
        for key, collection in self.schema.items():
            if key != SHIPS:
                table, above = self.tables[key], kept[collection.parent]
                kept[key] = above[table.parent]
                rows = np.flatnonzero(kept[key])
                tables[key] = table.take(rows, (np.cumsum(above) - 1)[table.parent[rows]])
        renumbered = np.cumsum(wanted) - 1
        problems = {int(renumbered[ship]): found for ship, found in self.problems.items() if wanted[ship]}
        return self._part(tables, problems, wanted)

    def _part(self, tables: dict[str, Table], problems: dict[int, list[Diagnostic]], rows: slice | Mask) -> Ships:
        carried = {heading: texts[rows] for heading, texts in self.carried.items()}
        notes = None if self.notes is None else self.notes[rows]
        return replace(self, tables=tables, problems=problems, notes=notes, carried=carried)
