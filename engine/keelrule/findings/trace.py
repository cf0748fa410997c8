"""How one value was reached, step by step down to the inputs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Place
from keelrule.evaluation import inputs
from keelrule.evaluation.grounds import governing_grounds
from keelrule.evaluation.point import Point
from keelrule.evaluation.point_sets import NO_CASE, PointSet
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Definition
from keelrule.ships.fleet import Mask, Rows


@dataclass
class Step:
    """A name's value at one row, and the names that its formula used there."""

    node: Node
    point: Point
    steps: list[Step] = field(default_factory=list)
    is_repeat: bool = False  # it was traced further up

    @property
    def definition(self) -> Definition | None:
        return self.node.origin if is_named(self.node) else None

    @property
    def formula(self) -> Node:
        return self.node.target if self.definition and self.node.target else self.node

    @property
    def origin(self) -> str:
        """For a fact: given, assumed, derived or missing. Otherwise empty."""
        return fact_origin(self.node, self.point) if self.definition and self.definition.fact else ""

    @property
    def place(self) -> Place | None:
        """Where the ship file gives the fact."""
        if not (self.definition and self.definition.fact and self.origin == "given"):
            return None
        table = self.point.evaluation.ships.tables[self.definition.collection]
        return table.place(self.point.row_in(self.node.axes), self.definition.fact.key)


def is_named(node: Node) -> bool:
    return isinstance(node.origin, Definition) and node.target is not None


def fact_origin(node: Node, point: Point) -> str:
    return str(fact_origins(node, PointSet.only(point))[0])


def fact_origins(node: Node, points: PointSet) -> NDArray[np.object_]:
    """At each point: given, assumed, derived or missing."""
    definition: Definition = node.origin
    assert definition.fact
    origins = np.full(len(points), "given", object)
    given = inputs.is_given(points.evaluation.ships, definition.collection, definition.fact.key).low
    lacking = np.flatnonzero(~(given[points.rows_in(node.axes)] if given.ndim else given.repeat(len(points))))
    if len(lacking):
        origins[lacking] = "missing"
        known = lacking[points.where(lacking).data(node).is_known]
        for formula, own in _as_taken(node.target or node, points, known):
            origins[own] = "assumed" if formula.op == "assuming" else "derived"
    return origins


def governing_point(node: Node, point: Point) -> list[float] | None:
    return governing_points(node, PointSet.only(point), np.arange(1)).get(0)


def governing_points(node: Node, points: PointSet, asked: Rows) -> dict[int, list[float]]:
    """By position among the points, for a distance that was measured from a shape: the x, y and z that give it."""
    found = {}
    for formula, own in _as_taken(node.target or node, points, asked):
        if formula.op == "native":
            from keelrule.evaluation.routines.geometry import REACHES

            for at, point in zip(own.tolist(), points.where(own), strict=True) if formula.value in REACHES else ():
                if point.datum(formula).is_known:
                    found[at] = REACHES[formula.value](*(point.datum(arg).low for arg in formula.args)).at.tolist()
    return found


def own_derivations(node: Node, points: PointSet) -> Mask:
    """The points at which an edition's own form of a fact takes its clause's `derive`."""
    assert node.target
    found: Mask = points.cases_taken(node.target) == 1
    return found & (points.cases_taken(node.target.args[-1]) == 0) if found.any() else found


def _as_taken(formula: Node, points: PointSet, asked: Rows) -> Iterator[tuple[Node, Rows]]:
    """What a formula comes down to through its `cases`, each with those of the positions asked at which it does."""
    if formula.op == "cases" and len(asked):
        taken = points.where(asked).cases_taken(formula)
        for case in sorted(set(taken.tolist())):
            own, then = asked[taken == case], formula.args[min(2 * case + 1, len(formula.args) - 1)]
            yield from [(formula, own)] if case == NO_CASE else _as_taken(then, points, own)
    elif len(asked):
        yield formula, asked


class Tracer:
    def __init__(self) -> None:
        self.traced: set[tuple[Definition | None, int, int]] = set()

    def trace(self, node: Node, point: Point, depth: int | None = None) -> Step:
        """`depth` is how many steps to go down, if not to the inputs."""
        point = Point(point.evaluation, node.axes, point.row_in(node.axes))
        step = Step(node, point)
        if step.origin == "given":
            return step
        key = step.definition, node.key, point.row
        step.is_repeat = key in self.traced
        if not step.is_repeat and depth != 0:
            self.traced.add(key)
            step.steps = [self.trace(*each, depth and depth - 1) for each in operands(step.formula, point)]
        return step


def operands(formula: Node, point: Point) -> list[tuple[Node, Point]]:
    """The names that a formula used at one row: the ship's first, then each member's together."""
    return operands_of_ships(formula, [point])[0]


def operands_of_ships(formula: Node, points: list[Point]) -> list[list[tuple[Node, Point]]]:
    """The same for several points, each of a different ship, in one walk through the formula."""
    evaluation = points[0].evaluation
    asked = np.zeros(evaluation.grid.size(formula.axes), bool)
    asked[[point.row_in(formula.axes) for point in points]] = True
    found: dict[int, dict[tuple[Definition, int, int], tuple[Node, Point]]] = {point.ship: {} for point in points}
    walked = governing_grounds(evaluation, [(formula, asked)], is_named)
    for node, rows in sorted(walked, key=lambda each: each[0].serial):
        if is_named(node):
            ships = evaluation.grid.projection(node.axes, ())[rows].tolist()
            for ship, row in zip(ships, np.flatnonzero(rows).tolist(), strict=True):
                found[ship].setdefault((node.origin, node.key, row), (node, Point(evaluation, node.axes, row)))
    return [sorted(used.values(), key=lambda each: (len(each[1].axes), each[1].row)) for used in found.values()]
