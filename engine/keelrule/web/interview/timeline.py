"""A ship's history laid out along the years: a lane for each subject, and the changes day by day."""

from __future__ import annotations

import datetime
import math
from itertools import groupby

from keelrule.findings.history import Deadline, History, Period
from keelrule.reports.prose.history_rows import HistoryRow, history_rows
from keelrule.reports.prose.phrases import Phrases
from keelrule.value_types import value_type

_MOST_TICKS = 6
_SPARE_YEARS = 2  # beyond the last event, so that the law of today has a width


@value_type
class Lane:
    """Places are in per cent of the whole span."""

    first: HistoryRow
    bars: list[tuple[float, float, HistoryRow]]  # each from and to
    deadlines: list[tuple[float, HistoryRow]]


class LifeLine:
    def __init__(self, history: History, phrases: Phrases, as_of: datetime.date) -> None:
        self.rows = _of_note(history_rows(history, phrases))
        self.today = as_of.toordinal()
        days = [self.today, *(int(row.ordinal) for row in self.rows if math.isfinite(row.ordinal))]
        first, last = (datetime.date.fromordinal(each(days)).year for each in (min, max))
        self._years = range(first, min(last + _SPARE_YEARS, datetime.MAXYEAR) + 1)

    def days(self, ahead: bool) -> list[tuple[str, list[HistoryRow]]]:
        rows = (row for row in self.rows if row.is_after(self.today) == ahead)
        return [(day, list(own)) for day, own in groupby(rows, lambda row: row.day)]

    def lanes(self) -> list[Lane]:
        by_subject: dict[tuple[str, bool], list[HistoryRow]] = {}
        for row in self.rows:
            by_subject.setdefault((row.regulation, row.is_national), []).append(row)
        return [self._lane(rows) for rows in by_subject.values()]

    def ticks(self) -> list[tuple[float, int]]:
        step = next((each for each in (1, 2, 5, 10, 20, 50) if len(self._years) <= each * _MOST_TICKS), 1000)
        return [(self.place(_new_year(year)), year) for year in self._years[:-1] if year % step == 0]

    def place(self, ordinal: float) -> float:
        start, end = _new_year(self._years[0]), _new_year(self._years[-1])
        return round(100 * min(max((ordinal - start) / max(end - start, 1), 0), 1), 2)

    def _lane(self, rows: list[HistoryRow]) -> Lane:
        periods = [row for row in rows if isinstance(row.source, Period)]
        edges = [*(self.place(row.ordinal) for row in periods), 100.0]
        bars = [(edges[at], edges[at + 1], row) for at, row in enumerate(periods) if _may_bind(row)]
        return Lane(rows[0], bars, [(self.place(row.ordinal), row) for row in rows if row not in periods])


def _of_note(rows: list[HistoryRow]) -> list[HistoryRow]:
    """A new edition of what did not bind her, and still does not, is no event in her life."""
    kept = []
    bound: set[tuple[str, bool]] = set()
    for row in rows:
        subject = row.regulation, row.is_national
        if _may_bind(row) or subject in bound:
            kept.append(row)
        if isinstance(row.source, Period):
            bound = bound | {subject} if _may_bind(row) else bound - {subject}
    return kept


def _may_bind(row: HistoryRow) -> bool:
    return isinstance(row.source, Deadline) or row.source.applies is not False


def _new_year(year: int) -> int:
    return datetime.date(year, 1, 1).toordinal()
