"""How the provisions and readings of paired clauses differ."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from keelrule.language.syntax import Expr
from keelrule.rulebook.model import Clause, Edition, Reading
from keelrule.rulebook.provisions import Provision, above, defining, handed_down, provisions
from keelrule.value_types import value_type
from keelrule.workbench.editions.equivalence import CHANGED, Likeness, same_formula
from keelrule.workbench.editions.pairing import Pairs, take_pairs

# These hold for the whole regulation, whichever clause states them.
_FREE_TO_MOVE = ("define", "applies_when")
# Within each group all must hold, so only their sum counts.
_JOINT = (("only_when", "except_when"), ("require",))


@value_type
class Difference:
    """One side is None where that edition has no such provision."""

    old: Provision | None
    new: Provision | None
    likeness: Likeness = CHANGED  # until `rewording.sifted` has done the algebra

    @property
    def either(self) -> Provision:
        found = self.new or self.old
        assert found
        return found


@value_type
class Move:
    old: Provision
    new: Provision
    is_changed: bool


@value_type
class ReadingChange:
    old: Reading | None
    new: Reading | None


def free_provisions(old: Edition, new: Edition, pairs: Pairs) -> tuple[list[Difference], list[Move]]:
    """Definitions are matched by name and conditions of scope by content, wherever they stand."""
    left, right = (
        [each for clause in edition.clauses.values() for each in provisions(clause) if each.role in _FREE_TO_MOVE]
        for edition in (old, new)
    )

    def is_like(one: Provision, other: Provision) -> bool:
        return (one.role, one.name) == (other.role, other.name)

    def stays(one: Provision, other: Provision) -> bool:
        return is_like(one, other) and pairs.get(one.clause) is other.clause

    matched = take_pairs(left, right, lambda one, other: stays(one, other) and same_formula(one, other))
    matched += take_pairs(left, right, lambda one, other: is_like(one, other) and same_formula(one, other))
    matched += take_pairs(left, right, stays) + take_pairs(left, right, is_like)
    # A name may also have gone to, or come from, a file that the edition uses.
    matched += [(one, other) for one in left if (other := _used(one.name, new))]
    matched += [(one, other) for other in right if (one := _used(other.name, old))]
    differences = [Difference(one, other) for one, other in matched if not same_formula(one, other)]
    differences += [Difference(one, None) for one in left if not _used(one.name, new)]
    differences += [Difference(None, other) for other in right if not _used(other.name, old)]
    moves = [Move(one, other, not same_formula(one, other)) for one, other in matched if not stays(one, other)]
    return differences, moves


def _used(name: str, edition: Edition) -> Provision | None:
    found = edition.scope.find(name)
    return defining(found[0]) if found else None


def fixed_provisions(old: Clause | None, new: Clause | None, pairs: Pairs) -> list[Difference]:
    """Guards, requirements, attestation and routes, which belong to their clause."""
    left, right = (
        [each for each in provisions(clause) if each.role not in _FREE_TO_MOVE] if clause else []
        for clause in (old, new)
    )
    if old and new:
        # Under a new number it may stand below other clauses, and so under other guards.
        kept = [each for each in above(old) if pairs.get(each) in above(new)]
        left += [each for top in above(old) if top not in kept for each in handed_down(top)]
        right += [each for top in above(new) if top not in map(pairs.get, kept) for each in handed_down(top)]
    for roles in _JOINT:
        sums = [_sum([each for each in side if each.role in roles]) for side in (left, right)]
        if sums[0] and sums[1] and same_formula(sums[0], sums[1]):
            left, right = ([each for each in side if each.role not in roles] for side in (left, right))

    def is_same(one: Provision, other: Provision) -> bool:
        same_routes = set(map(pairs.get, one.clauses)) == set(other.clauses)
        return (one.role, one.word) == (other.role, other.word) and same_routes and same_formula(one, other)

    take_pairs(left, right, is_same)
    changed = [Difference(*pair) for pair in take_pairs(left, right, lambda one, other: one.role == other.role)]
    return [*changed, *(Difference(one, None) for one in left), *(Difference(None, other) for other in right)]


def _sum(conditions: Sequence[Provision]) -> Provision | None:
    tests = tuple(
        Expr("not", (each.formula,), None, each.formula.span) if each.role == "except_when" else each.formula
        for each in conditions
        if each.formula
    )
    return replace(conditions[0], formula=Expr("and", tests, None, tests[0].span)) if tests else None


def reading_changes(old: Sequence[Reading], new: Sequence[Reading]) -> list[ReadingChange]:
    left, right = list(old), list(new)
    take_pairs(left, right, lambda one, other: _content(one) == _content(other))
    changed = [ReadingChange(*pair) for pair in take_pairs(left, right, lambda one, other: one.name == other.name)]
    return [*changed, *(ReadingChange(one, None) for one in left), *(ReadingChange(None, other) for other in right)]


def _content(reading: Reading) -> object:
    prose = [text.split() for text in (reading.prints, reading.applied, reading.why)]
    return reading.status, reading.language, reading.shown_from, prose
