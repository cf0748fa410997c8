"""One edition's answers for a run of ships, as columns. Each is worked out when it is first asked for."""

from __future__ import annotations

from dataclasses import field
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from keelrule.evaluation import inputs
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit
from keelrule.evaluation.intervals import Value
from keelrule.findings.audits import Audit, kept, own_model_of
from keelrule.findings.missing_and_assumed import Assumption, Missing, Support, find_missing, find_support, merged
from keelrule.findings.needs import Needs
from keelrule.findings.reasons import Reason, find_reasons
from keelrule.findings.verdicts import Verdict, Verdicts
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Edition, Outcome, Reading, Shown
from keelrule.rulebook.numbering import number_order
from keelrule.ships.fleet import Mask
from keelrule.value_types import entity

if TYPE_CHECKING:
    from keelrule.findings.own_model import OwnModel

T = TypeVar("T")


@entity
class Ruling:
    regulation: str
    edition: Edition | None  # None where no text is held
    evaluation: Evaluation
    concerns: Mask  # the ships whose results have this entry
    test: Node | None  # of whether it applies; None where that cannot be told
    is_national: bool = False
    is_forced: bool = False
    # Why there is no edition:
    first_held: Edition | None = None  # the day is before every text that is held
    gap: Edition | None = None  # the text is known of, but not held
    candidates: list[Edition] = field(default_factory=list)  # a date leaves the choice among these open

    @cached_property
    def applies(self) -> Value:
        if self.test is None:
            return Value(np.zeros_like(self.concerns), self.concerns)
        applies = self.evaluation.column(self.test).map(lambda column: column & self.concerns)
        if self.model:
            return Value(applies.low, applies.high | self.disputed)
        return applies if self.edition else Value(np.zeros_like(self.concerns), applies.high)

    @cached_property
    def model(self) -> OwnModel | None:
        return own_model_of(self.edition, self.test, self.evaluation) if self.edition and self.test else None

    @property
    def scope_clauses(self) -> list[Clause]:
        return [each for each in self.edition.clauses.values() if each.applies_when] if self.edition else []

    @cached_property
    def disputed(self) -> Mask:
        """The ships that are out of scope by figures which nobody has attested, and in scope by their own model."""
        if not (self.model and self.test):
            return np.zeros_like(self.concerns)
        cleared = self.concerns & ~self.evaluation.column(self.test).high
        return self.model.in_scope(self.test, self.scope_clauses, cleared)

    @cached_property
    def reasons(self) -> list[tuple[Reason, Mask]]:
        return find_reasons(self.evaluation, self.test, self.concerns) if self.test else []

    @cached_property
    def choice_reasons(self) -> list[tuple[Reason, Mask]]:
        return find_reasons(self.evaluation, self.edition.chosen, self.concerns) if self.edition else []

    @cached_property
    def missing(self) -> dict[int, list[Missing]]:
        """What would tell whether it applies."""
        return find_missing(self.evaluation, self.open_roots)

    @cached_property
    def needs(self) -> Needs:
        return Needs(self.evaluation, self.open_roots)

    @property
    def open_roots(self) -> list[Visit]:
        return [*self.roots, *((each.chosen, self.applies.high) for each in self.candidates)]

    @cached_property
    def support(self) -> Support:
        return find_support(self.evaluation, self.roots, self.edition.scope.whole_lists if self.edition else ())

    @property
    def roots(self) -> list[Visit]:
        return [(self.test, self.concerns)] if self.test else []

    @cached_property
    def scope_values(self) -> dict[str, Shown]:
        """The reported values that scope depends on. A ship that is not audited gets these alone."""
        if self.edition is None or self.test is None:
            return {}
        used = {node.origin for node in self.test.descendants() if node.op == "name"}
        return {name: shown for name, shown in self.edition.values.items() if shown.node.origin in used}

    @cached_property
    def audit(self) -> Audit:
        """Of the ships that it surely applies to, so that nothing costly is worked out for the others."""
        assert self.edition
        bound = self.applies.low
        evaluation = (
            self.evaluation if bound.all() else Evaluation(self.evaluation.ships.only(bound), self.evaluation.as_of)
        )
        return Audit(self.edition, evaluation, np.cumsum(bound) - 1)

    @cached_property
    def has_audit(self) -> bool:
        return bool(self.applies.low.any())

    def _by_ship(self, by_row: dict[int, T]) -> dict[int, T]:
        """Of what the audit has by its own rows."""
        ships = np.flatnonzero(self.applies.low).tolist() if by_row else []
        return {ships[row]: found for row, found in by_row.items()}

    def _among_all(self, rows: Mask) -> Mask:
        """Of a mask over the audit's rows."""
        return self.applies.low & rows[self.audit.row_of]  # type: ignore[no-any-return]

    @cached_property
    def verdicts(self) -> Verdicts:
        return self.verdicts_under(self.edition.outcome) if self.edition else self._scope_verdicts

    @cached_property
    def _scope_verdicts(self) -> Verdicts:
        return np.where(self.applies.high, Verdict.UNDETERMINED, Verdict.NOT_APPLICABLE).astype(np.int8)

    @kept
    def verdicts_under(self, outcome: Outcome | None) -> Verdicts:
        """Of the edition or one of its clauses. A clause that requires nothing has no outcome."""
        if outcome is None:
            return np.full(len(self.concerns), Verdict.NOT_APPLICABLE, np.int8)
        verdicts = self._scope_verdicts.copy()
        if self.has_audit:
            verdicts[self.applies.low] = self.audit.verdicts(outcome)
        return verdicts

    @kept
    def missing_under(self, outcome: Outcome) -> dict[int, list[Missing]]:
        """By ship: what would tell its scope, or else its verdict."""
        return self.missing | self._by_ship(self.audit.missing(outcome)) if self.has_audit else self.missing

    @kept
    def may_bind(self, clause: Clause) -> Mask:
        """The ships that are surely in scope, and not exempt from the clause."""
        if not (self.has_audit and clause.guard):
            return self.applies.low  # type: ignore[no-any-return]
        return self._among_all(self.audit.evaluation.column(clause.guard).high)

    @kept
    def not_needed(self, clause: Clause) -> dict[int, list[Missing]]:
        """By ship: facts that are missing, but no value of which would change how the comparisons come out."""
        if not (self.has_audit and clause.tests):
            return {}
        decided = self.may_bind(clause) & (self.verdicts_under(clause.own) != Verdict.UNDETERMINED)
        found = self._by_ship(self.audit.not_needed(clause)) if decided.any() else {}
        return {ship: lacks for ship, lacks in found.items() if decided[ship]}

    @kept
    def disputed_keys(self, clause: Clause) -> dict[int, list[str]]:
        """By ship: the keys by whose given values the clause passes, where the ship's own model fails it."""
        disputes = self.audit.disputes if self.has_audit and clause.tests else None
        if not (disputes and clause.own and clause in disputes.by_clause):
            return {}
        rows = np.flatnonzero(disputes.by_clause[clause]).tolist()
        return self._by_ship({row: disputes.model.keys(row, clause.tests, [clause.own.met]) for row in rows})

    @kept
    def attesting(self, clause: Clause) -> dict[int, list[int]]:
        """By ship, the rows of `attested` that count: of the clause's judgement, or of a given figure.

        That is a figure which the clause or the scope rests on.
        """
        ships, found = self.evaluation.ships, dict[int, list[int]]()
        if not len(ships.tables.get(inputs.ATTESTED, ())):
            return found
        judged = self.may_bind(clause) & bool(clause.attested_by)
        vouched = np.full(len(ships), bool(clause.applies_when and self.model))
        vouched[list(self.disputed_keys(clause))] = True
        for wanted, by_itself in ((judged, False), (vouched & ~judged, True)):
            for row in inputs.attestations(ships, clause, self.evaluation.as_of, by_itself) if wanted.any() else ():
                if wanted[ship := int(ships.tables[inputs.ATTESTED].parent[row])]:
                    found.setdefault(ship, []).append(row)
        return found

    @cached_property
    def calculating_clauses(self) -> list[Clause]:
        """Those whose members are generated, and so may be calculated cases."""
        clauses = self.edition.clauses.values() if self.edition else ()
        return [
            each
            for each in clauses
            if each.members and any(isinstance(axis, GeneratedAxis) for axis in each.members.axes)
        ]

    @cached_property
    def attested_clauses(self) -> list[Clause]:
        """Those for which some ship's attestation counts, or may count for a clause that they say to meet."""
        clauses = self.edition.clauses.values() if self.edition else ()
        return [each for each in clauses if each.met_edition or self.attesting(each)]

    @cached_property
    def attested_days(self) -> Value:
        ships = self.evaluation.ships
        days = inputs.stated(ships, inputs.ATTESTED, "date")
        return days.map(lambda each: np.broadcast_to(each, len(ships.tables[inputs.ATTESTED])))

    @kept
    def assumptions(self, is_audited: bool) -> dict[int, list[Assumption]]:
        """By ship."""
        of_scope = self.support.assumptions
        own = self._by_ship(self.audit.support().assumptions) if is_audited and self.has_audit else {}
        return of_scope | {ship: merged([of_scope.get(ship, []), made]) for ship, made in own.items()}

    @kept
    def readings(self, is_audited: bool) -> list[tuple[Clause | None, Reading, Mask]]:
        """Those of the edition, and of each clause that a result rests on, with the ships that they bear on."""
        if self.edition is None:
            return [(None, reading, self.concerns) for reading in self.gap.readings] if self.gap else []
        own, used = list(self.edition.clauses.values()), self._resting_on(self.edition, is_audited)
        others = sorted(used.keys() - own, key=lambda clause: (number_order(clause.citation), clause.edition.id))
        found: list[tuple[Clause | None, Reading, Mask]] = [
            (None, each, self.concerns) for each in self.edition.readings
        ]
        found += [(each, reading, used[each]) for each in (*others, *own) if each in used for reading in each.readings]
        return [each for each in found if each[1].shown_from <= self.evaluation.as_of]

    def _resting_on(self, edition: Edition, is_audited: bool) -> dict[Clause, Mask]:
        """The ships whose results rest on each clause that has readings."""
        uses = [*self.support.clauses.items(), *((each, self.concerns) for each in self.scope_clauses)]
        if is_audited and self.has_audit:
            uses += [(each, self._among_all(rows)) for each, rows in self.audit.support().clauses.items()]
            for clause in (each for each in edition.clauses.values() if each.readings):
                has_verdict = self.applies.low & (self.verdicts_under(clause.own) != Verdict.NOT_APPLICABLE)
                uses.append((clause, has_verdict if clause.definitions else has_verdict | self.may_bind(clause)))
        used: dict[Clause, Mask] = {}
        for clause, ships in uses:
            if clause.readings:
                used[clause] = used[clause] | ships if clause in used else ships
        return used
