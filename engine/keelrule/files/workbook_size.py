"""The library sets aside memory for a sheet's whole range, so a zipped workbook is measured before it is read."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO

from keelrule.errors import Diagnostic, InputError, Place
from keelrule.files.tables import MAX_WORKBOOK_CELLS, check_range

MAX_UNPACKED_BYTES = 250_000_000

_PIECE_BYTES = 1 << 20
_FILLED_CELL = re.compile(rb"""r\s*=\s*["']([A-Za-z]{1,9})([0-9]{1,12})["'][^<>]{0,200}(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""-repeated\s*=\s*["']\+?([0-9]{1,18})""")


def check_workbook_size(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"the workbook unpacks to more than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB."
            raise InputError(Diagnostic("too-large", message, Place(name), "Split it, or save it as CSV."))
        # Each part is read to its end, where one that understates its size fails its checksum.
        for part in archive.infolist():
            with archive.open(part) as stream:
                pieces = list(_pieces(stream))
            is_ods = part.filename.lower() == "content.xml"
            # A sheet's last rows are the first to show that it is too long.
            for rows, columns in _ods_reach(pieces) if is_ods else _xlsx_reach(pieces[-2:] + pieces[:-2]):
                check_range(rows, columns, name, MAX_WORKBOOK_CELLS)


def _pieces(stream: IO[bytes]) -> Iterator[bytes]:
    """Cut between tags."""
    rest = b""
    while piece := stream.read(_PIECE_BYTES):
        cut = piece.rfind(b">") + 1 or len(piece)
        yield rest + piece[:cut]
        rest = piece[cut:]


def _xlsx_reach(pieces: list[bytes]) -> Iterator[tuple[int, int]]:
    rows = columns = 0
    for piece in pieces:
        if found := _FILLED_CELL.findall(piece):
            letters, numbers = map(set, zip(*found, strict=True))
            rows, columns = max(rows, *map(int, numbers)), max(columns, *map(_column_number, letters))
            yield rows, columns


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[::-1]))


def _ods_reach(pieces: list[bytes]) -> Iterator[tuple[int, int]]:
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
