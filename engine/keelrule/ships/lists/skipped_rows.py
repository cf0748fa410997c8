"""Rows that were not read as members, and that could be: above the header, taken for totals, or on an unused sheet."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tables import Sheet
from keelrule.files.tables_text import HEADER_WITHIN
from keelrule.language.units import parse_unit
from keelrule.ships.lists.headings import Headings
from keelrule.ships.lists.layout import Field, Listing, Loss, is_total, lay_out
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.schema import SHIPS, Fact, Schema
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, Numbers, clean_text, parse_value
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.marks import COMMA, POINT, Expected, plain_number
from keelrule.ships.values.words import fold

_ADDED_UP = ("m^3", "t")  # what a totals row is there for
_ROUNDING = 0.002  # of a total
_FEWEST_HEADINGS = 2


def above_the_header(listing: Listing, link: str) -> Iterator[Loss]:
    """A title may have a number in it, but a member's row fits the headings as those below do."""
    if not listing.header or not (valued := _valued(listing)):
        return
    sparsest = min(np.sum([column.filled() for column, _ in valued], axis=0).tolist(), default=0)
    for row in range(listing.header):
        cells = listing.sheet.row(row)
        filled = [(cells[column.index], column, fact) for column, fact in valued if cells[column.index]]
        fitting = [fact for text, column, fact in filled if _readings(text, column, fact)]
        is_enough = len(fitting) > 1 or sparsest == 1 or any(fact.options for fact in fitting)
        is_numbering = all(text in ("", str(number)) for number, text in enumerate(cells, 1))
        if is_enough and 2 * len(fitting) >= max(len(filled), 1) and not is_numbering and not any(map(is_total, cells)):
            name = _text(listing, cells, NAME)
            message = Message(
                "this row stands above the header, and was not read, though it could be {member}.",
                member=_one(listing, name),
            )
            note = Diagnostic(
                "row-above-header", message, _place(listing, row), Message("Move it below the header, or delete it.")
            )
            yield Loss(
                listing.collection.key, note, name if listing.collection.key == SHIPS else _text(listing, cells, link)
            )


def false_totals(listing: Listing, link: str) -> Iterator[Loss]:
    """A row called a total that is none is a member, or else counts one that is not there."""
    columns = [_Sums(listing, *each, link) for each in _valued(listing) if each[1].kind == "number"]
    ends = [0, *np.searchsorted(listing.rows, listing.totals).tolist(), len(listing.rows)]
    for row, start, here, stop in zip(listing.totals, ends, ends[1:], ends[2:], strict=False):
        cells = listing.sheet.row(row)
        agrees = {each: each.holds(found, start, here, stop) for each in columns if (found := each.stated(cells))}
        wanted = [holds for each, holds in agrees.items() if each.is_added_up]
        if (wanted and not any(wanted)) or not all(holds for each, holds in agrees.items() if not each.is_added_up):
            message = Message(
                "the row {text} was left out as totals, but the other rows do not add up to it. "
                "It may be {member}, or one may be missing.",
                text=quoted(next(filter(None, cells))),
                member=_one(listing),
            )
            hint = Message(
                "Check the rows against it, and delete it. Give a {each} another name.", each=listing.collection.each
            )
            ship = _text(listing, cells, link)
            if (not ship or is_total(ship)) and 0 < here < len(listing.rows):
                ship = clean_text(listing.text(here - 1, link))
            yield Loss(listing.collection.key, Diagnostic("false-total", message, _place(listing, row), hint), ship)


