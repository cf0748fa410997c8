"""Which boxes of a certificate a finding ticks."""

from __future__ import annotations

from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.rulebook.model import CertificateEntry
from keelrule.value_types import value_type


@value_type
class CertificateBox:
    entry: CertificateEntry
    finding: Finding

    @property
    def clauses(self) -> list[ClauseFinding]:
        return [each for each in self.finding.clauses if each.clause in self.entry.clauses]

    @property
    def is_ticked(self) -> bool:
        """A route that is met earns no tick while anything else in the regulation fails or is open."""
        if not self.entry.clauses:
            return self.finding.applies is False
        route = Verdict.worst(each.verdict for each in self.clauses)
        return self.finding.verdict == route == Verdict.COMPLIES


def boxes(finding: Finding) -> list[CertificateBox]:
    layout = finding.edition.layout if finding.edition else None
    return [CertificateBox(entry, finding) for entry in layout.entries] if layout else []
