"""Ships that were read with layers, as the rules beneath the layers see them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from keelrule.ships.fleet import Column, Ships
from keelrule.ships.schema import Fact, Schema


def seen_beneath(ships: Ships, schema: Schema) -> Ships:
    """A layer only adds, so its keys fall away, and each of its kinds is the option that it is a kind of."""
    tables = {}
    for name, collection in schema.items():
        table, facts = ships.tables[name], ships.schema[name].facts
        columns = {
            key: _widened(column, facts[key], collection.facts[key]) if key in collection.facts else column
            for key, column in table.columns.items()
            if key in collection.facts or key in schema
        }
        tables[name] = replace(table, columns=columns)
    return replace(ships, schema=schema, tables=tables)


def _widened(column: Column, layered: Fact, fact: Fact) -> Column:
    if layered.options == fact.options:
        return column
    wider = (next(each for each in layered.lineage(option) if each in fact.options) for option in layered.options)
    codes = np.array([*map(fact.options.index, wider), np.nan])
    return replace(column, values=codes[np.nan_to_num(column.values, nan=-1).astype(int)])
