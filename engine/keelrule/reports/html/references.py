"""How the summary and a fleet's first pages name a regulation, a clause, a fact or a fault of the ship file."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import PurePath

from markupsafe import Markup

from keelrule.errors import Diagnostic, printable
from keelrule.findings.ship_results import Finding
from keelrule.reports.html.environment import prose
from keelrule.reports.prose.diagnostics import translated
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.rulebook.model import Clause, Edition
from keelrule.value_types import value_type


def clause_anchor(prefix: str, clause: Clause) -> str:
    edition = clause.edition
    return "-".join(filter(None, (prefix, edition.regulation, edition.id, clause.number.replace(" ", ""))))


def regulation_anchor(prefix: str, finding: Finding) -> str:
    return f"{prefix}-regulation-{finding.ruling.regulation}" + "-national" * finding.ruling.is_national


def told(problem: Diagnostic, phrases: Phrases) -> str:
    """Every warning and refusal in a report is worded here. It has the file's name, but not its folder."""
    problem, place = translated(problem, phrases.wording), problem.place
    where = f"{PurePath(place.file).name}, {phrases.say('report.line', line=place.line)}: " if place else ""
    return f"{where}{': '.join(filter(None, (problem.context, problem.message)))} {problem.hint}".rstrip()


def _by_edition(numbers: Iterable[tuple[str, str]]) -> str:
    """A flag's edition is named once, after its numbers."""
    grouped: dict[str, dict[str, None]] = {}
    for number, edition in numbers:
        grouped.setdefault(edition, {})[number] = None
    return "; ".join(", ".join(grouped[edition]) + edition for edition in sorted(grouped))


@value_type
class References:
    phrases: Phrases
    annex: str = ""  # what the anchors of the ship's annex start with; nothing if there is none to link to

    def clause(self, clause: Clause, text: str = "") -> Markup:
        return self._linked(text or self.phrases.citation(clause), clause_anchor(self.annex, clause))

    def cited(self, clauses: Iterable[Clause]) -> str:
        return _by_edition((each.citation, self.flag_edition(each.edition)) for each in clauses)

    def numbers(self, findings: Iterable[Finding]) -> str:
        return _by_edition(
            (each.edition.number if each.edition else self.title(each), self.flag_edition(each.edition))
            for each in findings
        )

    def title(self, finding: Finding) -> str:
        """With its number. One whose text is not known, or not held, goes by the latest that is."""
        wording = self.phrases.wording
        if finding.edition:
            return f"{finding.edition.number} {wording.title(finding.edition)}"
        editions = wording.rulebook.regulations[finding.ruling.regulation]
        title = wording.title([each for each in editions if each.is_held][-1])
        return self.phrases.say("heading.national", regulation=title) if finding.ruling.is_national else title

    def regulation(self, finding: Finding) -> Markup:
        return self._linked(self.title(finding), regulation_anchor(self.annex, finding))

    def flag_edition(self, edition: Edition | None) -> str:
        return f" ({self.phrases.wording.cited(edition)})" if edition and edition.flag else ""

    def fact_label(self, collection: str, key: str) -> str:
        wording = self.phrases.wording
        return wording.fact(collection, key).get("label") or wording.name(key)

    def fact(self, collection: str, key: str, keys: str = "") -> Markup:
        """With the key that the ship file must give it under, or a choice of keys."""
        meaning = self.phrases.wording.fact(collection, key).get("meaning") or self.fact_label(collection, key)
        return Markup("<code>{}</code> – {}").format(keys or key, prose(sentence(meaning)))

    def _linked(self, text: str, anchor: str) -> Markup:
        return (Markup('<a href="#{1}">{0}</a>') if self.annex else Markup("{0}")).format(printable(text), anchor)
