"""What a value rests on, found by walking back through the evaluation that gave it.

One walk serves the missing facts, the assumptions, the readings, the reasons and the traces. It follows only
what bore on each row: the limb that held, the case that was taken, the members that counted.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator
from itertools import zip_longest

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.narrowing import sieves_of
from keelrule.language.nodes import Axes, Node
from keelrule.language.operations import HIGHEST, LOWEST, RANKINGS, TOTALS, cases_of
from keelrule.ships.fleet import Mask

Visit = tuple[Node, Mask]


def grounds(
    evaluation: Evaluation, roots: list[Visit], stop: Callable[[Node], bool] = lambda node: False
) -> Iterator[Visit]:
    """Each node that the roots' rows rest on, with its own rows. Nothing below a `stop` node is visited."""
    return _Walk(evaluation).run(roots, stop)


def governing_grounds(evaluation: Evaluation, roots: list[Visit], stop: Callable[[Node], bool]) -> Iterator[Visit]:
    """The same, but of a least or greatest only the member that gives it."""
    return _Walk(evaluation, governing_only=True).run(roots, stop)


def unknown_grounds(evaluation: Evaluation, roots: list[Visit], first_only: bool = False) -> Iterator[Visit]:
    """Each unknown node that leaves the roots' rows unknown.

    `first_only` passes over what matters only if some date turns out to be none.
    """
    return _Walk(evaluation, unknown_only=True, first_only=first_only).run(roots, lambda node: False)


def governing_rows(evaluation: Evaluation, extreme: Node) -> Mask:
    """The first member in each group that gives a least or greatest, where that is known."""
    inner, result, evaluation = extreme.value, evaluation.column(extreme), evaluation.inside(extreme)
    group = evaluation.grid.projection(inner, extreme.axes)
    found = np.zeros(len(group), bool)
    if len(group):
        amount, members = (evaluation.column(each, inner) for each in extreme.args)
        known = (result.low == result.high)[group] & (amount.low == amount.high)
        rows = np.flatnonzero(members.low & known & (amount.low == result.low[group]))
        found[rows[np.unique(group[rows], return_index=True)[1]]] = True
    return found


