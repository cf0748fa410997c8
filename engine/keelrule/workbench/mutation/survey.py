"""Trying every change against the examples that rest on it, and accounting for those that none notices."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from keelrule.errors import KeelruleError
from keelrule.evaluation.evaluator import Evaluation
from keelrule.language.nodes import Node
from keelrule.value_types import value_type
from keelrule.workbench.examples.cases import ExampleCase
from keelrule.workbench.examples.declarations import Declaration
from keelrule.workbench.examples.holders import Holder
from keelrule.workbench.examples.running import ExampleResult, Run
from keelrule.workbench.examples.subjects import Subject, observe
from keelrule.workbench.mutation.changes import Mutation, changes_of
from keelrule.workbench.mutation.harmless import Prover
from keelrule.workbench.mutation.matching import covers
from keelrule.workbench.mutation.rewriting import Dependence, Retrial, Rewriter


@value_type
class Harmless:
    change: Mutation
    why: str
    is_proved: bool  # or only declared


@value_type
class WrongDeclaration:
    declaration: Declaration
    noticed: dict[Mutation, ExampleCase]  # empty where it matches nothing


@dataclass
class Survey:
    noticed: dict[Mutation, ExampleCase] = field(default_factory=dict)  # each with one case that notices it
    harmless: list[Harmless] = field(default_factory=list)
    unnoticed: list[Mutation] = field(default_factory=list)
    wrong_declarations: list[WrongDeclaration] = field(default_factory=list)


@value_type
class _Witness:
    """Expectations of one subject in one fleet. Only those that hold as the rules stand can notice anything."""

    evaluation: Evaluation
    subject: Subject
    results: list[ExampleResult]
    holders: set[Holder]
    reaches: int


def survey(run: Run, holders: list[Holder]) -> Survey:
    """Of what `holders` write. Any example of the run may notice a change."""
    changes = {holder: changes_of(holder) for holder in holders}
    reach = Dependence(change for own in changes.values() for change in own)
    witnesses, prover, found = _witnesses(run, reach), Prover(run.suite.rulebook, reach), Survey()
    for holder, own in changes.items():
        declarations = [each for each in run.suite.declarations if each.holder is holder]
        nearest_first = sorted(witnesses, key=lambda each: holder not in each.holders)
        for change in own:
            if case := _noticed_by(change, nearest_first, reach):
                found.noticed[change] = case
            elif why := prover.why_harmless(change):
                found.harmless.append(Harmless(change, why, True))
            elif declared := next((each for each in declarations if covers(each, change)), None):
                found.harmless.append(Harmless(change, declared.why, False))
            else:
                found.unnoticed.append(change)
        for declaration in declarations:
            covered = [change for change in own if covers(declaration, change)]
            noticed = {change: found.noticed[change] for change in covered if change in found.noticed}
            if noticed or not covered:
                found.wrong_declarations.append(WrongDeclaration(declaration, noticed))
    return found


def _witnesses(run: Run, reach: Dependence) -> list[_Witness]:
    """The cheapest first."""
    found = [
        _Witness(batch.evaluation, subject, met, {each.case.holder for each in met}, reach.of_nodes(subject.roots))
        for batch in run.batches
        for subject, results in batch.results.items()
        if (met := [each for each in results if each.is_met])
    ]
    return sorted(found, key=lambda each: ("missing" in each.subject.kind, each.reaches.bit_count()))


def _noticed_by(change: Mutation, witnesses: list[_Witness], reach: Dependence) -> ExampleCase | None:
    rewriter, bits = Rewriter(change, reach), reach.of_change(change)
    retrials: dict[Evaluation, Retrial] = {}
    for witness in (each for each in witnesses if each.reaches & bits):
        if witness.evaluation not in retrials:
            retrials[witness.evaluation] = Retrial(witness.evaluation)
        try:
            if case := _failing(witness, rewriter, retrials[witness.evaluation]):
                return case
        except KeelruleError:
            continue  # only an expectation that fails has noticed
    return None


def _failing(witness: _Witness, rewriter: Rewriter, evaluation: Retrial) -> ExampleCase | None:
    old = witness.subject
    new = Subject(old.kind, tuple(map(rewriter.node, old.roots)), rewriter.axes(old.axes))
    # The keys that are missing may change though no value does.
    if "missing" not in old.kind and all(
        _is_unmoved(evaluation, *each) for each in zip(old.roots, new.roots, strict=True)
    ):
        return None
    observed = observe(new, evaluation, [each.ship.row for each in witness.results])
    pairs = zip(witness.results, observed, strict=True)
    return next((result.case for result, seen in pairs if not result.expectation.is_met(seen)), None)


def _is_unmoved(evaluation: Evaluation, old: Node, new: Node) -> bool:
    if old is new:
        return True
    ends = zip(evaluation.value(old), evaluation.value(new), strict=True)
    return old.axes == new.axes and not old.proviso and all(np.array_equal(*each) for each in ends)
