"""One edition's answers for a run of ships, as columns. Each is worked out when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit
from keelrule.evaluation.intervals import Value
from keelrule.findings.missing_and_assumed import Missing, Support, find_missing, find_support
from keelrule.findings.needs import Needs
from keelrule.findings.reasons import Reason, find_reasons
from keelrule.findings.verdicts import Verdict, Verdicts, verdicts_of
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Edition, Outcome, Shown
from keelrule.ships.fleet import Mask, Rows

if TYPE_CHECKING:
    from keelrule.findings.own_model import Disputes, OwnModel


@dataclass(eq=False)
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
        return _own_model(self.edition, self.test, self.evaluation) if self.edition and self.test else None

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
    def support(self) -> dict[int, Support]:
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
    def verdicts(self) -> Verdicts:
        verdicts = np.where(self.applies.high, Verdict.UNDETERMINED, Verdict.NOT_APPLICABLE).astype(np.int8)
        if self.edition and self.applies.low.any():
            verdicts[self.applies.low] = self.audit.verdicts(self.edition.outcome)
        return verdicts


@dataclass(eq=False)
class Audit:
    """The clauses of an edition, for the ships that it binds."""

    edition: Edition
    evaluation: Evaluation
    row_of: Rows  # each ship's row in this evaluation
    _verdicts: dict[Outcome, Verdicts] = field(default_factory=dict)
    _missing: dict[Outcome, dict[int, list[Missing]]] = field(default_factory=dict)
    _not_needed: dict[Clause, dict[int, list[Missing]]] = field(default_factory=dict)
    _support: dict[Clause | None, dict[int, Support]] = field(default_factory=dict)
    _exemptions: dict[Clause, list[tuple[Reason, Mask]]] = field(default_factory=dict)

    def verdicts(self, outcome: Outcome) -> Verdicts:
        if outcome not in self._verdicts:
            verdicts = verdicts_of(self.evaluation, outcome)
            self._verdicts[outcome] = self.disputes.upon(outcome, verdicts) if self.disputes else verdicts
        return self._verdicts[outcome]

    @cached_property
    def disputes(self) -> Disputes | None:
        if model := _own_model(self.edition, self.edition.outcome.met, self.evaluation):
            from keelrule.findings.own_model import Disputes

            return Disputes(self.edition, model)
        return None

    def holds(self, outcome: Outcome, settled: bool) -> Mask:
        """Where it is surely met, or settled too."""
        if self.disputes:
            return (self.disputes.settled if settled else self.disputes.met)(outcome).low  # type: ignore[no-any-return]
        return self.evaluation.column(outcome.settled if settled else outcome.met).low  # type: ignore[no-any-return]

    def not_needed(self, clause: Clause) -> dict[int, list[Missing]]:
        """The facts that are left out, where a comparison of the clause comes out the same for all they could be."""
        if clause not in self._not_needed:
            roots = [visit for test in clause.tests for visit in self._open_sides(clause, test)]
            found = find_missing(self.evaluation, roots).items() if roots else ()
            self._not_needed[clause] = {ship: [each for each in lacks if not each.is_vague] for ship, lacks in found}
        return self._not_needed[clause]

    def _open_sides(self, clause: Clause, test: Node) -> Iterator[Visit]:
        evaluation, axes = self.evaluation, clause.members.axes if clause.members else ()
        limit = test.args[0] if test.op == "or" else test
        rows = np.full(evaluation.grid.size(axes), limit.op == "compare")
        for binding in filter(None, (clause.guard, clause.members)):
            rows = rows & evaluation.column(binding, axes).high if rows.any() else rows
        if rows.any():
            decided, by_limit = evaluation.column(test, axes), evaluation.column(limit, axes)
            rows = rows & (by_limit.low | ~decided.high)
            for side in limit.args:
                marked = np.zeros(evaluation.grid.size(side.axes), bool)
                marked[evaluation.grid.projection(axes, side.axes)[rows]] = True
                if (marked := marked & evaluation.unknown(side)).any():
                    yield side, marked

    def missing(self, outcome: Outcome) -> dict[int, list[Missing]]:
        if outcome not in self._missing:
            undetermined = self.verdicts(outcome) == Verdict.UNDETERMINED
            self._missing[outcome] = find_missing(self.evaluation, [(outcome.met, undetermined)])
        return self._missing[outcome]

    @cached_property
    def needs(self) -> Needs:
        outcome = self.edition.outcome
        return Needs(self.evaluation, [(outcome.met, self.verdicts(outcome) == Verdict.UNDETERMINED)])

    def exemptions(self, clause: Clause) -> list[tuple[Reason, Mask]]:
        """Why the clause does not bind the ships that it does not."""
        if clause not in self._exemptions:
            assert clause.guard
            exempt = ~self.evaluation.column(clause.guard).high
            self._exemptions[clause] = find_reasons(self.evaluation, clause.guard, exempt)
        return self._exemptions[clause]

    def support(self, clause: Clause | None = None) -> dict[int, Support]:
        """Of one clause, or of every verdict and value that the result gives."""
        if clause not in self._support:
            everyone = np.ones(len(self.evaluation.ships), bool)
            clauses = [clause] if clause else self.edition.clauses.values()
            roots = [(each.own.met, everyone) for each in clauses if each.own]
            if clause is None:
                roots += [self._given_rows(shown) for shown in self.edition.values.values()]
            self._support[clause] = find_support(self.evaluation, roots, self.edition.scope.whole_lists)
        return self._support[clause]

    def is_given(self, shown: Shown) -> Mask:
        """The ships for which a value is given: those that its clause may bind."""
        clause = shown.node.origin.clause
        if clause is None or clause.guard is None:
            return np.ones(len(self.evaluation.ships), bool)
        return self.evaluation.column(clause.guard).high  # type: ignore[no-any-return]

    def _given_rows(self, shown: Shown) -> Visit:
        node, grid = shown.node, self.evaluation.grid
        rows = self.is_given(shown)[grid.projection(node.axes, ())]
        if rows.any() and node.type.kind == "date":  # a span of days is a result too
            rows = rows & np.isfinite(self.evaluation.column(node)).any(axis=0)
        elif rows.any():
            rows = rows & ~self.evaluation.unknown(node)
        if shown.members and shown.members.axes == node.axes:
            rows = rows & self.evaluation.value(shown.members).high
        return node, rows


def _own_model(edition: Edition, root: Node, evaluation: Evaluation) -> OwnModel | None:
    if not evaluation.ships.has_shapes:
        return None
    from keelrule.findings.own_model import own_model

    return own_model(edition, root, evaluation)
