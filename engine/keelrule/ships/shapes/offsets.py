"""A table of offsets: a row for each station, a column for each height, and half-breadths in the cells."""

from __future__ import annotations

import csv
import re
from typing import NamedTuple

import numpy as np

from keelrule.errors import InputError, Place
from keelrule.files.text import check_size, decode
from keelrule.files.tree import Source
from keelrule.language.units import Unit
from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.hulls import from_offsets
from keelrule.naval.geometry.solids import Triangles
from keelrule.ships.folders import File
from keelrule.ships.shapes.limits import MAX_OFFSETS_BYTES, check_triangles, fault
from keelrule.ships.shapes.stated import METRE, length_unit
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.numbers import parse_quantity

_LAYOUT = "Write x and the heights in the first row, and then a row for each station: its x, and its half-breadths."
_SKIPPED = re.compile(r'\s*("?#.*|"?sep=."?)|[\s,;|"]*')
_CORNER_UNIT = re.compile(r"x[\s_]*[_(\[\s]([a-z]+)[)\]]?", re.IGNORECASE)
_BEFORE_HEIGHT = re.compile(r"^z[\s_]*[=:]?\s*", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_DASHES = ("-", "–", "—")


class _Row(NamedTuple):
    line: int
    cells: list[str]


def read_offsets(file: File, unit: Unit | None) -> Triangles:
    """In metres. Bare numbers are in `unit`, or else in that of the first heading, as in 'x (mm)'."""
    check_size(len(file.data), MAX_OFFSETS_BYTES, file.name)
    return _Table(file).triangles(unit)


class _Table:
    def __init__(self, file: File) -> None:
        self.source = Source(file.name, decode(file.data, file.name))
        self.rows = self._split()
        # Where no number has a point, 4,139 is no longer ambiguous.
        self.has_points = any("." in cell for row in self.rows[1:] for cell in row.cells)

    def _split(self) -> list[_Row]:
        name = self.source.name
        lines = [(number, line) for number, line in enumerate(self.source.lines) if not _SKIPPED.fullmatch(line)]
        if len(lines) < 3:
            raise fault("not-offsets", f"'{name}' needs headings and at least two stations.", _LAYOUT)
        heading = lines[0][1].strip(" ")
        # Among spaces, a comma between two digits is a decimal one.
        is_spaced = " " in heading and "," not in _DECIMAL_COMMA.sub("", heading)
        separator = next((each for each in ";\t|" if each in heading), " " if is_spaced else ",")
        check_triangles(4 * (len(lines) - 2) * (len(self._cells(*lines[0], separator)) - 2), name)
        return [_Row(number, self._cells(number, line, separator)) for number, line in lines]

    def _cells(self, number: int, line: str, separator: str) -> list[str]:
        try:
            (cells,) = csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True)
        except csv.Error:
            raise fault("not-offsets", "this is not a row of a table.", _LAYOUT, self.source.place(number, 0)) from None
        while cells and not cells[-1].strip():
            cells.pop()
        return [cell.strip() for cell in cells]

    def triangles(self, stated: Unit | None) -> Triangles:
        head, *body = self.rows
        if len(head.cells) < 3:
            raise self._fault(head, 0, "the first row needs at least two heights.", _LAYOUT)
        if re.match(r"[-+.,]?[0-9]|z\b", head.cells[0], re.IGNORECASE):
            raise self._fault(head, 0, f"the first heading is {quoted(head.cells[0])}, and not x.", _LAYOUT)
        unit, columns = self._unit(head, stated), range(1, len(head.cells))
        for row in body:
            if len(row.cells) != len(head.cells):
                message = f"this station has {len(row.cells) - 1} half-breadths for {len(columns)} heights."
                raise self._fault(row, 0, message, "Give one for each height, with 0 where there is no hull.")
        heights = np.array([self._number(head, column, "height", unit) for column in columns])
        stations = np.array([self._number(row, 0, "station", unit) for row in body])
        breadths = np.array([[self._half_breadth(row, column, unit) for column in columns] for row in body])
        up = self._direction(heights, [(head, column) for column in columns], "height")
        forward = self._direction(stations, [(row, 0) for row in body], "station")
        return from_offsets(stations[::forward], heights[::up], breadths[::forward, ::up])

    def _unit(self, head: _Row, stated: Unit | None) -> Unit:
        named = _CORNER_UNIT.fullmatch(head.cells[0])
        try:
            own = length_unit(named[1]) if named else None
        except BadValue:
            own = None  # some other word, as in 'x position'
        if own and stated and own.factor != stated.factor:
            message = f"the table is in {own.symbol}, but the ship file gives its unit as {stated.symbol}."
            raise self._fault(head, 0, message, "Correct the one that is wrong.")
        return own or stated or METRE

    def _half_breadth(self, row: _Row, column: int, unit: Unit) -> float:
        if not row.cells[column]:
            message = f"the half-breadth under {quoted(self.rows[0].cells[column])} is empty."
            raise self._fault(row, column, message, "Write 0 where there is no hull.")
        breadth = 0.0 if row.cells[column] in _DASHES else self._number(row, column, "half-breadth", unit)
        if breadth < 0:
            message = f"half-breadth {quoted(row.cells[column])} is negative."
            raise self._fault(row, column, message, "Give the distance from the centreline.")
        return breadth

    def _number(self, row: _Row, column: int, what: str, unit: Unit) -> float:
        text = _BEFORE_HEIGHT.sub("", row.cells[column]) if what == "height" else row.cells[column]
        try:
            number = parse_quantity(text if self.has_points else _DECIMAL_COMMA.sub(".", text), unit)
            if np.isfinite(number):
                return number
            raise BadValue("too-large", text, "is too large to be true of a ship.")
        except BadValue as error:
            problem = error.about(what)
            hint = _LAYOUT if problem.code == "not-a-number" else problem.hint
            raise self._fault(row, column, problem.message, hint) from None

    def _direction(self, values: Floats, cells: list[tuple[_Row, int]], what: str) -> int:
        direction = 1 if values[-1] >= values[0] else -1
        if (astray := np.flatnonzero(values[1:] * direction <= values[:-1] * direction)).size:
            row, column = cells[astray[0] + 1]
            message = f"{what} {quoted(row.cells[column])} is out of order, or given twice."
            raise self._fault(row, column, message, f"List each {what} once, in rising order.")
        return direction

    def _fault(self, row: _Row, column: int, message: str, hint: str) -> InputError:
        return fault("not-offsets", message, hint, self._place(row, column))

    def _place(self, row: _Row, column: int) -> Place:
        line, start, end = self.source.lines[row.line], 0, 0
        for cell in row.cells[: column + 1]:
            start = max(line.find(cell, end), end)
            end = start + len(cell) + 1
        return self.source.place(row.line, start, len(row.cells[column]))
