"""An evaluation for one answer and no trace, which lets go of each value once it has been used."""

from __future__ import annotations

import datetime
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.intervals import Value, exact
from keelrule.language.nodes import Node
from keelrule.ships.fleet import Ships

# On known values these are one NumPy call, whose result is a new array that nothing else holds.
_PLAIN = {
    "add": np.add,
    "subtract": np.subtract,
    "multiply": np.multiply,
    "divide": np.divide,
    "at most": np.minimum,
    "at least": np.maximum,
}
_MAKE_THEIR_OWN = (*_PLAIN, "table")


class Plan(NamedTuple):
    """By the keys of nodes."""

    operands: dict[int, tuple[int, ...]]
    uses: dict[int, int]  # how many operations take each value
    spare: dict[int, int]  # for an operation, an operand that is made for it alone, and so may be written over


def plan_for(root: Node) -> Plan:
    return _plan(root.meant)


@lru_cache(maxsize=32)  # the walk takes in every branch, also those that no ship of a fleet takes
def _plan(root: Node) -> Plan:
    operations = {node.key: node for node in root.descendants() if node.stands_for is None}
    operands = {key: tuple(each.key for each in node.below()) for key, node in operations.items()}
    uses = Counter(key for keys in operands.values() for key in keys)
    spare = {
        key: index
        for key, node in operations.items()
        if node.op in _PLAIN and len(node.args) == 2
        for index, each in enumerate(node.args)
        if uses[each.key] == 1 and each.axes == node.axes and operations[each.key].op in _MAKE_THEIR_OWN
    }
    return Plan(operands, dict(uses), spare)


class UntracedEvaluation(Evaluation):
    """Memory that is freed at once, or written over, is used again while it is still in the processor's cache."""

    def __init__(self, ships: Ships, as_of: datetime.date, plan: Plan) -> None:
        super().__init__(ships, as_of)
        self._plan = plan
        self._uses_left = plan.uses.copy()

    def _work_out(self, node: Node) -> Value:
        value, uses_left = super()._work_out(node), self._uses_left
        for key in self._plan.operands.get(node.key, ()):
            uses_left[key] -= 1
            if uses_left[key] <= 0:
                self._values.pop(key, None)
                self._spread.pop(key, None)
                self._tables.forget(key)
        return value

    def _operation(self, node: Node, *args: Value) -> Value:
        index = self._plan.spare.get(node.key)
        if index is not None and args[0].is_exact and args[1].is_exact:
            spare = args[index].low
            if spare.ndim and spare.dtype == float and (node.op != "divide" or args[1].low.all()):
                return exact(_PLAIN[node.op](args[0].low, args[1].low, out=spare))
        return super()._operation(node, *args)
