"""Proving that a change cannot alter any result: on every way up from it, some operation gives what it gave."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from keelrule.evaluation import intervals
from keelrule.evaluation.intervals import PICKS, Value, exact
from keelrule.language.nodes import Node
from keelrule.language.syntax import Points
from keelrule.rulebook.model import Rulebook
from keelrule.workbench.mutation.changes import Mutation
from keelrule.workbench.mutation.ranges import Ranges, is_whole_number
from keelrule.workbench.mutation.rewriting import Dependence, Rewriter


class Prover:
    def __init__(self, rulebook: Rulebook, reach: Dependence) -> None:
        self.reach = reach
        self.ranges = Ranges()
        self.results = {node: reach.of_nodes((node,)) for node in _results(rulebook)}

    def why_harmless(self, change: Mutation) -> str:
        """Empty if that is not proved."""
        reasons: dict[str, None] = {}

        def is_same(old: Node, new: Node) -> bool:
            if reason := self._why_same(old, new, change):
                reasons[reason] = None
            return bool(reason)

        rewriter, bits = Rewriter(change, self.reach, is_same), self.reach.of_change(change)
        touched = (node for node, reached in self.results.items() if reached & bits)
        return " ".join(reasons) if all(rewriter.node(node) is node for node in touched) else ""

    def _why_same(self, old: Node, new: Node, change: Mutation) -> str:
        if old.axes != new.axes:
            return ""
        if old.op == "compare" and old.proviso is new.proviso:
            if self._is_settled(old, new):
                return "The comparison comes out the same over all that its sides can be."
            if self._agree_on_whole_numbers(old, new):
                return "A count is a whole number, and none lies between the old limit and the new."
        if old.op in PICKS and self._never_governs(old, new):
            return "This bound can never be reached."
        if old.op == "table" and old.args == new.args and _is_one_line(old.value, new.value):
            return "The table gives the same values on both sides of this row."
        if old.op == "cases" and change.kind == "comparison":
            from keelrule.workbench.mutation.meeting import meet_with_equal_values

            if meet_with_equal_values(old, new):
                return "The cases give the same value where they meet."
        return ""

    def _is_settled(self, old: Node, new: Node) -> bool:
        before, after = (intervals.compare(each.value, *map(self.ranges.of, each.args)) for each in (old, new))
        return bool(before.low == before.high == after.low == after.high)

    def _agree_on_whole_numbers(self, old: Node, new: Node) -> bool:
        for side in (0, 1):
            count, limits = old.args[side], [self.ranges.of(each.args[1 - side]) for each in (old, new)]
            if count is new.args[side] and is_whole_number(count) and all(map(_is_one_number, limits)):
                near = np.array([math.floor(each.low) + step for each in limits for step in (-1, 0, 1, 2)], float)
                possible = self.ranges.of(count)
                counts = exact(near[(possible.low <= near) & (near <= possible.high)])
                before, after = (
                    intervals.compare(each.value, *[counts, limit][:: -1 if side else 1])
                    for each, limit in zip((old, new), limits, strict=True)
                )
                return bool(np.array_equal(before.low, after.low))
        return False

    def _never_governs(self, old: Node, new: Node) -> bool:
        pairs = list(zip(old.args, new.args, strict=True))
        kept = [self.ranges.of(one) for one, other in pairs if one is other]
        changed = [self.ranges.of(each) for one, other in pairs if one is not other for each in (one, other)]
        if PICKS[old.op] is np.minimum:
            return any(all(each.low >= other.high for each in changed) for other in kept)
        return any(all(each.high <= other.low for each in changed) for other in kept)


def _is_one_number(value: Value) -> bool:
    return bool(value.low == value.high and np.isfinite(value.low))


def _is_one_line(old: Points, new: Points) -> bool:
    if not old.held and (old.x[0], old.x[-1]) != (new.x[0], new.x[-1]):
        return False
    corners = [*old.x, *new.x]
    return np.array_equal(np.interp(corners, old.x, old.y), np.interp(corners, new.x, new.y))


def _results(rulebook: Rulebook) -> Iterator[Node]:
    """All that a user can ask for: scope, verdicts, checks, and the value of every name."""
    yield from rulebook.facts.checked.values()
    yield from (node for check in rulebook.checks for node in (check.guard, check.requirement))
    for edition in rulebook.editions():
        yield from (edition.chosen, edition.applies, *edition.scope.checked.values())
        yield from (node for shown in edition.values.values() for node in (shown.members, shown.naming) if node)
        for clause in edition.clauses.values():
            own = (clause.own.binds, clause.own.met, clause.own.settled) if clause.own else ()
            yield from filter(None, (clause.guard, *own))
