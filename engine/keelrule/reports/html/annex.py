"""The workings of one ship's audit. Every link is made here, before the templates run, so that each has its target."""

from __future__ import annotations

from keelrule.findings.ship_results import ShipResult
from keelrule.reports.html.clauses import ClauseView, Regulations, RegulationView
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.inputs import InputList, input_lists
from keelrule.reports.html.national import with_differences_only
from keelrule.reports.pictures.gallery import Picture, timeline
from keelrule.reports.prose.certificate import CertificateBox, box_words, boxes_of
from keelrule.value_types import value_type


@value_type
class Annex:
    context: ReportContext
    boxes: list[tuple[CertificateBox, str]]  # each with its words
    timeline: Picture | None
    regulations: list[RegulationView]
    drawn_on: list[ClauseView]
    inputs: list[InputList]


def annex_of(context: ReportContext, result: ShipResult) -> Annex:
    regulations = Regulations(context, result.findings)
    drawn_on = regulations.drawn_on()
    return Annex(
        context,
        [(box, box_words(box, context.phrases)) for box in boxes_of(result.findings)],
        timeline(result, context.phrases),
        with_differences_only(regulations.views, context.phrases),
        drawn_on,
        input_lists(context),
    )
