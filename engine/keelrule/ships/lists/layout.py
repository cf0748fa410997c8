"""Where a sheet's header is, and which rows hold members."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tables import Codes, Sheet, Value, text_of
from keelrule.files.tables_text import HEADER_WITHIN
from keelrule.language.units import Unit
from keelrule.ships.fleet import Column, Mask, Rows
from keelrule.ships.lists.headings import LONGEST_HEADING, Headings, keys_of
from keelrule.ships.lists.notation import forms_of
from keelrule.ships.schema import Collection, Fact
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, clean_text, column_of
from keelrule.ships.values.keys import NAME, KeyWithUnit
from keelrule.ships.values.words import fold

_TOTAL = re.compile(
    r"\s*((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|insgesamt|i ?alt|(iš )?viso)\s*(:.*|\(.*|[0-9]+ \w+)?\s*",
    re.I,
)
_FENCE = "```"  # which a table brings along when it is copied from a message


@dataclass
class Field:
    """One column's rows."""

    heading: str
    index: int
    values: list[Value]  # those that are distinct. The empty text, if it is one, comes first
    codes: Codes
    unit: Unit | None = None
    cells: list[Cell | BadValue | None] = field(default_factory=list)  # what each of the values says

    def text(self, row: int) -> str:
        return text_of(self.values[self.codes[row]])

    def read(self, fact: Fact) -> tuple[Column, Mask]:
        """The rows' values, and the rows whose cell is bad, or is required and empty."""
        refused = {BadValue, type(None)} if fact.required else {BadValue}
        bad = np.fromiter(map(refused.__contains__, map(type, self.cells)), np.bool_, len(self.cells))
        cells: list[Any] = self.cells.copy()
        for at in np.flatnonzero(bad).tolist():
            cells[at] = None
        return column_of(fact, cells).take(self.codes.astype(np.intp)), bad[self.codes]

    def filled(self) -> Mask:
        try:
            blank = np.fromiter(map(str.isspace, self.values), np.bool_, len(self.values))  # type: ignore[arg-type]
        except TypeError:  # a workbook holds numbers too
            blank = np.array([isinstance(value, str) and value.isspace() for value in self.values], np.bool_)
        if "" in self.values[:1]:
            blank[0] = True
        return ~blank[self.codes]

    @cached_property
    def rows_by_text(self) -> dict[str, list[int]]:
        texts = [clean_text(text_of(value)) for value in self.values]
        found: dict[str, list[int]] = {}
        for row, code in enumerate(self.codes.tolist()):
            found.setdefault(texts[code], []).append(row)
        return found

    @cached_property
    def forms(self) -> set[str]:
        return forms_of(self.values)


class Loss(NamedTuple):
    """A row that was not read, and could be a member of a list."""

    key: str  # of the list
    note: Diagnostic
    ship: str  # that the row names, if any
    is_that_ships: bool = False  # even if no such ship is being read


@dataclass
class Listing:
    """A sheet whose rows are the members of one collection."""

    sheet: Sheet
    collection: Collection
    header: int
    rows: Rows
    fields: dict[str, Field] = field(default_factory=dict)
    unused: list[Field] = field(default_factory=list)
    broken: dict[int, Diagnostic] = field(default_factory=dict)  # rows whose cells may stand in the wrong columns
    row_notes: list[tuple[Diagnostic, Rows]] = field(default_factory=list)  # that bear on these rows alone
    totals: list[int] = field(default_factory=list)  # the sheet's rows that were taken for totals
    losses: list[Loss] = field(default_factory=list)

    def place(self, row: int, key: str = NAME) -> Place:
        column = self.fields.get(key) or self.fields.get(NAME)
        return self.sheet.place(int(self.rows[row]), column.index if column else 0)

    def text(self, row: int, key: str) -> str:
        return self.fields[key].text(row) if key in self.fields else ""

    def rows_by(self, key: str) -> dict[str, list[int]]:
        """The rows that have each text under a key, as a name is compared. Empty if there is no such column."""
        return self.fields[key].rows_by_text if key in self.fields else {}


