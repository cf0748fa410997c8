"""What makes rows of numbers a curve. Many curves are checked at once, laid end to end."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from keelrule.errors import Message
from keelrule.ships.fleet import Mask
from keelrule.ships.schema import Fact
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.from_text import Numbers, breaches, in_unit, out_of_bounds

MIN_ROWS = 2


class CurveFault(NamedTuple):
    row: int
    column: int
    error: BadValue


def curve_faults(points: Numbers, follows: Mask, fact: Fact, limit: int | None = None) -> Iterator[CurveFault]:
    """At most `limit` faults of each sort. `follows` is true for every row but the first of its curve."""
    units = fact.against, fact.unit
    for column, bounds in enumerate((Fact(fact.key, "number", fact.against), fact)):
        for broken, code, cause in breaches(points[:, column], bounds):
            for row in np.flatnonzero(broken)[:limit].tolist():
                yield CurveFault(row, column, out_of_bounds(code, in_unit(points[row, column], units[column]), cause))
    before = np.roll(points, 1, axis=0)
    orders = (
        (
            points[:, 0] <= before[:, 0],
            Message("is not more than"),
            Message("The first column must rise from row to row."),
        ),
        (
            (points[:, 1] < before[:, 1]) & fact.rising,
            Message("is less than"),
            Message("The second column must never fall."),
        ),
    )
    for column, (broken, relation, hint) in enumerate(orders):
        for row in np.flatnonzero(broken & follows)[:limit].tolist():
            value, above = (in_unit(each[row, column], units[column]) for each in (points, before))
            yield CurveFault(
                row,
                column,
                BadValue(
                    "curve-order",
                    value,
                    Message("{relation} the {above} before it.", relation=relation, above=above),
                    hint,
                ),
            )
