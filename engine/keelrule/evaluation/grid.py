"""The rows that a value has, and how they line up with another's.

A value over tanks has a row for each tank in the fleet. One over two lists, or two runs of one list, has a row
for each pair within a ship.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.language.nodes import Axes, collection_of
from keelrule.ships.fleet import Mask, Rows
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

MAX_PAIRS = 20_000_000


class TooManyPairs(InputError):
    """Of the ships that are worked out together, one has lists that are too long to set against each other."""


@value_type
class _Join:
    member: dict[str, Rows]  # for each axis, and for the ships, each row's member
    start: Rows  # for each row of the axes before the last, its first row here


class Grid:
    def __init__(self, ships: int, parent_of: Callable[[str], tuple[str, Rows]]) -> None:
        """`parent_of` gives a collection's parent, and each member's row in it."""
        self.ships = ships
        self.parent_of = parent_of
        self._sizes: dict[Axes, int] = {(): ships}
        self._joins: dict[Axes, _Join] = {}
        self._counted: dict[Axes, Rows] = {}
        self._projections: dict[tuple[Axes, Axes, str], Rows] = {}

    def size(self, axes: Axes) -> int:
        if axes not in self._sizes:
            rows = self._parent(axes[-1])[1] if self.is_one_list(axes) else self._join(axes).member[SHIPS]
            self._sizes[axes] = len(rows)
        return self._sizes[axes]

    def is_one_list(self, axes: Axes) -> bool:
        """Whether the rows are simply the members of the last axis."""
        return all(self._parent(axis)[0] == above for above, axis in zip((SHIPS, *axes), axes, strict=False))

    def members(self, axes: Axes, axis: str) -> Rows:
        """Each row's member of one of its axes, or its ship."""
        if len(axes) == 1 and axis == SHIPS:
            return self._parent(axes[0])[1]
        return self._join(axes).member[axis]

    def projection(self, axes: Axes, onto: Axes, run: str = "") -> Rows:
        """Each row's row among some of its axes. A second `run` over a list may stand for the first."""
        if (axes, onto, run) in self._projections:
            return self._projections[axes, onto, run]
        last = onto[-1] if onto else SHIPS
        member = self.members(axes, run if run and collection_of(run) == last else last)
        if self.is_one_list(onto):
            return member
        parents = self._parent(last)[1]
        place = member - np.searchsorted(parents, parents)[member]
        self._projections[axes, onto, run] = self._join(onto).start[self.projection(axes, onto[:-1], run)] + place
        return self._projections[axes, onto, run]

    def spread(self, column: NDArray[Any], own: Axes, axes: Axes) -> NDArray[Any]:
        """A column over some of the axes, with a row for each row of them all."""
        if axes[:-1] == own:
            return column.repeat(self._counts(axes))
        return column.take(self.projection(axes, own))

    def starts(self, axes: Axes, groups: Axes) -> Rows | None:
        """Each group's first row, if the rows lie group by group and every group has some."""
        if axes[:-1] != groups:
            return None
        counts = self._counts(axes)
        return counts.cumsum() - counts if len(counts) and counts.all() else None

    def _counts(self, axes: Axes) -> Rows:
        """How many rows there are for each row of the axes before the last."""
        if axes not in self._counted:
            self._counted[axes] = np.bincount(self.projection(axes, axes[:-1]), minlength=self.size(axes[:-1]))
        return self._counted[axes]

    def _parent(self, axis: str) -> tuple[str, Rows]:
        return self.parent_of(collection_of(axis))

    def _join(self, axes: Axes) -> _Join:
        if axes not in self._joins:
            self._joins[axes] = self._extend(axes) if axes else _Join({SHIPS: np.arange(self.ships)}, np.arange(1))
        return self._joins[axes]

    def _extend(self, axes: Axes) -> _Join:
        parent, parents = self._parent(axes[-1])
        owners = self._join(axes[:-1]).member[parent]
        first = np.searchsorted(parents, owners)
        return self._joined(axes, *self._runs(axes, first, np.searchsorted(parents, owners, "right") - first))

    def _runs(self, axes: Axes, first: Rows, counts: Rows) -> tuple[Rows, Rows]:
        """For each row of the axes before the last, so many numbers from its `first`: those rows, and the numbers."""
        if counts.sum() > MAX_PAIRS:
            lists = " and ".join(re.split("[:#]", axis)[0] for axis in axes)
            message = Message(
                "setting {lists} against each other is past the limit of {most:,} pairs.", lists=lists, most=MAX_PAIRS
            )
            raise TooManyPairs(Diagnostic("too-large", message, hint=Message("List fewer members in one ship.")))
        rows = np.repeat(np.arange(len(counts)), counts)
        return rows, np.arange(len(rows)) + (first - (np.cumsum(counts) - counts))[rows]

    def _joined(self, axes: Axes, rows: Rows, members: Rows) -> _Join:
        """Of each row's row among the axes before the last, and its member of the last."""
        member = {axis: each[rows] for axis, each in self._join(axes[:-1]).member.items()} | {axes[-1]: members}
        return _Join(member, np.searchsorted(rows, np.arange(self.size(axes[:-1]))))

    def narrowed(self, axes: Axes, rows: Rows, members: Rows) -> Grid:
        """A grid in which `axes` have only some rows, given as for `_joined`."""
        joins = {each: self._join(each) for each in (axes[:-1], *self._joins)}
        grid = Grid(self.ships, self.parent_of)
        grid._joins = joins | {axes: self._joined(axes, rows, members)}
        grid._sizes[axes], grid._projections[axes, axes[:-1], ""] = len(rows), rows
        return grid

    def sieved(self, axes: Axes, passing: dict[Axes, Mask]) -> Grid:
        """A grid in which `axes` have only the rows that pass each mask over some of them. No other row is made."""
        outer = axes[:-1]
        wanted = np.ones(self.size(outer), bool)
        for own in passing:
            if axes[-1] not in own:
                wanted &= passing[own][self.projection(outer, own)]
        ways = []
        for own in [own for own in passing if axes[-1] in own]:
            kept = np.flatnonzero(passing[own])
            owners, asked = self.projection(own, own[:-1])[kept], self.projection(outer, own[:-1])
            first = np.searchsorted(owners, asked)
            counts = (np.searchsorted(owners, asked, "right") - first) * wanted
            ways.append((first, counts, self.members(own, axes[-1])[kept]))
        first, counts, members = min(ways, key=lambda way: way[1].sum())  # the rows come from the finest mask
        rows, at = self._runs(axes, first, counts)
        rough, passes = self.narrowed(axes, rows, members[at]), np.ones(len(rows), bool)
        for own, mask in passing.items():
            passes &= mask[rough.projection(axes, own)]
        return self.narrowed(axes, rows[passes], members[at[passes]])
