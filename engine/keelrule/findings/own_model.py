"""A ship as its own geometry and loadings have it, without the figures that its file gives in their place.

A given figure wins. But where it passes and the model fails, the clause awaits the attestation of that figure.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from keelrule.evaluation import inputs, intervals
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.intervals import Value
from keelrule.findings.verdicts import Verdict, Verdicts, verdicts_of
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node, reached_from
from keelrule.language.operations import TOTALS
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.model import Clause, Definition, Edition, Outcome
from keelrule.ships.fleet import Mask

Key = tuple[str, str]  # a collection, and a fact or a list of its members


@dataclass(eq=False)
class OwnModel:
    given: Evaluation
    set_aside: dict[Key, Mask]  # the rows whose figures the model does without

    @cached_property
    def evaluation(self) -> Evaluation:
        ships = self.given.ships
        tables = dict(ships.tables)
        for (collection, key), rows in self.set_aside.items():
            table = tables[collection]
            tables[collection] = replace(table, columns=table.columns | {key: table.columns[key].emptied(rows)})
            if key in ships.schema:
                kept = np.flatnonzero(~rows[tables[key].parent])
                tables[key] = tables[key].take(kept, tables[key].parent[kept])
        return Evaluation(replace(ships, tables=tables), self.given.as_of)

    def in_scope(self, test: Node, clauses: Sequence[Clause], ships: Mask) -> Mask:
        """Which of these ships it brings into scope, unless a clause of scope is attested."""
        for clause in clauses:
            ships = ships & ~judged(self.given, clause)[0]
        return ships & self.evaluation.column(test).low if ships.any() else ships

    def keys(self, ship: int, *candidates: Sequence[Node]) -> list[str]:
        """Of the ship's figures that were set aside, those in the first candidate formulas that hold any."""
        ships = self.given.ships
        own = [key for key, rows in self.set_aside.items() if rows[ships.ship_of(key[0]) == ship].any()]
        for roots in candidates:
            used = {node.value for node in reached_from(roots) if node.op == "fact"}
            if found := [key for collection, key in own if (collection, key) in used or key in ships.schema]:
                return found
        return [key for _, key in own]


def judged(evaluation: Evaluation, clause: Clause) -> tuple[Mask, Mask]:
    """The ships whose given figures an entry for this very clause vouches for, and those where one denies them."""
    granted, denied = (
        inputs.is_attested(evaluation.ships, clause, holds, evaluation.as_of, by_itself=True).low
        for holds in (True, False)
    )
    return granted & ~denied, denied


def own_model(edition: Edition, root: Node, evaluation: Evaluation) -> OwnModel | None:
    """None, if no figure that the root depends on stands in place of the model's."""
    set_aside: dict[Key, Mask] = {}
    for key, rows in _overruling(edition, root, evaluation):
        if key[1] in evaluation.ships.tables[key[0]].columns:
            rows = rows & inputs.is_given(evaluation.ships, *key).low
            if rows.any():
                set_aside[key] = rows | set_aside.get(key, False)
    return OwnModel(evaluation, set_aside) if set_aside else None


def _overruling(edition: Edition, root: Node, evaluation: Evaluation) -> Iterator[tuple[Key, Mask]]:
    ships, nodes = evaluation.ships, list(root.descendants())
    joined = (each for each in nodes if each.op in TOTALS and isinstance(each.args[-1].type.axis, GeneratedAxis))
    for key in sorted({inputs.list_of(each) for each in joined} & ships.schema.keys()):
        holder = ships.schema[key].listed_in  # of a list that stands in place of calculated members
        yield (holder, key), np.ones(len(ships.tables[holder]), bool)
    used = {node.origin.name for node in nodes if isinstance(node.origin, Definition) and node.origin.fact}
    for scope in (edition.scope, *edition.scope.outer):
        for fact in dict.fromkeys(each for each in scope.own.values() if each.overruled and each.name in used):
            assert fact.overruled
            # A figure may be stated through another, as a volume is by a capacity.
            when = fact.overruled[0]
            names = (each.args[0].value for each in when.args[0].walk() if each.op == "is given")
            stating = (found[0].fact for name in names if isinstance(name, str) and (found := scope.find(name)))
            keys = [each.key for each in stating if each and each.kind != "shape"]
            if any(key in ships.tables[fact.collection].columns for key in keys):
                test = Checker(Problems()).check(when, Setting(scope))
                rows = evaluation.column(test, scope.lineage(fact.collection)).low
                yield from (((fact.collection, key), rows) for key in keys)


@dataclass(eq=False)
class Disputes:
    """The clauses of an edition that pass by the given figures, and fail by the model."""

    edition: Edition
    model: OwnModel

    @cached_property
    def by_clause(self) -> dict[Clause, Mask]:
        borrowed = (each.met_edition for each in self.edition.clauses.values() if each.met_edition)
        found = {}
        for clause in (each for edition in (self.edition, *borrowed) for each in edition.clauses.values()):
            if clause.tests and clause.own:
                passing = verdicts_of(self.model.given, clause.own) > Verdict.UNDETERMINED
                if passing.any() and (ships := passing & ~self.model.evaluation.column(clause.own.met).high).any():
                    found[clause] = ships
        return found

    @cached_property
    def _barred(self) -> tuple[dict[Node, Mask], dict[Node, Mask]]:
        """Where a clause is not met, since its figure is denied; and where it is not settled."""
        unmet, unsettled = {}, {}
        for clause, ships in self.by_clause.items():
            assert clause.own
            granted, denied = judged(self.model.given, clause)
            unmet[clause.own.met], unsettled[clause.own.settled] = ships & denied, ships & ~granted
        return unmet, unsettled

    def met(self, outcome: Outcome) -> Value:
        return self._truth(outcome.met, self._barred[0])

    def settled(self, outcome: Outcome) -> Value:
        return self._truth(outcome.settled, self._barred[1])

    def _truth(self, node: Node, barred: dict[Node, Mask]) -> Value:
        if barred and node.op in ("and", "or") and node.span is None:  # as outcomes are joined
            join = intervals.both if node.op == "and" else intervals.either
            value = reduce(join, (self._truth(each, barred) for each in node.args))
        else:
            value = self.model.given.column(node)
        return value.map(lambda each: each & ~barred[node]) if node in barred else value

    def upon(self, outcome: Outcome, verdicts: Verdicts) -> Verdicts:
        """The verdicts by the given figures, lowered where they rest on a dispute."""
        if not self.by_clause:
            return verdicts
        column, met, settled = self.model.given.column, self.met(outcome), self.settled(outcome)
        lowered = [
            column(outcome.met).high & ~met.high,
            column(outcome.met).low & ~met.low,
            column(outcome.settled).low & ~settled.low,
        ]
        to = [Verdict.FAILS, Verdict.UNDETERMINED, Verdict.NEEDS_ATTESTATION]
        return np.array(np.minimum(verdicts, np.select(lowered, to, Verdict.NOT_APPLICABLE)), np.int8)
