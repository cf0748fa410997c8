"""The functions that the engine supplies to formulas."""

from __future__ import annotations

import datetime
from collections.abc import Callable

import numpy as np

from keelrule.evaluation import dates
from keelrule.evaluation.interpolation import range_on_line
from keelrule.evaluation.intervals import Value
from keelrule.naval.stability import curves
from keelrule.naval.stability.curves import UNKNOWN, Curve, Range


def _row_by_row(function: Callable[..., Range]) -> Callable[..., Value]:
    """`function` takes one curve, and a range for each other operand."""

    def over_rows(rows: int, curve: Value, *operands: Value) -> Value:
        low, high = np.full(rows, -np.inf), np.full(rows, np.inf)
        ranges = [[np.broadcast_to(end, rows) for end in operand] for operand in operands]
        for row, points in enumerate(np.broadcast_to(curve.low, rows)):
            if points is not None:
                low[row], high[row] = function(points, *((first[row], last[row]) for first, last in ranges))
        return Value(low, high).tightened()

    return over_rows


def _value_at(curve: Curve, at: Range) -> Range:
    """The end values hold beyond the ends."""
    return range_on_line(curve[:, 0], curve[:, 1], Value(*at).tightened())


def _area_under(curve: Curve, start: Range, end: Range) -> Range:
    return curves.area(curve, start[0], end) if start[0] == start[1] else UNKNOWN


def _peak(curve: Curve, start: Range, end: Range) -> Range:
    surely = curves.peak(curve, start[1], end[0]) if start[1] <= end[0] else UNKNOWN
    return surely[0], curves.peak(curve, start[0], end[1])[1]


def _anniversaries(rows: int, date: Value, within: Value) -> Value:
    """In the year of another date, which must be known to the day."""
    year = dates.year_of(within)
    year = Value(np.where(within.unknown(), -np.inf, year.low), np.where(within.unknown(), np.inf, year.high))
    return dates.anniversary(date, year)


def _has_passed(_: int, date: Value) -> Value:
    today = datetime.date.today().toordinal()
    return Value(date.high < today, date.low < today).tightened()


# Each takes the number of rows, then its operands. `language/natives.py` has the signatures.
NATIVES: dict[str, Callable[..., Value]] = {
    "value_at": _row_by_row(_value_at),
    "area_under": _row_by_row(_area_under),
    "peak": _row_by_row(_peak),
    "position_of_peak": _row_by_row(curves.position_of_peak),
    "rise_through_zero": _row_by_row(curves.rise_through_zero),
    "fall_through_zero": _row_by_row(curves.fall_through_zero),
    "has_passed": _has_passed,
    "anniversary": _anniversaries,
}
