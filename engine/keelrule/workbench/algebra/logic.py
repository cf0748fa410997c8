"""Conditions as plain nested tuples. A search rewrites them thousands of times, which SymPy's own are too slow for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

import sympy as sp

from keelrule.workbench.algebra.unknowns import Term


class Claim(NamedTuple):
    """That a test, or a yes-or-no unknown, has this truth."""

    symbol: Term
    truth: bool


class Junction(NamedTuple):
    is_all: bool  # or else any
    parts: tuple[Claim | Junction, ...]
    symbols: frozenset[Term]  # of every claim within


Condition = bool | Claim | Junction


@lru_cache(maxsize=2**12)
def condition_of(term: Term, truth: bool = True) -> Condition:
    """With every negation moved inwards."""
    if term is sp.true or term is sp.false:
        return bool(term) == truth
    if term.is_Symbol:
        return Claim(term, truth)
    if isinstance(term, sp.Not):
        return condition_of(term.args[0], not truth)
    if isinstance(term, sp.Equivalent):
        one, other = term.args
        ways = [joined(True, [condition_of(one, each), condition_of(other, each == truth)]) for each in (True, False)]
        return joined(False, ways)
    assert isinstance(term, sp.And | sp.Or), term
    return joined(isinstance(term, sp.And) == truth, [condition_of(each, truth) for each in term.args])


def joined(is_all: bool, parts: list[Condition]) -> Condition:
    kept: list[Claim | Junction] = []
    for part in parts:
        if isinstance(part, bool):
            if part != is_all:
                return part
        else:
            kept += part.parts if isinstance(part, Junction) and part.is_all == is_all else [part]
    if len(kept) < 2:
        return kept[0] if kept else is_all
    symbols = frozenset().union(*[(each.symbol,) if isinstance(each, Claim) else each.symbols for each in kept])
    return Junction(is_all, tuple(kept), symbols)


def given(condition: Condition, truths: Mapping[Term, bool]) -> Condition:
    """What is left of it."""
    settled = frozenset(truths)

    def rest(part: Condition) -> Condition:
        if isinstance(part, Claim):
            return truths[part.symbol] == part.truth if part.symbol in settled else part
        if isinstance(part, bool) or settled.isdisjoint(part.symbols):
            return part
        left = []
        for each in map(rest, part.parts):
            if each is (not part.is_all):
                return each
            left.append(each)
        return joined(part.is_all, left)

    return rest(condition)


def claims(condition: Condition) -> Iterator[Claim]:
    if isinstance(condition, Junction):
        yield from (each for part in condition.parts for each in claims(part))
    elif isinstance(condition, Claim):
        yield condition
