"""The whole report. Every link is made here, before the templates run, so that each can be given its target."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath

from keelrule.errors import Diagnostic
from keelrule.findings.applicability import Question
from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.missing_and_assumed import Missing
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html import overview
from keelrule.reports.html.clauses import ClauseView, Regulations, RegulationView
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.environment import render
from keelrule.reports.html.inputs import InputList, input_lists
from keelrule.reports.pictures.gallery import Picture, timeline
from keelrule.reports.prose.certificate import CertificateBox, boxes
from keelrule.reports.prose.phrases import Phrases
from keelrule.value_types import value_type
from keelrule.version import VERSION


@value_type
class AuditView:
    context: ReportContext
    particulars: list[tuple[str, str]]
    margins: list[overview.Margin]
    to_supply: list[Missing]
    to_attest: list[ClauseFinding]
    boxes: list[CertificateBox]
    timeline: Picture | None
    regulations: list[RegulationView]
    drawn_on: list[ClauseView]
    inputs: list[InputList]


@value_type
class ShipView:
    result: ShipResult
    anchor: str
    problems: list[str]
    audit: AuditView | None  # none if the ship could not be read


def html_report(question: Question, results: Sequence[ShipResult], phrases: Phrases, input_digest: str) -> str:
    """The same question and input give the same text, wherever and whenever it is made."""
    ships = []
    for number, result in enumerate(results, 1):
        anchor = f"ship{number}"
        audit = None if result.errors else _audit(ReportContext(question, result, phrases, anchor), result)
        ships.append(ShipView(result, anchor, [_told(each, phrases) for each in result.problems], audit))
    findings = (finding for result in results for finding in result.findings)
    instruments = phrases.instruments(filter(None, (each.edition or each.ruling.first_held for each in findings)))
    return render(
        "report.html",
        phrases,
        report_title=phrases.say("report.title_under", instruments=instruments)
        if instruments
        else phrases.say("report.title"),
        question=question,
        ships=ships,
        is_partial=len(question.regulations) < len(question.rulebook.regulations),
        version=VERSION,
        input_digest=input_digest,
        Verdict=Verdict,
    )


def _audit(context: ReportContext, result: ShipResult) -> AuditView:
    findings = result.findings
    regulations = Regulations(context, findings)
    margins = overview.margins(context, findings)
    drawn_on = regulations.drawn_on()
    inputs = input_lists(context)
    return AuditView(
        context,
        overview.particulars(inputs),
        margins,
        result.missing,
        overview.to_attest(findings),
        [box for finding in findings for box in boxes(finding)],
        timeline(result, context.phrases),
        regulations.views,
        drawn_on,
        inputs,
    )


def _told(problem: Diagnostic, phrases: Phrases) -> str:
    """With the file's name, but not its folder."""
    place = problem.place
    where = f"{PurePath(place.file).name}, {phrases.say('report.line', line=place.line)}" if place else ""
    return f"{': '.join(filter(None, (where, problem.context, problem.message)))} {problem.hint}".rstrip()
