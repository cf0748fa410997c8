"""What to show of an expectation that is not met."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.evaluation.point import Point
from keelrule.findings.trace import Step, Tracer
from keelrule.findings.verdicts import Verdict, verdicts_of
from keelrule.language.nodes import Node
from keelrule.rulebook.connectives import YES
from keelrule.rulebook.model import Clause
from keelrule.workbench.examples.running import ExampleResult
from keelrule.workbench.examples.subjects import Observation


def at_fault(result: ExampleResult) -> list[Observation]:
    expectation = result.expectation
    return [each for each in expectation.concerned(result.observed) if not expectation.wanted.is_met(each.answer)]


def clause_verdicts(result: ExampleResult) -> dict[Clause, Verdict]:
    """For a verdict: each clause that it joins, with that clause's own."""
    top, edition = result.expectation.clause, result.case.home.edition
    if edition is None or result.expectation.subject.kind not in ("verdict", "missing for verdict"):
        return {}
    clauses = [each for each in edition.clauses.values() if top is None or each is top or top.contains(each)]
    clauses += [other for each in clauses if each.met_edition for other in each.met_edition.clauses.values()]
    evaluation, ship = result.ship.evaluation, result.ship.row
    return {each: Verdict(verdicts_of(evaluation, each.own)[ship]) for each in clauses if each.own}


def trace_of(result: ExampleResult, depth: int | None) -> list[tuple[str, Step]]:
    """Each step with the citation of its clause, if it has one."""
    tracer, steps = Tracer(), []
    for citation, node, point in dict.fromkeys(_places(result)):
        step = tracer.trace(node, point, depth)
        step.point = point
        steps.append((citation, step))
    return steps


def _places(result: ExampleResult) -> Iterator[tuple[str, Node, Point]]:
    subject, ship = result.expectation.subject, result.ship
    if subject.kind == "value":
        yield from (("", subject.roots[0], each.point) for each in at_fault(result))
    elif verdicts := clause_verdicts(result):
        worst = Verdict.worst(verdicts.values())
        for clause in (each for each in verdicts if verdicts[each] == worst):
            yield from ((clause.citation, *each) for each in _of_clause(clause, ship, worst))
    elif subject.kind in ("refused", "missing", "members"):
        yield from (("", root, point) for root in subject.roots if root is not YES for point in _rows(ship, root))


def _of_clause(clause: Clause, ship: Point, verdict: Verdict) -> Iterator[tuple[Node, Point]]:
    if clause.guard and clause.guard is not YES:
        yield clause.guard, ship
        if ship.holds(clause.guard) is False:
            return
    points = ship.within(clause.members.axes, clause.members) if clause.members else [ship]
    if clause.members and not points:
        yield from ((clause.members, point) for point in _rows(ship, clause.members))
    tests = [(test, point) for point in points for test in clause.tests]
    unmet = [(test, point) for test, point in tests if not point.holds(test)]
    yield from unmet if unmet and verdict <= Verdict.UNDETERMINED else tests


def _rows(ship: Point, node: Node) -> list[Point]:
    return ship.within(node.axes) if node.axes else [ship]
