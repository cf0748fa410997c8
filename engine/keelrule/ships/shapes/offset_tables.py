"""The cells of a table of offsets, each with its place in the file."""

from __future__ import annotations

import csv
import re
from typing import NamedTuple

import numpy as np

from keelrule.errors import InputError, Message
from keelrule.files.text import check_size, decode
from keelrule.files.tree import Source
from keelrule.language.units import Unit
from keelrule.ships.folders import File
from keelrule.ships.shapes.limits import MAX_TABLE_BYTES, check_triangles, fault
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.numbers import parse_quantity

LAYOUT = Message(
    "Write x and the heights in the first row, and then a row for each station: its x, and its half-breadths."
)

_SKIPPED = re.compile(r'\s*("?#.*|"?sep=."?)|[\s,;|"]*')
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_WORD_AND_NUMBER = re.compile(r"\b(wl|vl|st|sta|stn|spt|fr)(\.?) +(?=-?[0-9])", re.IGNORECASE)


class OffsetCell(NamedTuple):
    text: str
    line: int
    start: int


class OffsetTable:
    """`rows` are all as long as the first, which holds the headings."""

    def __init__(self, file: File) -> None:
        check_size(len(file.data), MAX_TABLE_BYTES, file.name)
        self.source = Source(file.name, decode(file.data, file.name))
        self.rows = self._split()
        # Where no number has a point, 4,139 is no longer ambiguous.
        self._has_points = any("." in cell.text for row in self.rows[1:] for cell in row if cell.text[:1].isdigit())

    def number(self, cell: OffsetCell, what: str, unit: Unit, text: str | None = None) -> float:
        """Of the cell's text, or of that part of it."""
        text = cell.text if text is None else text
        try:
            number = parse_quantity(text if self._has_points else _DECIMAL_COMMA.sub(".", text), unit)
            if np.isfinite(number):
                return number
            raise BadValue("too-large", text, Message("is too large to be true of a ship."))
        except BadValue as error:
            problem = error.about(what)
            raise self.fault(
                cell, problem.message, LAYOUT if problem.code == "not-a-number" else problem.hint
            ) from None

    def fault(self, cell: OffsetCell, message: str, hint: str) -> InputError:
        return fault("not-offsets", message, hint, self.source.place(cell.line, cell.start, len(cell.text)))

    def _split(self) -> list[list[OffsetCell]]:
        name = self.source.name
        lines = [(number, line) for number, line in enumerate(self.source.lines) if not _SKIPPED.fullmatch(line)]
        if len(lines) < 3:
            raise fault("not-offsets", Message("'{file}' needs headings and at least two stations.", file=name), LAYOUT)
        heading = lines[0][1].strip(" ")
        # Among spaces, a comma between two digits is a decimal one.
        is_spaced = " " in heading and "," not in _DECIMAL_COMMA.sub("", heading)
        separator = next((each for each in ";\t|" if each in heading), " " if is_spaced else ",")
        head = self._cells(*lines[0], separator)
        check_triangles(4 * (len(lines) - 2) * (len(head) - 2), name)
        if len(head) < 3:
            raise self.fault(head[0], Message("the first row needs at least two heights."), LAYOUT)
        rows = [self._cells(number, line, separator) for number, line in lines]
        for row in rows:
            # Spaces cannot show which cells are the empty ones.
            if len(row) > len(head) or (len(row) < len(head) and separator == " "):
                message = Message(
                    "this row has {count} half-breadths for {headings} headings.",
                    count=len(row) - 1,
                    headings=len(head) - 1,
                )
                raise self.fault(
                    row[0], message, Message("Give one for each heading, with a dash where there is no hull.")
                )
            row += [OffsetCell("", row[0].line, len(self.source.lines[row[0].line]))] * (len(head) - len(row))
        return rows

    def _cells(self, number: int, line: str, separator: str) -> list[OffsetCell]:
        joined = _WORD_AND_NUMBER.sub("\\1\\2\u00a0", line) if separator == " " else line
        try:
            (texts,) = csv.reader([joined.strip(" ")], delimiter=separator, skipinitialspace=True)
        except csv.Error:
            raise fault(
                "not-offsets", Message("this is not a row of a table."), LAYOUT, self.source.place(number, 0)
            ) from None
        while len(texts) > 1 and not texts[-1].strip():
            texts.pop()
        cells, end = [], 0
        for text in (each.strip().replace("\u00a0", " ") for each in texts):
            start = max(line.find(text, end), end)
            end = start + len(text) + 1
            cells.append(OffsetCell(text, number, start))
        return cells
