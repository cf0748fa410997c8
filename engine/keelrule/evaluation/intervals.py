"""Arithmetic and logic on what is known.

Every value is a column of intervals. A fact that is left out spans all that it could be, so a verdict is
reached exactly when no missing fact could change it. A truth's `low` is "surely" and its `high` "possibly",
which is three-valued logic. Where all is known, `low` and `high` are one array, and the work is done once.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from keelrule.language.operations import OPPOSITE

TOLERANCE = 1e-9
_MANY_ROWS = 4096


class Value(NamedTuple):
    low: Any  # an array, or a NumPy scalar that stands for every row
    high: Any

    @property
    def is_exact(self) -> bool:
        return self.low is self.high

    def map(self, rising: Callable[[Any], Any]) -> Value:
        """Through a function that never falls."""
        return exact(rising(self.low)) if self.low is self.high else Value(rising(self.low), rising(self.high))

    def tightened(self) -> Value:
        return self if self.low is self.high or not np.array_equal(self.low, self.high) else exact(self.low)

    def unknown(self) -> Any:
        """Where the value is not one known value."""
        if self.low.dtype == object:
            return np.array([each is None for each in self.low.flat], bool).reshape(self.low.shape)
        return np.False_ if self.low is self.high else self.low != self.high


def exact(column: Any) -> Value:
    return Value(column, column)


TRUE, FALSE, MAYBE = exact(np.True_), exact(np.False_), Value(np.False_, np.True_)
ANY_NUMBER = Value(np.float64(-np.inf), np.float64(np.inf))
NO_OBJECT = exact(np.array(None, object))


def from_numbers(column: Any, minimum: float = -np.inf, maximum: float = np.inf) -> Value:
    """NaN and infinity are not results, so they become unknown."""
    known = np.isfinite(column)
    if known.all():
        return exact(column)
    return Value(np.where(known, column, minimum), np.where(known, column, maximum))


def rising(function: Callable[[Any, Any], Any], a: Value, b: Value) -> Value:
    """A function of two values that never falls as either rises."""
    if a.low is a.high and b.low is b.high:
        return exact(function(a.low, b.low))
    return Value(function(a.low, b.low), function(a.high, b.high))


def negative(a: Value) -> Value:
    return exact(-a.low) if a.is_exact else Value(-a.high, -a.low)


def add(a: Value, b: Value) -> Value:
    return rising(np.add, a, b)


def subtract(a: Value, b: Value) -> Value:
    return exact(a.low - b.low) if a.is_exact and b.is_exact else Value(a.low - b.high, a.high - b.low)


def multiply(a: Value, b: Value) -> Value:
    if a.is_exact and b.is_exact:
        return exact(a.low * b.low)
    products = [x * y for x in a[: 2 - a.is_exact] for y in b[: 2 - b.is_exact]]
    # Zero times an unknown is zero.
    products = [np.where(np.isnan(each), 0.0, each) for each in products]
    return Value(reduce(np.minimum, products), reduce(np.maximum, products))


def divide(a: Value, b: Value) -> Value:
    if b.is_exact and a.is_exact:
        return exact(a.low / b.low) if b.low.all() else from_numbers(a.low / b.low)
    # A divisor that may come as near to 0 as it likes, from one side, still has a sign.
    ends = np.where(b.low == 0, 0.0, b.low), np.where(b.high == 0, -0.0, b.high)
    quotients = [x / y for x in a for y in ends]
    quotients = [np.where(np.isnan(each), 0.0, each) for each in quotients]
    undefined = ((b.low < 0) & (b.high > 0)) | ((b.low == 0) & (b.high == 0))
    low, high = reduce(np.minimum, quotients), reduce(np.maximum, quotients)
    return Value(np.where(undefined, -np.inf, low), np.where(undefined, np.inf, high))


# By the names that formulas' operations have.
ARITHMETIC = {"add": add, "subtract": subtract, "multiply": multiply, "divide": divide}
PICKS = {"lesser": np.minimum, "at most": np.minimum, "greater": np.maximum, "at least": np.maximum}


def power(a: Value, exponent: float) -> Value:
    if a.is_exact:
        return from_numbers(np.power(a.low, exponent))
    ends = np.power(a.low, exponent), np.power(a.high, exponent)
    low, high = np.minimum(*ends), np.maximum(*ends)
    undefined = np.isnan(low) | (low == np.inf) | ((a.low < 0) & (a.high >= 0)) | ((a.low == 0) & (exponent < 0))
    return Value(np.where(undefined, -np.inf, low), np.where(undefined, np.inf, high))


def at_most(a: Any, b: Any) -> Any:
    """The one comparison. Numbers within the tolerance of each other are equal."""
    if np.ndim(a) == 0:
        return np.minimum(a * (1 + TOLERANCE), a * (1 - TOLERANCE)) <= b
    if (plainly := a <= b).all():
        return plainly
    return a <= np.maximum(b * (1 + TOLERANCE), b * (1 - TOLERANCE))


def compare(relation: str, a: Value, b: Value) -> Value:
    match relation:
        case "<=" if a.is_exact and b.is_exact:
            return exact(at_most(a.low, b.low))
        case "<=":
            return Value(at_most(a.high, b.low), at_most(a.low, b.high)).tightened()
        case ">=":
            return compare("<=", b, a)
        case "=":
            return both(compare("<=", a, b), compare("<=", b, a))
    return opposite(compare(OPPOSITE[relation], a, b))


def opposite(a: Value) -> Value:
    return exact(~a.low) if a.is_exact else Value(~a.high, ~a.low)


def both(a: Value, b: Value) -> Value:
    return rising(np.logical_and, a, b)


def either(a: Value, b: Value) -> Value:
    return rising(np.logical_or, a, b)


def _where(condition: Any, yes: Any, no: Any) -> Any:
    """`np.where`, which stumbles on a condition without a pattern. So many numbers are picked by their bits."""
    if condition.size < _MANY_ROWS or not yes.dtype == no.dtype == np.float64:
        return np.where(condition, yes, no)
    bits = (yes.view(np.int64) ^ no.view(np.int64)) * condition
    bits ^= no.view(np.int64)
    return bits.view(np.float64)


def select(branches: Sequence[tuple[Value, Value]], unknown: Value) -> Value:
    """All that the branches which may hold could give, so that no meaning depends on their order."""
    holding = sum((condition.high.astype(np.int8) for condition, _ in branches), np.int8(0))
    if np.all(holding == 1) or unknown is NO_OBJECT:
        chosen = branches[-1][1]
        for condition, result in branches[:-1]:
            chosen = rising(partial(_where, condition.high), result, chosen)
        if unknown is NO_OBJECT:
            return exact(np.where(holding == 1, chosen.low, unknown.low))
        return chosen.tightened()
    low, high = np.where(holding > 0, unknown.high, unknown.low), np.where(holding > 0, unknown.low, unknown.high)
    for condition, result in branches:
        low = np.where(condition.high, np.minimum(low, result.low), low)
        high = np.where(condition.high, np.maximum(high, result.high), high)
    return Value(low, high).tightened()
