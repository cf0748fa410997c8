"""Columns that give no key: the notes on them, and the doubt where one could undo an assumption."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterator

import numpy as np

from keelrule.errors import Diagnostic, Message
from keelrule.files.tables import is_table, text_of
from keelrule.ships.fleet import Doubt
from keelrule.ships.lists.cells import BLANKS, listed
from keelrule.ships.lists.layout import Field, Listing
from keelrule.ships.lists.notation import plain_date
from keelrule.ships.lists.options import DAY_FIRST, TableOptions
from keelrule.ships.schema import SHIPS, Fact, Schema
from keelrule.ships.values.dates import is_believed, parse_date
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.keys import Keys
from keelrule.ships.values.words import fold, parse_yes_or_no, says_none

_MOST_HEADINGS_SHOWN = 40
_DAYS_OF_WORK = 5 * 365  # a column's date may be when the work was ordered, and the key's when it was done


def set_aside(listing: Listing, schema: Schema, notices: list[Diagnostic]) -> None:
    """A register's 'Tanks' is a count. A column is a list's only if it names tables, or says that there is none."""
    for key in [key for key in listing.fields if key in schema and key not in listing.collection.facts]:
        if not any(is_table(text) or says_none(text) for text in map(text_of, listing.fields[key].values)):
            column = listing.fields.pop(key)
            listing.unused += [column] * bool(column.filled().any())
    if listing.unused:
        listing.unused.sort(key=lambda each: each.index)
        message = Message(
            "these columns are not used: {names}.",
            names=listed([each.heading for each in listing.unused], _MOST_HEADINGS_SHOWN),
        )
        hint = Message("To use one, give --column 'HEADING=key (unit)'.")
        if listing.collection.key == SHIPS:
            hint = Message.joined([hint, Message("They are carried into CSV and XLSX output.")])
        place = listing.sheet.place(listing.header, listing.unused[0].index)
        notices.append(Diagnostic("unused-columns", message, place, hint, severity="note"))
        notices += _look_alikes(listing, schema)


def _look_alikes(listing: Listing, schema: Schema) -> Iterator[Diagnostic]:
    keys = Keys(schema, listing.collection.key)
    for column in listing.unused:
        if remedy := keys.look_alike(column.heading):
            message = Message("{heading} is not taken for the key that it resembles.", heading=listed([column.heading]))
            place = listing.sheet.place(listing.header, column.index)
            yield Diagnostic("look-alike", message, place, Message(remedy), severity="note")


def doubt_assumptions(listing: Listing, options: TableOptions) -> None:
    """Once the cells have been read. A column that the user has told us to leave unused raises no doubt."""
    dismissed = set(map(fold, options.columns))
    for column in listing.unused:
        heading = fold(column.heading)
        for key, stems in listing.collection.hinted_by.items():
            if heading not in dismissed and any(stem in heading for stem in stems):
                _doubt(listing, column, listing.collection.facts[key])


def _doubt(listing: Listing, column: Field, fact: Fact) -> None:
    """The rows that say something in the column, and leave the fact out, get a doubt in its place."""
    blank = Field(column.heading, column.index, [""], np.zeros_like(column.codes), None, [None])
    given = listing.fields.get(fact.key) or blank
    texts = list(map(text_of, column.values))
    says_something = np.array([_says_something(text, fact) for text in texts], np.bool_)[column.codes]
    rows = np.flatnonzero(says_something & np.array([cell is None for cell in given.cells], np.bool_)[given.codes])
    if not len(rows):
        return
    hint = Message(
        "Give --column '{heading}={typed}' or the key that fits, or else --column '{heading}='.",
        heading=column.heading,
        typed=fact.key,
    )
    latest = [_latest(text) if fact.kind == "date" else math.nan for text in texts]
    doubts = []
    for row, code in zip(listing.rows[rows].tolist(), column.codes[rows].tolist(), strict=True):
        message = Message(
            "{text} under {heading} is not used, but may tell of {key}.",
            text=quoted(texts[code]),
            heading=quoted(column.heading),
            key=fact.key,
        )
        note = Diagnostic("telling-column", message, listing.sheet.place(row, column.index), hint)
        doubts.append(Doubt(note, high=latest[code]))
    codes = given.codes.astype(np.int32)
    codes[rows] = len(given.values) + np.arange(len(rows))
    values = [*given.values, *(texts[code] for code in column.codes[rows].tolist())]
    listing.fields[fact.key] = Field(given.heading, given.index, values, codes, given.unit, [*given.cells, *doubts])


def _says_something(text: str, fact: Fact) -> bool:
    if not text or text in BLANKS or says_none(text) or re.fullmatch("0[.,]?0*", text):
        return False
    if fact.kind == "date" and re.fullmatch("[0-9]{1,3}[.,][0-9]+", text):  # a factor of conversion, and no date
        return False
    try:
        return parse_yes_or_no(text)
    except BadValue:
        return True


def _latest(text: str) -> float:
    with contextlib.suppress(BadValue):
        days = parse_date(plain_date(text, DAY_FIRST))
        if is_believed(days.first):
            return float(days.last.toordinal() + _DAYS_OF_WORK)
    return math.nan
