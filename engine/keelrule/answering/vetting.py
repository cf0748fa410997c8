"""What every fleet goes through between being read and being asked about."""

from __future__ import annotations

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from operator import methodcaller
from typing import TYPE_CHECKING

import numpy as np

from keelrule.errors import Diagnostic, Message, Severity
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Datum, Point
from keelrule.findings.blocks import readable_ships, split
from keelrule.findings.plausibility import Breach, attestation_problems, breaches, doubts_of
from keelrule.language.nodes import Node
from keelrule.language.printer import formula_text
from keelrule.reports.prose.diagnostics import FromWording
from keelrule.reports.prose.figures import Figures
from keelrule.rulebook.model import Definition, Rulebook
from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.doubts import Doubted, all_doubts, doubt_warnings, with_doubts
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import named
from keelrule.ships.values.keys import NAME

if TYPE_CHECKING:
    from keelrule.findings.discrepancies import Discrepancy

MOST_VALUES = 5

Facts = list[tuple[Node, Point]]


def vetted(ships: Ships, rulebook: Rulebook, as_of: datetime.date | None = None) -> Ships:
    """The same ships, with a problem for each check that one breaks, and a warning for each of its doubts."""
    if any(each.doubt.readings for each in all_doubts(ships)):
        from keelrule.answering.two_readings import settled_by_size

        ships = settled_by_size(ships, rulebook)
    figures = Figures(Wording(rulebook))
    problems = {ship: list(found) for ship, found in ships.problems.items()}
    readable = readable_ships(ships)
    doubted: list[Doubted] = []  # by the checks. Rows are the fleet's, not the run's
    for start, run in split(ships, with_pairs=False):
        blamed: set[tuple[int, str, str]] = set()
        evaluation = Evaluation(run, as_of)
        for breach, facts in _with_facts(breaches(rulebook, evaluation)):
            # One wrong figure breaks every check that uses it, and is reported once.
            used = {(at.ship, at.member, node.origin.fact.key) for node, at in facts}
            if readable[ship := start + breach.point.ship] and not used & blamed:
                problem = _explain(breach, facts, figures)
                if breach.check.in_doubt:
                    doubted += doubts_of(breach, problem, ships, start)
                    continue
                problems.setdefault(ship, []).append(problem)
                if not breach.check.warn_only:
                    blamed.add((breach.point.ship, breach.point.member, breach.check.about))
        if run.has_shapes:
            from keelrule.findings.discrepancies import discrepancies

            for found in discrepancies(rulebook, evaluation):
                if readable[ship := start + found.point.ship]:
                    problems.setdefault(ship, []).append(_warn(found, figures))
    for ship, problem in attestation_problems(rulebook, ships):
        problems.setdefault(ship, []).append(replace(problem, context=_ship(ships, ship)))
    ships = with_doubts(ships, doubted)
    for ship, warnings in doubt_warnings(ships).items():
        problems[ship] = list(dict.fromkeys([*problems.get(ship, ()), *warnings]))
    return replace(ships, problems=problems)


def _with_facts(found: Iterable[Breach]) -> Iterator[tuple[Breach, Facts]]:
    """Each with the facts that it used. A walk costs as much for one ship as for all, so ships share it."""
    for _, of_check in groupby(found, key=lambda breach: breach.check.name):
        from keelrule.findings.trace import operands_of_ships

        seen: Counter[int] = Counter()
        walks: dict[int, list[Breach]] = defaultdict(list)  # every ship's first breach, then its second
        for breach in of_check:
            seen[ship := breach.point.ship] += 1
            walks[seen[ship]].append(breach)
        for walk in walks.values():
            points = [breach.point for breach in walk]
            yield from zip(walk, operands_of_ships(walk[0].check.requirement, points), strict=True)


def _explain(breach: Breach, facts: Facts, figures: Figures) -> Diagnostic:
    check, point = breach.check, breach.point
    ships, words = point.evaluation.ships, figures.wording.check(check.name)
    known = {
        node.origin.name: (node.origin, _figure(figures, "datum", datum))
        for node, at in facts
        if len(at.axes) <= len(point.axes) and (datum := at.datum(node)).is_known
    }
    each = ships.schema[check.collection].each
    own = known.pop(check.about, None) or known.pop(f"{each}.{check.about}", None)
    subject = own[1] if own else _stated(breach, figures)
    others = Message.joined((_is(_field(fact), value) for fact, value in list(known.values())[:MOST_VALUES]), ", ")
    problem, remedy = (
        FromWording.of(words.get(part, ""), methodcaller("check", check.name, part, check.collection))
        for part in ("problem", "remedy")
    )
    cause = problem or Message("every ship has {formula}", formula=formula_text(check.requirement))
    message = Message("{cause} ({others}).", cause=cause, others=others) if others else Message("{cause}.", cause=cause)
    # A check about a member as a whole points to its name, which the context gives already.
    if check.about != NAME:
        about = _is(check.about, subject) if subject else Message("{key}", key=check.about)
        message = Message.joined([about, message], ": ")
    place = ships.tables[check.collection].place(point.row, check.about)
    severity: Severity = "warning" if check.warn_only or check.in_doubt else "error"
    return Diagnostic(check.name, message, place, remedy, _context(point, check.collection), severity)


def _is(key: str, value: str) -> Message:
    return Message("{key} is {value}", key=key, value=value)


def _field(fact: Definition) -> str:
    """In English, it is called as the formulas call it."""
    return FromWording.of(fact.name, methodcaller("field", fact.fact.key, fact.collection)) if fact.fact else fact.name


def _figure(english: Figures, method: str, *arguments: object) -> str:
    word = methodcaller(method, *arguments)
    return FromWording.of(word(english), word)


def _context(point: Point, collection: str) -> str:
    ships = point.evaluation.ships
    member = named(ships.schema[collection].each, f"'{point.member}'") if point.axes else ""
    return Message.joined([_ship(ships, point.ship), member], ", ")


def _ship(ships: Ships, ship: int) -> str:
    return named("ship", f"'{ships.name(SHIPS, ship)}'")


def _warn(found: Discrepancy, figures: Figures) -> Diagnostic:
    point, collection, key = found.point, found.fact.collection, found.fact.name.rpartition(".")[2]
    ships = point.evaluation.ships

    def text(datum: Datum) -> str:
        if datum.type.kind != "curve":
            return _figure(figures, "datum", datum)
        fact, (at, amount) = ships.schema[collection].facts[key], datum.low[0]
        y, x = (
            _figure(figures, "amount", each / unit.factor, unit, 6)
            for each, unit in ((amount, fact.unit), (at, fact.against))
        )
        return Message("{amount} at {place}", amount=y, place=x)

    return Diagnostic(
        "differs-from-geometry",
        Message(
            "{key} is {stated} by the ship file, but {measured} by the geometry.",
            key=key,
            stated=text(found.stated),
            measured=text(found.measured),
        ),
        ships.tables[collection].place(point.row, key),
        Message("The ship file's value is used. Leave it out to use the geometry's."),
        _context(point, collection),
        "warning",
    )


def _stated(breach: Breach, figures: Figures) -> str:
    ships, check = breach.point.evaluation.ships, breach.check
    column, fact = (
        ships.tables[check.collection].columns.get(check.about),
        ships.schema[check.collection].facts.get(check.about),
    )
    if column is None or fact is None or fact.kind != "number" or np.isnan(column.values[breach.point.row]):
        return ""
    return _figure(figures, "amount", column.values[breach.point.row] / fact.unit.factor, fact.unit, 7)
