"""What a caller's Python and NumPy objects say: a number, some text, or nothing."""

from __future__ import annotations

import math
import reprlib
from datetime import date
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Message
from keelrule.language.units import Unit, describe, usual_unit
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.from_text import Numbers
from keelrule.ships.values.numbers import parse_quantity

NUMBER_TYPES = frozenset({float, int, np.float64, np.int64})

_LARGEST_EXACT_INTEGER = 2**53
_ANGLES = ("degree", "radian")


def is_quantity(value: Any) -> bool:
    """Whether it is pint's, of whatever registry."""
    return hasattr(type(value), "m_as")


def is_left_out(value: Any) -> bool:
    if isinstance(value, str):
        return not value.strip()
    if isinstance(value, float | np.floating | np.datetime64 | date):
        return bool(value != value)  # true of NaN, and of NumPy's and pandas' NaT
    return value is None or value is np.ma.masked or type(value).__name__ == "NAType"


def shown(value: Any) -> str:
    if isinstance(value, int) and abs(value) > _LARGEST_EXACT_INTEGER:
        return f"{Decimal(value):.6e}"  # Python refuses to print the largest in full
    return str(value) if isinstance(value, str | np.generic) or is_quantity(value) else reprlib.repr(value)


def text_of(value: Any) -> str:
    """A value as a ship file would write it."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, np.datetime64):
        return str(np.datetime_as_string(value, "auto" if "T" in str(value) else None))
    if isinstance(value, float | np.floating):
        return str(value).removesuffix(".0")  # a column of years turns to floats once it has a gap
    if isinstance(value, int | np.integer | np.bool_) and not isinstance(value, np.timedelta64):
        return shown(value)
    raise BadValue(
        "wrong-kind",
        shown(value),
        Message("is of a type that this key does not take, {kind}.", kind=type(value).__name__),
    )


def number_of(value: Any, unit: Unit) -> float:
    """In base units, with NaN for a value that is left out. A bare number is in `unit`."""
    if type(value) is float:
        return value * unit.factor
    if is_left_out(value):
        return math.nan
    if isinstance(value, str):
        return parse_quantity(value, unit)
    number, factor = (value.magnitude, unit_factor(value, unit)) if is_quantity(value) else (value, unit.factor)
    if isinstance(number, bool | np.timedelta64) or not isinstance(number, Real | Decimal):
        raise BadValue("not-a-number", shown(value), Message("is not a number."))
    try:
        return float(str(number) if isinstance(number, np.floating) else number) * factor
    except (OverflowError, ValueError):
        return math.inf


def as_floats(array: NDArray[Any]) -> Numbers:
    """A copy, with NaN for what is masked."""
    data = np.asarray(array)
    if data.dtype.kind == "f" and data.itemsize < 8:
        # Widened bit by bit, a float32 would miss the limit that it was typed to meet by more than the tolerance.
        distinct, codes = np.unique(data, return_inverse=True)
        numbers: Numbers = distinct.astype(str).astype(np.float64)[codes].reshape(data.shape)
    else:
        numbers = data.astype(np.float64)
    if isinstance(array, np.ma.MaskedArray):
        numbers[np.ma.getmaskarray(array)] = np.nan
    return numbers


def unit_factor(quantity: Any, wanted: Unit) -> float:
    """Base units in one of the quantity's unit, which must measure what `wanted` does."""
    import pint

    try:
        one = 1.0 * quantity.units
        # In pint's own registry an angle is a plain number, and would pass for one.
        angle = sum(power for name, power in one.to_root_units().unit_items() if name in _ANGLES)
        if angle == wanted.dimension.powers[-1]:
            known = usual_unit(wanted.dimension) if wanted.own else wanted  # pint lacks a rulebook's own units
            return float(one.m_as(known.text)) * known.factor
    except pint.PintError:
        pass
    raise BadValue("wrong-unit", str(quantity), Message("is not {wanted}.", wanted=describe(wanted.dimension)))
