"""Each GZ curve that a regulation tests, with the criteria that its clauses set."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import calculated_case, severity
from keelrule.findings.ship_results import Finding
from keelrule.language.nodes import Node
from keelrule.reports.pictures.drawing.canvas import Spot
from keelrule.reports.pictures.drawing.levers import Criterion, Levers, LeverWords, draw_levers
from keelrule.reports.pictures.gathering.flooding import flooding
from keelrule.reports.pictures.gathering.reading import FILLS, measures, node_named, number_at, short_name
from keelrule.reports.pictures.names import (
    CURVE_MARKS,
    LEVERS,
)
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Definition

MOST_CURVES = 12  # of one regulation; the clauses' tables have them all

Held = list[tuple[ClauseFinding, Measure]]


def lever_curves(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    by_member: dict[Point, Held] = {}
    for found, measure in measures(finding):
        by_member.setdefault(measure.point, []).append((found, measure))
    worst_first = sorted(by_member, key=lambda point: min(severity(each) for _, each in by_member[point]))
    calculated = {point for point in worst_first if (case := calculated_case(point)) and case.GZ is not None}
    # Of each condition's thousands of calculated cases, only the governing one is drawn.
    governing = {point.row_of(point.axes[0]): point for point in reversed(worst_first) if point in calculated}
    wanted = (point for point in worst_first if point not in calculated or point in governing.values())
    curves = {point: curve for point in wanted if (curve := _curve_tested(point, by_member[point]))}
    drawn = list(curves)[:MOST_CURVES]
    for point in (each for each in by_member if each in drawn):
        picture = _picture(finding, point, curves[point], by_member[point], phrases)
        if len(drawn) < len(curves):
            note = phrases.say("picture.levers.some", drawn=len(drawn), count=phrases.number(len(curves)))
            picture = replace(picture, caption=f"{picture.caption} {note}")
        if point in calculated:
            yield from flooding(finding, point, phrases, picture.clause)
        if point not in calculated or calculated_case(point).waterplane is not None:  # a lost ship has no curve
            yield picture


def _curve_tested(point: Point, held: Held) -> Node | None:
    nodes = (node for _, measure in held for node in measure.test.descendants() if node.op == "native")
    for curve in (node.args[0] for node in nodes):
        if point.axes and curve.axes == point.axes and curve.origin and curve.origin.name.endswith(f".{LEVERS}"):
            return curve if point.datum(curve).is_known else None
    return None


def _picture(finding: Finding, point: Point, curve: Node, held: Held, phrases: Phrases) -> Picture:
    say, owner = phrases.say, curve.origin.name.removesuffix(LEVERS)
    dips, height = (node_named(finding, owner + key) for key in CURVE_MARKS)
    criteria = [_criterion(found, measure, curve, phrases) for found, measure in held]
    spots = _short_of_capsize([(angle, lever) for angle, lever in point.datum(curve).low.tolist()])
    levers = Levers(spots, criteria, number_at(point, dips), number_at(point, height))
    words = LeverWords(
        heel=say("picture.levers.heel"),
        lever=say("picture.levers.lever"),
        curve=say("picture.levers.title"),
        limit=say("picture.levers.limit"),
        area=say("picture.levers.area"),
        flooding=say("picture.levers.flooding", value=phrases.datum(point.datum(dips))) if dips else "",
        slope=say("picture.levers.slope"),
        actual=say("column.actual"),
        required=say("column.required"),
        number=phrases.number,
    )
    names = [short_name(phrases.name_on(point, axis)) for axis in point.axes]
    if calculated_case(point):  # it is known only by all the spaces that it floods
        names[-1] = phrases.name_on(point, point.axes[-1])
    opening = say(
        "picture.levers.damaged" if names[1:] else "picture.levers.intact", condition=names[0], case=names[-1]
    )
    said = [f"{each.subject}: {each.actual}; {each.required}; {each.verdict}." for each in criteria]
    svg = draw_levers(levers, words).svg(words.curve, " ".join([opening, *said]))
    return Picture(svg, f"{opening} {say('picture.levers.marks')}", _clause_above(finding, held))


def _short_of_capsize(spots: list[Spot]) -> list[Spot]:
    """A tail that falls far below zero would flatten the part that counts."""
    peak = max(lever for _, lever in spots)
    last = max(at for at, (_, lever) in enumerate(spots) if lever >= min(-abs(peak), spots[0][1]))
    return spots[: last + 2]


def _criterion(found: ClauseFinding, measure: Measure, curve: Node, phrases: Phrases) -> Criterion:
    """How it is marked follows from the function of the curve that it limits."""
    point, subject = measure.point, measure.subject or measure.test
    meaning = phrases.meaning(subject.origin) if isinstance(subject.origin, Definition) else ""
    label = f"{found.clause.citation} {meaning or phrases.label(subject)}"
    actual, required, _ = phrases.sides(measure)
    plain = Criterion(label, actual, required, phrases.verdict(measure.verdict), FILLS[measure.verdict])
    limit, formula = measure.required.number if measure.required else None, subject.meant

    def measures_curve(node: Node) -> bool:
        return node.meant.op == "native" and node.meant.args[0].key == curve.key

    if measures_curve(formula) and formula.value in ("area_under", "peak"):
        start, end = (number_at(point, each) for each in formula.args[1:])
        if start is None or end is None or end <= start or limit is None:
            return plain
        if formula.value == "peak":
            return replace(plain, stretch=(start, end), lever=limit)
        low, high = (phrases.datum(point.datum(each), 3) for each in formula.args[1:])
        label += f" ({phrases.say('value.between', low=low, high=high)})"
        return replace(plain, subject=label, stretch=(start, end), is_area=True)
    if limit is None or subject.type.dimension != curve.type.against:
        return plain
    if formula.op == "subtract":  # a range, which is measured from the second angle
        end, start = (number_at(point, each) for each in formula.args)
        return plain if start is None else replace(plain, stretch=(start, start + limit), reached=end)
    return replace(plain, angle=limit, reached=number_at(point, subject) if measures_curve(formula) else None)


def _clause_above(finding: Finding, held: Held) -> str:
    """The nearest that holds all the criteria."""
    levels = zip(*(found.clause.number.split(".") for found, _ in held), strict=False)
    number = ".".join(level[0] for level in takewhile(lambda level: len(set(level)) == 1, levels))
    return number if finding.edition and number in finding.edition.clauses else ""
