"""The columns that the words of another column tell."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.files.tables import Value
from keelrule.ships.lists.layout import Field, Listing
from keelrule.ships.schema import Fact
from keelrule.ships.values.from_text import parse_value
from keelrule.ships.values.told import disagreement, keys_told_by, told_by


def add_told_columns(listing: Listing) -> list[Diagnostic]:
    """Once the cells have been read. Gives a warning for each word that a given value disagrees with."""
    facts = listing.collection.facts
    pairs = [(facts[key], told) for key in listing.fields if key in facts for told in keys_told_by(facts[key])]
    return [warning for fact, told in pairs for warning in _fill_in(listing, fact, facts[told])]


def _fill_in(listing: Listing, fact: Fact, told: Fact) -> Iterator[Diagnostic]:
    words = listing.fields[fact.key]
    texts = [told_by(word, fact).get(told.key) for word in words.values]
    if not any(texts):
        return
    given = listing.fields.get(told.key) or Field(
        words.heading, words.index, [""], np.zeros_like(words.codes), None, [None]
    )
    values: list[Value] = list(given.values)
    cells, codes = list(given.cells), given.codes.astype(np.int32)
    is_empty = np.array([cell is None for cell in given.cells])[given.codes]
    for code, text in enumerate(texts):
        if text:
            cell, rows = parse_value(text, told), words.codes == code
            differs = np.array([each is not None and each != cell for each in given.cells])[given.codes]
            for row in np.flatnonzero(rows & differs).tolist():
                yield disagreement(fact, words.text(row), told.key, listing.place(row, told.key))
            codes[rows & is_empty] = len(values)
            values.append(text)
            cells.append(cell)
    listing.fields[told.key] = Field(given.heading, given.index, values, codes, given.unit, cells)
