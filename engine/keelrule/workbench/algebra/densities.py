"""Integrating piecewise polynomial densities exactly, to the probability that a damage keeps to one side of a plane."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import sympy as sp

from keelrule.language.nodes import NUMBER, Node
from keelrule.language.operations import cases_of
from keelrule.value_types import value_type
from keelrule.workbench.algebra.checked import argument
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term

X = sp.Symbol("x")


class NotPiecewiseError(Exception):
    """A function is not made of polynomials in its one argument."""


@value_type
class Piecewise:
    """One polynomial below the first cut, one between each two, and one above the last."""

    cuts: list[Term]
    pieces: list[Term]

    def piece(self, at: Term) -> Term:
        return self.pieces[sum(bool(cut < at) for cut in self.cuts)]

    def __call__(self, at: Term) -> Term:
        return self.piece(at).eval(at)

    def cumulative(self) -> Piecewise:
        """Of a function that is 0 below the first cut."""
        pieces = [self.pieces[0]]
        for cut, piece in zip(self.cuts, self.pieces[1:], strict=True):
            primitive = piece.integrate()
            pieces.append(primitive + (pieces[-1].eval(cut) - primitive.eval(cut)))
        return Piecewise(self.cuts, pieces)

    def mirrored(self) -> Piecewise:
        opposite = _polynomial(-X)
        return Piecewise([-each for each in self.cuts[::-1]], [each.compose(opposite) for each in self.pieces[::-1]])


def wholly_below(location: Piecewise, extent: Piecewise) -> Probability:
    return Probability(location.cumulative(), extent, 1)


def wholly_above(location: Piecewise, extent: Piecewise) -> Probability:
    return Probability(location.mirrored().cumulative(), extent, -1)


@value_type
class Probability:
    """The integral, over every extent e, of its density times the chance that the centre lies e/2 short of a plane."""

    centre_below: Piecewise
    extent: Piecewise
    direction: int

    def __call__(self, plane: Term) -> Term:
        plane, ends = plane * self.direction, self.extent.cuts
        crossings = (2 * (plane - cut) for cut in self.centre_below.cuts)
        centre, total = sp.Poly.from_list([-sp.S.Half, plane], X, domain=sp.QQ), sp.S.Zero
        for low, high in pairwise(sorted({*ends, *(each for each in crossings if ends[0] < each < ends[-1])})):
            middle = (low + high) / 2
            integrand = self.extent.piece(middle) * self.centre_below.piece(plane - middle / 2).compose(centre)
            primitive = integrand.integrate()
            total += primitive.eval(high) - primitive.eval(low)
        return total


def piecewise(body: Node, translator: Translator) -> Piecewise:
    """Of a function's body, as checked with one plain number for its argument."""
    unknowns, variable = translator.unknowns, translator.term(argument(0, NUMBER))

    def polynomial(term: Term) -> Term:
        if not term.free_symbols <= {variable}:
            raise NotPiecewiseError
        return _polynomial(term.xreplace({variable: X}))

    def holds(condition: Term, at: Term) -> bool:
        condition = unknowns.spelt_out(condition)
        truths = {each: bool(polynomial(unknowns.tests[each]).eval(at) <= 0) for each in condition.free_symbols}
        return bool(condition.xreplace({each: sp.true if truth else sp.false for each, truth in truths.items()}))

    def cuts_of(node: Node) -> Iterator[Term]:
        node = node.meant
        if node.op == "cases":
            tests = {each for when in translator.conditions(node) for each in unknowns.spelt_out(when).free_symbols}
            if not tests <= unknowns.tests.keys():
                raise NotPiecewiseError
            yield from (root for each in tests for root in _roots(polynomial(unknowns.tests[each])))
            yield from (cut for each in cases_of(node.args).results for cut in cuts_of(each))

    def piece(node: Node, at: Term) -> Term:
        node = node.meant
        if node.op != "cases":
            return polynomial(translator.term(node))
        pairs = zip(translator.conditions(node), cases_of(node.args).results, strict=True)
        if len(taken := [then for when, then in pairs if holds(when, at)]) != 1:
            raise NotPiecewiseError
        return piece(taken[0], at)

    cuts = sorted(set(cuts_of(body))) or [sp.S.Zero]
    inside = [cuts[0] - 1, *((low + high) / 2 for low, high in pairwise(cuts)), cuts[-1] + 1]
    return Piecewise(cuts, [piece(body, at) for at in inside])


def _polynomial(term: Term) -> Term:
    try:
        return sp.Poly(term, X, domain=sp.QQ)
    except (sp.PolynomialError, sp.CoercionFailed):
        raise NotPiecewiseError from None


def _roots(polynomial: Term) -> list[Term]:
    if polynomial.degree() != 1:
        raise NotPiecewiseError
    slope, offset = polynomial.all_coeffs()
    return [-offset / slope]
