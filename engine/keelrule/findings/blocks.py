"""A fleet is worked through in runs of ships, so that memory is bounded and columns stay in the cache."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from keelrule import progress
from keelrule.errors import Diagnostic
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grid import MAX_PAIRS, TooManyPairs
from keelrule.evaluation.point import Point
from keelrule.findings.applicability import Question, flag_could_matter, rulings
from keelrule.findings.lost_requirements import losses_by_ship
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.language.nodes import Node
from keelrule.ships.fleet import Mask, Ships
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import named
from keelrule.value_types import value_type

ROWS_PER_BLOCK = 2**15
# Each block costs a walk through the rules, so where no value is kept, larger ones are quicker.
ROWS_PER_UNTRACED_BLOCK = 2**17
PAIRS_PER_BLOCK = 2**20
_WORKING_BYTES = 3 * 2**23


def split(ships: Ships, with_pairs: bool = True, rows: int | None = None) -> Iterator[tuple[int, Ships]]:
    """Runs of ships, each with the number of its first."""
    members = _members(ships)
    load = np.maximum(members, 1) / (rows or ROWS_PER_BLOCK)
    # Even where few formulas compare members, the ships of a run must not pass the limit on pairs together.
    load = np.maximum(load, members**3 / PAIRS_PER_BLOCK if with_pairs else members**2 / (MAX_PAIRS / 4))
    starts = [0, *(np.flatnonzero(np.diff(np.cumsum(load).astype(int))) + 1).tolist()]
    for start, stop in zip(starts, [*starts[1:], len(ships)], strict=True):
        yield start, ships if stop - start == len(ships) else ships.block(start, stop)


def _members(ships: Ships) -> NDArray[np.float64]:
    """How many each ship has, in all its lists."""
    members = np.zeros(len(ships))
    for key in ships.schema:
        if key != SHIPS and len(ships.tables[key]):
            members += np.bincount(ships.ship_of(key), minlength=len(ships))
    return members


@value_type
class Block:
    question: Question
    evaluation: Evaluation
    readable: Mask
    rulings: list[Ruling]
    is_audited: bool
    start: int  # its first ship's place in the fleet
    fleet_size: int
    refusals: list[Diagnostic]  # of ships that were read, and then proved to be past a limit

    def report_progress(self, done: int) -> None:
        progress.report("Ships", self.start + done, self.fleet_size)

    def results(self) -> Iterator[ShipResult]:
        ships = self.evaluation.ships
        lacks_flag = flag_could_matter(self.question, self.evaluation)
        for ship in range(len(ships)):
            findings = [Finding(ruling, ship, self.is_audited) for ruling in self.rulings if ruling.concerns[ship]]
            point = Point(self.evaluation, (), ship)
            yield ShipResult(ships.name(SHIPS, ship), point, ships.told(ship), findings, bool(lacks_flag[ship]))
            self.report_progress(ship + 1)


def answer(question: Question, ships: Ships, is_audited: bool) -> Iterator[Block]:
    for start, run in split(ships, with_pairs=is_audited):
        evaluation, found, refusals = _within_limits(question, run, is_audited)
        if losses := losses_by_ship(found):
            known = evaluation.ships.problems
            told = {ship: list(dict.fromkeys([*known.get(ship, ()), *own])) for ship, own in losses.items()}
            evaluation.ships = replace(evaluation.ships, problems=known | told)  # the fleet may be asked again
        readable = readable_ships(evaluation.ships)
        yield (block := Block(question, evaluation, readable, found, is_audited, start, len(ships), refusals))
        block.report_progress(len(run))


def _within_limits(
    question: Question, run: Ships, is_audited: bool
) -> tuple[Evaluation, list[Ruling], list[Diagnostic]]:
    """A ship whose lists are too long for some formula is refused, and the others of its run are answered."""
    refusals: list[Diagnostic] = []
    while True:
        evaluation, members = Evaluation(run, question.as_of), _members(run)
        try:
            found = list(rulings(question, evaluation, readable_ships(run)))
            # Once a writer has begun on a ship, it is too late to refuse it.
            for ruling in found if members.max(initial=0) ** 3 > PAIRS_PER_BLOCK else ():
                _work_out(ruling, is_audited)
            return evaluation, found, refusals
        except TooManyPairs as error:
            ship = int(members.argmax())  # `split` leaves no run with two that are large
            place, context = run.tables[SHIPS].place(ship, "name"), named("ship", f"'{run.name(SHIPS, ship)}'")
            refusals.append(replace(error.diagnostics[0], place=place, context=context))
            run = _refusing(run, ship, refusals[-1])


def _work_out(ruling: Ruling, is_audited: bool) -> None:
    if ruling.applies.low.any() and is_audited and ruling.edition:
        ruling.audit.verdicts(ruling.edition.outcome)
        ruling.audit.support()


def _refusing(run: Ships, ship: int, refusal: Diagnostic) -> Ships:
    """The ship keeps its row, and loses its lists."""
    others = np.arange(len(run)) != ship
    tables = run.only(others).tables | {SHIPS: run.tables[SHIPS]}
    for key, collection in run.schema.items():
        if collection.parent == SHIPS:
            tables[key] = replace(tables[key], parent=np.flatnonzero(others)[tables[key].parent])
    return replace(run, tables=tables, problems=run.problems | {ship: [refusal, *run.problems.get(ship, ())]})


def results_of(answered: Iterable[Block]) -> Iterator[ShipResult]:
    return (result for block in answered for result in block.results())


def readable_ships(ships: Ships) -> Mask:
    readable = np.ones(len(ships), bool)
    readable[[ship for ship in ships.problems if ships.errors(ship)]] = False
    return readable


def compute(node: Node, ships: Ships, as_of: datetime.date) -> NDArray[np.float64]:
    """One value for each of the node's rows, in base units; NaN where it is unknown."""
    from keelrule.evaluation.untraced import UntracedEvaluation, plan_for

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
