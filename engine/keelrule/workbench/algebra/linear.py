"""Linear inequalities, solved exactly by Fourier-Motzkin elimination.

SymPy's own solvers know neither whole numbers nor the difference between < and <= in a solution, and here a gap is
often one point.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

MOST_ROWS = 200
MOST_SPLITS = 8

Values = dict[Hashable, Fraction]


class TooHardError(Exception):
    """The problem is left undecided."""


class Constraint(NamedTuple):
    """The sum of the terms and the constant is below 0, or at most 0."""

    terms: tuple[tuple[Hashable, Fraction | int], ...]
    constant: Fraction
    is_strict: bool


class Range(NamedTuple):
    low: Fraction | None = None
    high: Fraction | None = None
    excludes_low: bool = False
    excludes_high: bool = False

    def holds(self, value: Fraction) -> bool:
        above = self.low is None or value > self.low or (value == self.low and not self.excludes_low)
        return above and (self.high is None or value < self.high or (value == self.high and not self.excludes_high))

    def roundest(self) -> Fraction:
        """A value that is easy to check by hand, and off the ends if there is room."""
        if self.low is not None and self.low == self.high:
            return self.low
        reach = 2 * max([Fraction(1), *(abs(end) for end in (self.low, self.high) if end)])
        low, high = -reach if self.low is None else self.low, reach if self.high is None else self.high
        step = Fraction(10) ** len(str(int(max(abs(low), abs(high)))))
        while True:
            first = 0 if low < 0 < high else math.floor(low / step) + 1 if low >= 0 else math.ceil(high / step) - 1
            if low < first * step < high:
                return first * step
            step /= 10

    def whole(self) -> Fraction | None:
        """The whole number at one end, which is where a mistake of a day or of one in a count shows."""
        near = [Fraction(math.floor(end) + shift) for end in (self.low, self.high) if end is not None for shift in _BY]
        return next(filter(self.holds, near or [Fraction(0)]), None)


_BY = (0, 1, -1)


def may_hold(rows: Sequence[Constraint], is_whole: Callable[[Hashable], bool]) -> bool:
    return _stages(rows, is_whole) is not None


def _stages(
    rows: Sequence[Constraint], is_whole: Callable[[Hashable], bool]
) -> list[tuple[Hashable, list[Constraint]]] | None:
    """Each variable with its rows, in the order in which they are eliminated. None if the rows contradict."""
    stages = []
    left = _tidied(rows, is_whole)
    while left:
        if len(left) > MOST_ROWS:
            raise TooHardError
        # Whole numbers go last, so that they are chosen first and the others can follow them.
        uses = Counter(name for row in left for name, _ in row.terms)
        variable = min(uses, key=lambda name: (is_whole(name), uses[name]))
        slopes = [(row, dict(row.terms).get(variable, 0)) for row in left]
        ups, downs = [row for row, k in slopes if k > 0], [row for row, k in slopes if k < 0]
        stages.append((variable, ups + downs))
        joined = _tidied((_without(variable, up, down) for up in ups for down in downs), is_whole)
        left = None if joined is None else [*(row for row, k in slopes if not k), *joined]
    return None if left is None else stages


def solve(rows: Sequence[Constraint], is_whole: Callable[[Hashable], bool], splits: int = MOST_SPLITS) -> Values | None:
    """Values that meet every row, or None if there are none."""
    if (stages := _stages(rows, is_whole)) is None:
        return None
    values: Values = {}
    for variable, own in reversed(stages):
        span = _range(variable, own, values)
        value = span.whole() if is_whole(variable) else span.roundest()
        if value is None:
            if not splits:
                raise TooHardError
            cut = Fraction(math.floor(span.roundest()))
            halves = (
                Constraint(((variable, Fraction(1)),), -cut, False),
                Constraint(((variable, Fraction(-1)),), cut + 1, False),
            )
            return solve([*rows, halves[0]], is_whole, splits - 1) or solve([*rows, halves[1]], is_whole, splits - 1)
        values[variable] = value
    return values


def _tidied(rows: Iterable[Constraint], is_whole: Callable[[Hashable], bool]) -> list[Constraint] | None:
    """The tightest of each set of parallel rows, with whole coefficients. None if a row without variables is false."""
    tightest: dict[frozenset[tuple[Hashable, Fraction | int]], Constraint] = {}
    for terms, constant, is_strict in rows:
        if not terms:
            if constant > 0 or (is_strict and constant == 0):
                return None
            continue
        over, times = math.gcd(*(k.numerator for _, k in terms)), math.lcm(*(k.denominator for _, k in terms))
        scaled = tuple((name, k.numerator * times // k.denominator // over) for name, k in terms)
        row = Constraint(scaled, constant if over == times else constant * times / over, is_strict)
        if all(is_whole(name) for name, _ in terms):
            row = Constraint(
                row.terms, Fraction(math.floor(row.constant) + 1 if is_strict else math.ceil(row.constant)), False
            )
        key = frozenset(row.terms)
        if key not in tightest or row[1:] >= tightest[key][1:]:
            tightest[key] = row
    return list(tightest.values())


def _without(variable: Hashable, up: Constraint, down: Constraint) -> Constraint:
    rise, fall = dict(up.terms)[variable], -dict(down.terms)[variable]
    terms = {name: fall * k for name, k in up.terms}
    for name, k in down.terms:
        terms[name] = terms.get(name, 0) + rise * k
    constant = fall * up.constant + rise * down.constant
    return Constraint(tuple(each for each in terms.items() if each[1]), constant, up.is_strict or down.is_strict)


def _range(variable: Hashable, rows: Sequence[Constraint], values: Values) -> Range:
    lows, highs = [], []
    for row in rows:
        # A variable that dropped out with this one has no rows of its own, and any value will do for it.
        rest = sum(k * values.setdefault(name, Fraction(0)) for name, k in row.terms if name != variable)
        k = dict(row.terms)[variable]
        if k > 0:
            highs.append((-(rest + row.constant) / k, not row.is_strict))
        else:
            lows.append((-(rest + row.constant) / k, row.is_strict))
    (low, excludes_low), (high, includes_high) = max(lows, default=(None, False)), min(highs, default=(None, True))
    return Range(low, high, excludes_low, not includes_high)
