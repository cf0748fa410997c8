"""What an example asks about, and what the rules make of it."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Datum, Point
from keelrule.findings.missing_and_assumed import find_missing
from keelrule.findings.verdicts import Verdict, verdicts_of
from keelrule.language.nodes import Axes, Node
from keelrule.rulebook.model import Outcome
from keelrule.value_types import value_type

YES, NO, UNKNOWN, NONE = "yes", "no", "unknown", "none"

Observed = str | float  # a known number in base units; anything else as an example writes it


@value_type
class Subject:
    """It is read from its `roots` alone, so that a changed rule can be tried by putting others in their place.

    verdict                  roots: those of an Outcome
    missing for verdict      the same
    missing                  roots: values
    refused                  roots: a check's guard and requirement
    value                    roots: the value, and perhaps the members for which results give it
    members                  roots: a collection
    """

    kind: Literal["verdict", "missing for verdict", "missing", "refused", "value", "members"]
    roots: tuple[Node, ...]
    axes: Axes = ()


class Observation(NamedTuple):
    point: Point
    answer: Observed


def listing(words: Iterable[str]) -> str:
    return f"[{', '.join(sorted(set(words)))}]"


def observe(subject: Subject, evaluation: Evaluation, ships: Sequence[int]) -> list[list[Observation]]:
    """For each of the ships: one answer, or one for each member where a value varies."""
    points = [Point(evaluation, (), ship) for ship in ships]
    if subject.kind == "value":
        value, *members = subject.roots
        places = (point.within(subject.axes, *members) if subject.axes else [point] for point in points)
        return [[Observation(each, _answer(each.datum(value))) for each in own] for own in places]
    return [[Observation(*each)] for each in zip(points, _words(subject, evaluation, points), strict=True)]


def _words(subject: Subject, evaluation: Evaluation, points: list[Point]) -> list[str]:
    roots, rows = subject.roots, [point.row for point in points]
    if subject.kind == "verdict":
        return [Verdict(each).word for each in verdicts_of(evaluation, Outcome(*roots))[rows]]
    if subject.kind == "members":
        return [listing(_members(roots[0], point)) for point in points]
    if subject.kind == "refused":
        broken = evaluation.column(roots[0], subject.axes).low & ~evaluation.column(roots[1], subject.axes).high
        refused = set(evaluation.grid.projection(subject.axes, ())[broken].tolist())
        return [YES if row in refused else NO for row in rows]
    asked = np.zeros(len(evaluation.ships), bool)
    asked[rows] = True
    if subject.kind == "missing for verdict":
        asked &= verdicts_of(evaluation, Outcome(*roots)) == Verdict.UNDETERMINED
        roots = (Outcome(*roots).met,)
    missing = find_missing(evaluation, [(each, asked[evaluation.grid.projection(each.axes, ())]) for each in roots])
    return [listing(each.key for each in missing.get(row, ())) for row in rows]


def _members(members: Node, ship: Point) -> list[str]:
    return [each.member + ("" if each.holds(members) else " (perhaps)") for each in ship.within(members.axes, members)]


def _answer(datum: Datum) -> Observed:
    if datum.is_none:
        return NONE
    if not datum.is_known:
        return UNKNOWN
    match datum.type.kind:
        case "number":
            return float(datum.low)
        case "date":
            return datetime.date.fromordinal(int(datum.low)).isoformat()
        case "choice":
            return datum.type.options[int(datum.low)]
        case "truth" | "members":
            return YES if datum.low else NO
    return str(datum.low)
