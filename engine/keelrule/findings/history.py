"""Each ship's law through her life: when her editions and her scope change, and what falls due."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from keelrule import progress
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Datum
from keelrule.findings.applicability import Question, rulings
from keelrule.findings.blocks import readable_ships
from keelrule.findings.ship_results import Finding
from keelrule.language.nodes import DATE, Node, reached_from
from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.ships.fleet import Mask, Ships
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

BUILDING = ("contract", "keel", "delivery")  # a life begins with the first of these that is given
_SEARCHED = datetime.date(1900, 1, 1).toordinal(), datetime.date(2200, 1, 1).toordinal()

Days = dict[int, Mask]  # by ordinal, the ships for which something may change on that day


@value_type
class Period:
    """What holds for one ship under one regulation from a day on."""

    since: datetime.date
    regulation: str
    is_national: bool
    edition: Edition | None  # None where no text is held, or the flag's edition is open
    applies: bool | None


@value_type
class Deadline:
    day: Datum  # a span, if the ship's own dates are vague
    edition: Edition
    cause: Definition | Clause  # a date that the regulation reports; or a clause that begins to bind, or lapses
    is_lapse: bool = False  # the first day on which the clause can no longer be met
    is_sure: bool = True  # or it is open whether it binds the ship
    member: str = ""


@value_type
class History:
    entries: list[Period]  # by day, then as the rulebook orders its regulations
    deadlines: list[Deadline]  # by day: those ahead, and any reported date that has passed


def histories(question: Question, evaluation: Evaluation, with_deadlines: bool = True) -> list[History]:
    """One for each ship, and empty for one that could not be read. Each entry is what `applies` says as of its day."""
    found = [History([], []) for _ in range(len(evaluation.ships))]
    readable = readable_ships(evaluation.ships)
    for ship, entries in _periods(question, evaluation, readable).items():
        found[ship].entries.extend(entries)
    for ship, deadline in _deadlines(question, evaluation, readable) if with_deadlines else ():
        found[ship].deadlines.append(deadline)
    for each in found:
        each.deadlines.sort(key=lambda deadline: deadline.day.low)
    return found


def _periods(question: Question, evaluation: Evaluation, readable: Mask) -> dict[int, list[Period]]:
    asked: dict[int, dict[str, Mask]] = defaultdict(dict)
    for name in question.regulations:
        for day, ships in _days_of_change(question, name, evaluation).items():
            asked[day][name] = ships & readable
    # The law stands still between these days, so a life's first entry is the last of those before it.
    before_all = min(asked, default=2) - 1
    asked[before_all] = dict.fromkeys(question.regulations, readable)
    born = _first_days(evaluation.ships, before_all + 1)
    lines: dict[tuple[int, str, bool], list[Period]] = defaultdict(list)
    for day, wanted in sorted(asked.items()):
        progress.checkpoint()
        among = np.any(list(wanted.values()), axis=0) if wanted else np.zeros_like(readable)
        if not among.any():
            continue
        then, rows = _on(day, evaluation.ships, among), np.flatnonzero(among).tolist()
        put = replace(question, as_of=then.as_of, regulations=tuple(wanted))
        for ruling in rulings(put, then, np.ones(len(rows), bool)):
            for row in np.flatnonzero(ruling.concerns).tolist():
                applies = True if ruling.applies.low[row] else None if ruling.applies.high[row] else False
                since = datetime.date.fromordinal(max(day if day > before_all else 1, born[rows[row]]))
                period = Period(since, ruling.regulation, ruling.is_national, ruling.edition, applies)
                _extend(lines[rows[row], ruling.regulation, ruling.is_national], period)
    found: dict[int, list[Period]] = defaultdict(list)
    for (ship, _, _), line in lines.items():
        found[ship] += line
    for entries in found.values():
        entries.sort(key=lambda each: (each.since, question.regulations.index(each.regulation), each.is_national))
    return found


def _extend(line: list[Period], period: Period) -> None:
    if line and line[-1].since == period.since:
        line.pop()
    # Before its first entry, a regulation has no text and does not apply.
    if (period.edition, period.applies) != ((line[-1].edition, line[-1].applies) if line else (None, False)):
        line.append(period)


def _first_days(ships: Ships, otherwise: int) -> list[int]:
    columns = filter(None, map(ships.tables[SHIPS].columns.get, BUILDING))
    first = np.fmin.reduce([np.full(len(ships), np.inf), *(each.span[0] for each in columns)])
    return np.where(np.isfinite(first), first, otherwise).astype(int).tolist()  # type: ignore[no-any-return]


def _on(day: int, ships: Ships, among: Mask) -> Evaluation:
    return Evaluation(ships if among.all() else ships.only(among), datetime.date.fromordinal(day))


def _days_of_change(question: Question, name: str, evaluation: Evaluation) -> Days:
    editions = question.rulebook.regulations[name]
    days = _turning_days((test for each in editions for test in (each.applies, each.chosen)), evaluation)
    # A rule may treat a day that has passed otherwise than one that has not.
    shared = {question.as_of, datetime.date.today(), *(each.in_force_from for each in editions)} - {datetime.date.min}
    return days | {day.toordinal(): np.ones(len(evaluation.ships), bool) for day in shared}


@lru_cache(maxsize=2**14)
def _moves(node: Node) -> bool:
    """Whether a date or a number follows the day that is asked for."""
    return node.op == "as of" or (node.type.kind != "truth" and any(map(_moves, node.below())))


def _turning_days(roots: Iterable[Node], evaluation: Evaluation) -> Days:
    """Every day on which a comparison with the day asked for may come out otherwise than on the day before."""
    days: Days = defaultdict(lambda: np.zeros(len(evaluation.ships), bool))
    tests = {each.key: each for each in reached_from(roots) if each.op == "compare" and any(map(_moves, each.args))}
    for test in tests.values():
        ship_of = evaluation.grid.projection(test.axes, ())
        fixed = [each for each in test.args if not _moves(each)]
        if fixed and any(each.meant.op == "as of" for each in test.args):
            for ends in evaluation.column(fixed[0], test.axes):
                for day in np.unique(ends[(ends > _SEARCHED[0]) & (ends < _SEARCHED[1])]).astype(int).tolist():
                    days[day][ship_of[ends == day]] = days[day + 1][ship_of[ends == day]] = True
        else:
            for day, rows in _halving(test, evaluation.ships, *_SEARCHED):
                days[day][ship_of[rows]] = True
    return dict(days)


def _halving(test: Node, ships: Ships, first: int, last: int) -> Iterator[tuple[int, Mask]]:
    """For a test such as `year of as_of >= 2030`, whose formula does not name the day."""
    before, after = (Evaluation(ships, datetime.date.fromordinal(day)).column(test) for day in (first, last))
    if (rows := (before.low != after.low) | (before.high != after.high)).any():
        if last - first == 1:
            yield last, rows
        else:
            yield from _halving(test, ships, first, (first + last) // 2)
            yield from _halving(test, ships, (first + last) // 2, last)


def _deadlines(question: Question, evaluation: Evaluation, readable: Mask) -> Iterator[tuple[int, Deadline]]:
    for ruling in rulings(question, evaluation, readable):
        if ruling.edition is None or not ruling.applies.high.any():
            continue
        told: dict[int, list[Datum]] = defaultdict(list)
        for shown in (each for each in ruling.edition.values.values() if each.node.type.kind == "date"):
            for ship in np.flatnonzero(ruling.applies.high).tolist():
                finding = Finding(ruling, ship, is_audited=False)
                for point in finding.points(shown):
                    day = point.datum(shown.node)
                    if not day.is_none:
                        told[ship].append(day)
                        is_sure = bool(finding.applies)
                        yield ship, Deadline(day, ruling.edition, shown.node.origin, False, is_sure, point.member)
        for clause in ruling.edition.clauses.values():
            for ship, deadline in _ahead(clause, evaluation, ruling.applies.high):
                if not any(each.low <= deadline.day.low <= each.high for each in told[ship]):
                    yield ship, replace(deadline, is_sure=deadline.is_sure and bool(ruling.applies.low[ship]))


def _ahead(clause: Clause, evaluation: Evaluation, bound: Mask) -> Iterator[tuple[int, Deadline]]:
    """The coming days on which the clause begins to bind a ship, or a time limit in it runs out."""
    if clause.guard is None or clause.whole is None:
        return
    limits = [each for each in clause.tests if each.meant.op == "compare" and not each.axes]
    guards = [clause.guard] if clause.only_when or clause.except_when else []
    told: set[tuple[int, bool]] = set()  # of a span of days, only the first
    for day, ships in sorted(_turning_days([*guards, *limits], evaluation).items()):
        if day <= evaluation.as_of.toordinal() or not (ships := ships & bound).any():
            continue
        before, after = _on(day - 1, evaluation.ships, ships), _on(day, evaluation.ships, ships)
        was, binds = before.column(clause.guard), after.column(clause.guard)
        changes = [(False, (binds.high & ~was.high) | (binds.low & ~was.low), binds.low)] if guards else []
        for limit in limits:
            met, still = before.column(limit), after.column(limit)
            changes.append((True, binds.high & met.low & ~still.low, binds.low & ~still.high))
        for is_lapse, changed, is_sure in changes:
            for row, ship in zip(np.flatnonzero(changed), np.flatnonzero(ships)[changed].tolist(), strict=True):
                if (ship, is_lapse) not in told:
                    told.add((ship, is_lapse))
                    yield ship, Deadline(Datum(DATE, day, day), clause.edition, clause, is_lapse, bool(is_sure[row]))
