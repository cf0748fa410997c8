"""A file's sheets, each matched to the list that it holds, with their cells read."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from keelrule.errors import InputError, KeelruleError, Message, Place
from keelrule.files.tables import WORKBOOK_MARKS, WORKBOOK_SUFFIXES, Sheet
from keelrule.files.tables_text import read_text_table
from keelrule.files.yaml_reader import MAX_MEMBERS, too_many
from keelrule.ships.folders import File, ShipFile
from keelrule.ships.lists.cells import read_cells
from keelrule.ships.lists.headings import Headings
from keelrule.ships.lists.layout import Listing, lay_out
from keelrule.ships.lists.mapped_types import map_types
from keelrule.ships.lists.sheet_choice import chosen_sheets
from keelrule.ships.lists.skipped_rows import above_the_header, false_totals, on_unused_sheets
from keelrule.ships.lists.told_columns import add_told_columns
from keelrule.ships.lists.unused_columns import doubt_assumptions, set_aside
from keelrule.ships.lists.workbook_cells import settle_workbook_cells
from keelrule.ships.schema import SHIPS, Schema

_LARGE_TABLE = 1_000_000  # bytes


def open_listings(file: File, schema: Schema, top: str, owner: ShipFile) -> dict[str, Listing]:
    """By collection, in the schema's order: `top`, and the lists within it that have a sheet. Raises InputError."""
    headings = Headings(schema, top, owner.options)
    every_sheet: list[Sheet] = []
    try:
        if _is_workbook(file):
            from keelrule.files.workbooks.reading import read_workbook

            every_sheet = read_workbook(file.data, file.name)
            sheets = chosen_sheets(every_sheet, headings, file.name, owner.notices)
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
        set_aside(listing, schema, owner.notices)
        map_types(listing, owner.options.types)
        if not listing.sheet.separator:
            owner.notices.extend(settle_workbook_cells(listing))
    read_cells(list(listings.values()), owner.options)
    owner.notices.extend(warning for listing in listings.values() for warning in add_told_columns(listing))
    link = schema[SHIPS].each
    for listing in listings.values():
        doubt_assumptions(listing, owner.options)
        listing.losses += above_the_header(listing, link)
        listing.losses += false_totals(listing, link) if listing.collection.key != SHIPS else ()
    listings[top].losses += on_unused_sheets(every_sheet, listings, schema, owner.options)
    return listings


def _refuse_if_too_long(file: File, headings: Headings, encoding: str) -> None:
    """A table that names no ships is of one, so its first rows can show that it has too many."""
    start = lay_out(read_text_table(file.data, file.name, encoding, headings.count, [], True), headings, [], set())
    if headings.schema[SHIPS].each not in start.fields and len(start.rows) > MAX_MEMBERS:
        raise InputError(
            too_many(Message("the list of {list_key}", list_key=start.collection.key), start.place(MAX_MEMBERS))
        )


def _is_workbook(file: File) -> bool:
    """Some programs write plain text under the name .xls, so the bytes decide."""
    is_named = Path(file.name).suffix.lower() in WORKBOOK_SUFFIXES
    return file.data.startswith(WORKBOOK_MARKS) or (is_named and b"\n" not in file.data)
