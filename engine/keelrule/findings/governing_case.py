"""Which of many calculated damage cases matters most."""

from __future__ import annotations

import math
from typing import Any

from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.language.generators import GeneratedAxis
from keelrule.rulebook.model import Clause
from keelrule.value_types import value_type


@value_type
class GoverningCase:
    clause: Clause
    measure: Measure
    case: Any  # a `naval.damage.study.DamageCase`
    among: int  # how many were calculated


def calculated_case(point: Point) -> Any:
    """What a routine built for this member, if anything."""
    axis = point.axes[-1] if point.axes else None
    if not isinstance(axis, GeneratedAxis) or not (cases := point.evaluation.generated(axis).calculated):
        return None
    return cases[point.row_of(axis)]


def is_lost(point: Point) -> bool:
    """Whether it is a calculated case in which the ship sinks or capsizes, so that its figures stand for nothing."""
    return bool((case := calculated_case(point)) and case.is_lost)


def lost_cases(finding: Finding) -> tuple[list[Point], list[Clause]]:
    """With the clauses that they fail."""
    failed = [
        (measure.point, found.clause)
        for found in (finding.clauses if finding.applies and finding.is_audited else ())
        for measure in (found.measures if found.own_verdict == Verdict.FAILS else ())
        if measure.verdict == Verdict.FAILS and is_lost(measure.point)
    ]
    return list(dict.fromkeys(point for point, _ in failed)), list(dict.fromkeys(clause for _, clause in failed))


def tightness(measure: Measure) -> float:
    """The margin as a share of the limit, so that lengths and volumes can be ranked together."""
    margin, limit = measure.margin, measure.required and measure.required.number
    if margin is None:
        return -math.inf if measure.verdict == Verdict.FAILS else math.inf
    return margin / abs(limit) if limit else margin


def severity(measure: Measure) -> tuple[int, float]:
    """Sorts the worst first: by verdict, then by tightness."""
    return measure.verdict, round(tightness(measure), 9)


def governing_case(finding: Finding) -> GoverningCase | None:
    """None if nothing is calculated, or if none fails and one that is still open might be the worst."""
    held = [
        (clause, measure, case)
        for clause in (finding.ruling.calculating_clauses if finding.applies and finding.is_audited else ())
        for measure in ClauseFinding(clause, finding).measures
        if (case := calculated_case(measure.point))
    ]
    if not held:
        return None
    clause, measure, case = min(held, key=lambda each: severity(each[1]))
    among = len({each[2] for each in held})
    return None if measure.verdict == Verdict.UNDETERMINED else GoverningCase(clause, measure, case, among)
