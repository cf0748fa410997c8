"""Values that meet a set of inequalities, linear or not."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import sympy as sp

from keelrule.workbench.algebra import linear
from keelrule.workbench.algebra.linear import Constraint, Range, TooHardError
from keelrule.workbench.algebra.unknowns import Term, ordered, plainest

HIGHEST_POWER = 8
MOST_SAMPLED = 3  # with more variables in products, sampling is slow and seldom succeeds
MOST_OPERATIONS = 40
_SAMPLES = (1, 10, 100)

Values = dict[Term, Term]
IsWhole = Callable[[Any], bool]


class Inequality(NamedTuple):
    """The expression is below 0, or at most 0."""

    expression: Term
    is_strict: bool

    def at(self, values: Values) -> Inequality:
        return Inequality(sp.expand(self.expression.xreplace(values)), self.is_strict)


def may_hold(system: Sequence[Inequality], is_whole: IsWhole) -> bool:
    """A quick test, which is sure only where it says no."""
    return linear.may_hold(_rows(system), is_whole)


def relaxed(system: Sequence[Inequality], is_whole: IsWhole) -> Values | None:
    """If this finds no values, there are none."""
    found = linear.solve(_rows(system), is_whole)
    return None if found is None else {name: sp.Rational(value) for name, value in found.items()}


def _rows(system: Sequence[Inequality]) -> list[Constraint]:
    """With each product or power taken as a variable of its own, of which only the sign is known."""
    rows = [_row(each) for each in system]
    products: dict[Term, None] = {name: None for row in rows for name, _ in row.terms if not _is_variable(name)}
    return rows + [_row(Inequality(-each, bool(each.is_positive))) for each in products if each.is_nonnegative]


def solve(system: Sequence[Inequality], is_whole: IsWhole) -> Values | None:
    """None if there are no such values. Raises TooHardError if that cannot be told."""
    rough = relaxed(system, is_whole)
    curved = ordered({each for name in rough or () if not _is_variable(name) for each in name.free_symbols})
    if rough is None or all(map(_is_variable, rough)):
        return rough
    if (solved := _solved_for_one(system, is_whole)) is not None:
        return _by_elimination(system, *solved, is_whole)
    if found := _by_fixing(system, rough, is_whole):
        return found
    for free in curved if len(curved) <= MOST_SAMPLED else ():
        others = [each for each in curved if each != free]
        choices = [{each: rough.get(each, sp.S.One) for each in others}]
        choices += [dict.fromkeys(others, sp.Integer(each)) for each in _SAMPLES if others]
        for fixed in choices:
            try:
                found = _along(free, _defined(system, fixed), is_whole)
            except TooHardError:
                continue
            if found is not None:
                return found | fixed
            if not others:
                return None
    raise TooHardError


def _solved_for_one(system: Sequence[Inequality], is_whole: IsWhole) -> tuple[Term, Term] | None:
    """A variable in terms of the others, from two inequalities that make an equation."""
    loose = [each.expression for each in system if not each.is_strict]
    for equation in sorted((each for each in loose if -each in loose), key=lambda each: len(each.free_symbols)):
        for symbol in (each for each in reversed(ordered(equation.free_symbols)) if not is_whole(each)):
            rest, own = equation.as_independent(symbol, as_Add=True)
            slope = own / symbol
            if not slope.has(symbol) and (slope.is_positive or slope.is_negative):
                return symbol, -rest / slope
    return None


def _by_elimination(system: Sequence[Inequality], symbol: Term, equal: Term, is_whole: IsWhole) -> Values | None:
    left = []
    for each in system:
        if symbol in each.expression.free_symbols:
            expression = each.expression.xreplace({symbol: equal})
            if expression.has(sp.zoo, sp.nan, sp.I) or sp.count_ops(expression) > MOST_OPERATIONS:
                raise TooHardError
            expression = plainest(expression)
            each = each._replace(expression=_sign(expression) if expression.is_number else expression)
        left.append(each)
    if (found := solve(left, is_whole)) is None:
        return None
    found = dict.fromkeys(equal.free_symbols, sp.S.One) | found
    if not (value := equal.xreplace(found)).is_real:
        raise TooHardError
    return found | {symbol: value}


def _by_fixing(system: Sequence[Inequality], rough: Values, is_whole: IsWhole) -> Values | None:
    """Gives the commonest factor of the products a likely value, and so on until the system is linear."""
    fixed: Values = {}
    for _ in range(len(rough)):
        factors = Counter(each for name in rough if not _is_variable(name) for each in ordered(name.free_symbols))
        if not factors:
            break
        factor = factors.most_common(1)[0][0]
        fixed[factor] = rough.get(factor, sp.S.One)
        try:
            rough = relaxed(_defined(system, fixed), is_whole) or {}
        except TooHardError:
            return None
    return rough | fixed if rough and all(map(_is_variable, rough)) else None


def _is_variable(term: Any) -> bool:
    return bool(term.is_Symbol)


@lru_cache(maxsize=2**12)
def _row(inequality: Inequality) -> Constraint:
    terms = {name: Fraction(k.p, k.q) for name, k in inequality.expression.as_coefficients_dict().items() if k}
    constant = terms.pop(sp.S.One, Fraction(0))
    return Constraint(tuple(sorted(terms.items(), key=lambda each: _names(each[0]))), constant, inequality.is_strict)


def _names(term: Term) -> list[str]:
    return sorted(each.name for each in term.free_symbols)


def _defined(system: Sequence[Inequality], values: Values) -> list[Inequality]:
    found = [each.at(values) for each in system]
    if any(each.expression.has(sp.zoo, sp.nan, sp.I) for each in found):
        raise TooHardError
    # An irrational number is no use to the linear solver, but its sign is.
    return [each._replace(expression=_sign(each.expression)) if each.expression.is_number else each for each in found]


def _sign(number: Term) -> Term:
    if (sign := sp.sign(number)).is_Integer:
        return sign
    raise TooHardError


def _along(free: Term, system: list[Inequality], is_whole: IsWhole) -> Values | None:
    """Where all but one variable enter linearly. Between two roots in that one, any point stands for all."""
    rough = relaxed(system, is_whole)
    if rough is None or all(map(_is_variable, rough)):
        return rough
    own = [each.expression for each in system if each.expression.free_symbols == {free}]
    is_certain = len(own) == sum(free in each.expression.free_symbols for each in system)
    for point in _points(free, own, is_whole(free)):
        try:
            found = relaxed(_defined(system, {free: point}), is_whole)
        except TooHardError:
            is_certain = False
            continue
        if found is not None and all(map(_is_variable, found)):
            return found | {free: point}
        is_certain &= found is None
    if is_certain:
        return None
    raise TooHardError


def _points(free: Term, expressions: list[Term], is_whole: bool) -> Iterator[Term]:
    """One in each stretch over which no expression changes its sign, and each end of one."""
    powers = (each for expression in expressions for each in expression.atoms(sp.Pow) if each.base == free)
    root = math.lcm(*(each.exp.q for each in powers))
    base = sp.Dummy(positive=True) if root > 1 else free
    ends = {sp.S.Zero}
    for part in (part for each in expressions for part in each.xreplace({free: base**root}).as_numer_denom()):
        polynomial = part.as_poly(base)
        if polynomial is None or not (polynomial.domain.is_ZZ or polynomial.domain.is_QQ):
            raise TooHardError
        if polynomial.degree() > HIGHEST_POWER:
            raise TooHardError
        ends |= {each**root for each in polynomial.real_roots() if root == 1 or each >= 0} if part else set()
    near = sorted((Fraction(str(each.evalf(30))), each) for each in ends)
    if is_whole:
        yield from (sp.Integer(math.floor(each) + shift) for each, _ in near for shift in (0, 1, -1))
        return
    marks = [Fraction(each.p, each.q) if each.is_Rational else close for close, each in near]
    lowest = [None] if root == 1 else []
    yield from (sp.Rational(Range(*pair, True, True).roundest()) for pair in pairwise([*lowest, *marks, None]))
    yield from (each for _, each in near)
