"""Which definitions one ship's audit rests on, and for which tanks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit, governing_grounds, grounds
from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.findings.trace import is_named
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Axes, Node
from keelrule.rulebook.model import Definition
from keelrule.value_types import value_type


@value_type
class Use:
    """A name, or one way of calling a function."""

    node: Node
    points: list[Point]


def is_generated(axes: Axes) -> bool:
    return any(isinstance(axis, GeneratedAxis) for axis in axes)


def with_borrowed(finding: Finding) -> list[ClauseFinding]:
    return [each for found in finding.clauses for each in (found, *found.borrowed)]


class Usage:
    def __init__(self, result: ShipResult) -> None:
        # The ship alone, so that the regulations share their values and no walk crosses a whole fleet.
        fleet, row = result.point.evaluation, result.point.row
        alone = fleet if len(fleet.ships) == 1 else Evaluation(fleet.ships.block(row, row + 1), fleet.as_of)
        self.ship = Point(alone, (), 0)
        self.keys: set[int] = set()  # of every node that was reached
        self._rows: dict[Definition, dict[int, tuple[Node, set[int]]]] = defaultdict(dict)

        evaluation = self.ship.evaluation
        roots = [root for finding in result.findings if finding.applies for root in self._roots(finding)]
        for node, rows in grounds(evaluation, roots):
            self.keys.add(node.key)
            self._note(node, rows & (not is_generated(node.axes)))
        # Of all the positions of a damage, only the worst is worked through.
        for node, rows in governing_grounds(evaluation, roots, lambda node: False):
            self._note(node, rows)

    def of(self, definition: Definition) -> list[Use]:
        found = sorted(self._rows.get(definition, {}).values(), key=lambda each: each[0].serial)
        return [
            Use(node, [Point(self.ship.evaluation, node.axes, row) for row in sorted(rows)]) for node, rows in found
        ]

    def _note(self, node: Node, rows: np.ndarray) -> None:
        if is_named(node):
            self._rows[node.origin].setdefault(node.key, (node, set()))[1].update(np.flatnonzero(rows).tolist())

    def _roots(self, finding: Finding) -> Iterator[Visit]:
        assert finding.edition
        ship = self.ship
        yield self._visit(finding.edition.applies, [ship])
        for found in with_borrowed(finding):
            clause = found.clause
            yield from (self._visit(each, [ship]) for each in (clause.guard, clause.own and clause.own.met) if each)
            if clause.members and not found.is_exempt:
                yield self._visit(clause.members, ship.within(clause.members.axes))
            points = [] if found.is_exempt else self.members(clause.members)
            yield from (self._visit(test, points) for test in clause.tests)
        for shown in finding.values.values():
            points = self.members(shown.members) if shown.members else self.rows(shown.node.axes)
            yield self._visit(shown.node, [each for each in points if each.datum(shown.node).is_known])

    def rows(self, axes: Axes) -> list[Point]:
        return self.ship.within(axes) if axes else [self.ship]

    def members(self, members: Node | None) -> list[Point]:
        return self.ship.within(members.axes, members) if members else [self.ship]

    def _visit(self, node: Node, points: list[Point]) -> Visit:
        rows = np.zeros(self.ship.evaluation.grid.size(node.axes), bool)
        rows[[each.row_in(node.axes) for each in points]] = True
        return node, rows
