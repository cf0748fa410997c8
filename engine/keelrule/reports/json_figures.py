"""The figures of the JSON result, by column: tanks' facts, reported values, and the tests of clauses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.point import Datum
from keelrule.evaluation.point_sets import Data, PointSet
from keelrule.findings.clause_findings import each_measure
from keelrule.findings.governing_case import GoverningCase, calculated_case, is_lost
from keelrule.findings.measures import Measures, Sides, measures_of
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.findings.short_stretches import stretches_of
from keelrule.findings.tank_facts import TANKS, TankFacts
from keelrule.findings.verdicts import Verdict
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.printer import formula_text
from keelrule.reports.prose.figures import iso_day
from keelrule.rulebook.model import Clause, Shown
from keelrule.ships.fleet import Rows

VERDICTS = [each.word for each in Verdict]


def plain(datum: Datum) -> Any:
    """A number in its unit, a date or a truth; None where it is unknown."""
    if datum.type.kind == "number":
        return datum.for_programs.number
    if datum.type.kind == "date" and datum.is_known:
        return "none" if datum.is_none else iso_day(datum.low)
    return datum.low if datum.is_known else None


def unit_of(datum: Datum) -> str:
    return "date" if datum.type.kind == "date" else datum.for_programs.unit.text


def _plain(data: Data) -> list[Any]:
    if data.node.type.kind != "number":
        return list(map(plain, data))
    return _finite(data.numbers(data.node.unit_for_programs))


def _unit(node: Node) -> str:
    return "date" if node.type.kind == "date" else node.unit_for_programs.text


def _finite(numbers: NDArray[np.float64]) -> list[Any]:
    """With None for the others."""
    is_finite = np.isfinite(numbers)
    return (numbers if is_finite.all() else np.where(is_finite, numbers.astype(object), np.array(None))).tolist()  # type: ignore[no-any-return]


def _by_member(points: PointSet, ships: PointSet, column: list[Any]) -> list[dict[str, Any]]:
    """For each ship, its part of a column over the points."""
    return [dict(zip(points.members[own], column[own], strict=True)) for own in points.spans(ships.rows)]


def _audited(ruling: Ruling, ships: Rows) -> PointSet:
    return PointSet(ruling.audit.evaluation, (), ruling.audit.row_of[ships])


def tanks(
    facts: TankFacts, rulings: Sequence[Ruling], results: list[ShipResult], ships: PointSet
) -> list[dict[str, Any]]:
    """For each ship."""
    if not (facts.nodes and len(points := ships.within((TANKS,)))):
        return [{} for _ in results]
    column: list[dict[str, Any]] = [{} for _ in range(len(points))]
    for key, rows, data, origins, spots in facts.of(rulings, results, points):
        unit = _unit(data.node)
        for row, value, origin in zip(rows.tolist(), _plain(data), origins, strict=True):
            column[row][key] = {"value": value, "unit": unit, "origin": origin}
        for at, spot in spots.items():
            column[rows[at]][key]["at"] = spot
    return _by_member(points, ships, column)


def values(ruling: Ruling, findings: list[Finding], ships: Rows) -> list[dict[str, Any]]:
    """For each ship. One that is not surely in scope has only those that the scope depends on."""
    column: list[dict[str, Any]] = [{} for _ in findings]

    def add(name: str, shown: Shown, given: Rows, points: PointSet) -> None:
        for at, value in zip(given.tolist(), _value(shown, points), strict=True) if len(given) else ():
            column[at][name] = value
            if shown.naming and (found := findings[at].governing(shown)):
                value["governing"] = {"place": found.place.member, **found.place.generated(), "members": found.members}

    bound, others = np.flatnonzero(ruling.applies.low[ships]), np.flatnonzero(~ruling.applies.low[ships])
    for name, shown in ruling.scope_values.items() if len(others) else ():
        add(name, shown, others, PointSet(ruling.evaluation, (), ships[others]))
    for name, shown in ruling.edition.values.items() if ruling.edition and len(bound) else ():
        audited = _audited(ruling, ships[bound])
        is_given = ruling.audit.is_given(shown)[audited.rows]
        add(name, shown, bound[is_given], audited.where(is_given))
    return column


def _value(shown: Shown, ships: PointSet) -> list[dict[str, Any]]:
    node, unit = shown.node, _unit(shown.node)
    axes = max(node.axes, shown.members.axes if shown.members else (), key=len)
    points = ships.within(axes, shown.members) if axes else ships
    if not len(points):
        return [{"value": {}, "unit": unit} for _ in ships.rows]

    def by_ship(column: list[Any]) -> list[Any]:
        return _by_member(points, ships, column) if node.axes or shown.members else column

    data = points.data(node)
    column = [{"value": value, "unit": unit} for value in by_ship(_plain(data))]
    if node.type.kind == "date" and not data.is_known.all():
        earliest = by_ship([None if each.is_none else iso_day(each.low) for each in data])
        latest = by_ship([None if each.is_none else iso_day(each.high) for each in data])
        for at, own in enumerate(points.spans(ships.rows)):
            if not data.is_known[own].all():
                column[at] |= {"earliest": earliest[at], "latest": latest[at]}
    return column


def tests(ruling: Ruling, clause: Clause, ships: Rows) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    """Of the ships that have any, by their position."""
    if not (clause.tests and len(bound := np.flatnonzero(ruling.may_bind(clause)[ships]))):
        return
    audited = _audited(ruling, ships[bound])
    if measures := list(measures_of(clause, audited)):
        by_point = list(zip(*map(_tests, measures), strict=True))
        for at, own in zip(bound.tolist(), measures[0].points.spans(audited.rows), strict=True):
            if own.stop > own.start:
                yield at, [test for at_one_point in by_point[own] for test in at_one_point]


def _tests(measures: Measures) -> list[dict[str, Any]]:
    """For each point."""
    formula, compared = formula_text(measures.test), measures.comparison
    column = [
        {"formula": formula, "for": member or None, "verdict": VERDICTS[verdict]}
        for member, verdict in zip(measures.points.members, measures.verdicts.tolist(), strict=True)
    ]
    if compared and compared.actual.node.type.kind == "number":
        _add_particulars(column, measures)
        _add_sides([column[at] for at in np.flatnonzero(compared.among).tolist()], compared)
    return column


def _add_particulars(column: list[dict[str, Any]], measures: Measures) -> None:
    """What only a calculated case or a measured shape can tell."""
    points = measures.points
    if not (points.evaluation.ships.has_shapes or any(isinstance(axis, GeneratedAxis) for axis in points.axes)):
        return
    for data, measure in zip(column, each_measure(measures), strict=True):
        if measure.actual and is_lost(measure.point):
            data["lost"], data["damage"] = calculated_case(measure.point).kind, calculated_case(measure.point).damage
        if stretches := stretches_of(measure):
            data["short"] = [
                dict(zip("xyz", box.round(3).tolist(), strict=True)) | {"least": least} for box, least in stretches
            ]


def _add_sides(column: list[dict[str, Any]], compared: Sides) -> None:
    relation, subject = compared.limit.value, compared.actual.node
    for data, actual, required in zip(column, _plain(compared.actual), _plain(compared.required), strict=True):
        data["actual"], data["relation"], data["required"] = actual, relation, required
    for key, side in (("actual_range", compared.actual), ("required_range", compared.required)):
        if len(unknown := np.flatnonzero(~side.is_known)):
            ends = np.column_stack([side.low[unknown], side.high[unknown]]) / side.node.unit_for_programs.factor
            for at, span in zip(unknown.tolist(), _finite(ends), strict=True):
                column[at][key] = span
    unit, scale = _unit(subject), subject.unit.factor / subject.unit_for_programs.factor
    for data, margin in zip(column, _finite(compared.margins * scale), strict=True):
        data["margin"], data["unit"] = margin, unit


def governing_case(worst: GoverningCase) -> dict[str, Any]:
    case, point = worst.case, worst.measure.point
    return {
        "name": point.member,
        "among": worst.among,
        "clause": worst.clause.number,
        "test": _tests(Measures(worst.clause, worst.measure.test, PointSet.only(point)))[0],
        "condition": point.name_of(point.axes[0]),
        "kind": case.kind,
        "damage": case.damage,
        "flooded": list(case.flooded),
        "superstructures": list(case.superstructures),
        "stage": list(case.stage),
        "box": dict(zip("xyz", case.box.tolist(), strict=True)),
        "side": "starboard" if case.side > 0 else "port",
        "waterplane": None if case.waterplane is None else case.waterplane.tolist(),
        "GZ": case.GZ.tolist(),
    }
