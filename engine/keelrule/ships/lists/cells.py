"""What the cells of a file's sheets say. Each distinct value of a column is read once."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.files.tables import NumberWithUnit, Value, text_of
from keelrule.ships.lists.layout import Field, Listing
from keelrule.ships.lists.notation import marks_shown, orders_shown, plain_date, plain_number, settled
from keelrule.ships.lists.options import COMMA, POINT, TableOptions
from keelrule.ships.schema import Fact
from keelrule.ships.values.curves import MIN_ROWS, curve_faults
from keelrule.ships.values.dates import YEARS, Days
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, Numbers, breaches, clean_text, parse_value
from keelrule.ships.values.numbers import parse_quantity

# Registers have more words for these than any table can hold.
_OPEN_ENDED = ("type", "use")
_BLANKS = frozenset({"-", "–", "—", "n/a", "N/A", "#N/A", "NULL", "null"})
_BARE = re.compile(r"-?[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_ISO_DAY = re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}")
_MOST_SHOWN = 8


def read_cells(listings: Sequence[Listing], options: TableOptions, notices: list[Diagnostic]) -> None:
    """Fills in the `cells` of every field that is a fact, but for shapes."""
    columns = [
        (listing, column, fact)
        for listing in listings
        for key, column in listing.fields.items()
        if (fact := listing.collection.facts.get(key)) and fact.kind != "shape"
    ]
    shown = [_shown(column, fact) for _, column, fact in columns]
    in_file: dict[bool, set[str]] = {True: set(), False: set()}
    for (_, _, fact), own in zip(columns, shown, strict=True):
        in_file[fact.kind == "date"] |= own
    for (listing, column, fact), own in zip(columns, shown, strict=True):
        is_date = fact.kind == "date"
        notation = settled(options.dates if is_date else options.decimal, own, in_file[is_date])
        # Where commas part the cells, a point is a decimal point unless the file shows otherwise.
        is_english = listing.sheet.separator == "," and not is_date and not in_file[False]
        column.cells = _plain_cells(column, fact)
        for at in [at for at, cell in enumerate(column.cells) if cell is None]:
            value = column.values[at]
            mark = notation or (POINT if is_english and "," not in str(value) else "")
            column.cells[at] = _cell(value, column, fact, mark)
        if is_english and not notation and fact.kind in ("number", "count"):
            notices.extend(_taken_as_decimals(listing, column, fact))
        if fact.kind == "country" or (fact.kind == "choice" and fact.key in _OPEN_ENDED):
            _leave_unknown(listing, column, fact)


def listed(texts: Sequence[str], most: int = _MOST_SHOWN) -> str:
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(map(quoted, texts[:most])) + more


def _shown(column: Field, fact: Fact) -> set[str]:
    if fact.kind == "curve":
        return marks_shown(word for value in column.values for word in text_of(value).replace(";", " ").split())
    if fact.kind in ("number", "count"):
        return marks_shown(column.forms)
    return orders_shown(column.values, column.forms) if fact.kind == "date" else set()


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
    return Days(day, day) if day.year in YEARS else None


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


def _cell(value: Value, column: Field, fact: Fact, notation: str) -> Cell | BadValue | None:
    text = text_of(value)
    if not text or (fact.kind != "text" and text in _BLANKS):
        return None
    if text.startswith("="):
        hint = "Open the file in a spreadsheet program, and save it again."
        return BadValue("formula", text, "is a formula whose value was not saved.", hint)
    try:
        if fact.kind == "curve":
            return _curve(text, fact, notation)
        if fact.kind == "date":
            text = plain_date(text, notation)
        elif fact.kind in ("number", "count") and isinstance(value, str):
            text = plain_number(text, notation)
        return parse_value(text, fact, column.unit)
    except BadValue as error:
        return error.with_traceback(None)


def _curve(text: str, fact: Fact, mark: str) -> Numbers:
    pairs = [point.split() for point in re.split("[;\n]", text) if point.strip()]
    if len(pairs) < MIN_ROWS or any(len(pair) != 2 for pair in pairs):
        cause = f"is not at least {MIN_ROWS} pairs of numbers."
        raise BadValue("not-a-curve", text, cause, "Write it as in '0 0; 10 250', with no units.")
    units = fact.against, fact.unit
    points = np.array([[parse_quantity(plain_number(pair[at], mark), units[at]) for at in (0, 1)] for pair in pairs])
    for fault in curve_faults(points, np.arange(len(points)) > 0, fact, limit=1):
        raise fault.error
    return points


def _taken_as_decimals(listing: Listing, column: Field, fact: Fact) -> Iterator[Diagnostic]:
    """A warning, if some value would be a possible one with its point marking thousands."""
    for code, value in enumerate(column.values if any("." in form for form in column.forms) else ()):
        if isinstance(value, str) and "." in value and isinstance(cell := column.cells[code], float):
            other = _cell(value, column, fact, COMMA)
            if isinstance(other, float) and other != cell:
                message = f"in {fact.key} {quoted(value)} and its like, the point was taken to mark decimals."
                place = listing.place(int((column.codes == code).argmax()), fact.key)
                hint = "If it marks thousands, give --decimal comma."
                yield Diagnostic("ambiguous-number", message, place, hint, severity="warning")
                return


def _leave_unknown(listing: Listing, column: Field, fact: Fact) -> None:
    codes = [code for code, cell in enumerate(column.cells) if isinstance(cell, BadValue)]
    if codes:
        rows = np.flatnonzero(np.isin(column.codes, codes))
        words = listed([text_of(column.values[code]) for code in codes])
        where = "1 row" if len(rows) == 1 else f"{len(rows):,} rows"
        message = f"{fact.key} is not recognised in {where}, and is taken as unknown: {words}."
        hint = f"To settle it, write one of: {', '.join(fact.options)}."
        if fact.kind == "country":
            hint = "To settle it, write the ISO 3166 code, such as DK or DNK."
        elif fact.key == "type":
            hint += " Or map each word, as in --ship-type 'Sand hopper=other'."
        note = Diagnostic("unknown-word", message, listing.place(rows[0], fact.key), hint, severity="warning")
        listing.row_notes.append((note, rows))
    for code in codes:
        column.cells[code] = None
