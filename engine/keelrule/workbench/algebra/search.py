"""Whether a condition can hold, and for which values."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import field
from functools import lru_cache
from itertools import permutations
from typing import Literal

import sympy as sp

from keelrule.value_types import value_type
from keelrule.workbench.algebra import inequalities
from keelrule.workbench.algebra.inequalities import Inequality, Values
from keelrule.workbench.algebra.linear import TooHardError
from keelrule.workbench.algebra.logic import Claim, Condition, Junction, claims, condition_of, given, joined
from keelrule.workbench.algebra.unknowns import Term, Unknowns

MOST_STEPS = 2**10
STEPS_TO_SOLVE = 24  # finding values costs about this many splits
MOST_DOUBTFUL = 8

Choices = dict[Term, bool]  # the truth given to some tests and yes-or-no unknowns


@value_type
class SearchOutcome:
    """`unsure` may come with values: they meet the condition, but it is not shown that one ship can have them all."""

    holds: Literal["never", "sometimes", "unsure"]
    values: Values = field(default_factory=dict)
    telling: tuple[Term, ...] = ()  # the unknowns that are enough to describe the case


def search_for(term: Term, unknowns: Unknowns, trusted: Collection[Term] = ()) -> SearchOutcome:
    return search(condition_of(term), unknowns, trusted)


def search(
    condition: Condition, unknowns: Unknowns, trusted: Collection[Term] = (), is_brief: bool = False
) -> SearchOutcome:
    """`trusted` are unknowns to be taken as free. A brief search is content with the first values that it finds."""
    run = _Search(unknowns, trusted, MOST_STEPS // 8 if is_brief else MOST_STEPS)
    doubtful: list[SearchOutcome] = []
    try:
        for answer in run.answers(condition, {}, frozenset(), ()):
            if answer.holds == "sometimes":
                return answer
            doubtful.append(answer)
            if len(doubtful) > MOST_DOUBTFUL or (is_brief and answer.values):
                break
    except (TooHardError, RecursionError):
        doubtful.append(SearchOutcome("unsure"))
    return next((each for each in doubtful if each.values), doubtful[0]) if doubtful else SearchOutcome("never")


class _Search:
    """Splits on one test at a time. Meanings are opened a level at a time, so most proofs never need them."""

    def __init__(self, unknowns: Unknowns, trusted: Collection[Term], most_steps: int) -> None:
        self.unknowns = unknowns
        self.trusted = trusted
        self.steps_left = most_steps

    def answers(
        self, condition: Condition, made: Choices, opened: frozenset[Term], telling: tuple[Term, ...]
    ) -> Iterator[SearchOutcome]:
        condition = given(condition, made)
        for full in self._ways(condition, made, {}):
            choices = self._fewest(condition, full, made)
            met = self.unknowns.within(choices)
            closed = [each for each in met if each not in opened]
            told = telling or (self._telling(met, opened) if self._are_independent(closed) else ())
            if waiting := [each for each in closed if self.unknowns.of[each].meaning is not None]:
                waiting = [each for each in waiting if self._is_transparent(each)] or waiting
                meanings = joined(True, [condition_of(self.unknowns.of[each].meaning) for each in waiting])
                yield from self.answers(meanings, choices, opened.union(waiting), told)
            elif (values := self._values(choices)) is not None:
                is_sure = bool(values and told) or not met
                yield SearchOutcome("sometimes" if is_sure else "unsure", values, told or self._telling(met, opened))

    def _is_transparent(self, symbol: Term) -> bool:
        """Whether its meaning brings in nothing that cannot be looked into. The others seldom help a proof."""
        meaning = claims(condition_of(self.unknowns.of[symbol].meaning))
        inner = self.unknowns.within(each.symbol for each in meaning)
        return all(self._is_free(each) or self.unknowns.of[each].meaning is not None for each in inner)

    def _values(self, choices: Choices) -> Values | None:
        """None if there are none, and empty if that cannot be told."""
        values = {each: sp.true if truth else sp.false for each, truth in choices.items() if each in self.unknowns.of}
        is_decided = True
        self.steps_left -= STEPS_TO_SOLVE
        for system in self._systems(choices, choices):
            try:
                if (found := inequalities.solve(system, self._is_whole)) is None:
                    return None
                values |= found
            except TooHardError:
                is_decided = False
        return values if is_decided else {}

    def _ways(self, condition: Condition, choices: Choices, latest: Choices) -> Iterator[Choices]:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise TooHardError
        if condition is False or not all(map(self._may_hold, self._systems(choices, latest))):
            return
        if condition is True:
            yield choices
            return
        parts = condition.parts if isinstance(condition, Junction) and condition.is_all else (condition,)
        forced = dict(each for each in parts if isinstance(each, Claim))
        for more in [forced] if forced else self._split(condition):
            yield from self._ways(given(condition, more), choices | more, more)

    def _split(self, condition: Condition) -> list[Choices]:
        symbol, truth = min(dict.fromkeys(claims(condition)), key=self._reluctance)
        return [{symbol: truth}, {symbol: not truth}]

    def _reluctance(self, claim: Claim) -> int:
        """A fact that is given is the plainest way to any value, and what is not looked into is the last resort."""
        unknown = self.unknowns.of.get(claim.symbol)
        if unknown and unknown.node.op == "fact given" and claim.truth:
            return 0
        return 1 + (not all(map(self._is_free, self.unknowns.within([claim.symbol]))))

    def _fewest(self, condition: Condition, choices: Choices, made: Choices) -> Choices:
        """Without those that the condition turns out not to need."""
        kept = dict(choices)
        for symbol in reversed([each for each in choices if each not in made]):
            fewer = {each: truth for each, truth in kept.items() if each is not symbol}
            kept = fewer if given(condition, fewer) is True else kept
        return kept

    def _systems(self, choices: Choices, latest: Choices) -> Iterator[list[Inequality]]:
        """The inequalities that bear on the latest choices, in groups that share no unknown."""
        unknowns, met = self.unknowns, self.unknowns.within(choices)
        always = [limit for each in met for limit in unknowns.of[each].limits]
        always += [test for pair, test in unknowns.orders if pair.issubset(met)]
        held = [*choices.items(), *(claim for each in always for claim in claims(condition_of(each)))]
        left = {Claim(*each) for each in held if each[0] in unknowns.tests}
        for test in (each for each in latest if Claim(each, latest[each]) in left):
            reached, group = set(unknowns.mentions[test]), []
            while joining := [each for each in left if not reached.isdisjoint(unknowns.mentions[each.symbol])]:
                group += joining
                left.difference_update(joining)
                reached.update(symbol for each in joining for symbol in unknowns.mentions[each.symbol])
            group.sort(key=lambda each: (each.symbol.name, each.truth))
            yield [_inequality(unknowns.tests[symbol], truth) for symbol, truth in group]

    def _may_hold(self, system: list[Inequality]) -> bool:
        known, key = self.unknowns.tried, tuple(system)
        if key not in known:
            known[key] = inequalities.may_hold(system, self._is_whole)
        return known[key]

    def _is_whole(self, symbol: Term) -> bool:
        return symbol in self.unknowns.of and self.unknowns.of[symbol].is_whole

    def _is_free(self, symbol: Term) -> bool:
        return self.unknowns.of[symbol].is_free or symbol in self.trusted

    def _are_independent(self, symbols: list[Term]) -> bool:
        """Whether each can take its value whatever the others take."""
        of = self.unknowns.of
        return not any(of[a].roots & of[b].roots for a, b in permutations(symbols, 2) if not self._is_free(a))

    def _telling(self, met: list[Term], opened: frozenset[Term]) -> tuple[Term, ...]:
        """What has been opened is told by its parts, unless it is an amount with a name."""
        of = self.unknowns.of
        return tuple(s for s in met if s not in opened or (of[s].is_named and of[s].node.type.kind != "truth"))


@lru_cache(maxsize=2**12)
def _inequality(expression: Term, truth: bool) -> Inequality:
    return Inequality(expression if truth else -expression, not truth)
