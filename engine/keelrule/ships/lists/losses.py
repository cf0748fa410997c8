"""Giving each row that may be lost to the ships whose row it could be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from keelrule.ships.doubts import Doubted
from keelrule.ships.fleet import Doubt
from keelrule.ships.lists.layout import Listing, Loss
from keelrule.ships.schema import SHIPS, Schema


def doubts_of_losses(
    schema: Schema, listing: Listing, losses: list[Loss], users: Mapping[str, list[int]]
) -> Iterator[Doubted]:
    """`users` are the ships that draw on the table, by name. A row that names no ship of the table may be any one's."""
    for key, note, ship, is_that_ships in losses:
        # It is not known whose part or filling it was, so the ship's own list is in doubt.
        while key != SHIPS and schema[key].listed_in != SHIPS:
            key = schema[key].listed_in
        is_known = is_that_ships or ship in users or (ship and ship in listing.rows_by(schema[SHIPS].each))
        rows = users.get(ship, ()) if is_known else (row for named in users.values() for row in named)
        yield from (Doubted(SHIPS, row, key, Doubt(note)) for row in rows if key != SHIPS)
