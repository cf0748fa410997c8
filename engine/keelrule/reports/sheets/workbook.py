"""Writing an XLSX workbook a row at a time."""

from __future__ import annotations

import datetime
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, BinaryIO

import xlsxwriter

from keelrule.errors import printable
from keelrule.reports.sheets.sheet_rows import Row

MOST_SHEET_ROWS = 1_048_576
WIDEST_COLUMN = 60
ROWS_MEASURED = 1000  # for the widths of the columns


@contextmanager
def workbook(file: BinaryIO, day: datetime.date, in_memory: bool) -> Iterator[Any]:
    """Unless it is held in memory, its rows wait in a temporary folder, which no failure leaves behind."""
    with ExitStack() as stack:
        options: dict[str, object] = {"in_memory": True}
        if not in_memory:
            folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="keelrule-"))
            options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        book = xlsxwriter.Workbook(file, options)
        # With the clock's time here, the same audit would not give the same bytes.
        book.set_properties({"created": datetime.datetime.combine(day, datetime.time())})
        try:
            yield book
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in () if in_memory else book.worksheets():
                sheet.row_data_fh.close()


class SheetWriter:
    """Rows under a heading. What one sheet cannot hold goes on in another."""

    def __init__(self, book: Any, title: str, heading: Row) -> None:
        self.book = book
        self.title = title
        self.heading = heading
        self.bold = book.add_format({"bold": True})
        self.widths = [0] * len(heading)
        self.part = 0
        self._begin()

    def _begin(self) -> None:
        self.part += 1
        self.sheet = self.book.add_worksheet(self.title + f" {self.part}" * (self.part > 1))
        self.filled = 0
        self._write(self.heading, self.bold)

    def extend(self, rows: Iterable[Row]) -> None:
        for row in rows:
            if self.filled == MOST_SHEET_ROWS:
                self.finish()
                self._begin()
            self._write(row)

    def _write(self, row: Row, style: object = None) -> None:
        for column, cell in enumerate(row):
            if isinstance(cell, str) and cell:
                text = cell if cell.isprintable() else printable(cell)
                # XlsxWriter would take text within <r> and </r> for markup of its own.
                self.sheet.write_string(self.filled, column, text + " " * text.endswith("</r>"), style)
                if self.filled < ROWS_MEASURED:
                    self.widths[column] = max(self.widths[column], len(cell))
            elif isinstance(cell, float):
                self.sheet.write_number(self.filled, column, cell)
        self.filled += 1

    def finish(self) -> None:
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, min(max(width + 3, 12), WIDEST_COLUMN))
        self.sheet.freeze_panes(1, 1)
        self.sheet.autofilter(0, 0, self.filled - 1, len(self.heading) - 1)
