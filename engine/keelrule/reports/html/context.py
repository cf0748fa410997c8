"""What the parts of one ship's report share: its values, its words, and where each name is at home."""

from __future__ import annotations

from collections.abc import Collection

from markupsafe import Markup

from keelrule.findings.applicability import Question
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.tank_facts import TankFacts
from keelrule.language.printer import Formula
from keelrule.reports.html.mathml import mathml
from keelrule.reports.html.references import clause_anchor
from keelrule.reports.html.usage import Usage
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Clause, Definition, Reading, Scope
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE


class ReportContext:
    """It notes each name that it links to. Those without a clause in the report get a home on its last pages."""

    def __init__(
        self, question: Question, result: ShipResult, phrases: Phrases, prefix: str, all_readings: bool
    ) -> None:
        self.question = question
        self.phrases = phrases
        self.prefix = prefix
        self.all_readings = all_readings
        self.usage = Usage(result)
        self.own_forms = TankFacts(question.rulebook).own_forms(result)
        self.linked: dict[Definition, None] = {}  # a set, in order

    def anchor(self, clause: Clause) -> str:
        return clause_anchor(self.prefix, clause)

    def shows(self, reading: Reading) -> bool:
        """What one translation prints concerns its own readers. A misprint of the authentic English concerns all."""
        is_general = reading.language in ("", FALLBACK_LANGUAGE) and reading.status != "translation differs"
        return is_general or self.all_readings or reading.language in ("", self.phrases.wording.language)

    def fact_anchor(self, fact: Definition) -> str:
        return f"{self.prefix}-input-{fact.name}"

    def link(self, definition: Definition) -> str:
        self.linked[definition] = None
        return "#" + (self.anchor(definition.clause) if definition.clause else self.fact_anchor(definition))

    def math(self, formula: Formula, scope: Scope, parameters: Collection[str] = ()) -> Markup:
        return mathml(formula, self.phrases, scope, self.link, parameters)
