"""Which boxes of a certificate a finding ticks."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import CertificateEntry
from keelrule.rulebook.numbering import number_order
from keelrule.value_types import value_type

_OPEN = (Verdict.UNDETERMINED, Verdict.NEEDS_ATTESTATION)


@value_type
class CertificateBox:
    entry: CertificateEntry
    finding: Finding
    form: str  # empty, while it is not known which the ship takes

    @property
    def clauses(self) -> list[ClauseFinding]:
        return [each for each in self.finding.clauses if each.clause in self.entry.clauses]

    @property
    def is_ticked(self) -> bool:
        when = self.entry.when
        return self._is_earned and (when is None or self.finding.point.holds(when) is True)

    @property
    def _is_earned(self) -> bool:
        """A route that is met earns no tick while anything else in the regulation fails or is open."""
        finding = self.finding
        match self.entry.ticked_if:
            case "out of scope":
                return finding.applies is False
            case "in scope":
                return finding.applies is True and finding.verdict not in _OPEN
            case "complies":
                return finding.verdict == Verdict.COMPLIES
        return finding.verdict == Verdict.worst(each.verdict for each in self.clauses) == Verdict.COMPLIES

    def figures(self, phrases: Phrases) -> list[str]:
        """What is written into a ticked box, as far as it is known."""
        data = [(node, self.finding.point.datum(node)) for node in self.entry.shows if self.is_ticked]
        return [
            f"{phrases.wording.term(node.origin).get('label', node.origin.name)}: {phrases.datum(datum)}"
            for node, datum in data
            if datum.is_known
        ]


def boxes(finding: Finding) -> list[CertificateBox]:
    """Those of the ship's form. Until that is known, those of any form, with the numbers that all forms share."""
    layout = finding.edition.layout if finding.edition else None
    if layout is None or not layout.entries:
        return []
    form = next((name for name, takes in layout.forms.items() if finding.scope_point.holds(takes)), "")
    found = [
        CertificateBox(_as_on(form, entry), finding, form)
        for entry in layout.entries
        if not (form and entry.forms) or form in entry.forms
    ]
    return [box for box in found if not box.entry.only_if_ticked or box.is_ticked]


def boxes_of(findings: Iterable[Finding]) -> list[CertificateBox]:
    """A ship's, in the order of the form. Those without a number come last."""
    found = (box for finding in findings for box in boxes(finding))
    return sorted(found, key=lambda box: number_order(box.entry.number))


def box_words(box: CertificateBox, phrases: Phrases) -> str:
    assert box.finding.edition
    return phrases.say(f"certificate.{box.entry.name}", number=box.finding.edition.number)


def _as_on(form: str, entry: CertificateEntry) -> CertificateEntry:
    numbered_on = entry.numbered_on or entry.forms
    return replace(entry, number="") if numbered_on and form not in numbered_on else entry
