"""Which ships get another answer under other rules, or on another day. Columns find them; only they are read out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.findings.applicability import Question, rulings
from keelrule.findings.blocks import readable_ships, split
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict, Verdicts
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Edition
from keelrule.ships.fleet import Mask, Ships
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type
from keelrule.workbench.editions.pairing import pair_clauses

ClausePair = tuple[Clause | None, Clause | None]  # None where an edition lacks the clause


@value_type
class Side:
    """The law before or after, and the fleet as that rulebook reads it."""

    question: Question
    ships: Ships


@value_type
class ClauseImpact:
    old: Clause | None
    new: Clause | None
    old_verdict: Verdict
    new_verdict: Verdict


@value_type
class RegulationImpact:
    """In what one regulation says of one ship. A side is None where the ship's result has no such entry."""

    regulation: str
    is_national: bool
    old: Finding | None
    new: Finding | None
    clauses: list[ClauseImpact]


@value_type
class ShipImpact:
    row: int  # in the whole fleet
    name: str
    old_verdict: Verdict
    new_verdict: Verdict
    changes: list[RegulationImpact]


@dataclass
class Impact:
    old: Side
    new: Side
    _pairs: dict[tuple[Edition | None, Edition | None], list[ClausePair]] = field(default_factory=dict)
    _untouched: dict[tuple[Edition, Edition], bool] = field(default_factory=dict)

    @property
    def readable(self) -> Mask:
        return readable_ships(self.old.ships) & readable_ships(self.new.ships)

    def affected(self) -> Iterator[ShipImpact]:
        """In the fleet's order."""
        readable = self.readable
        for start, run in split(self.old.ships):
            stop = start + len(run)
            before, after = (
                list(rulings(side.question, Evaluation(ships, side.question.as_of), readable[start:stop]))
                for side, ships in ((self.old, run), (self.new, self.new.ships.block(start, stop)))
            )
            changes, verdicts = self._compare(before, after, readable[start:stop])
            for ship in sorted(changes):
                old, new = map(Verdict, verdicts[:, ship])
                yield ShipImpact(start + ship, run.name(SHIPS, ship), old, new, changes[ship])

    def _compare(
        self, before: list[Ruling], after: list[Ruling], readable: Mask
    ) -> tuple[dict[int, list[RegulationImpact]], Verdicts]:
        """The changes by ship, and the old and new verdict of each ship that has any."""
        changes: dict[int, list[RegulationImpact]] = {}
        verdicts = np.full((2, len(readable)), Verdict.NOT_APPLICABLE, np.int8)
        untouched = []
        for old, new, ships in _counterparts(before, after, readable):
            if new and self._is_untouched(_edition(old), new.edition):
                untouched.append((new, ships))
                continue
            for ship, change in self._changes(old, new, ships):
                changes.setdefault(ship, []).append(change)
            for row, side in zip(verdicts, (old, new), strict=True):
                if side:
                    np.minimum(row, side.verdicts, out=row, where=ships)
        # What the change leaves alone is audited once, and only to give the affected ships their verdicts.
        is_affected = np.isin(np.arange(len(readable)), list(changes))
        for ruling, ships in untouched if changes else ():
            np.minimum(verdicts, replace(ruling, concerns=ships & is_affected).verdicts, out=verdicts)
        return changes, verdicts

    def _is_untouched(self, old: Edition | None, new: Edition | None) -> bool:
        """Whether the two are one edition, whose every verdict is the very same calculation."""
        if not (old and new) or old.id != new.id or self.old.ships.schema != self.new.ships.schema:
            return False
        if (old, new) not in self._untouched:
            pairs = self._clause_pairs(old, new)
            before, after = _truths(old, [each for each, _ in pairs]), _truths(new, [each for _, each in pairs])
            is_same = [each and each.key for each in before] == [each and each.key for each in after]
            asks_the_day = (node.op == "as of" for truth in filter(None, after) for node in truth.descendants())
            is_same_day = self.old.question.as_of == self.new.question.as_of
            self._untouched[old, new] = is_same and (is_same_day or not any(asks_the_day))
        return self._untouched[old, new]

    def _changes(self, old: Ruling | None, new: Ruling | None, ships: Mask) -> Iterator[tuple[int, RegulationImpact]]:
        either = new or old
        assert either
        pairs = self._clause_pairs(_edition(old), _edition(new))
        before = _clause_verdicts(old, [each for each, _ in pairs], len(ships))
        after = _clause_verdicts(new, [each for _, each in pairs], len(ships))
        flipped = before != after
        for side in (old, new):
            if side and not side.edition:
                # Where a text that is not held may bind a ship, no clause is known to come or go.
                flipped &= ~side.applies.high
        differs = flipped.any(axis=0) | _differs(old, new)
        for ship in np.flatnonzero(ships & differs).tolist():
            clauses = [
                ClauseImpact(*pairs[at], Verdict(before[at, ship]), Verdict(after[at, ship]))
                for at in np.flatnonzero(flipped[:, ship])
            ]
            was, now = (Finding(each, ship, is_audited=True) if each else None for each in (old, new))
            yield ship, RegulationImpact(either.regulation, either.is_national, was, now, clauses)

    def _clause_pairs(self, old: Edition | None, new: Edition | None) -> list[ClausePair]:
        """In the new edition's order, then those that it has dropped."""
        if (old, new) not in self._pairs:
            before, after = (list(each.clauses.values()) if each else [] for each in (old, new))
            paired = pair_clauses(old, new) if old and new and old is not new else {}
            was = {each: each for each in after} if old is new else {now: then for then, now in paired.items()}
            dropped: list[ClausePair] = [(each, None) for each in before if each not in was.values()]
            self._pairs[old, new] = [*((was.get(each), each) for each in after), *dropped]
        return self._pairs[old, new]


