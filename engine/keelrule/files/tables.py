"""A sheet of cells, held by column. Each distinct value is kept once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count, zip_longest
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, InputError, Place

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
TABLE_SUFFIXES = TEXT_SUFFIXES + WORKBOOK_SUFFIXES
ZIP_MARK = b"PK\x03\x04"
WORKBOOK_MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")
MAX_TEXT_CELLS = 20_000_000
MAX_WORKBOOK_CELLS = 6_000_000  # fewer, since the library holds a whole sheet
MAX_COLUMNS = 1_000
ROWS_AT_ONCE = 4096

Value = str | float  # a number only where a workbook stores one
Codes = NDArray[np.int32]


def is_table(name: str) -> bool:
    return Path(name.strip()).suffix.lower() in TABLE_SUFFIXES


def text_of(value: Value) -> str:
    return value.strip() if isinstance(value, str) else f"{value:.15g}"


@dataclass
class Sheet:
    title: str
    place: Callable[[int, int], Place]  # of a row and column that count from 0
    values: list[list[Value]]  # for each column, those that are distinct
    codes: list[Codes]  # for each column, each row's index among them
    separator: str = ""  # empty in a workbook
    misquoted: set[int] = field(default_factory=set)  # rows whose cells cannot be told apart

    def __len__(self) -> int:
        return len(self.codes[0]) if self.codes else 0

    def row(self, row: int) -> list[str]:
        return [text_of(values[codes[row]]) for values, codes in zip(self.values, self.codes, strict=True)]


def check_range(rows: int, columns: int, name: str, most_cells: int) -> None:
    if columns > MAX_COLUMNS or rows * columns > most_cells:
        limit = f"{MAX_COLUMNS:,} columns" if columns > MAX_COLUMNS else f"{most_cells:,} cells"
        message = f"the table reaches row {rows:,} and column {columns:,}, which is past the limit of {limit}."
        raise InputError(Diagnostic("too-large", message, Place(name), "Delete stray cells far out, or split it."))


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
