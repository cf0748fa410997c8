"""The ship types of a register that Keelrule does not know, as the user has mapped them."""

from __future__ import annotations

from collections.abc import Mapping

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.files.tables import text_of
from keelrule.ships.lists.layout import Listing
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.words import fold, parse_choice

TYPE = "type"


def map_types(listing: Listing, types: Mapping[str, str]) -> None:
    """Before the cells are read. Words that are mapped to nothing are left out. Raises InputError."""
    if not types or listing.collection.key != SHIPS or TYPE not in listing.fields:
        return
    fact, column = listing.collection.facts[TYPE], listing.fields[TYPE]
    for words, meant in types.items():
        try:
            if meant.strip():
                parse_choice(meant, fact)
        except BadValue:
            message = Message(
                "--ship-type maps {words} to {meant}, which is no type.", words=quoted(words), meant=quoted(meant)
            )
            place = listing.sheet.place(listing.header, column.index)
            raise InputError(
                Diagnostic(
                    "bad-option", message, place, Message("Give one of: {options}.", options=", ".join(fact.options))
                )
            ) from None
    mapped = {fold(words): meant.strip() or "-" for words, meant in types.items()}
    column.values = [mapped.get(fold(text_of(value)), value) if value else value for value in column.values]
