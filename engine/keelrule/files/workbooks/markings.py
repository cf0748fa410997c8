"""What a sheet has beside its bare values, in whatever format, and the sheet that the two make together."""

from __future__ import annotations

from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from functools import partial

import numpy as np

from keelrule.errors import Place
from keelrule.files.tables import MAX_WORKBOOK_CELLS, Codes, Merged, Sheet, Value, check_range
from keelrule.files.workbooks.number_formats import Display

DAY_ZERO_1904 = date(1904, 1, 1)
UNSAVED = "=…"  # a formula with no true value, whose text is not at hand
ERROR = "#VALUE!"
# The binary formats give errors by number.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: ERROR, 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


@dataclass
class Markings:
    """Rows and columns count from 0."""

    file: str
    day_zero: date
    cells_before: int = 0  # on the earlier sheets
    is_hidden: bool = False
    rows: int = 0  # as far as any cell holds something
    columns: int = 0
    merged: list[Merged] = field(default_factory=list)
    # By column: the rows whose number has a format that means something; and those that show an error, or a formula
    # with no true value, with what to show for it.
    displayed: dict[tuple[int, Display], array[int]] = field(default_factory=lambda: defaultdict(partial(array, "i")))
    faults: dict[tuple[int, str], array[int]] = field(default_factory=lambda: defaultdict(partial(array, "i")))

    def reach(self, row: int, column: int) -> None:
        """The library sets memory aside for a sheet's whole range, so that is held to the limits first."""
        if row >= self.rows or column >= self.columns:
            self.rows, self.columns = max(self.rows, row + 1), max(self.columns, column + 1)
            check_range(self.rows, self.columns, self.file, MAX_WORKBOOK_CELLS, self.cells_before)

    @property
    def cells_so_far(self) -> int:
        return self.cells_before + self.rows * self.columns

    def sheet(self, title: str, values: list[list[Value]], codes: list[Codes]) -> Sheet:
        """Of the bare values, as `by_column` gives them from the first row and column on."""
        height = max(self.rows, len(codes[0]) if codes else 0)
        values += [[""] for _ in range(len(values), self.columns)]
        codes = [np.pad(each, (0, height - len(each))) for each in codes]
        codes += [np.zeros(height, np.int32) for _ in range(len(codes), len(values))]
        for (column, display), rows in self.displayed.items():
            stored, which = np.unique(codes[column][rows], return_inverse=True)
            codes[column][rows] = np.where(stored[which], len(values[column]) + which, 0)
            values[column] += [display.of(values[column][code]) for code in stored.tolist()]
        for (column, text), rows in self.faults.items():
            codes[column][rows] = len(values[column])
            values[column].append(text)
        merged = [each.within(height, len(values)) for each in self.merged]
        if sum(len(each.rows) * len(each.columns) for each in merged) > height * len(values):
            raise ValueError("merged ranges overlap")
        merged = [each for each in merged if each.rows and each.columns]
        place = partial(_place, f"{self.file}[{title}]")
        return Sheet(title, place, values, codes, is_hidden=self.is_hidden, merged=merged, day_zero=self.day_zero)


def _place(name: str, row: int, column: int) -> Place:
    return Place(name, row + 1, column + 1)
