"""A fleet list into ships. What is plain is read by column, and any other ship becomes a tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tables import is_table, text_of
from keelrule.ships.doubts import Doubted, Noted, with_doubts, with_notes
from keelrule.ships.fleet import Column, Mask, Ships, Table
from keelrule.ships.folders import File
from keelrule.ships.from_tree import ShipReader
from keelrule.ships.joining import joined
from keelrule.ships.lists.layout import Listing
from keelrule.ships.lists.losses import doubts_of_losses
from keelrule.ships.lists.misnamed import misnamed_rows
from keelrule.ships.lists.nesting import Nested
from keelrule.ships.lists.opening import open_listings
from keelrule.ships.lists.plain_members import NO_OWNER, Owned
from keelrule.ships.members import ReadShip, assemble, refused
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.values.date_order import ORDER_REMEDY, broken_orders, days_at
from keelrule.ships.values.faults import BadValue, named, quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.imo_numbers import IMO_NUMBER, imo_warnings
from keelrule.ships.values.keys import NAME


def read_fleet_list(data: bytes, reader: ShipReader) -> Ships:
    """Of the reader's file. Raises InputError where no row can be read."""
    file, schema = reader.file, reader.schema
    listings = open_listings(File(file.name, data), schema, SHIPS, file)
    listing = listings[SHIPS]
    if not len(listing.rows):
        place = listing.sheet.place(listing.header, 0)
        raise InputError(
            Diagnostic("no-ship", Message("the file holds no ship."), place, Message("Give a row for each ship."))
        )
    ships, nested = _by_column(listing, schema), Nested(schema, listings, SHIPS)
    sheets = {key: Owned(each, listing) for key, each in listings.items() if key != SHIPS}
    tables = {key: found for key in listing.fields if key not in sheets and (found := _shared(key, listing, reader))}
    has_tree = _need_trees(listing, ships, sheets, tables)
    if any((each.owners == NO_OWNER).any() for each in sheets.values()):
        nested.attach()  # which finds the ships that such a row may be meant for
        has_tree[list(nested.trees)] = True
    else:
        nested.attach(only={key: np.flatnonzero(has_tree[each.owners]).tolist() for key, each in sheets.items()})
    for each in (*sheets.values(), *tables.values()):
        ships = each.given_to(ships, ~has_tree)
    if has_tree.any():
        rows, read = np.flatnonzero(has_tree), []
        for row in rows.tolist():
            read.append(_with_faults(reader.read(nested.tree(row)), nested.faults.get(row, []), schema))
            progress.report(Path(file.name).name, len(read), len(rows))
        order = np.argsort(np.concatenate((np.flatnonzero(~has_tree), rows)))
        ships = joined([ships.only(~has_tree), assemble(schema, read)], order)
    noted = [Noted([note], rows) for note, rows in listing.row_notes]
    for each in sheets.values():
        noted += [Noted([note], each.owners_of(rows)) for note, rows in each.listing.row_notes]
    ships = with_notes(replace(ships, carried=_carried(listing), is_list=True), noted)
    ships = with_doubts(ships, _losses(ships, listings, nested))
    above = [
        refused(schema, ship or Path(file.name).name, note.place or Place(file.name), [note])
        for key, note, ship, _ in listing.losses
        if key == SHIPS
    ]
    reported = {fault for faults in nested.faults.values() for fault in faults}
    strays: dict[str, list[Diagnostic]] = {}
    for name, fault in nested.strays:
        if fault not in reported:
            strays.setdefault(name or Path(file.name).name, []).append(fault)
    unowned = [refused(schema, name, faults[0].place or Place(file.name), faults) for name, faults in strays.items()]
    if not above and not unowned:
        return ships
    return joined([assemble(schema, above), ships, assemble(schema, unowned)])


def _losses(ships: Ships, listings: dict[str, Listing], nested: Nested) -> Iterator[Doubted]:
    """What the lists on a workbook's other sheets may lack."""
    if nested.strays or any(each.losses for each in listings.values()):
        named, link = ships.by_name(range(len(ships))), ships.schema[SHIPS].each
        for each in listings.values():
            unclaimed = [name for name in each.rows_by(link) if name and name not in named]
            losses = [*each.losses, *misnamed_rows(ships, each, unclaimed, named)]
            yield from doubts_of_losses(ships.schema, each, losses, named)


