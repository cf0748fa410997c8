"""One fact's column from a caller's array or list. Whole arrays are converted at once, and text once a spelling."""

from __future__ import annotations

import math
from collections.abc import Callable
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Message
from keelrule.language.units import Unit
from keelrule.ships.fleet import Column, Mask
from keelrule.ships.schema import Fact
from keelrule.ships.shapes.from_objects import shape_of
from keelrule.ships.values.curves import MIN_ROWS, curve_faults
from keelrule.ships.values.dates import BELIEVED_YEARS, EPOCH, YEARS, has_time_of_day, year_out_of_range
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.from_text import (
    Cell,
    Numbers,
    breaches,
    checked,
    clean_text,
    column_of,
    in_unit,
    out_of_bounds,
    parse_value,
)
from keelrule.ships.values.objects import (
    NUMBER_TYPES,
    as_floats,
    is_left_out,
    is_quantity,
    number_of,
    shown,
    text_of,
    unit_factor,
)

_ORDINAL_OF_EPOCH = date(1970, 1, 1).toordinal()
# Equal values of these types mean the same. That is not so of 1 and True, or of times in two zones.
_SHARED_TYPES = frozenset({str, np.str_, type(None), bool, date})

Cells = NDArray[Any] | list[Any]


class BadRows(Exception):
    """The first bad row of a column, and how many are bad in the same way."""

    def __init__(self, row: int, error: BadValue, count: int = 1) -> None:
        super().__init__(row, error, count)
        self.row, self.error, self.count = row, error, count


def _refuse(bad: Mask, error: Callable[[int], BadValue]) -> None:
    if bad.any():
        row = int(bad.argmax())
        raise BadRows(row, error(row), int(bad.sum()))


def convert(cells: Cells, fact: Fact, unit: Unit | None = None) -> Column:
    """Shares no memory with `cells`. `unit` replaces the fact's own for bare numbers."""
    if fact.kind == "curve":
        return _curves(cells, fact)
    numeric = fact.kind in ("number", "count")
    if numeric and (numbers := _numbers(cells, fact, unit or fact.unit)) is not None:
        return _within_bounds(numbers, fact, unit or fact.unit)
    if is_quantity(cells):
        raise BadRows(
            0, BadValue("wrong-kind", str(cells[0]), Message("is a quantity, but this key takes none.")), len(cells)
        )
    if isinstance(cells, np.ndarray):
        if cells.dtype.kind == "M" and fact.kind == "date":
            return _dates(cells, fact)
        if cells.dtype.kind == "b" and fact.kind == "yes or no":
            return Column(cells.astype(np.float64))
        if cells.dtype.kind in "iufb":
            distinct, codes = np.unique(cells, return_inverse=True)
            return _by_distinct(list(distinct), codes, fact, unit)
        cells = list(cells) if cells.dtype.kind in "Mm" else cells.tolist()
    if fact.kind == "text" and set(map(type, cells)) == {str}:  # names are mostly distinct
        return column_of(fact, [clean_text(cell) or None for cell in cells])
    return _by_distinct(*_distinct(cells), fact, unit)


def _numbers(cells: Any, fact: Fact, unit: Unit) -> Numbers | None:
    """In base units, or None if the cells must be read one by one."""
    factor = unit.factor
    if is_quantity(cells):
        try:
            cells, factor = np.ma.asarray(cells.magnitude), unit_factor(cells[0], fact.unit)
        except BadValue as error:
            raise BadRows(0, error, len(cells)) from None
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf":
        numbers = as_floats(cells)
    elif set(map(type, cells)) <= NUMBER_TYPES | {type(None)}:
        try:
            numbers = np.array(cells, np.float64)
        except OverflowError:
            return None
    else:
        return None
    with np.errstate(over="ignore"):
        numbers *= factor
    numbers += 0.0  # turns -0 into 0
    return numbers


def _within_bounds(numbers: Numbers, fact: Fact, unit: Unit) -> Column:
    for broken, code, cause in breaches(numbers, fact):
        if broken.any():
            row = int(broken.argmax())
            raise BadRows(row, out_of_bounds(code, in_unit(numbers[row], unit), cause), int(broken.sum()))
    return Column(numbers)


