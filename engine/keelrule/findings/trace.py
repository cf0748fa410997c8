"""How one value was reached, step by step down to the inputs."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from keelrule.errors import Place
from keelrule.evaluation import inputs
from keelrule.evaluation.grounds import governing_grounds
from keelrule.evaluation.point import Point
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Definition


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
    definition: Definition = node.origin
    assert definition.fact
    given = inputs.is_given(point.evaluation.ships, definition.collection, definition.fact.key).low
    if given[point.row_in(node.axes)] if given.ndim else given:
        return "given"
    if not point.datum(node).is_known:
        return "missing"
    return "assumed" if _as_taken(node, point).op == "assuming" else "derived"


def governing_point(node: Node, point: Point) -> list[float] | None:
    """For a distance that was measured from a shape: the x, y and z of the point that gives it."""
    formula = _as_taken(node, point)
    from keelrule.evaluation.routines.geometry import REACHES

    if formula.op != "native" or formula.value not in REACHES or not point.datum(formula).is_known:
        return None
    at: list[float] = REACHES[formula.value](*(point.datum(arg).low for arg in formula.args)).at.tolist()
    return at


def is_own_derivation(node: Node, point: Point) -> bool:
    """Whether an edition's own form of a fact takes its clause's `derive` at this row."""
    assert node.target
    return point.case_taken(node.target) == 1 and point.case_taken(node.target.args[-1]) == 0


def _as_taken(node: Node, point: Point) -> Node:
    formula = node.target or node
    while formula.op == "cases" and (taken := point.case_taken(formula)) is not None:
        formula = formula.args[min(2 * taken + 1, len(formula.args) - 1)]
    return formula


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