def _shared(key: str, listing: Listing, reader: ShipReader) -> Owned | None:
    """The one table that a column names, if each of its rows names a ship."""
    link, is_list = listing.collection.each, key in reader.schema and not listing.fields[key].cells
    named = {path: rows for path, rows in listing.rows_by(key).items() if is_table(path)} if is_list else {}
    if len(named) != 1:
        return None
    ((path, naming),) = named.items()
    try:
        opened = reader.table(path, listing.place(naming[0], key), key)
    except InputError:  # which each ship will report
        return None
    found = opened.listings
    reader.users[opened].update(clean_text(listing.text(row, NAME)) for row in naming)
    owners = found[key].rows_by(link)
    if len(found) > 1 or not owners or "" in owners:
        return None
    table = Owned(found[key], listing)
    table.owners[~np.isin(table.owners, naming)] = NO_OWNER
    return table


def _need_trees(listing: Listing, ships: Ships, sheets: dict[str, Owned], tables: dict[str, Owned]) -> Mask:
    """The ships that must be read as trees, where every check is made and every fault is worded."""
    faulty, found = np.zeros((2, len(ships)), np.bool_)
    faulty[list(ships.problems)] = True
    for key, column in listing.fields.items():
        if key in tables:
            found |= column.filled() & (tables[key].need_trees() | faulty | ~tables[key].ships_with())
        elif not column.cells:
            found |= column.filled()
    for each in sheets.values():
        found |= each.need_trees() | (faulty & each.ships_with())
    return found


def _with_faults(read: ReadShip, faults: list[Diagnostic], schema: Schema) -> ReadShip:
    if not faults and not any(each.severity == "error" for each in read.problems):
        return read
    ship = read.members[0]
    problems = [replace(each, context=ship.context) for each in faults] + read.problems
    kept = refused(schema, ship.name or f"row {ship.place().line}", ship.place(), problems)
    kept.members[0].cells.update((key, cell) for key, cell in ship.cells.items() if key == IMO_NUMBER)
    return kept


def _by_column(listing: Listing, schema: Schema) -> Ships:
    facts = listing.collection.facts
    columns: dict[str, Column] = {}
    problems = {row: [fault] for row, fault in listing.broken.items()}

    def refuse(row: int, fault: Diagnostic) -> None:
        if row not in listing.broken:
            problems.setdefault(row, []).append(fault)

    for key, column in listing.fields.items():
        if not column.cells:
            continue
        columns[key], bad = column.read(facts[key])
        for row in np.flatnonzero(bad).tolist():
            cell, place = column.cells[column.codes[row]], listing.place(row, key)
            if isinstance(cell, BadValue):
                refuse(row, cell.about(key, place))
            else:
                refuse(
                    row,
                    Diagnostic(
                        "missing-key",
                        Message("{key} is empty, and every {each} needs it.", key=key, each=listing.collection.each),
                        place,
                        Message("Fill it in."),
                    ),
                )
    for order, broken in broken_orders(listing.collection, columns):
        for row in np.flatnonzero(broken).tolist():
            message = order.message(*(days_at(columns[key], row) for key in order[:2]))
            place, other = listing.place(row, order.later), listing.place(row, order.earlier)
            refuse(row, Diagnostic("date-order", message, place, ORDER_REMEDY, related=(other,)))
    _keep_only_identity(listing, columns, problems)
    for row, warning in _imo_warnings(listing):
        problems.setdefault(row, []).append(warning)
    rows = np.arange(len(listing.rows))
    table = Table(rows, columns, rows.copy(), partial(Listing.place, listing))
    return Ships(schema, assemble(schema, []).tables | {SHIPS: table}, dict(sorted(problems.items())))


def _imo_warnings(listing: Listing) -> Iterator[tuple[int, Diagnostic]]:
    if column := listing.fields.get(IMO_NUMBER):
        found = dict(imo_warnings(column.cells))
        for row in np.flatnonzero(np.isin(column.codes, list(found))).tolist():
            context = named("ship", quoted(listing.text(row, NAME)))
            yield row, replace(found[column.codes[row]], place=listing.place(row, IMO_NUMBER), context=context)


def _keep_only_identity(listing: Listing, columns: dict[str, Column], problems: dict[int, list[Diagnostic]]) -> None:
    """A refused ship keeps its row and what identifies it, and nothing else."""
    rows = list(problems)
    for key, column in columns.items():
        if rows and key not in (NAME, IMO_NUMBER):
            columns[key] = column.emptied(rows)
    for row in rows if NAME in columns else ():
        if name := columns[NAME].values[row]:
            problems[row] = [replace(each, context=named("ship", quoted(name))) for each in problems[row]]
        else:
            columns[NAME].values[row] = f"row {listing.place(row).line}"


def _carried(listing: Listing) -> dict[str, NDArray[np.object_]]:
    carried: dict[str, NDArray[np.object_]] = {}
    for column in listing.unused:
        heading = column.heading
        while heading in carried:
            heading = f"{heading} ({column.index + 1})"
        carried[heading] = np.array([text_of(value) for value in column.values], object)[column.codes]
    return carried
