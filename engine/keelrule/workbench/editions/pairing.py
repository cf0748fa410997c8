"""Which clause of one edition is which of another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.provisions import provisions
from keelrule.workbench.editions.equivalence import same_formula

Item = TypeVar("Item")

Pairs = dict[Clause, Clause]  # old to new


def take_pairs(old: list[Item], new: list[Item], match: Callable[[Item, Item], bool]) -> list[tuple[Item, Item]]:
    """The items that match, first with first. They are taken out of both lists."""
    found = []
    for one in list(old):
        if (other := next((each for each in new if match(one, each)), None)) is not None:
            old.remove(one)
            new.remove(other)
            found.append((one, other))
    return found


def pair_clauses(old: Edition, new: Edition) -> Pairs:
    said = {clause: provisions(clause) for edition in (old, new) for clause in edition.clauses.values()}

    def says_the_same(one: Clause, other: Clause) -> bool:
        return len(said[one]) == len(said[other]) and all(
            any((a.role, a.name, a.word) == (b.role, b.name, b.word) and same_formula(a, b) for b in said[other])
            for a in said[one]
        )

    def is_twin(one: Clause, other: Clause) -> bool:
        """Two notes, or two bare attestations, read alike here whatever they are about."""
        return any(each.formula for each in said[one]) and says_the_same(one, other)

    def is_kin(one: Clause, other: Clause) -> bool:
        return one.identity == other.identity

    def is_restated(one: Clause, other: Clause) -> bool:
        return one.number == other.number and says_the_same(one, other)

    def has_the_number(one: Clause, other: Clause) -> bool:
        return one.number == other.number

    tests: Sequence[Callable[[Clause, Clause], bool]]
    if old.ancestry()[-1] is new.ancestry()[-1]:
        # The amendments say which is which. What they delete and add is one clause only if it reads the same.
        tests = (is_kin, is_restated, is_twin)
    else:
        # Texts written apart, or two rulebooks: a clause may have been given another's number by hand.
        tests = (lambda a, b: is_kin(a, b) and is_twin(a, b), lambda a, b: has_the_number(a, b) and is_twin(a, b))
        tests = (*tests, is_twin, is_kin, has_the_number)
    left, right = list(old.clauses.values()), list(new.clauses.values())
    return dict(pair for test in tests for pair in take_pairs(left, right, test))
