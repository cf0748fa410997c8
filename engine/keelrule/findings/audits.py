"""The clauses of an edition, for the ships that it binds. Each column is worked out when it is first asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any, TypeVar, cast

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit
from keelrule.findings.missing_and_assumed import Missing, Support, find_missing, find_support
from keelrule.findings.needs import Needs
from keelrule.findings.reasons import Reason, find_reasons
from keelrule.findings.verdicts import Verdict, Verdicts, verdicts_of
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Edition, Outcome, Shown
from keelrule.ships.fleet import Mask, Rows
from keelrule.value_types import entity

if TYPE_CHECKING:
    from keelrule.findings.own_model import Disputes, OwnModel

Method = TypeVar("Method", bound=Callable[..., Any])


def kept(method: Method) -> Method:
    """As `cached_property`, for a method with arguments. What is kept goes when its object does."""
    name = f"_kept_{method.__name__}"

    @wraps(method)
    def answer(self: object, *arguments: object) -> Any:
        answers = vars(self).setdefault(name, {})
        if (found := answers.get(arguments)) is None:
            found = answers[arguments] = method(self, *arguments)
        return found

    return cast(Method, answer)


@entity
class Audit:
    edition: Edition
    evaluation: Evaluation
    row_of: Rows  # each ship's row in this evaluation

    @kept
    def verdicts(self, outcome: Outcome) -> Verdicts:
        verdicts = verdicts_of(self.evaluation, outcome)
        return self.disputes.upon(outcome, verdicts) if self.disputes else verdicts

    @cached_property
    def disputes(self) -> Disputes | None:
        if model := own_model_of(self.edition, self.edition.outcome.met, self.evaluation):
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
        roots = [visit for test in clause.tests for visit in self._open_sides(clause, test)]
        found = find_missing(self.evaluation, roots).items() if roots else ()
        return {ship: [each for each in lacks if not each.is_vague] for ship, lacks in found}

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
        undetermined = self.verdicts(outcome) == Verdict.UNDETERMINED
        return find_missing(self.evaluation, [(outcome.met, undetermined)]) if undetermined.any() else {}

    @cached_property
    def needs(self) -> Needs:
        outcome = self.edition.outcome
        return Needs(self.evaluation, [(outcome.met, self.verdicts(outcome) == Verdict.UNDETERMINED)])

    @kept
    def exemptions(self, clause: Clause) -> list[tuple[Reason, Mask]]:
        """Why the clause does not bind the ships that it does not."""
        assert clause.guard
        return find_reasons(self.evaluation, clause.guard, ~self.evaluation.column(clause.guard).high)

    @kept
    def support(self, clause: Clause | None = None) -> Support:
        """Of one clause, or of every verdict and value that the result gives."""
        everyone = np.ones(len(self.evaluation.ships), bool)
        clauses = [clause] if clause else self.edition.clauses.values()
        roots = [(each.own.met, everyone) for each in clauses if each.own]
        if clause is None:
            roots += [self._given_rows(shown) for shown in self.edition.values.values()]
        return find_support(self.evaluation, roots, self.edition.scope.whole_lists)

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


def own_model_of(edition: Edition, root: Node, evaluation: Evaluation) -> OwnModel | None:
    if not evaluation.ships.has_shapes:
        return None
    from keelrule.findings.own_model import own_model

    return own_model(edition, root, evaluation)
