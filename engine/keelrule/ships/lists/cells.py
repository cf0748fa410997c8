"""What the cells of a file's sheets say. Each distinct value of a column is read once."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache, partial
from itertools import chain

import numpy as np

from keelrule.errors import Diagnostic, Message
from keelrule.files.tables import NumberWithUnit, Value, text_of
from keelrule.ships.lists.layout import Field, Listing
from keelrule.ships.lists.notation import orders_shown, plain_date, settled
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.schema import Fact
from keelrule.ships.values.curves import MIN_ROWS, curve_faults
from keelrule.ships.values.dates import Days, is_believed
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, Numbers, breaches, clean_text, parse_value
from keelrule.ships.values.marks import (
    Expected,
    Mark,
    agreed,
    is_open,
    mark_in,
    plain_number,
    read_either_way,
    read_number,
)
from keelrule.ships.values.numbers import parse_quantity

# Registers have more words for these than any table can hold.
_OPEN_ENDED = ("type", "use")
BLANKS = frozenset({"-", "–", "—", "n/a", "N/A", "#N/A", "NULL", "null"})
_BARE = re.compile(r"-?[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_ISO_DAY = re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}")
_MOST_SHOWN = 8


def read_cells(listings: Sequence[Listing], options: TableOptions) -> None:
    """Fills in the `cells` of every field that is a fact, but for shapes."""
    columns = [
        (listing, column, fact)
        for listing in listings
        for key, column in listing.fields.items()
        if (fact := listing.collection.facts.get(key)) and fact.kind != "shape"
    ]
    marks = [set(_marks_shown(column, fact)) - {Mark()} for _, column, fact in columns]
    orders = [orders_shown(each.values, each.forms) if fact.kind == "date" else set() for _, each, fact in columns]
    for (listing, column, fact), own_marks, own_orders in zip(columns, marks, orders, strict=True):
        mark = Mark(options.decimal) if options.decimal else _mark(own_marks, set().union(*marks))
        order = settled(options.dates, own_orders, set().union(*orders))
        column.cells = _plain_cells(column, fact)
        for at in [at for at, cell in enumerate(column.cells) if cell is None]:
            column.cells[at] = _cell(column.values[at], column, fact, mark, order)
        if fact.kind == "country" or (fact.kind == "choice" and fact.key in _OPEN_ENDED):
            _leave_unknown(listing, column, fact)


def listed(texts: Sequence[str], most: int = _MOST_SHOWN) -> str:
    shown = ", ".join(map(quoted, texts[:most]))
    return Message("{shown} and {count:,} more", shown=shown, count=len(texts) - most) if len(texts) > most else shown


def _marks_shown(column: Field, fact: Fact) -> Iterator[Mark]:
    if fact.kind == "curve":
        pairs = (pair for value in column.values for pair in _pairs(text_of(value)))
        yield from (mark for pair in pairs for mark in map(mark_in, pair, Expected.of_rows(fact)))
    elif fact.kind in ("number", "count"):
        yield from (mark_in(form, Expected.of(fact, column.unit)) for form in column.forms)


def _mark(in_column: set[Mark], in_file: set[Mark]) -> Mark:
    """The nearest evidence decides, and the rest of the file may make it firm."""
    name = agreed(in_column or in_file).name
    return agreed(each for each in in_file if each.name == name)


def _plain_cells(column: Field, fact: Fact) -> list[Cell | BadValue | None]:
    """A short cut for the commonest spellings. None is a value that must be read in full."""
    if fact.kind in ("number", "count"):
        return _bare_numbers(column, fact)
    if fact.kind == "date":
        return list(map(_iso_day, column.values))
    if fact.kind == "text":
        return [(clean_text(value) or None) if isinstance(value, str) else None for value in column.values]
    return [None] * len(column.values)


@lru_cache(maxsize=2**15)  # the columns of a fleet share their days
def _iso_day(value: Value) -> Days | None:
    if not isinstance(value, str) or not _ISO_DAY.fullmatch(value):
        return None
    try:
        day = date.fromisoformat(value)
    except ValueError:
        return None
    return Days(day, day) if is_believed(day) else None


def _bare_numbers(column: Field, fact: Fact) -> list[Cell | BadValue | None]:
    """Those that are plain and within their bounds, all at once. The rest are None."""
    plain: Sequence[Value] = column.values
    if not all(_BARE.fullmatch(form) for form in column.forms if form):
        plain = [value if not isinstance(value, str) or _BARE.fullmatch(value) else "" for value in plain]
    numbers = np.array([np.nan if each == "" or type(each) is NumberWithUnit else float(each) for each in plain])
    with np.errstate(over="ignore"):
        numbers = numbers * (column.unit or fact.unit).factor + 0.0
    sound = ~np.isnan(numbers)
    for broken, _, _ in breaches(numbers, fact):
        sound &= ~broken
    return [number if is_sound else None for number, is_sound in zip(numbers.tolist(), sound.tolist(), strict=True)]


def _cell(value: Value, column: Field, fact: Fact, mark: Mark, order: str) -> Cell | BadValue | None:
    text = text_of(value)
    if not text or (fact.kind != "text" and text in BLANKS):
        return None
    if text.startswith("="):
        hint = Message("Open the file in a spreadsheet program, and save it again.")
        return BadValue("formula", text, Message("is a formula whose value was not saved."), hint)
    try:
        if fact.kind == "curve":
            return read_either_way(partial(_curve, text, fact), chain(*_pairs(text)), fact, mark)
        if fact.kind == "date":
            text = plain_date(text, order)
        elif fact.kind in ("number", "count") and isinstance(value, str) and is_open(text):
            return read_number(text, fact, column.unit, mark)
        return parse_value(text, fact, column.unit)
    except BadValue as error:
        return error.with_traceback(None)


def _pairs(curve: str) -> list[list[str]]:
    return [point.split() for point in re.split("[;\n]", curve) if point.strip()]


def _curve(text: str, fact: Fact, mark: str) -> Numbers:
    pairs = _pairs(text)
    if len(pairs) < MIN_ROWS or any(len(pair) != 2 for pair in pairs):
        cause = Message("is not at least {least} pairs of numbers.", least=MIN_ROWS)
        raise BadValue("not-a-curve", text, cause, Message("Write it as in '0 0; 10 250', with no units."))
    cells = (zip(pair, Expected.of_rows(fact), strict=True) for pair in pairs)
    points = np.array([[parse_quantity(plain_number(each, mark, of), of.unit) for each, of in row] for row in cells])
    for fault in curve_faults(points, np.arange(len(points)) > 0, fact, limit=1):
        raise fault.error
    return points


def _leave_unknown(listing: Listing, column: Field, fact: Fact) -> None:
    codes = [code for code, cell in enumerate(column.cells) if isinstance(cell, BadValue)]
    if codes:
        rows = np.flatnonzero(np.isin(column.codes, codes))
        words = listed([text_of(column.values[code]) for code in codes])
        where = Message("1 row") if len(rows) == 1 else Message("{count:,} rows", count=len(rows))
        message = Message(
            "{key} is not recognised in {where}, and is taken as unknown: {words}.",
            key=fact.key,
            where=where,
            words=words,
        )
        hint = Message("To settle it, write one of: {options}.", options=", ".join(fact.options))
        if fact.kind == "country":
            hint = Message("To settle it, write the ISO 3166 code, such as DK or DNK.")
        elif fact.key == "type":
            hint = Message.joined([hint, Message("Or map each word, as in --ship-type 'Sand hopper=other'.")])
        note = Diagnostic("unknown-word", message, listing.place(rows[0], fact.key), hint, severity="warning")
        listing.row_notes.append((note, rows))
    for code in codes:
        column.cells[code] = None
