"""A regulation clause by clause, and the clauses of other texts that it draws on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from keelrule.findings.applicability import guidance_on
from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.governing_case import governing_case
from keelrule.findings.ship_results import Finding
from keelrule.reports.html import tables
from keelrule.reports.html.calculation import Calculation, Calculator
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.references import regulation_anchor
from keelrule.reports.html.requirements import Requirement, ranking, requirement
from keelrule.reports.html.tables import FigureTable
from keelrule.reports.html.usage import with_borrowed
from keelrule.reports.pictures.gallery import Picture, pictures
from keelrule.reports.prose.model_remarks import losses
from keelrule.reports.prose.phrases import sentence
from keelrule.rulebook.model import Clause, Definition, Reading
from keelrule.rulebook.numbering import number_order
from keelrule.value_types import value_type


@dataclass
class ClauseView:
    clause: Clause
    anchor: str
    found: ClauseFinding | None = None  # none for a clause that is only drawn on
    conditions: list[tuple[str, Markup]] = field(default_factory=list)  # by the key of their heading
    calculations: list[Calculation] = field(default_factory=list)
    law_tables: list[FigureTable] = field(default_factory=list)
    tables: list[FigureTable] = field(default_factory=list)
    for_each: Markup | str = ""
    requirements: list[Requirement] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    notes: list[Clause] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    borrowed: list[ClauseView] = field(default_factory=list)


@value_type
class RegulationView:
    finding: Finding
    anchor: str
    pictures: list[Picture]
    readings: list[tuple[Clause | None, Reading]]  # those that no clause of the report carries
    clauses: list[ClauseView]
    governing: str = ""  # which calculated damage case does
    same: Sequence[tuple[ClauseView, ClauseView]] = ()  # of a flag's edition: the clauses left out, each with IMO's


class Regulations:
    def __init__(self, context: ReportContext, findings: Sequence[Finding]) -> None:
        self.context = context
        self._housed = {found.clause for finding in findings if finding.applies for found in finding.clauses}
        self._read = {clause: None for each in findings if each.applies for clause, _ in each.readings if clause}
        audited = [found for finding in findings if finding.applies for found in with_borrowed(finding)]
        self._ranking = ranking(measure for found in audited for measure in found.measures)
        self.views = [self._regulation(finding) for finding in findings]

    def _regulation(self, finding: Finding) -> RegulationView:
        anchor = regulation_anchor(self.context.prefix, finding)
        if not finding.applies:
            return RegulationView(finding, anchor, [], finding.readings if finding.applies is None else [], [])
        members = ranking(measure for found in with_borrowed(finding) for measure in found.measures) + self._ranking
        drawn = pictures(finding, self.context.phrases)
        clauses = [self._clause(found, self.context.anchor(found.clause), members) for found in finding.clauses]
        for view in clauses:
            view.pictures = [each for each in drawn if each.clause == view.clause.number]
        loose = [each for each in drawn if not any(each in view.pictures for view in clauses)]
        readings = [each for each in finding.readings if not each[0]]
        return RegulationView(finding, anchor, loose, readings, clauses, self._governing(finding))

    def _governing(self, finding: Finding) -> str:
        phrases, worst = self.context.phrases, governing_case(finding)
        if not worst:
            return ""
        case, count = phrases.member(worst.measure.point), phrases.number(worst.among)
        lead, *lost = losses(finding, phrases) or [""]
        governs = phrases.say("why.case", count=count, case=case, clause=worst.clause.citation)
        return f"{governs} {lead} {sentence('; '.join(lost))}" if lost else governs

    def _clause(self, found: ClauseFinding, anchor: str, members: list[str]) -> ClauseView:
        context, clause = self.context, found.clause
        scope, is_exempt = clause.edition.scope, found.is_exempt
        # A clause that does not bind the ship may still define what another one uses.
        definitions = [each for each in clause.definitions if not is_exempt or context.usage.of(each)]
        view = self._view(clause, anchor, definitions, ranking(found.measures) + members)
        view.found = found
        for key in ("applies_when", "also_applies_when", "only_when", "except_when"):
            if condition := getattr(clause, key):
                view.conditions.append((key, context.math(condition, scope)))
        if is_exempt:
            view.readings = [each for each in view.readings if each.language or clause in self._read]
            return view
        view.tables = [*tables.laid_out(context, clause), *view.tables]
        view.notes = guidance_on(clause, context.question.rulebook, context.question.as_of)
        view.for_each = context.math(clause.for_each, scope) if clause.for_each else ""
        view.requirements = [requirement(context, found, test) for test in clause.tests]
        for other in found.borrowed:
            is_second = other.clause in self._housed
            self._housed.add(other.clause)
            own = f"{anchor}-{other.clause.number}" if is_second else context.anchor(other.clause)
            view.borrowed.append(self._clause(other, own, members))
        return view

    def _view(self, clause: Clause, anchor: str, definitions: list[Definition], members: list[str]) -> ClauseView:
        context = self.context
        definitions = [each for each in definitions if each.formula.op != "column"]
        uses = [use for each in definitions for use in context.usage.of(each)]
        return ClauseView(
            clause,
            anchor,
            calculations=[Calculator(context, each, members).calculation() for each in definitions],
            law_tables=tables.of_the_law(context, clause) if any(each.cells for each in definitions) else [],
            tables=list(tables.of_other_values(context, clause, uses)),
            readings=[each for each in clause.readings if each.shown_from <= context.question.as_of],
        )

    def drawn_on(self) -> list[ClauseView]:
        """A home for each name that is linked to and has none. Its formula may link to further names."""
        context = self.context
        while True:
            count = len(context.linked)
            clauses = dict.fromkeys([*(each.clause for each in context.linked if each.clause), *self._read])
            views = [
                self._view(
                    clause, context.anchor(clause), [each for each in clause.definitions if each in context.linked], []
                )
                for clause in sorted(clauses, key=lambda each: (each.edition.id, number_order(each.citation)))
                if clause not in self._housed
            ]
            if len(context.linked) == count:
                return views
