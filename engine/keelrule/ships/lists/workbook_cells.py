"""What a workbook's cells mean in the column that they stand in."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import timedelta

from keelrule.errors import Diagnostic, Message
from keelrule.files.tables import DAY_ZERO, NumberWithUnit, YearInDateCell, text_of
from keelrule.ships.lists.layout import Listing
from keelrule.ships.lists.notation import serial_in


def settle_workbook_cells(listing: Listing) -> Iterator[Diagnostic]:
    """Before the cells are read. Gives a warning for each column in which a date was taken for a year."""
    day_zero = listing.sheet.day_zero
    for key, column in listing.fields.items():
        fact, kinds = listing.collection.facts.get(key), set(map(type, column.values))
        if NumberWithUnit in kinds and not (fact and fact.unit.text):
            # Words such as "pcs" or "BRZ" cannot change a plain number, and are no part of a name.
            column.values = [
                float(each) if isinstance(each, NumberWithUnit) and each.unit != "%" else each for each in column.values
            ]
        if fact is None or fact.kind != "date":
            continue
        for code, value in enumerate(column.values if day_zero != DAY_ZERO else ()):
            if serial := serial_in(text_of(value)):
                column.values[code] = (day_zero + timedelta(serial)).isoformat()
        if YearInDateCell in kinds:
            code, year = next((at, each) for at, each in enumerate(column.values) if isinstance(each, YearInDateCell))
            cause = Message(
                "{key} shows {day}, as a date cell does when {year} is typed into it.",
                key=key,
                day=year.shown,
                year=year,
            )
            message = Message.joined([cause, Message("It and its like were read as years.")])
            place = listing.place(int((column.codes == code).argmax()), key)
            hint = Message("Format such cells as text, and type the year or the whole date again.")
            yield Diagnostic("year-in-date-cell", message, place, hint, severity="warning")
