"""A fleet is worked through in runs of ships, so that memory is bounded and columns stay in the cache."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from keelrule import progress
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Point
from keelrule.evaluation.untraced import UntracedEvaluation, plan_for
from keelrule.findings.applicability import Question, flag_could_matter, rulings
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.language.nodes import Node
from keelrule.ships.fleet import Mask, Ships
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

ROWS_PER_BLOCK = 2**15
# Each block costs a walk through the rules, so where no value is kept, larger ones are quicker.
ROWS_PER_UNTRACED_BLOCK = 2**17
PAIRS_PER_BLOCK = 2**20
_WORKING_BYTES = 3 * 2**23


def split(ships: Ships, with_pairs: bool = True, rows: int | None = None) -> Iterator[tuple[int, Ships]]:
    """Runs of ships, each with the number of its first."""
    members = np.zeros(len(ships))
    for key in ships.schema:
        if key != SHIPS and len(ships.tables[key]):
            members += np.bincount(ships.ship_of(key), minlength=len(ships))
    load = np.maximum(members, 1) / (rows or ROWS_PER_BLOCK)
    if with_pairs:
        load = np.maximum(load, members**3 / PAIRS_PER_BLOCK)
    starts = [0, *(np.flatnonzero(np.diff(np.cumsum(load).astype(int))) + 1).tolist()]
    for start, stop in zip(starts, [*starts[1:], len(ships)], strict=True):
        yield start, ships if stop - start == len(ships) else ships.block(start, stop)


@value_type
class Block:
    question: Question
    evaluation: Evaluation
    readable: Mask
    rulings: list[Ruling]
    is_audited: bool
    start: int  # its first ship's place in the fleet
    fleet_size: int

    def report_progress(self, done: int) -> None:
        progress.report("Ships", self.start + done, self.fleet_size)

    def results(self) -> Iterator[ShipResult]:
        ships = self.evaluation.ships
        lacks_flag = flag_could_matter(self.question, self.evaluation)
        for ship in range(len(ships)):
            findings = [Finding(ruling, ship, self.is_audited) for ruling in self.rulings if ruling.concerns[ship]]
            point = Point(self.evaluation, (), ship)
            yield ShipResult(
                ships.name(SHIPS, ship), point, ships.problems.get(ship, []), findings, bool(lacks_flag[ship])
            )
            self.report_progress(ship + 1)


def answer(question: Question, ships: Ships, is_audited: bool) -> Iterator[Block]:
    for start, run in split(ships, with_pairs=is_audited):
        evaluation, readable = Evaluation(run, question.as_of), readable_ships(run)
        found = list(rulings(question, evaluation, readable))
        yield (block := Block(question, evaluation, readable, found, is_audited, start, len(ships)))
        block.report_progress(len(run))


def results_of(answered: Iterable[Block]) -> Iterator[ShipResult]:
    return (result for block in answered for result in block.results())


def readable_ships(ships: Ships) -> Mask:
    readable = np.ones(len(ships), bool)
    readable[[ship for ship in ships.problems if ships.errors(ship)]] = False
    return readable


def compute(node: Node, ships: Ships, as_of: datetime.date) -> NDArray[np.float64]:
    """One value for each of the node's rows, in base units; NaN where it is unknown."""
    parts, plan = [], plan_for(node)
    # glibc hands freed memory back to the system, and fetching it again for each value takes a third of the time.
    # Once it has seen one large array freed, it keeps up to twice that much. Nothing is written to this one.
    np.empty(_WORKING_BYTES, np.uint8)
    for _, run in split(ships, with_pairs=False, rows=ROWS_PER_UNTRACED_BLOCK):
        evaluation = UntracedEvaluation(run, as_of, plan)
        value = evaluation.column(node)
        known = readable_ships(run)[evaluation.grid.projection(node.axes, ())] & ~evaluation.unknown(node)
        parts.append(np.where(known, value.low, np.nan))
    return np.concatenate(parts)
