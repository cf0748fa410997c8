"""A workbook's dates, truths and whole numbers, as a table's text and numbers."""

from __future__ import annotations

from datetime import date, datetime, time
from typing import Any

from keelrule.files.tables import Value, YearInDateCell

# 2012, typed into a date cell, is day 2012 of the workbook's count, in July 1905. No earlier year is taken so, since
# the date that is shown is then the likelier of the two.
_TYPED_YEARS = range(1910, 2101)


def value_of(cell: Any, day_zero: date) -> Value:
    if isinstance(cell, datetime):
        if cell.time() != time():
            return str(cell)
        cell = cell.date()
    if isinstance(cell, date):
        count = (cell - day_zero).days
        return YearInDateCell(count, cell) if count in _TYPED_YEARS else cell.isoformat()
    return float(cell) if type(cell) in (int, float) else str(cell)
