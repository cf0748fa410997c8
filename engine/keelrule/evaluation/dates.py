"""Arithmetic on dates. A date is a day's ordinal, and a partial one is the interval of its days."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from typing import Any

import numpy as np

from keelrule.evaluation import intervals
from keelrule.evaluation.intervals import TOLERANCE, Value
from keelrule.language.units import DAYS

_EPOCH = datetime.date(1970, 1, 1)  # NumPy's
_LAST_DAY = datetime.date.max.toordinal()
_MOST_MONTHS = 12 * datetime.MAXYEAR


def moved(date: Value, step: Value, by_months: bool) -> Value:
    """`step` is in base units. Where it is not whole, the result is any day that rounding could give."""
    count = step if by_months else step.map(lambda each: each / DAYS.factor)
    return _on_the_calendar(_months_on if by_months else np.add, date, _whole(count))


def days_between(later: Value, earlier: Value) -> Value:
    return intervals.subtract(later, earlier).map(lambda each: each * DAYS.factor)


def year_of(date: Value) -> Value:
    return date.map(lambda day: np.where(np.isfinite(day), _month(day) // 12 + _EPOCH.year, day)).tightened()


def anniversary(date: Value, year: Value) -> Value:
    """A date that may lie in either of two years may have any day for its anniversary."""
    own = year_of(date)
    in_one_year = own.low == own.high
    any_year = _EPOCH.toordinal(), _EPOCH.replace(month=12, day=31).toordinal()
    days = Value(*(np.where(in_one_year, end, other) for end, other in zip(date, any_year, strict=True)))
    years = intervals.subtract(_whole(year), year_of(days))
    return _on_the_calendar(_months_on, days, years.map(lambda each: 12 * each))


def _whole(count: Value) -> Value:
    return Value(np.floor(count.low + TOLERANCE), np.ceil(count.high - TOLERANCE))


def _on_the_calendar(move: Callable[[Any, Any], Any], date: Value, count: Value) -> Value:
    """What lies beyond the calendar's ends is only known to be no nearer than they are."""
    low, high = (np.where(np.isfinite(day + by), move(day, by), day + by) for day, by in zip(date, count, strict=True))
    return Value(
        np.where(low >= 1, np.minimum(low, _LAST_DAY), -np.inf),
        np.where(high <= _LAST_DAY, np.maximum(high, 1), np.inf),
    ).tightened()


def _month(day: Any) -> Any:
    """Counted from the epoch's."""
    since = np.clip(day, 1, _LAST_DAY).astype(np.int64) - _EPOCH.toordinal()
    return since.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def _first_day(month: Any) -> Any:
    return month.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64) + _EPOCH.toordinal()


def _months_on(day: Any, months: Any) -> Any:
    """A day that the month lacks becomes its last."""
    start = _month(day)
    end = start + np.clip(months, -_MOST_MONTHS, _MOST_MONTHS).astype(np.int64)
    return np.minimum(_first_day(end) + (day - _first_day(start)), _first_day(end + 1) - 1)
