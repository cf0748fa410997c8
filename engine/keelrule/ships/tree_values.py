"""One fact's value from a YAML tree."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tree import Mapping, Scalar, Sequence, Source, Tree
from keelrule.language.units import Unit
from keelrule.ships.schema import Fact
from keelrule.ships.values.curves import MIN_ROWS, curve_faults
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, Numbers, parse_value
from keelrule.ships.values.marks import POINT, Expected, Mark, is_open, plain_number, read_either_way, read_number
from keelrule.ships.values.numbers import parse_quantity

if TYPE_CHECKING:
    from keelrule.ships.lists.layout import Listing

_PAIR = Message('Write each row as [first, second]. A number with a decimal comma needs quotes: ["2,5", 100].')

NO_SOURCE = Source("", "")


class TableCell(Scalar):
    """A scalar that knows its place in a sheet, and that may have been read already."""

    __slots__ = ("cell", "key", "listing")

    def __init__(self, listing: Listing, row: int, key: str, text: str, cell: Cell | BadValue | None = None) -> None:
        super().__init__(NO_SOURCE, row, 0, text, '"')
        self.listing, self.key, self.cell = listing, key, cell

    def place(self, start: int = 0, end: int | None = None) -> Place:
        return self.listing.place(self.line, self.key)


def is_empty(tree: Tree) -> bool:
    return isinstance(tree, Scalar) and tree.is_empty


def described(tree: Tree) -> str:
    if isinstance(tree, Scalar):
        return quoted(tree.text)
    return Message("a group of keys") if isinstance(tree, Mapping) else Message("a list")


def is_json_number(key: Scalar, value: Scalar) -> bool:
    """Its point is a decimal point, whatever the file's other numbers have."""
    return key.style == '"' and not value.style


def read_cell(tree: Tree, fact: Fact, unit: Unit | None, key: Scalar, mark: Callable[[], Mark]) -> Cell:
    """Raises `InputError` with every fault of the value, each in its place."""
    if fact.kind == "shape":
        from keelrule.ships.shapes.stated import read_shape

        return read_shape(tree, fact.key)
    if isinstance(tree, Scalar):
        try:
            if fact.kind in ("number", "count") and _is_open(key, tree):
                return read_number(tree.text, fact, unit, mark())
            return parse_value(tree.text, fact, unit)
        except BadValue as error:
            raise InputError(error.about(fact.key, tree.place())) from None
    if fact.kind != "curve":
        message = Message("{key} takes one value, but is given {given}.", key=fact.key, given=described(tree))
        hint = Message("Write the value after the colon. Put text that starts with '[' or '{' in quotes.")
        raise InputError(Diagnostic("wrong-kind", message, key.place(), hint))
    if isinstance(tree, Mapping) or len(tree.items) < MIN_ROWS:
        message = Message("{key} needs a list of at least {least} rows.", key=fact.key, least=MIN_ROWS)
        raise InputError(Diagnostic("not-a-curve", message, key.place(), _PAIR))
    texts = [cell.text for item in tree.items for cell in _pair(item) if _is_open(key, cell)]
    return read_either_way(partial(_read_curve, tree, fact), texts, fact, mark() if texts else Mark(POINT))


def _is_open(key: Scalar, value: Scalar) -> bool:
    return is_open(value.text) and not is_json_number(key, value)


def _read_curve(tree: Sequence, fact: Fact, mark: str) -> Numbers:
    points = np.full((len(tree.items), 2), np.nan)
    pairs = [_pair(item) for item in tree.items]
    problems = list(_fill(points, tree, pairs, fact, mark))
    for row, column, error in curve_faults(points, np.arange(len(points)) > 0, fact):
        problems.append(error.about(fact.key, pairs[row][column].place()))
    if problems:
        raise InputError(*problems)
    return points


def _fill(points: Numbers, tree: Sequence, pairs: list[list[Scalar]], fact: Fact, mark: str) -> Iterator[Diagnostic]:
    for row, pair in enumerate(pairs):
        if not pair:
            message = Message("row {row} of {key} is not a pair of numbers.", row=row + 1, key=fact.key)
            yield Diagnostic("not-a-curve", message, tree.items[row].place(), _PAIR)
        for column, (cell, expected) in enumerate(zip(pair, Expected.of_rows(fact), strict=False)):
            try:
                points[row, column] = parse_quantity(plain_number(cell.text, mark, expected), expected.unit)
            except BadValue as error:
                yield error.about(fact.key, cell.place())


def _pair(row: Tree) -> list[Scalar]:
    """The row's two cells, or none."""
    if not isinstance(row, Sequence) or len(row.items) != 2:
        return []
    first, second = row.items
    if not isinstance(first, Scalar) or not isinstance(second, Scalar):
        return []
    # [0,05] is one number with a decimal comma, which YAML has cut in two.
    touching = (second.line, second.column) == (first.line, first.column + len(first.text) + 1)
    return [] if touching and re.match("0[0-9]", second.text) else [first, second]
