"""Running cases. Those of one edition and one day are one fleet."""

from __future__ import annotations

import datetime
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Point
from keelrule.rulebook.model import Edition
from keelrule.value_types import value_type
from keelrule.workbench.examples.cases import ExampleCase, Suite
from keelrule.workbench.examples.expectations import Expectation
from keelrule.workbench.examples.subjects import Observation, Subject, observe


class ExampleResult(NamedTuple):
    case: ExampleCase
    ship: Point
    expectation: Expectation
    observed: list[Observation]
    is_met: bool


@value_type
class Batch:
    evaluation: Evaluation
    results: dict[Subject, list[ExampleResult]]


@value_type
class Run:
    suite: Suite
    batches: list[Batch]

    def by_case(self) -> dict[ExampleCase, list[ExampleResult]]:
        """In the order in which they are written."""
        found = {each.expectation: each for batch in self.batches for own in batch.results.values() for each in own}
        return {case: [found[each] for each in case.expectations] for case in self.suite.cases.values()}


def run_suite(suite: Suite) -> Run:
    fleets: dict[tuple[Edition | None, datetime.date], list[int]] = defaultdict(list)
    for row, case in suite.cases.items():
        fleets[case.home.edition, case.as_of].append(row)
    return Run(suite, [_batch(suite, rows, as_of) for (_, as_of), rows in fleets.items()])


def _batch(suite: Suite, rows: list[int], as_of: datetime.date) -> Batch:
    evaluation = Evaluation(suite.ships.only(np.isin(np.arange(len(suite.ships)), rows)), as_of)
    asked: dict[Subject, list[tuple[ExampleCase, Point, Expectation]]] = defaultdict(list)
    for ship, row in enumerate(rows):
        for expectation in suite.cases[row].expectations:
            asked[expectation.subject].append((suite.cases[row], Point(evaluation, (), ship), expectation))
    results = {}
    for subject, own in asked.items():
        observed = observe(subject, evaluation, [ship.row for _, ship, _ in own])
        results[subject] = [
            ExampleResult(*each, seen, each[2].is_met(seen)) for each, seen in zip(own, observed, strict=True)
        ]
    return Batch(evaluation, results)
