"""Ships that cannot exist or are odd, by the rulebook's checks; and attestations that cannot count as they stand."""

from __future__ import annotations

import datetime
from collections.abc import Iterator

import numpy as np

from keelrule.errors import Diagnostic, Message, suggest
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.inputs import ATTESTED, names, same_name, stated
from keelrule.evaluation.point import Point
from keelrule.evaluation.routines.calling import lineage
from keelrule.rulebook.attestations import Heading, headings
from keelrule.rulebook.model import Check, Edition, Rulebook
from keelrule.ships.doubts import Doubted
from keelrule.ships.fleet import Doubt, Ships, Table
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type


@value_type
class Breach:
    check: Check
    point: Point


def breaches(rulebook: Rulebook, evaluation: Evaluation) -> Iterator[Breach]:
    for check in rulebook.checks:
        axes = rulebook.facts.lineage(check.collection)
        if evaluation.grid.size(axes):
            made = evaluation.column(check.guard, axes).low
            if made.any():
                broken = made & ~evaluation.value(check.requirement, axes).high
                yield from (Breach(check, Point(evaluation, axes, row)) for row in np.flatnonzero(broken).tolist())


def doubts_of(breach: Breach, note: Diagnostic, fleet: Ships, start: int) -> Iterator[Doubted]:
    """What a breach puts in doubt. It was found in the run of the fleet's ships that begins at `start`."""
    point = breach.point
    for suspect in breach.check.in_doubt:
        row = point.row_in(lineage(fleet.schema, suspect.collection)) + _first_row(fleet, suspect.collection, start)
        far = point.datum(suspect.may_be) if suspect.may_be else None
        is_bounded = far is not None and np.isfinite([far.low, far.high]).all()
        doubt = Doubt(note, far.low, far.high) if far and is_bounded else Doubt(note)
        yield Doubted(suspect.collection, row, suspect.key, doubt)


def _first_row(ships: Ships, collection: str, ship: int) -> int:
    if collection == SHIPS:
        return ship
    above = _first_row(ships, ships.schema[collection].parent, ship)
    return int(np.searchsorted(ships.tables[collection].parent, above))


def attestation_problems(rulebook: Rulebook, ships: Ships) -> Iterator[tuple[int, Diagnostic]]:
    if table := ships.tables.get(ATTESTED):
        days = np.column_stack([np.broadcast_to(day, len(table)) for day in stated(ships, ATTESTED, "date")])
        for row, ship in enumerate(table.parent.tolist()):
            if problem := _attestation_problem(rulebook, ships, row, *days[row]):
                yield ship, problem


def _attestation_problem(
    rulebook: Rulebook, ships: Ships, row: int, earliest: float, latest: float
) -> Diagnostic | None:
    table = ships.tables[ATTESTED]
    typed, edition, number = (table.text(row, key) or "" for key in ("regulation", "edition", "clause"))
    name = next((name for name in rulebook.regulations if same_name(typed, name)), None)
    if name is None:
        hint = suggest(typed, rulebook.regulations) or Message(
            "The regulations are: {names}.", names=", ".join(rulebook.regulations)
        )
        return Diagnostic(
            "attestation",
            Message("{key}: there is no '{typed}'.", key="regulation", typed=typed),
            table.place(row, "regulation"),
            hint,
        )
    editions = [each for each in rulebook.regulations[name] if not edition or same_name(edition, each.id)]
    if not editions:
        hint = Message("Its editions are: {names}.", names=", ".join(each.id for each in rulebook.regulations[name]))
        return Diagnostic(
            "attestation",
            Message("{key}: {name} has no '{edition}'.", key="edition", name=name, edition=edition),
            table.place(row, "edition"),
            hint,
        )
    judged = [clause for each in editions for clause in each.clauses.values() if clause.attested_by]
    meant = [heading for clause in judged for heading in headings(clause) if names(table, row, heading)]
    if meant or _may_vouch(ships, int(table.parent[row]), editions, number):
        return _problem_of_date(table, row, meant, earliest, latest)
    listed = ", ".join(dict.fromkeys(clause.number for clause in judged))
    hint = (
        Message("The clauses that take one are: {listed}.", listed=listed)
        if judged
        else Message("None of its clauses takes one.")
    )
    if any(number in each.clauses for each in editions):
        message = Message(
            "{key}: {number} of {name} takes no attestation, so this one changes nothing.",
            key="clause",
            number=number,
            name=name,
        )
        return Diagnostic("attestation", message, table.place(row, "clause"), hint, severity="warning")
    return Diagnostic(
        "attestation",
        Message("{key}: {name} has no clause '{number}'.", key="clause", name=name, number=number),
        table.place(row, "clause"),
        hint,
    )


def _may_vouch(ships: Ships, ship: int, editions: list[Edition], number: str) -> bool:
    """Whether an entry may be for a figure that is given in place of the ship's own model."""
    if not ships.has_shapes:
        return False
    from keelrule.findings.own_model import own_model

    evaluation = Evaluation(ships.block(ship, ship + 1))
    named = (
        each for edition in editions for each in edition.clauses.values() if number in (each.number, each.citation)
    )
    tests = (
        (each.edition, each.own.met if each.own else each.edition.applies)
        for each in named
        if each.tests or each.applies_when
    )
    return any(own_model(edition, test, evaluation) for edition, test in tests)


def _problem_of_date(table: Table, row: int, meant: list[Heading], earliest: float, latest: float) -> Diagnostic | None:
    if earliest > datetime.date.today().toordinal():
        day = datetime.date.fromordinal(int(earliest))
        message = Message("{key}: {day} is after today, so this attestation does not count.", key="date", day=day)
        return Diagnostic(
            "attestation", message, table.place(row, "date"), Message("Correct the date."), severity="warning"
        )
    changes = (each.since for each in meant if each.since > datetime.date.min)
    if changed := next((day for day in changes if earliest < day.toordinal() <= latest), None):
        number, name = (table.text(row, key) for key in ("clause", "regulation"))
        message = Message(
            "{key}: {number} of {name} meant another paragraph before {changed}. It is taken as the later one.",
            key="clause",
            number=number,
            name=name,
            changed=changed,
        )
        hint = Message("Give the attestation's date or its edition.")
        return Diagnostic("attestation", message, table.place(row, "clause"), hint, severity="warning")
    return None
