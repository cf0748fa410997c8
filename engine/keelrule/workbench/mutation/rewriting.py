"""Making a change to checked formulas in memory. All that does not rest on it stays the very same node."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

from keelrule.evaluation.evaluator import Evaluation
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import TRUTH, Node
from keelrule.language.operations import TOTALS
from keelrule.workbench.examples.holders import Spot, spot_of
from keelrule.workbench.mutation.changes import Mutation


class Dependence:
    """The places to be changed that each node rests on, as one bit for each."""

    def __init__(self, changes: Iterable[Mutation]) -> None:
        spots = dict.fromkeys(spot for change in changes for spot in change.values)
        self._bits: dict[Spot | None, int] = {spot: 1 << number for number, spot in enumerate(spots)}
        self._found: dict[Node, int] = {}

    def of_change(self, change: Mutation) -> int:
        return sum(self._bits[spot] for spot in change.values)

    def of_nodes(self, nodes: Iterable[Node]) -> int:
        bits = 0
        for node in nodes:
            if node not in self._found:
                generated = (each for axis in _generated_axes(node) for each in axis.operands)
                self._found[node] = self._bits.get(spot_of(node), 0) | self.of_nodes((*node.below(), *generated))
            bits |= self._found[node]
        return bits


def _generated_axes(node: Node) -> list[GeneratedAxis]:
    return [
        axis for axis in (*node.axes, *(node.value if node.op in TOTALS else ())) if isinstance(axis, GeneratedAxis)
    ]


class Rewriter:
    def __init__(
        self, change: Mutation, reach: Dependence, is_same: Callable[[Node, Node], bool] | None = None
    ) -> None:
        """Where `is_same` finds a node and its changed form equal, the change goes no higher."""
        self.change = change
        self.reach = reach
        self.is_same = is_same
        self._bits = reach.of_change(change)
        self._nodes: dict[Node, Node] = {}

    def node(self, old: Node) -> Node:
        if old not in self._nodes:
            self._nodes[old] = self._changed(old) if self.reach.of_nodes((old,)) & self._bits else old
        return self._nodes[old]

    def axes(self, axes: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(map(self._axis, axes))

    def _changed(self, old: Node) -> Node:
        spot = spot_of(old)
        value = self.change.values.get(spot, old.value) if spot else old.value
        args, axes = tuple(map(self.node, old.args)), self.axes(old.axes)
        target, proviso = (each and self.node(each) for each in (old.target, old.proviso))
        if old.op in TOTALS:
            value = self.axes(old.value)
        if (args, value, axes, target, proviso) == (old.args, old.value, old.axes, old.target, old.proviso):
            return old
        kind = replace(old.type, axis=self._axis(old.type.axis)) if old.type.axis else old.type
        new = Node(old.op, args, value, old.span, kind, axes, target, old.origin, proviso, old.run, old.written_unit)
        return old if self.is_same and self.is_same(old, new) else new

    def _axis(self, old: str) -> str:
        """Members that are generated from a changed operand are other members."""
        if not isinstance(old, GeneratedAxis) or (operands := tuple(map(self.node, old.operands))) == old.operands:
            return old
        new = GeneratedAxis(f"{old.generation.each}#{Node('generate', operands, old.generation, None, TRUTH, ()).key}")
        new.parent, new.generation, new.operands = old.parent, old.generation, operands
        return new


class Retrial(Evaluation):
    """Starts from the values that an evaluation has, and adds nothing to it."""

    def __init__(self, first: Evaluation) -> None:
        super().__init__(first.ships, first.as_of)
        self._values.update(first._values)
        self._generated.update(first._generated)
