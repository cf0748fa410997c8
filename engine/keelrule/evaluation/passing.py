"""An evaluation for one answer and no trace, which lets go of each value once it has been used."""

from __future__ import annotations

import datetime
from collections import Counter
from functools import lru_cache

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.intervals import Value
from keelrule.language.nodes import Node
from keelrule.ships.fleet import Ships


@lru_cache(maxsize=32)  # the walk takes in every branch, also those that no ship of a fleet takes
def uses_within(root: Node) -> Counter[int]:
    """How many operations take each value."""
    operations = {node.key: node for node in root.descendants() if node.stands_for is None}
    return Counter(operand.key for node in operations.values() for operand in node.below())


class PassingEvaluation(Evaluation):
    """Memory that is freed at once is used again while it is still in the processor's cache."""

    def __init__(self, ships: Ships, as_of: datetime.date, uses: Counter[int]) -> None:
        super().__init__(ships, as_of)
        self._uses_left = dict(uses)

    def _work_out(self, node: Node) -> Value:
        value, uses_left = super()._work_out(node), self._uses_left
        for operand in node.below():
            left = uses_left[operand.key] = uses_left.get(operand.key, 0) - 1
            if left == 0:
                self._values.pop(operand.key, None)
        return value