def _counterparts(
    before: list[Ruling], after: list[Ruling], readable: Mask
) -> Iterator[tuple[Ruling | None, Ruling | None, Mask]]:
    """Each two rulings that some ships pass between. A flag's ships are spread over its editions."""
    for key in dict.fromkeys((each.regulation, each.is_national) for each in (*after, *before)):
        sides = []
        for side in (before, after):
            entries = [each for each in side if (each.regulation, each.is_national) == key]
            without = readable & ~np.any([each.concerns for each in entries], axis=0)
            sides.append([*((each, each.concerns) for each in entries), (None, without)])
        for (old, were), (new, are) in product(*sides):
            if (old or new) and (were & are).any():
                yield old, new, were & are


def _edition(ruling: Ruling | None) -> Edition | None:
    return ruling.edition if ruling else None


def _differs(old: Ruling | None, new: Ruling | None) -> Mask | bool:
    """In edition, scope or verdict."""
    if not (old and new) or (old.edition and old.edition.id) != (new.edition and new.edition.id):
        return True
    scope = (old.applies.low != new.applies.low) | (old.applies.high != new.applies.high)
    return scope | (old.verdicts != new.verdicts)  # type: ignore[no-any-return]


def _clause_verdicts(ruling: Ruling | None, clauses: list[Clause | None], count: int) -> Verdicts:
    """A row for each clause, with its sub-clauses, as `check` gives them."""
    verdicts = np.full((len(clauses), count), Verdict.NOT_APPLICABLE, np.int8)
    for row, clause in zip(verdicts, clauses, strict=True):
        if ruling and clause and clause.whole:
            row[:] = ruling.verdicts
            if ruling.applies.low.any():
                row[ruling.applies.low] = ruling.audit.verdicts(clause.whole)
    return verdicts


def _truths(edition: Edition, clauses: list[Clause | None]) -> list[Node | None]:
    """All that decides its scope and its verdicts."""
    truths: list[Node | None] = [edition.applies]
    for outcome in (edition.outcome, *(each.whole if each else None for each in clauses)):
        truths += (outcome.binds, outcome.met, outcome.settled) if outcome else [None]
    return truths
