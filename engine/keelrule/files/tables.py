"""A sheet of cells, held by column. Each distinct value is kept once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import count, zip_longest
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, InputError, Message, Place

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xltx", ".xltm", ".xls", ".xlt", ".ods", ".ots")
TABLE_SUFFIXES = TEXT_SUFFIXES + WORKBOOK_SUFFIXES
ZIP_MARK = b"PK\x03\x04"
WORKBOOK_MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")
MAX_TEXT_CELLS = 20_000_000
MAX_WORKBOOK_CELLS = 6_000_000  # fewer, since the library holds a whole sheet
MAX_COLUMNS = 1_000
ROWS_AT_ONCE = 4096
DAY_ZERO = date(1899, 12, 30)  # of a spreadsheet's usual count

Value = str | float  # a number only where a workbook stores one
Codes = NDArray[np.int32]


class NumberWithUnit(float):
    """A workbook's number whose format shows a unit. It is stored as 0.99, and means what it shows: 99 %."""

    shown: float
    unit: str

    def __new__(cls, stored: float, shown: float, unit: str) -> Self:
        number = super().__new__(cls, stored)
        number.shown, number.unit = shown, unit
        return number


class YearInDateCell(str):
    """A year that was typed into a workbook's date cell, which took it for a count of days."""

    shown: date

    def __new__(cls, year: int, shown: date) -> Self:
        text = super().__new__(cls, year)
        text.shown = shown
        return text


class Merged(NamedTuple):
    """Cells that show as one, with the value of the first."""

    rows: range
    columns: range

    @classmethod
    def between(cls, top: int, bottom: int, left: int, right: int) -> Merged:
        return cls(range(top, bottom + 1), range(left, right + 1))

    def within(self, height: int, width: int) -> Merged:
        return Merged(*(range(own.start, min(own.stop, most)) for own, most in zip(self, (height, width), strict=True)))


def is_table(name: str) -> bool:
    return Path(name.strip()).suffix.lower() in TABLE_SUFFIXES


def text_of(value: Value) -> str:
    if isinstance(value, str):
        return value.strip()
    return f"{value.shown:.15g} {value.unit}" if isinstance(value, NumberWithUnit) else f"{value:.15g}"


@dataclass
class Sheet:
    title: str
    place: Callable[[int, int], Place]  # of a row and column that count from 0
    values: list[list[Value]]  # for each column, those that are distinct
    codes: list[Codes]  # for each column, each row's index among them
    separator: str = ""  # empty in a workbook
    misquoted: set[int] = field(default_factory=set)  # rows whose cells cannot be told apart
    is_hidden: bool = False
    merged: list[Merged] = field(default_factory=list)  # only the first cell of each is in `codes`
    day_zero: date = DAY_ZERO  # from which a bare number in a column of dates counts

    def __len__(self) -> int:
        return len(self.codes[0]) if self.codes else 0

    def row(self, row: int) -> list[str]:
        return [text_of(values[codes[row]]) for values, codes in zip(self.values, self.codes, strict=True)]

    def headings(self, row: int) -> list[str]:
        """The row's texts, with those that are merged down into it, as in a header of two tiers."""
        texts = self.row(row)
        for rows, (column, *_) in (each for each in self.merged if row in each.rows):
            texts[column] = text_of(self.values[column][self.codes[column][rows[0]]])
        return texts

    def unmerge(self, first_row: int, sideways: Collection[int]) -> None:
        """From this row on, gives a merged value to each of its rows, and to each of its columns among `sideways`.

        A row that holds nothing of its own stays empty, since it only makes the one above it taller.
        """
        is_held = np.any(self.codes, axis=0) if self.merged else np.zeros(0, bool)
        for rows, columns in (each for each in self.merged if each.rows[0] >= first_row):
            first, span = columns[0], rows.start + np.flatnonzero(is_held[rows.start : rows.stop])
            if not (code := self.codes[first][rows[0]]):
                continue
            self.codes[first][span] = code
            for column in (each for each in columns[1:] if each in sideways and first in sideways):
                self.codes[column][span] = len(self.values[column])
                self.values[column].append(self.values[first][code])


def check_range(rows: int, columns: int, name: str, most_cells: int, cells_before: int = 0) -> None:
    if columns > MAX_COLUMNS or cells_before + rows * columns > most_cells:
        limit = (
            Message("{most:,} columns", most=MAX_COLUMNS)
            if columns > MAX_COLUMNS
            else Message("{most:,} cells", most=most_cells)
        )
        message = Message(
            "the table reaches row {rows:,} and column {columns:,}, which is past the limit of {limit}.",
            rows=rows,
            columns=columns,
            limit=limit,
        )
        raise InputError(
            Diagnostic("too-large", message, Place(name), Message("Delete stray cells far out, or split it."))
        )


def by_column(
    batches: Iterable[Sequence[Sequence[Value]]], name: str, most_cells: int
) -> tuple[list[list[Value]], list[Codes]]:
    """A sheet's values and codes, from its rows. Only one batch of them is ever held whole."""
    known: list[defaultdict[Value, int]] = []
    pieces: list[list[Codes]] = []
    height = 0
    for batch in batches:
        width = max(len(known), *map(len, batch))
        check_range(height + len(batch), max(width, 1), name, most_cells)
        while len(known) < width:
            known.append(defaultdict(count(1).__next__, {"": 0}))
            pieces.append([np.zeros(height, np.int32)])
        for index, piece, cells in zip_longest(known, pieces, zip_longest(*batch, fillvalue="")):
            piece.append(np.fromiter(map(index.__getitem__, cells or [""] * len(batch)), np.int32, len(batch)))
        height += len(batch)
    return [list(known.pop(0)) for _ in pieces], [np.concatenate(pieces.pop(0)) for _ in range(len(pieces))]
