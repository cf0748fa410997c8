"""A workbook's sheets. Its bytes tell its format, whatever its name."""

from __future__ import annotations

import io
from collections.abc import Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

import numpy as np

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tables import MAX_WORKBOOK_CELLS, ROWS_AT_ONCE, ZIP_MARK, Codes, Sheet, Value, by_column
from keelrule.files.workbooks import ods, xls, xlsb, xlsx
from keelrule.files.workbooks.cell_values import value_of
from keelrule.files.workbooks.markings import Markings
from keelrule.files.workbooks.packages import Package

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_AS_THEY_ARE = (str, float)


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    """The sheets that hold anything. Raises InputError."""
    try:
        if not data.startswith(ZIP_MARK):
            return _with_values(data, list(xls.markings(data, name)))
        package = Package(data, name)
        if ods.CONTENT in package:
            return ods.read_sheets(package)
        book = package.related("").get("officeDocument", "xl/workbook.xml")
        found = list((xlsb if book.lower().endswith(".bin") else xlsx).markings(package, book))
        package.verify()
        return _with_values(data, found)
    except (ImportError, MemoryError):
        raise
    except BaseException as error:
        # The library's panics are not Exceptions, and neither is a request to stop.
        if isinstance(error, InputError) or not (isinstance(error, Exception) or "Panic" in type(error).__name__):
            raise
        message = Message("the file is damaged, has a password, or is not a workbook.")
        raise InputError(
            Diagnostic("unreadable", message, Place(name), Message("Save it again as XLSX or CSV."))
        ) from None


def _with_values(data: bytes, markings: list[Markings]) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    filled = [(title, found) for title, found in zip(book.sheet_names, markings, strict=True) if found.rows]
    sheets = (found.sheet(title, *_columns(book.get_sheet_by_name(title), found)) for title, found in filled)
    return [sheet for sheet in sheets if any(map(np.any, sheet.codes))]


def _columns(sheet: CalamineSheet, found: Markings) -> tuple[list[list[Value]], list[Codes]]:
    if sheet.start is None:
        return [], []
    stored, codes = by_column(_batches(sheet, found.rows), found.file, MAX_WORKBOOK_CELLS)
    values = [
        [each if type(each) in _AS_THEY_ARE else value_of(each, found.day_zero) for each in own] for own in stored
    ]
    margin = range(sheet.start[1])  # the library leaves out empty columns on the left
    values[:0], codes[:0] = ([""] for _ in margin), [np.zeros_like(codes[0]) for _ in margin]
    return values, codes


def _batches(sheet: CalamineSheet, height: int) -> Iterator[list[list[Any]]]:
    rows, done = sheet.iter_rows(), 0
    while batch := list(islice(rows, ROWS_AT_ONCE)):
        if bool in set(map(type, chain.from_iterable(batch))):  # which would be taken for the same value as 1 or 0
            batch = [[str(each) if type(each) is bool else each for each in row] for row in batch]
        yield batch
        progress.report(sheet.name, done := done + len(batch), height)
