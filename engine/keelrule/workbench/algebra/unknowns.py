"""The symbols of one problem: what each stands for, and what is known of it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from keelrule.language.nodes import Node

Term = Any  # a SymPy expression or Boolean; SymPy has no type annotations
Root = tuple[str, str]  # a collection and one of its keys


@dataclass(eq=False)
class Unknown:
    node: Node  # that it stands for
    label: str  # as the author writes it
    roots: frozenset[Root]  # the keys of the ship file that it rests on
    is_free: bool  # it takes any value within its limits, whatever the other free ones take
    is_whole: bool = False
    limits: list[Term] = field(default_factory=list)  # tests that always hold
    meaning: Term | None = None  # what ties it to other unknowns, if that can be said

    @property
    def is_named(self) -> bool:
        return self.label.replace(".", "_").isidentifier()


class Unknowns:
    """Every comparison becomes a Boolean symbol, a test, that says of some expression that it is at most 0."""

    def __init__(self) -> None:
        self.of: dict[Term, Unknown] = {}
        self.tests: dict[Term, Term] = {}  # to their expressions
        self.mentions: dict[Term, set[Term]] = {}  # the unknowns of each test, and each unknown itself
        self.tried: dict[Hashable, bool] = {}  # whether a set of inequalities may hold
        self.orders: list[tuple[set[Term], Term]] = []  # tests that always hold between two unknowns
        self.named: dict[Term, Term] = {}  # the conditions that named ones stand for
        self._symbols: dict[Hashable, Term] = {}
        self._tests: dict[Term, Term] = {}

    def find(self, key: Hashable) -> Term | None:
        return self._symbols.get(key)

    def add(self, key: Hashable, unknown: Unknown, **signs: bool) -> Term:
        symbol = self._symbols[key] = self._fresh(**signs)
        self.of[symbol], self.mentions[symbol] = unknown, {symbol}
        return symbol

    def _fresh(self, **signs: bool) -> Term:
        # Names in order of first use keep every search, and so every message, the same from run to run.
        return sp.Symbol(f"s{len(self.of) + len(self.tests):06}", **signs)

    def at_most(self, left: Term, right: Term) -> Term:
        written = sp.S.Zero + left - right
        if written not in self._tests:
            opposite = self.tests.get(self._tests.get(-written))
            plain = plainest(written) if opposite is None else -opposite
            if plain.is_number:
                self._tests[written] = sp.true if plain.is_nonpositive else sp.false
            else:
                self._tests[written] = self._test(plain)
        return self._tests[written]

    def _test(self, plain: Term) -> Term:
        if plain not in self._tests:
            test = self._tests[plain] = self._fresh()
            self.tests[test], self.mentions[test] = plain, plain.free_symbols
        return self._tests[plain]

    def equal(self, left: Term, right: Term) -> Term:
        return self.at_most(left, right) & self.at_most(right, left)

    def signs(self, term: Term) -> list[Term]:
        """For each amount in the term, the test that it is at most 0. Examples read best where these fail."""
        amounts = (each for each in self.within(term.free_symbols) if self.of[each].node.type.kind == "number")
        return [self.at_most(each, 0) for each in amounts]

    def within(self, symbols: Iterable[Term]) -> list[Term]:
        """The unknowns among these, and those that the tests among them mention."""
        return ordered({each for symbol in symbols for each in self.mentions[symbol]})

    def spelt_out(self, condition: Term) -> Term:
        """With each named condition replaced by what it stands for."""
        named = {each: self.spelt_out(self.named[each]) for each in condition.free_symbols if each in self.named}
        return condition.xreplace(named)


def ordered(symbols: Iterable[Term]) -> list[Term]:
    return sorted(symbols, key=lambda symbol: symbol.name)


def plainest(expression: Term) -> Term:
    """Of the same sign everywhere. Positive divisors and factors go, which makes most ratios linear."""
    if _is_linear(expression):
        return expression.primitive()[1] if expression.is_Add else expression.as_content_primitive()[1]
    above, below = expression.as_numer_denom()
    expanded = sp.expand(above if below.is_positive else expression)
    if expanded.is_Add and not _is_linear(expanded):
        factors = sp.Mul.make_args(sp.factor_terms(expanded))
        expanded = sp.expand(sp.Mul(*(each for each in factors if not each.is_positive)))
    return expanded.as_content_primitive()[1].expand()


def _is_linear(expression: Term) -> bool:
    return all(term.is_Symbol or term.is_Rational for term in expression.as_coefficients_dict())