class _Walk:
    def __init__(
        self, evaluation: Evaluation, unknown_only: bool = False, governing_only: bool = False, first_only: bool = False
    ) -> None:
        self.governing_only = governing_only
        self.first_only = first_only
        self.evaluation = evaluation
        self.grid = evaluation.grid
        self.unknown_only = unknown_only
        self.rows: dict[Node, Mask] = {}
        self.waiting: list[tuple[int, Node]] = []

    def run(self, roots: list[Visit], stop: Callable[[Node], bool]) -> Iterator[Visit]:
        for node, rows in roots:
            self._reach(node, rows, node.axes)
        # Latest first, so that every user of a node has had its say before the node is visited.
        while self.waiting:
            _, node = heapq.heappop(self.waiting)
            rows = self.rows.pop(node)
            yield node, rows
            if not stop(node):
                self._descend(node, rows)

    def _reach(self, node: Node, rows: Mask, axes: Axes) -> None:
        if not np.count_nonzero(rows):  # several times as quick as `any` on one ship's rows
            return
        if axes != node.axes:
            rows = self._marked(node, self.grid.projection(axes, node.axes)[rows])
        if self.unknown_only and not (rows := rows & self.evaluation.unknown(node)).any():
            return
        if node in self.rows:
            self.rows[node] = self.rows[node] | rows
        else:
            self.rows[node] = rows
            heapq.heappush(self.waiting, (-node.serial, node))

    def _marked(self, node: Node, rows: np.ndarray) -> Mask:
        marked = np.zeros(self.grid.size(node.axes), bool)
        marked[rows] = True
        return marked

    def _descend(self, node: Node, rows: Mask) -> None:
        if node.target is not None:
            if node.target.axes != node.axes:
                rows = self._marked(node.target, self.evaluation.target_rows(node)[rows])
            self._reach(node.target, rows, node.target.axes)
        elif node.op in TOTALS:
            (self._narrowed_total if sieves_of(node) else self._total)(node, rows)
        elif node.op in ("and", "or", "where"):
            self._connective(node, rows)
        elif node.op == "cases":
            self._cases(node, rows)
        elif node.op in (*LOWEST, *HIGHEST) and self.unknown_only:
            self._pick(node, rows)
        elif node.op == "native" and node.proviso:  # a routine, whose operands are of many lists
            self._reach(node.proviso, rows, node.axes)
        elif node.op == "assuming":
            self._reach(node.args[0], rows, node.axes)
        elif node.op != "generate":  # whose operands are reached through the proviso of each total over it
            if node.op == "compare" and node.proviso:
                self._reach(node.proviso, rows, node.axes)
                rows = rows & ~self.evaluation.value(node.proviso, node.axes).low
            for arg in node.args:
                self._reach(arg, rows, node.axes)

    def _connective(self, node: Node, rows: Mask) -> None:
        """Where one operand decides, the first that does is the ground."""

        def decides(each: Node) -> Mask:
            value = self.evaluation.column(each, node.axes)
            return value.low if node.op == "or" else ~value.high  # type: ignore[no-any-return]

        decided = rows & decides(node)
        undecided = rows & ~decided
        for arg in node.args:
            if np.count_nonzero(decided):
                here = decided & decides(arg)
                decided = decided & ~here
                self._reach(arg, here | undecided, node.axes)
            else:
                self._reach(arg, undecided, node.axes)
            if self.first_only and node.op == "and" and arg.op == "is none":
                undecided = undecided & ~self.evaluation.value(arg, node.axes).unknown()

    def _cases(self, node: Node, rows: Mask) -> None:
        cases, branches = cases_of(node.args), self.evaluation.branches(node)
        otherwise = rows & branches[-1][0].high if cases.otherwise else np.zeros_like(rows)
        if node.value in RANKINGS:  # each exception that is ruled out bears on which prevails
            otherwise = rows
        for (holds, then), when in zip_longest(branches, cases.conditions):
            self._reach(then, rows & holds.high, node.axes)
            if when:
                self._reach(when, (rows & holds.high) | otherwise, node.axes)

    def _pick(self, node: Node, rows: Mask) -> None:
        result = self.evaluation.value(node)
        for arg in node.args:
            value = self.evaluation.value(arg, node.axes)
            could_win = value.low < result.high if node.op in LOWEST else value.high > result.low
            self._reach(arg, rows & could_win, node.axes)

    def _narrowed_total(self, node: Node, rows: Mask) -> None:
        """The rows that were made are walked in their own grid. Those that were not rest on the sieves."""
        within = _Walk(self.evaluation.inside(node), self.unknown_only, self.governing_only, self.first_only)
        within._total(node, rows)
        for below, own in within.run([], lambda each: each.axes != node.value):
            if below.axes != node.value:
                self._reach(below, own, below.axes)
        value = self.evaluation.column(node)
        if node.op in ("any", "all"):  # one member settles it
            rows = rows & (~value.low if node.op == "any" else value.high)
        elif node.op == "all listed" or (node.op in ("least", "greatest") and self.governing_only):
            return
        passed: list[Node] = []
        for sieve in sieves_of(node) if rows.any() and not self.unknown_only else ():
            shared = tuple(axis for axis in sieve.axes if axis in node.axes)
            asked = np.bincount(self.grid.projection(node.axes, shared)[rows], minlength=self.grid.size(shared)) > 0
            asked = asked[self.grid.projection(sieve.axes, shared)]
            for earlier in (each for each in passed if set(each.axes) <= set(sieve.axes)):
                asked &= self.evaluation.column(earlier, sieve.axes).high
            passes = self.evaluation.column(sieve).high
            self._reach(sieve, asked & ~passes, sieve.axes)
            if not (asked & passes).any():
                return
            passed.append(sieve)

    def _total(self, node: Node, rows: Mask) -> None:
        inner, value = node.value, self.evaluation.column
        group = self.grid.projection(inner, node.axes)
        considered = rows[group]
        if node.proviso and not (self.governing_only and self.evaluation.value(node.proviso).low.all()):
            self._reach(node.proviso, rows, node.axes)
        if not considered.any():
            return
        members = value(node.args[-1], inner)
        if node.op == "any":
            considered &= members.low | ~value(node).low[group]
        elif node.op == "all" and (considered & members.high).any():
            test = value(node.args[0], inner)
            considered &= (members.low & ~test.high) | value(node).high[group]
            if self.unknown_only:
                considered &= ~test.low
        elif node.op in ("least", "greatest") and self.governing_only:
            considered &= governing_rows(self.evaluation, node) | self.evaluation.unknown(node)[group]
        elif node.op == "all listed" and not self.unknown_only:
            return
        self._reach(node.args[-1], considered, inner)
        if len(node.args) == 2:
            self._reach(node.args[0], considered & members.high, inner)
