"""What a ship's model shows beyond a figure: that she is lost, and where a clearance is short."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings.clause_findings import Measure
from keelrule.findings.governing_case import lost_cases
from keelrule.findings.ship_results import Finding
from keelrule.findings.short_stretches import stretches_of
from keelrule.reports.prose.phrases import Phrases

MOST_LOSSES = 10


def losses(finding: Finding, phrases: Phrases) -> list[str]:
    """A sentence, and then each case in which the ship sinks or capsizes."""
    points, clauses = lost_cases(finding)
    if not points:
        return []
    lines = [phrases.say("cases.lost", clauses=phrases.listed([each.citation for each in clauses]))]
    lines += [phrases.member(each) for each in points[:MOST_LOSSES]]
    more = len(points) - MOST_LOSSES
    return lines + [phrases.say("cases.more", count=phrases.number(more))] * (more > 0)


def shortfalls(measure: Measure, phrases: Phrases) -> Iterator[str]:
    for box, least in stretches_of(measure):
        assert measure.actual
        ends = ([phrases.number(round(end, 2), 6) for end in ends] for ends in box.tolist())
        x, y, z = (low if low == high else f"{low} … {high}" for low, high in ends)
        distance = phrases.amount(least / measure.actual.unit.factor, measure.actual.unit)
        yield phrases.say("clearance.short", member=phrases.member(measure.point), x=x, y=y, z=z, least=distance)
