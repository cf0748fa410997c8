"""A file's sheets, each matched to the list that it holds, with their cells read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from keelrule.errors import Diagnostic, InputError, KeelruleError, Place
from keelrule.files.tables import WORKBOOK_MARKS, WORKBOOK_SUFFIXES, is_table, text_of
from keelrule.files.tables_text import read_text_table
from keelrule.files.yaml_reader import MAX_MEMBERS, too_many
from keelrule.ships.folders import File, ShipFile
from keelrule.ships.lists.cells import listed, read_cells
from keelrule.ships.lists.layout import Headings, Listing, lay_out
from keelrule.ships.lists.mapped_types import map_types
from keelrule.ships.lists.sheet_choice import chosen_sheets
from keelrule.ships.lists.told_columns import add_told_columns
from keelrule.ships.lists.workbook_cells import settle_workbook_cells
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.values.keys import Keys
from keelrule.ships.values.words import says_none

_MOST_HEADINGS_SHOWN = 40
_LARGE_TABLE = 1_000_000  # bytes


def open_listings(file: File, schema: Schema, top: str, owner: ShipFile) -> dict[str, Listing]:
    """By collection, in the schema's order: `top`, and the lists within it that have a sheet. Raises InputError."""
    headings = Headings(schema, top, owner.options)
    try:
        if _is_workbook(file):
            from keelrule.files.workbooks.reading import read_workbook

            sheets = chosen_sheets(read_workbook(file.data, file.name), headings, file.name, owner.notices)
        else:
            if top != SHIPS and len(file.data) > _LARGE_TABLE:
                _refuse_if_too_long(file, headings, owner.options.encoding)
            sheets = {top: read_text_table(file.data, file.name, owner.options.encoding, headings.count, owner.notices)}
        listings = {
            key: lay_out(sheets[key], Headings(schema, key, owner.options), owner.notices, owner.headings)
            for key in schema
            if key in sheets
        }
    except KeelruleError as error:
        raise InputError(*(replace(each, place=each.place or Place(file.name)) for each in error.diagnostics)) from None
    for listing in listings.values():
        _set_aside(listing, schema, owner.notices)
        map_types(listing, owner.options.types)
        if not listing.sheet.separator:
            owner.notices.extend(settle_workbook_cells(listing))
    read_cells(list(listings.values()), owner.options, owner.notices)
    owner.notices.extend(warning for listing in listings.values() for warning in add_told_columns(listing))
    return listings


def _refuse_if_too_long(file: File, headings: Headings, encoding: str) -> None:
    """A table that names no ships is of one, so its first rows can show that it has too many."""
    start = lay_out(read_text_table(file.data, file.name, encoding, headings.count, [], True), headings, [], set())
    if headings.schema[SHIPS].each not in start.fields and len(start.rows) > MAX_MEMBERS:
        raise InputError(too_many(f"the list of {start.collection.key}", start.place(MAX_MEMBERS)))


def _is_workbook(file: File) -> bool:
    """Some programs write plain text under the name .xls, so the bytes decide."""
    is_named = Path(file.name).suffix.lower() in WORKBOOK_SUFFIXES
    return file.data.startswith(WORKBOOK_MARKS) or (is_named and b"\n" not in file.data)


def _set_aside(listing: Listing, schema: Schema, notices: list[Diagnostic]) -> None:
    """A register's 'Tanks' is a count. A column is a list's only if it names tables, or says that there is none."""
    for key in [key for key in listing.fields if key in schema and key not in listing.collection.facts]:
        if not any(is_table(text) or says_none(text) for text in map(text_of, listing.fields[key].values)):
            column = listing.fields.pop(key)
            listing.unused += [column] * bool(column.filled().any())
    if listing.unused:
        listing.unused.sort(key=lambda each: each.index)
        message = (
            f"these columns are not used: {listed([each.heading for each in listing.unused], _MOST_HEADINGS_SHOWN)}."
        )
        hint = "To use one, give --column 'HEADING=key (unit)'."
        if listing.collection.key == SHIPS:
            hint += " They are carried into CSV and XLSX output."
        place = listing.sheet.place(listing.header, listing.unused[0].index)
        notices.append(Diagnostic("unused-columns", message, place, hint, severity="note"))
        notices += _look_alikes(listing, schema)


def _look_alikes(listing: Listing, schema: Schema) -> Iterator[Diagnostic]:
    keys = Keys(schema, listing.collection.key)
    for column in listing.unused:
        if remedy := keys.look_alike(column.heading):
            message = f"{listed([column.heading])} is not taken for the key that it resembles."
            place = listing.sheet.place(listing.header, column.index)
            yield Diagnostic("look-alike", message, place, remedy, severity="note")
