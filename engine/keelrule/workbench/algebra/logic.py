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
    return is_all if not kept else kept[0] if len(kept) == 1 else Junction(is_all, tuple(kept))


def given(condition: Condition, truths: Mapping[Term, bool]) -> Condition:
    """What is left of it."""
    if isinstance(condition, Junction):
        return joined(condition.is_all, [given(each, truths) for each in condition.parts])
    if isinstance(condition, Claim) and condition.symbol in truths:
        return truths[condition.symbol] == condition.truth
    return condition


def claims(condition: Condition) -> Iterator[Claim]:
    if isinstance(condition, Junction):
        yield from (each for part in condition.parts for each in claims(part))
    elif isinstance(condition, Claim):
        yield condition
