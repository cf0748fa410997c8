"""Measures of a curve whose points are joined by straight lines.

Each gives the least and the most that the measure can be. They differ where it needs more of the curve than is given.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

Curve = NDArray[np.float64]  # rows of x and y, with x rising
Range = tuple[float, float]

UNKNOWN: Range = (-math.inf, math.inf)
_SLACK = 1e-7  # rounding at the end of a curve


def _between(curve: Curve, start: float, end: float) -> Curve:
    x, y = curve.T
    positions = np.concatenate([[start], x[(x > start) & (x < end)], [end]])
    return np.column_stack([positions, np.interp(positions, x, y)])


def _covers(curve: Curve, start: float, end: float) -> bool:
    return bool(curve[0, 0] - _SLACK <= start and end <= curve[-1, 0] + _SLACK)


def _has_peaked(curve: Curve) -> bool:
    return bool(curve[-1, 1] < curve[-2, 1])


def area(curve: Curve, start: float, ends: Range) -> Range:
    """From `start` to an end that lies somewhere in `ends`. An end before the start gives no area."""
    nearest, farthest = max(ends[0], start), max(ends[1], start)
    if farthest == start:
        return 0.0, 0.0
    if not _covers(curve, start, farthest):
        return UNKNOWN
    x, y = _between(curve, nearest, farthest).T
    crossing = np.flatnonzero(y[:-1] * y[1:] < 0)
    turns = x[crossing] - y[crossing] * np.diff(x)[crossing] / np.diff(y)[crossing]
    parts = (_between(curve, start, end) for end in {nearest, farthest, *turns, *x[y == 0]})
    areas = [float(np.trapezoid(part[:, 1], part[:, 0])) for part in parts]
    return min(areas), max(areas)


def peak(curve: Curve, start: float, end: float) -> Range:
    """The greatest height between two positions."""
    first, last = max(start, curve[0, 0]), min(end, curve[-1, 0])
    if first > last + _SLACK:
        return UNKNOWN
    greatest = float(_between(curve, first, last)[:, 1].max())
    is_whole = _covers(curve, start, last) and (_covers(curve, first, end) or _has_peaked(curve))
    return greatest, greatest if is_whole else math.inf


def position_of_peak(curve: Curve) -> Range:
    top = int(curve[:, 1].argmax())
    position = float(curve[top, 0])
    if top == 0 and position > 0:
        return -math.inf, position
    return position, position if _has_peaked(curve) else math.inf


def rise_through_zero(curve: Curve) -> Range:
    """Where the curve first turns positive, from position 0 on."""
    x, y = _from_zero(curve).T
    if not len(x) or y[0] > _SLACK:
        return UNKNOWN  # it turned before the part that is given, or on the other side
    above = np.flatnonzero(y > _SLACK)
    if not len(above):
        return float(x[-1]), math.inf
    found = max(float(x[above[0] - 1]), _crossing(x, y, above[0]))
    return found, found


def fall_through_zero(curve: Curve) -> Range:
    """Where the curve first comes back to zero after `rise_through_zero`."""
    rise = rise_through_zero(curve)
    if rise[0] != rise[1]:
        return UNKNOWN
    x, y = _from_zero(curve).T
    back = np.flatnonzero((y <= 0) & (x > x[y > _SLACK][0]))
    if not len(back):
        return float(x[-1]), math.inf
    found = _crossing(x, y, back[0])
    return found, found


def _from_zero(curve: Curve) -> Curve:
    return _between(curve, max(0, curve[0, 0]), curve[-1, 0]) if curve[-1, 0] > 0 else curve[:0]


def _crossing(x: NDArray[np.float64], y: NDArray[np.float64], after: int) -> float:
    return float(x[after - 1] - y[after - 1] * (x[after] - x[after - 1]) / (y[after] - y[after - 1]))
