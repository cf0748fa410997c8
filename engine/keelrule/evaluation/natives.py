"""Tables, and the functions that the engine supplies to formulas."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from keelrule.evaluation.intervals import Value, compare, exact
from keelrule.language.syntax import Points


def interpolate(points: Points, at: Value) -> Value:
    found = _range_on_line(np.array(points.x), np.array(points.y), at)
    if points.held:
        return found
    first, last = exact(np.float64(points.x[0])), exact(np.float64(points.x[-1]))
    inside = compare(">=", at, first).low & compare("<=", at, last).low
    return Value(np.where(inside, found.low, -np.inf), np.where(inside, found.high, np.inf)).tightened()


def _range_on_line(x: Any, y: Any, at: Value) -> Value:
    if at.is_exact:
        return exact(np.interp(at.low, x, y))
    ends = np.interp(at.low, x, y), np.interp(at.high, x, y)
    low, high = np.minimum(*ends), np.maximum(*ends)
    steps = np.diff(y)
    if (steps < 0).any() and (steps > 0).any():
        for position, height in zip(x, y, strict=True):
            passed = (at.low < position) & (position < at.high)
            low, high = np.where(passed, np.minimum(low, height), low), np.where(passed, np.maximum(high, height), high)
    return Value(low, high)


def _value_at(rows: int, curves: Value, at: Value) -> Value:
    """The end values hold beyond the ends."""
    low, high = np.full(rows, -np.inf), np.full(rows, np.inf)
    each, start, end = (np.broadcast_to(column, rows) for column in (curves.low, *at))
    for row, curve in enumerate(each):
        if curve is not None:
            low[row], high[row] = _range_on_line(curve[:, 0], curve[:, 1], Value(start[row], end[row]).tightened())
    return Value(low, high).tightened()


# Each takes the number of rows, then its operands. `language/natives.py` has the signatures.
NATIVES: dict[str, Callable[..., Value]] = {"value_at": _value_at}
