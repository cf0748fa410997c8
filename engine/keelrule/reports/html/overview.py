"""The first page of a ship's report: its particulars, the tightest margins, and what is still open."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import is_lost, tightness
from keelrule.findings.ship_results import Finding, awaiting_attestation
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.inputs import InputList
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

MOST_MARGINS = 5  # beside those that fail
PARTICULARS = ("imo_number", "flag", "type", "contract", "keel", "delivery", "length", "breadth", "depth", "deadweight")


@value_type
class Margin:
    found: ClauseFinding
    subject: Markup
    measure: Measure


def particulars(lists: Sequence[InputList]) -> list[tuple[str, str]]:
    own = {each.key: each for part in lists if part.collection == SHIPS for each in part.inputs if each.is_given}
    return [(key, own[key].values[0]) for key in PARTICULARS if key in own]


def margins(context: ReportContext, findings: Sequence[Finding]) -> list[Margin]:
    """The worst member of each test. A route that fails is left out where another is met."""
    worst: list[tuple[ClauseFinding, Measure]] = []
    for found in (each for finding in findings if finding.applies for each in finding.requirements):
        if found.own_verdict == Verdict.COMPLIES or not found.is_excused:
            for test in found.clause.tests:
                measured = [each for each in found.measures if each.test is test and _has_a_margin(each)]
                worst += [(found, min(measured, key=tightness))] if measured else []
    worst.sort(key=lambda each: tightness(each[1]))
    lost = [each for each in worst if is_lost(each[1].point)]
    worst = [each for each in worst if not any(each is other for other in lost[1:])]  # that is said once
    failing = sum(measure.verdict == Verdict.FAILS for _, measure in worst)
    return [
        Margin(found, context.math(measure.subject or measure.test, found.clause.edition.scope), measure)
        for found, measure in worst[: failing + MOST_MARGINS]
    ]


def _has_a_margin(measure: Measure) -> bool:
    # Where a way out or an open scope decides, the sign of the margin is not the verdict.
    return measure.verdict == Verdict.FAILS or (measure.verdict == Verdict.COMPLIES and measure.margin is not None)


def to_attest(findings: Sequence[Finding]) -> list[ClauseFinding]:
    return awaiting_attestation(finding for finding in findings if finding.applies)
