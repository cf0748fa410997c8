"""The clauses and branches that no example reaches. One is reached where an expected result rests on it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from keelrule.errors import Place
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit, grounds
from keelrule.evaluation.intervals import PICKS
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause
from keelrule.ships.fleet import Mask
from keelrule.value_types import value_type
from keelrule.workbench.examples.holders import Formula, Holder, Spot, spot_of
from keelrule.workbench.examples.running import Batch, Run

_FORKS = ("cases", "or", "and", *PICKS)

# A fact's fallback has two `cases` at one spot, which their first operands tell apart.
Way = tuple[Spot | None, Spot | None, int]


@value_type
class Branch:
    holder: Holder
    kind: str  # case, limb, floor, ceiling, pick or fallback
    place: Place
    lack: str  # what no example shows


@value_type
class Coverage:
    clauses: int  # with the passages, checks and fallbacks: all that decides something
    branches: int
    unreached_clauses: list[Holder]
    unreached_branches: list[Branch]


def coverage_of(run: Run) -> Coverage:
    tally = _Tally(run.suite.holders)
    for batch in run.batches:
        for node, rows in grounds(batch.evaluation, list(_roots(batch))):
            tally.visit(batch.evaluation, node, rows)
    deciding = [holder for holder in run.suite.holders if _decides(holder)]
    unreached = [holder for holder in deciding if not tally.has_reached(holder)]
    return Coverage(len(deciding), tally.branches, unreached, list(tally.untaken.values()))


def _roots(batch: Batch) -> Iterator[Visit]:
    grid = batch.evaluation.grid
    for subject, results in batch.results.items():
        points = [seen.point for each in results for seen in each.expectation.concerned(each.observed)]
        ships = np.isin(np.arange(grid.ships), [each.ship.row for each in results])
        for root in subject.roots:
            if subject.kind == "value":
                yield root, np.isin(np.arange(grid.size(root.axes)), [point.row_in(root.axes) for point in points])
            elif subject.kind == "refused" and root is subject.roots[1]:
                made = batch.evaluation.column(subject.roots[0], subject.axes).low
                rows = grid.projection(subject.axes, root.axes)[made & ships[grid.projection(subject.axes, ())]]
                yield root, np.isin(np.arange(grid.size(root.axes)), rows)
            else:
                yield root, ships[grid.projection(root.axes, ())]


def _decides(holder: Holder) -> bool:
    if holder.kind == "fact":
        return holder.formulas[0].op != "given"
    return bool(holder.formulas or _outcomes(holder))


def _outcomes(holder: Holder) -> dict[Node, Node]:
    """For a clause that requires something: that it is met and that it binds, in each edition that has this text."""
    clauses = (home.clause for home in holder.homes if home.clause and _is_own(holder, home.clause))
    outcomes = (clause.edition.as_if_in_scope(clause.own) for clause in clauses if clause.own)
    return {each.met: each.binds for each in outcomes}


def _is_own(holder: Holder, clause: Clause) -> bool:
    return holder.kind == "clause" and holder.tree in clause.written.values()


class _Tally:
    def __init__(self, holders: list[Holder]) -> None:
        self.untaken = {way: branch for holder in holders for way, branch in _branches(holder)}
        self.branches = len(self.untaken)
        self.binds = {met: binds for holder in holders for met, binds in _outcomes(holder).items()}
        self.bound: set[Node] = set()
        self.visited: set[Spot | None] = set()

    def visit(self, evaluation: Evaluation, node: Node, rows: Mask) -> None:
        self.visited.add(spot_of(node))
        if node in self.binds and (rows & evaluation.column(self.binds[node]).high).any():
            self.bound.add(node)
        for index in range(len(node.args)) if node.op in _FORKS else ():
            if _way(node, index) in self.untaken and (rows & _is_taken(evaluation, node, index)).any():
                del self.untaken[_way(node, index)]

    def has_reached(self, holder: Holder) -> bool:
        if outcomes := _outcomes(holder):
            return not self.bound.isdisjoint(outcomes)
        return any(each.span and spot_of(each) in self.visited for each in holder.formulas)


def _way(fork: Formula, index: int) -> Way:
    return spot_of(fork), spot_of(fork.args[0]), index


def _is_taken(evaluation: Evaluation, fork: Node, index: int) -> Mask:
    if fork.op == "cases":
        return evaluation.branches(fork)[index // 2][0].low  # type: ignore[no-any-return]
    operand = evaluation.value(fork.args[index], fork.axes)
    if fork.op in ("or", "and"):
        return operand.low if fork.op == "or" else ~operand.high  # type: ignore[no-any-return]
    return ~operand.unknown() & ~evaluation.unknown(fork) & (operand.low == evaluation.value(fork).low)  # type: ignore[no-any-return]


def _branches(holder: Holder) -> Iterator[tuple[Way, Branch]]:
    for fork in holder.operations():
        for index in range(len(fork.args)) if fork.op in _FORKS and fork.span else ():
            if described := _described(holder, fork, index):
                span = fork.span if fork.op in ("at least", "at most") else fork.args[index].span
                yield (
                    _way(fork, index),
                    Branch(holder, described[0], span.place() if span else holder.place, described[1]),
                )


def _described(holder: Holder, fork: Formula, index: int) -> tuple[str, str] | None:
    operand = fork.args[index]
    is_otherwise = index == len(fork.args) - 1 and index % 2 == 0
    match fork.op:
        case "cases" if holder.kind == "fact" and fork.span == holder.formulas[0].span:
            is_fallback = (index % 2 or is_otherwise) and operand.op != "given" and operand.span != fork.span
            is_assumed = operand.op == "assuming"
            return ("fallback", "this fallback is never used") if is_fallback or is_assumed else None
        case "cases":
            return (
                ("case", f"this {'otherwise' if is_otherwise else 'case'} is never taken") if index % 2 == 0 else None
            )
        case "or":
            return "limb", "this limb never holds"
        case "and":
            return ("limb", "this limb never fails") if fork.span and fork.span.text == "all of" else None
        case "at least" | "at most":
            kind = "floor" if fork.op == "at least" else "ceiling"
            return kind, f"this {kind} {'never' if index else 'always'} governs"
    return "pick", f"this is never the {fork.op}"
