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
        self._places: dict[tuple[int, tuple[float, ...]], tuple[Any, Any]] = {}

    def read(self, points: Points, at: Value, key: int) -> Value:
        """`key` is that of the argument's node."""
        line = _line(points)
        if line.step is not None and at.is_exact and np.ndim(at.low):
            if (key, points.x) not in self._places:
                place = (at.low - line.x[0]) * ((len(line.x) - 1) / (line.x[-1] - line.x[0]))
                place.clip(0, len(line.x) - 1, out=place)
                row = place.astype(np.intp)
                place -= row
                self._places[key, points.x] = row, place
            row, share = self._places[key, points.x]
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