def on_unused_sheets(
    sheets: Iterable[Sheet], listings: dict[str, Listing], schema: Schema, options: TableOptions
) -> Iterator[Loss]:
    """Members on a visible sheet that is named after no list, unless a sheet that was read has them too."""
    top, link = next(iter(listings)), schema[SHIPS].each
    titles = {fold(title) for key in schema for title in (key, schema[key].each)}
    every = [Headings(schema, key, options) for key in schema]
    for sheet in sheets:
        if sheet.is_hidden or fold(sheet.title) in titles or any(sheet is each.sheet for each in listings.values()):
            continue
        rows = [sheet.headings(row) for row in range(min(len(sheet), HEADER_WITHIN))]
        counts = [max(map(each.count, rows), default=0) for each in every]
        headings = every[counts.index(max(counts))]
        key = headings.collection.key
        if max(counts) < _FEWEST_HEADINGS or key == SHIPS or top not in (SHIPS, key, schema[key].listed_in):
            continue
        with contextlib.suppress(InputError):  # then it is no table of members
            other = lay_out(sheet, headings, [], set())
            known = set(_members(listings[key], link)) if key in listings else set()
            # One that says nothing but names, as an index does, lists no members.
            new = {each: row for row, each in enumerate(_members(other, link)) if each not in known and _valued(other)}
            for ship, row in {ship: row for (ship, _), row in reversed(new.items())}.items():
                message = Message(
                    "the sheet {name} is not read, though it could hold {list_key}.",
                    name=quoted(sheet.title),
                    list_key=key,
                )
                hint = Message(
                    "Put all {list_key} on one sheet named {typed}, or hide or delete this one.",
                    list_key=key,
                    typed=key,
                )
                yield Loss(key, Diagnostic("unused-sheet", message, other.place(row), hint), ship, bool(ship))


class _Sums:
    """What a totals row could have under one column."""

    def __init__(self, listing: Listing, column: Field, fact: Fact, link: str) -> None:
        self.listing, self.column, self.fact, self.link = listing, column, fact, link
        units = filter(None, map(parse_unit, _ADDED_UP))
        self.is_added_up = any(unit.dimension == fact.unit.dimension for unit in units)

    def stated(self, cells: list[str]) -> list[float]:
        found = _readings(cells[self.column.index], self.column, self.fact) if cells[self.column.index] else []
        return [each for each in found if isinstance(each, float)]

    def holds(self, totals: list[float], start: int, here: int, stop: int) -> bool:
        """Whether it is the sum of the rows since the last total, up to the next, or of all; or of a group of them."""
        sums = np.concatenate([self._of(slice(start, here)), self._of(slice(here, stop)), self._of_all])
        rounding = (self.column.unit or self.fact.unit).factor * self.is_added_up
        return any((np.abs(sums - total) <= rounding + _ROUNDING * abs(total)).any() for total in totals)

    @cached_property
    def _of_all(self) -> Numbers:
        return self._of(slice(None))

    @cached_property
    def _amounts(self) -> list[Numbers]:
        """Under each reading of the points."""
        cells = [getattr(cell, "readings", None) or cell for cell in self.column.cells]
        ways = ([getattr(cell, way, cell) for cell in cells] for way in ("decimals", "thousands"))
        return [np.array([each if isinstance(each, float) else 0.0 for each in way])[self.column.codes] for way in ways]

    def _of(self, rows: slice) -> Numbers:
        facts = self.listing.collection.facts
        fields = self.listing.fields.items()
        groups = [each.codes[rows] for key, each in fields if key == self.link or (key in facts and facts[key].options)]
        sums: list[NDArray[Any]] = [np.zeros(0)]
        for amounts in self._amounts if len(self.column.codes[rows]) else ():
            sums.append(amounts[rows].sum(keepdims=True))
            sums += [np.bincount(np.unique(codes, return_inverse=True)[1], amounts[rows]) for codes in groups]
        return np.concatenate(sums)


def _valued(listing: Listing) -> list[tuple[Field, Fact]]:
    """The columns that not just any text would fit."""
    facts = listing.collection.facts
    kinds = ("number", "count", "date", "yes or no", "choice")
    return [(column, facts[key]) for key, column in listing.fields.items() if key in facts and facts[key].kind in kinds]


def _readings(text: str, column: Field, fact: Fact) -> list[Cell]:
    found = []
    for mark in (POINT, COMMA):
        with contextlib.suppress(BadValue):
            found.append(parse_value(plain_number(text, mark, Expected.of(fact, column.unit)), fact, column.unit))
    return found


def _members(listing: Listing, link: str) -> list[tuple[str, str]]:
    return [(clean_text(listing.text(row, link)), fold(listing.text(row, NAME))) for row in range(len(listing.rows))]


def _text(listing: Listing, cells: list[str], key: str) -> str:
    return clean_text(cells[listing.fields[key].index]) if key in listing.fields else ""


def _place(listing: Listing, row: int) -> Place:
    return listing.sheet.place(row, listing.fields[NAME].index if NAME in listing.fields else 0)


def _one(listing: Listing, name: str = "") -> str:
    return Message.joined(
        [Message("one of the {list_key}", list_key=listing.collection.key), name and quoted(name)], ", "
    )