def lay_out(sheet: Sheet, headings: Headings, notices: list[Diagnostic], seen: set[str]) -> Listing:
    """Adds its folded headings to `seen`. Raises InputError where no row of the sheet can be read."""
    scores = [headings.count(sheet.headings(row)) for row in range(min(len(sheet), HEADER_WITHIN))]
    if not any(scores):
        message = Message(
            "none of the first {most} rows has a heading that is a key of {list_key}.",
            most=HEADER_WITHIN,
            list_key=headings.collection.key,
        )
        hint = Message("Head the columns with keys such as 'name', or map them with --column 'HEADING=key'.")
        raise InputError(Diagnostic("no-header", message, sheet.place(0, 0) if len(sheet) else None, hint))
    header = scores.index(max(scores))
    titles = sheet.headings(header)
    seen.update(map(fold, titles))
    keys = keys_of(sheet, header, headings, notices)
    # A name that is merged sideways is a title or a total, and says nothing of the columns that it covers.
    valued = {key for key, fact in headings.collection.facts.items() if fact.kind != "text"}
    sheet.unmerge(header + 1, sideways={at for at, each in keys.items() if each.key in valued})
    whole = [Field(title, at, sheet.values[at], sheet.codes[at]) for at, title in enumerate(titles)]
    filled = [each.filled() for each in whole]
    wanted = np.logical_or.reduce(filled) & ~np.logical_and.reduce([codes == codes[header] for codes in sheet.codes])
    has_units = _take_units(sheet, header + 1, headings, keys)
    wanted[: header + 1 + has_units] = False
    facts = headings.collection.facts
    telling = [at for at, (key, _) in keys.items() if key in facts and facts[key].kind in ("date", "choice")]
    # A ship may be called Total, but then it has a type or a date.
    candidates, totals = wanted & ~_any(filled, telling), []
    for at, each in enumerate(whole):
        for row in np.flatnonzero(candidates & filled[at]).tolist():
            if each.text(row) == _FENCE:
                wanted[row] = False
            elif is_total(each.text(row)):
                totals.append(row)
                wanted[row] = False
                message = Message("the row {text} was taken for totals, and left out.", text=quoted(each.text(row)))
                notices.append(Diagnostic("totals-row", message, sheet.place(row, at), severity="note"))
        candidates &= ~filled[at]
    listing = Listing(sheet, headings.collection, header, np.flatnonzero(wanted), totals=sorted(totals))
    last_headed = max(at for at, title in enumerate(titles) if title)
    for at, each in enumerate(whole):
        is_present = np.bincount(each.codes[wanted], minlength=len(each.values)) > 0
        each.values = list(compress(each.values, is_present.tolist()))
        each.codes = (is_present.cumsum(dtype=np.int32) - 1)[each.codes[wanted]]
        if at in keys:
            listing.fields[keys[at].key] = replace(each, unit=keys[at].unit)
        elif sheet.separator and at > last_headed:
            hint = Message(
                "Put quotes round any cell that holds {separator}, or give the column a heading.",
                separator=repr(sheet.separator),
            )
            for row in np.flatnonzero(filled[at][wanted]).tolist():
                message = Message(
                    "the row has more cells than there are headings: {text} is left over.", text=quoted(each.text(row))
                )
                listing.broken[row] = Diagnostic("ragged-row", message, sheet.place(listing.rows[row], at), hint)
        elif each.heading or filled[at][wanted].any():
            listing.unused.append(replace(each, heading=each.heading or f"column {at + 1}"))
    for row in np.flatnonzero(np.isin(listing.rows, list(sheet.misquoted))).tolist():
        message = Message("the row has a quote that is never closed, or a cell that is too long.")
        listing.broken[row] = Diagnostic(
            "open-quote", message, listing.place(row), Message("Close or remove the quote.")
        )
    return listing


def is_total(text: str) -> bool:
    return _TOTAL.fullmatch(text[:LONGEST_HEADING]) is not None


def _take_units(sheet: Sheet, row: int, headings: Headings, keys: dict[int, KeyWithUnit]) -> bool:
    """Whether this row gives the columns' units and nothing else. If so, they go into `keys`."""
    cells = sheet.row(row) if row < len(sheet) else []
    found = {}
    for at, key in keys.items() if cells else ():
        if unit := cells[at].strip("()[] -"):
            try:
                meant = None if unit[0].isdigit() else headings.keys.find(f"{key.key} ({unit})")
            except InputError:
                return False
            if not meant or not meant.unit or key.unit not in (None, meant.unit):
                return False
            found[at] = meant
    keys.update(found)
    return bool(found) or not any(each.strip("()[] -") for each in cells)


def _any(filled: list[Mask], columns: list[int]) -> Mask:
    found: Mask = np.logical_or.reduce([np.zeros_like(filled[0]), *(filled[at] for at in columns)])
    return found
