"""Interpolating in a rule's tables."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from keelrule.evaluation.intervals import Value, compare, exact
from keelrule.language.syntax import Points
from keelrule.value_types import value_type


@value_type
class _Line:
    x: Any
    y: Any
    rises: Any  # from each row to the next
    step: float | None  # between the rows, if it is the same throughout


@lru_cache(maxsize=256)
def _line(points: Points) -> _Line:
    x, y = np.array(points.x), np.array(points.y)
    step = (x[-1] - x[0]) / (len(x) - 1)
    is_even = np.allclose(np.diff(x), step, rtol=1e-13, atol=0)
    return _Line(x, y, np.append(np.diff(y), 0), step if is_even else None)


class Tables:
    """Evenly spaced rows are found by arithmetic, and only once for all the columns read at one argument."""

    def __init__(self) -> None:
        self._places: dict[int, dict[tuple[float, ...], tuple[Any, Any]]] = {}

    def forget(self, key: int) -> None:
        self._places.pop(key, None)

    def read(self, points: Points, at: Value, key: int) -> Value:
        """`key` is that of the argument's node."""
        line = _line(points)
        if line.step is not None and at.is_exact and np.ndim(at.low):
            places = self._places.setdefault(key, {})
            if points.x not in places:
                places[points.x] = _row_and_share(line.x, at.low)
            row, share = places[points.x]
            heights = line.rises.take(row)
            heights *= share
            heights += line.y.take(row)
            found = exact(heights)
        else:
            found = range_on_line(line.x, line.y, at)
        if points.held:
            return found
        inside = compare(">=", at, exact(line.x[0])).low & compare("<=", at, exact(line.x[-1])).low
        return Value(np.where(inside, found.low, -np.inf), np.where(inside, found.high, np.inf)).tightened()


def _row_and_share(x: Any, at: Any) -> tuple[Any, Any]:
    """Among evenly spaced rows: the one at or below each argument, and how far it is towards the next."""
    place = (at - x[0] if x[0] else at) * ((len(x) - 1) / (x[-1] - x[0]))
    place.clip(0, len(x) - 1, out=place)
    row = np.floor(place)
    place -= row
    return row.astype(np.intp), place


def range_on_line(x: Any, y: Any, at: Value) -> Value:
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


def interpolate(points: Points, at: Value) -> Value:
    return Tables().read(points, at, 0)
