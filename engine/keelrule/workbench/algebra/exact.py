"""Exact numbers, and a bound on how large algebra may make a formula."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import sympy as sp

from keelrule.language.syntax import Quantity
from keelrule.workbench.algebra.unknowns import Term

MOST_TERMS = 64
HIGHEST_DEGREE = 24


def rational(number: float, digits: int = 15) -> Term:
    """The decimal that a float was written as."""
    return sp.Rational(Fraction(f"{number:.{digits}g}"))


def scale(number: float) -> Term:
    """The same, for a float that has been through a change of unit, which leaves noise in the last digits."""
    return rational(number, 13)


def amount(quantity: Quantity) -> Term:
    """In base units."""
    return rational(float(quantity.digits)) * scale(quantity.unit.factor)


class TermSize(NamedTuple):
    """The most that a formula could come to, as one fraction with all its brackets multiplied out."""

    above: int = 1
    below: int = 1
    degree: int = 1  # numbers count too, since their digits grow alike

    def plus(self, other: TermSize) -> TermSize:
        degree = max(self.degree, other.degree) if self.below == other.below == 1 else self.degree + other.degree
        return TermSize(self.above * other.below + other.above * self.below, self.below * other.below, degree)

    def times(self, other: TermSize) -> TermSize:
        return TermSize(self.above * other.above, self.below * other.below, self.degree + other.degree)

    def inverse(self) -> TermSize:
        return TermSize(self.below, self.above, self.degree)

    def power(self, exponent: Term) -> TermSize:
        times = min(max(abs(exponent.p), exponent.q), HIGHEST_DEGREE + 1)
        size = TermSize(self.above**times, self.below**times, self.degree * times)
        return size.inverse() if exponent < 0 else size

    @property
    def is_workable(self) -> bool:
        return self.above * self.below <= MOST_TERMS and self.degree <= HIGHEST_DEGREE
