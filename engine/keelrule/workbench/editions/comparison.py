"""Two editions, clause by clause. They may come from two rulebooks."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, get_args

from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.provisions import Role, provisions
from keelrule.workbench.editions.borrowing import borrowed
from keelrule.workbench.editions.differences import (
    Difference,
    Move,
    ReadingChange,
    fixed_provisions,
    free_provisions,
    reading_changes,
)
from keelrule.workbench.editions.pairing import Pairs, pair_clauses

Fate = Literal["changed", "added", "removed", "renumbered", "unchanged"]
FATES: tuple[Fate, ...] = get_args(Fate)


@dataclass(eq=False)
class ClauseChange:
    """What became of one clause."""

    old: Clause | None
    new: Clause | None
    differences: list[Difference] = field(default_factory=list)
    reworded: list[Difference] = field(default_factory=list)  # written otherwise, and proved to say the same

    @property
    def fate(self) -> Fate:
        if not (self.old and self.new):
            return "added" if self.new else "removed"
        if self.differences:
            return "changed"
        return "unchanged" if self.old.number == self.new.number else "renumbered"

    @property
    def either(self) -> Clause:
        found = self.new or self.old
        assert found
        return found

    @property
    def readings(self) -> list[ReadingChange]:
        return reading_changes(self.old.readings if self.old else [], self.new.readings if self.new else [])

    @property
    def notes(self) -> tuple[list[str], list[str]] | None:
        """The passages of guidance that each side cites, if a clause that stays cites others now."""
        if not (self.old and self.new):
            return None
        old, new = ([note.text for note in clause.notes] for clause in (self.old, self.new))
        return None if set(old) == set(new) else (old, new)


@dataclass(eq=False)
class Comparison:
    old: Edition
    new: Edition
    clauses: list[ClauseChange]
    moves: list[Move]
    # Of other regulations, cut down to the differences that these editions rest on.
    borrowed: list[Comparison] = field(default_factory=list)

    def having(self, fate: Fate) -> list[ClauseChange]:
        return [each for each in self.clauses if each.fate == fate]

    @property
    def caveats(self) -> list[ReadingChange]:
        return reading_changes(self.old.readings, self.new.readings)

    @property
    def applies_with(self) -> tuple[str, str] | None:
        """The regulation whose scope each side shares, if it is not the same one."""
        old, new = (each.applies_with.text if each.applies_with else "" for each in (self.old, self.new))
        return None if old == new else (old, new)


def compare(old: Edition, new: Edition) -> Comparison:
    found = _own_clauses(old, new)
    before, after = borrowed(old), borrowed(new)
    wanted = {*before, *after}
    sources = {each.clause.edition.regulation: each.clause.edition for each in before}
    for source in dict.fromkeys(each.clause.edition for each in after):
        earlier = sources.get(source.regulation, source)
        if earlier is not source:
            other = _own_clauses(earlier, source)
            for change in other.clauses:
                change.differences = [each for each in change.differences if {each.old, each.new} & wanted]
            if changes := [each for each in other.clauses if each.differences]:
                found.borrowed.append(Comparison(earlier, source, changes, []))
    return found


def _own_clauses(old: Edition, new: Edition) -> Comparison:
    pairs = pair_clauses(old, new)
    changes = _in_order(old, new, pairs)
    free, moves = free_provisions(old, new, pairs)
    for change in changes:
        change.differences = [each for each in free if _stands_in(each, change, new)]
        change.differences += fixed_provisions(change.old, change.new, pairs)
        change.differences.sort(key=_place)
    return Comparison(old, new, changes, moves)


def _in_order(old: Edition, new: Edition, pairs: Pairs) -> list[ClauseChange]:
    """As the new edition has them, and then those that it lacks."""
    earlier = {after: before for before, after in pairs.items()}
    kept = [ClauseChange(earlier.get(clause), clause) for clause in new.clauses.values()]
    return [*kept, *(ClauseChange(clause, None) for clause in old.clauses.values() if clause not in pairs)]


def _stands_in(difference: Difference, change: ClauseChange, new: Edition) -> bool:
    """A provision that has moved as well as changed is listed where the new edition has it, if it has it."""
    if difference.new and difference.new.clause.edition is new:
        return difference.new.clause is change.new
    return difference.old is not None and difference.old.clause is change.old


def _place(difference: Difference) -> tuple[int, int]:
    provision = difference.either
    defined = [each.definition for each in provisions(provision.clause)]
    among_definitions = defined.index(provision.definition) if provision.definition else 0
    return get_args(Role).index(provision.role), among_definitions
