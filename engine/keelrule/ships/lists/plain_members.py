"""The members of a fleet's ships, read by column where nothing needs a closer look. The rest are left to the trees."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from keelrule.errors import Place
from keelrule.files.yaml_reader import MAX_MEMBERS
from keelrule.ships.fleet import Column, Mask, Rows, Ships, Table
from keelrule.ships.lists.layout import Listing
from keelrule.ships.schema import SHIPS, Collection
from keelrule.ships.values.date_order import date_orders
from keelrule.ships.values.keys import NAME

NO_OWNER = -1


class Owned:
    """A sheet or table of members, and each row's ship."""

    def __init__(self, listing: Listing, ships: Listing) -> None:
        self.listing = listing
        self.link = ships.collection.each  # the column that names the owner
        self.fleet_size = len(ships.rows)
        self.owners = np.full(len(listing.rows), NO_OWNER, np.intp)
        for name, rows in listing.rows_by(self.link).items():
            if name and len(named := ships.rows_by(NAME).get(name, [])) == 1:
                self.owners[rows] = named[0]
        facts = listing.collection.facts
        self.read = {key: each.read(facts[key]) for key, each in listing.fields.items() if each.cells}

    def ships_with(self, rows: Mask | None = None) -> Mask:
        found = np.zeros(self.fleet_size + 1, np.bool_)  # the last takes the rows of no owner
        found[self.owners if rows is None else self.owners[rows]] = True
        return found[:-1]

    def owners_of(self, rows: Rows) -> Rows:
        """A workbook of one ship need not name it."""
        return np.arange(1) if self.fleet_size == 1 else np.setdiff1d(self.owners[rows], NO_OWNER)

    def need_trees(self) -> Mask:
        """The ships that have a member here which may be faulty, or is more than plain values."""
        listing = self.listing
        if not _is_plain(listing.collection):
            return self.ships_with()
        odd = self._named_twice() | (np.bincount(self.owners + 1)[self.owners + 1] > MAX_MEMBERS)
        odd[list(listing.broken)] = True
        for key, column in listing.fields.items():
            if key != self.link:
                odd |= self.read[key][1] if key in self.read else column.filled()
        return self.ships_with(odd)

    def _named_twice(self) -> Mask:
        numbers = np.zeros(len(self.owners), np.int64)
        for number, (name, rows) in enumerate(self.listing.rows_by(NAME).items(), 1):
            numbers[rows] = number if name else 0
        _, which, counts = np.unique(self.owners * (len(numbers) + 1) + numbers, False, True, True)
        twice: Mask = (counts[which] > 1) & (numbers > 0)
        return twice

    def given_to(self, fleet: Ships, wanted: Mask) -> Ships:
        """The fleet, with the members of the `wanted` ships."""
        key, holding = self.listing.collection.key, wanted & self.ships_with()
        rows: Rows = np.flatnonzero(np.append(holding, False)[self.owners])
        if not len(rows):
            return fleet
        rows = rows[np.argsort(self.owners[rows], kind="stable")]
        columns = {name: column.take(rows) for name, (column, _) in self.read.items()}
        members = Table(self.owners[rows], columns, np.arange(len(rows)), partial(_locate, self.listing, rows))
        ships = fleet.tables[SHIPS]
        ships = replace(ships, columns=ships.columns | {key: Column(np.where(holding, 1.0, np.nan))})
        return replace(fleet, tables=fleet.tables | {SHIPS: ships, key: members})


def _locate(listing: Listing, rows: Rows, member: int, key: str) -> Place:
    return listing.place(int(rows[member]), key)


def _is_plain(collection: Collection) -> bool:
    """Whether each member stands alone, with no tie to another and none between its own dates."""
    is_tied = collection.parent_key or any(fact.names for fact in collection.facts.values())
    return collection.listed_in == SHIPS and not (collection.single or is_tied or any(date_orders(collection)))
