"""What a rule's own formula would give if some of its operands were otherwise."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.intervals import Value, exact
from keelrule.evaluation.point import Point
from keelrule.language.nodes import Node
from keelrule.language.operations import TOTALS, cases_of
from keelrule.reports.prose.workings import taken_branch

Floats = NDArray[np.float64]


class _Supposition(Evaluation):
    def __init__(self, point: Point, supposed: dict[int, Floats]) -> None:
        super().__init__(point.evaluation.ships.block(point.ship, point.ship + 1), point.evaluation.as_of)
        self.point, self.supposed = point, supposed

    def _work_out(self, node: Node) -> Value:
        if node.key in self.supposed:
            return exact(self.supposed[node.key])
        chosen = _chosen(node, self.point)
        return self.value(chosen) if chosen else super()._work_out(node)


def _chosen(node: Node, point: Point) -> Node | None:
    """The branch that the ship takes, where no number decides it: its method of calculation, say."""
    if node.op != "cases" or node.axes:
        return None
    conditions = (each for when in cases_of(node.args).conditions for each in when.descendants())
    return None if any(each.type.kind == "number" for each in conditions) else taken_branch(node, point)


def down_to(node: Node, stop: Callable[[Node], bool], point: Point | None = None) -> Iterator[Node]:
    """The node and what it depends on, but nothing below one at which to stop, nor a method that is not the ship's."""
    yield node
    if not stop(node):
        chosen = _chosen(node, point) if point else None
        for below in [chosen] if chosen else node.below():
            yield from down_to(below, stop, point)


def supposing(point: Point, formula: Node, supposed: dict[int, Floats]) -> Floats | None:
    """The ship's value for each row of the supposed operands, which go by their nodes' keys; None if any is unknown."""

    def is_opaque(node: Node) -> bool:
        return node.op in (*TOTALS, "native")

    # A total or a native function has one row for the ship, and cannot take many.
    for node in down_to(formula, lambda node: node.key in supposed or is_opaque(node), point):
        if is_opaque(node) and node.key not in supposed and any(each.key in supposed for each in node.descendants()):
            return None
    value = _Supposition(point, supposed).value(formula)
    return None if value.unknown().any() else np.broadcast_to(value.low, max(map(len, supposed.values())))
