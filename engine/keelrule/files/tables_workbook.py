"""XLSX, XLS and ODS."""

from __future__ import annotations

import io
from collections.abc import Iterator
from datetime import datetime, time
from functools import partial
from itertools import islice
from typing import Any, cast

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Place
from keelrule.files.tables import MAX_WORKBOOK_CELLS, ROWS_AT_ONCE, WORKBOOK_MARKS, Sheet, Value, by_column, check_range
from keelrule.files.workbook_faults import with_faults_as_text
from keelrule.files.workbook_size import check_workbook_size

_AS_THEY_ARE = {str, float}


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    """The sheets that hold anything."""
    from python_calamine import CalamineWorkbook

    try:
        if not data.startswith(WORKBOOK_MARKS[1]):
            check_workbook_size(data, name)
            data = with_faults_as_text(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets, cells = [], 0
        for title in book.sheet_names:
            sheet = book.get_sheet_by_name(title)
            if sheet.start is not None and sheet.end is not None:
                check_range(sheet.end[0] + 1, sheet.end[1] + 1, name, MAX_WORKBOOK_CELLS)
                check_range(cells := cells + (sheet.end[0] + 1) * sheet.width, 1, name, MAX_WORKBOOK_CELLS)
                rows = _batches(sheet.iter_rows(), title, sheet.end[0] + 1)
                place = partial(_place, f"{name}[{title}]", sheet.start[1])
                sheets.append(Sheet(title, place, *by_column(rows, name, MAX_WORKBOOK_CELLS)))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the library's panics are not Exceptions
        message = "the file is damaged, has a password, or is not a workbook."
        raise InputError(Diagnostic("unreadable", message, Place(name), "Save it again as XLSX or CSV.")) from None
    return sheets


def _batches(rows: Iterator[list[Any]], title: str, height: int) -> Iterator[list[list[Value]]]:
    done = 0
    while batch := list(islice(rows, ROWS_AT_ONCE)):
        yield [row if set(map(type, row)) <= _AS_THEY_ARE else list(map(_value, row)) for row in batch]
        progress.report(title, done := done + len(batch), height)


def _place(name: str, first_column: int, row: int, column: int) -> Place:
    return Place(name, row + 1, first_column + column + 1)


def _value(cell: Any) -> Value:
    if type(cell) in _AS_THEY_ARE:
        return cast(Value, cell)
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    return float(cell) if type(cell) is int else str(cell)