def _dates(moments: NDArray[np.datetime64], fact: Fact) -> Column:
    known = ~np.isnat(moments)
    years = moments.astype("datetime64[Y]").astype(np.int64) + 1970
    _refuse(known & ((years < YEARS[0]) | (years > YEARS[-1])), lambda row: year_out_of_range(str(moments[row])))
    first = last = moments.astype("datetime64[D]")
    if np.datetime_data(moments.dtype)[0] in ("Y", "M"):
        last = (moments + 1).astype("datetime64[D]") - np.timedelta64(1, "D")
    _refuse(known & (first != moments), lambda row: has_time_of_day(str(moments[row])))
    if (known & ((years < BELIEVED_YEARS[0]) | (years > BELIEVED_YEARS[-1]) | (first == np.datetime64(EPOCH)))).any():
        # As text, where a placeholder is told from a date.
        shown = moments if (first != last).any(where=known) else first
        return _by_distinct(*_distinct(np.where(known, shown.astype(str).astype(object), "").tolist()), fact, None)
    earliest, latest = (np.where(known, day.astype(np.int64) + _ORDINAL_OF_EPOCH, np.nan) for day in (first, last))
    return Column(earliest, latest, np.zeros(len(moments), np.bool_))


def _distinct(cells: list[Any]) -> tuple[list[Any], NDArray[np.intp]]:
    """The distinct cells, and each cell's index among them."""
    shared = set(map(type, cells)) <= _SHARED_TYPES
    keys = cells if shared else [cell if type(cell) in _SHARED_TYPES else id(cell) for cell in cells]
    distinct = dict(zip(keys, cells, strict=True))
    index = dict(zip(distinct, range(len(distinct)), strict=True))
    return list(distinct.values()), np.fromiter(map(index.__getitem__, keys), np.intp, len(keys))


def _by_distinct(distinct: list[Any], codes: NDArray[np.intp], fact: Fact, unit: Unit | None) -> Column:
    cells: list[Cell | None] = []
    errors: dict[int, BadValue] = {}
    for code, value in enumerate(distinct):
        try:
            cells.append(_cell(value, fact, unit))
        except BadValue as error:
            errors[code] = error
    if errors:
        _refuse(np.isin(codes, list(errors)), lambda row: errors[int(codes[row])])
    return column_of(fact, cells).take(codes)


def _cell(value: Any, fact: Fact, unit: Unit | None) -> Cell | None:
    if is_left_out(value):
        return None
    if fact.kind in ("number", "count") and not isinstance(value, str):
        number = number_of(value, unit or fact.unit)
        return None if math.isnan(number) else checked(number, fact, in_unit(number, unit or fact.unit))
    if fact.kind == "shape":
        return shape_of(value, fact.key)
    return parse_value(text_of(value), fact, unit)


@np.errstate(over="ignore")
def _curves(cells: Any, fact: Fact) -> Column:
    curves = np.full(len(cells), None, object)
    rows, points = [], []
    for row, cell in enumerate(cells):
        if not is_left_out(cell):
            try:
                points.append(_points(cell, fact))
            except BadValue as error:
                raise BadRows(row, error) from None
            rows.append(row)
    if not rows:
        return Column(curves)
    joined = np.concatenate(points)
    ends = np.cumsum([len(each) for each in points])
    starts = np.concatenate(([0], ends[:-1]))
    follows = np.ones(len(joined), np.bool_)
    follows[starts] = False
    gap = BadValue(
        "not-a-curve", "nan", Message("stands in a curve, which can have no gaps."), Message("Remove that point.")
    )
    gaps = [(int(point), 0, gap) for point in np.flatnonzero(np.isnan(joined).any(axis=1))[:1]]
    for point, _, fault in [*gaps, *curve_faults(joined, follows, fact, limit=1)]:
        raise BadRows(rows[np.searchsorted(ends, point, "right")], fault)
    for row, start, end in zip(rows, starts.tolist(), ends.tolist(), strict=True):
        curves[row] = joined[start:end]
    return Column(curves)


def _points(curve: Any, fact: Fact) -> Numbers:
    """A curve's points in base units."""
    if _length(curve) >= MIN_ROWS:
        if isinstance(curve, np.ndarray) and curve.dtype.kind in "iuf" and curve.shape[1:] == (2,):
            return as_floats(curve) * (fact.against.factor, fact.unit.factor)
        if all(_length(pair) == 2 for pair in curve):
            return np.array([(number_of(x, fact.against), number_of(y, fact.unit)) for x, y in curve])
    hint = Message("Give each as a list of pairs, such as [[0, 0], [10, 250]].")
    raise BadValue(
        "not-a-curve", shown(curve), Message("is not at least {least} pairs of numbers.", least=MIN_ROWS), hint
    )


def _length(value: Any) -> int:
    listed = isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 0)
    return len(value) if listed else 0
