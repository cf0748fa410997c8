"""Several fleets into one."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import fields
from functools import partial
from itertools import accumulate
from typing import Any

import numpy as np

from keelrule.errors import Place
from keelrule.ships.fleet import Column, Rows, Ships, Table
from keelrule.ships.schema import SHIPS


def joined(fleets: Sequence[Ships], order: Rows | None = None) -> Ships:
    """End to end; or with the ships in `order`, and their members likewise."""
    if len(fleets) == 1 and order is None:
        return fleets[0]
    schema = fleets[0].schema
    starts = {key: [0, *accumulate(len(each.tables[key]) for each in fleets)] for key in schema}
    rows = np.arange(starts[SHIPS][-1])
    order = rows if order is None else order
    moved = {SHIPS: np.argsort(order)}  # where each row goes
    tables = {}
    for key, collection in schema.items():
        parts = [each.tables[key] for each in fleets]
        parents = np.concatenate(
            [part.parent + at for part, at in zip(parts, starts[collection.parent or key], strict=False)]
        )
        names = dict.fromkeys(name for part in parts for name in part.columns)
        columns = {name: _column(parts, name) for name in names}
        if key == SHIPS:
            tables[key] = Table(rows, columns, rows, partial(_locate, parts, starts[key], rows)).take(order, rows)
            continue
        parents = moved[collection.parent][parents]
        by_parent = np.argsort(parents, kind="stable")
        moved[key] = np.argsort(by_parent)
        columns = {name: column.take(by_parent) for name, column in columns.items()}
        locate = partial(_locate, parts, starts[key], by_parent)
        tables[key] = Table(parents[by_parent], columns, np.arange(len(parents)), locate)
    problems = {
        int(moved[SHIPS][start + ship]): found
        for each, start in zip(fleets, starts[SHIPS], strict=False)
        for ship, found in each.problems.items()
    }
    carried = {
        heading: np.concatenate([each.carried.get(heading, np.full(len(each), "", object)) for each in fleets])[order]
        for heading in dict.fromkeys(heading for each in fleets for heading in each.carried)
    }
    is_list = any(each.is_list for each in fleets)
    notes = None
    if any(each.notes is not None for each in fleets):
        notes = np.concatenate([np.full(len(each), None) if each.notes is None else each.notes for each in fleets])[
            order
        ]
    notices = tuple(notice for each in fleets for notice in each.notices)
    return Ships(schema, tables, dict(sorted(problems.items())), notices, notes, carried=carried, is_list=is_list)


def _column(parts: Sequence[Table], name: str) -> Column:
    arrays: list[Any] = []
    for attribute in fields(Column):
        pieces = [getattr(part.columns.get(name), attribute.name, None) for part in parts]
        if (like := next((piece for piece in pieces if piece is not None), None)) is None:
            arrays.append(None)
            continue
        blank = np.nan if like.dtype.kind == "f" else None
        filled = zip(pieces, parts, strict=True)
        arrays.append(
            np.concatenate([np.full(len(at), blank, like.dtype) if own is None else own for own, at in filled])
        )
    return Column(*arrays)


def _locate(parts: Sequence[Table], starts: list[int], order: Rows, row: int, key: str) -> Place | None:
    row = int(order[row])
    part = bisect_right(starts, row) - 1
    return parts[part].place(row - starts[part], key)
