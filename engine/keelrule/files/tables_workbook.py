"""XLSX, XLS and ODS. The library sets aside memory for a sheet's whole range, so that is measured first."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from functools import partial
from itertools import islice
from typing import IO, Any, cast

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Place
from keelrule.files.tables import MAX_WORKBOOK_CELLS, ROWS_AT_ONCE, Sheet, Value, by_column, check_range

MAX_UNPACKED_BYTES = 250_000_000
ZIP_MARK = b"PK\x03\x04"
WORKBOOK_MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")

_AS_THEY_ARE = {str, float}
_PIECE_BYTES = 1 << 20
_FILLED_CELL = re.compile(rb"""r\s*=\s*["']([A-Za-z]{1,9})([0-9]{1,12})["'][^<>]{0,200}(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""-repeated\s*=\s*["']\+?([0-9]{1,18})""")


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    """The sheets that hold anything."""
    from python_calamine import CalamineWorkbook

    try:
        if not data.startswith(WORKBOOK_MARKS[1]):
            _measure(data, name)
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


def _measure(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"the workbook unpacks to more than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB."
            raise InputError(Diagnostic("too-large", message, Place(name), "Split it, or save it as CSV."))
        # Each part is read to its end, where one that understates its size fails its checksum.
        for part in archive.infolist():
            with archive.open(part) as stream:
                reach = _ods_reach if part.filename.lower() == "content.xml" else _xlsx_reach
                for rows, columns in reach(_pieces(stream)):
                    check_range(rows, columns, name, MAX_WORKBOOK_CELLS)


def _pieces(stream: IO[bytes]) -> Iterator[bytes]:
    """Cut between tags."""
    rest = b""
    while piece := stream.read(_PIECE_BYTES):
        cut = piece.rfind(b">") + 1 or len(piece)
        yield rest + piece[:cut]
        rest = piece[cut:]


def _xlsx_reach(pieces: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    rows = columns = 0
    for piece in pieces:
        if found := _FILLED_CELL.findall(piece):
            letters, numbers = map(set, zip(*found, strict=True))
            rows, columns = max(rows, *map(int, numbers)), max(columns, *map(_column_number, letters))
            yield rows, columns


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[::-1]))


def _ods_reach(pieces: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    """All sheets are loaded at once, so their rows add up. Empty cells repeated to a sheet's edge do not count."""
    row = column = rows = columns = 0
    for piece in pieces:
        for tag, attributes in _ODS_TAG.findall(piece):
            repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
            if tag == b"table":
                row = rows
            elif tag == b"table-row":
                row, column = row + repeats, 0
            else:
                column += repeats
                if b"value" in attributes or b"formula" in attributes:
                    rows, columns = row, max(columns, column)
        yield rows, columns
