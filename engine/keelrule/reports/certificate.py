"""Which boxes of a certificate a finding ticks."""

from __future__ import annotations

from keelrule.evaluation.clause_findings import ClauseFinding
from keelrule.evaluation.findings import Finding
from keelrule.evaluation.verdicts import Verdict
from keelrule.rulebook.model import Entry
from keelrule.value_types import value_type


@value_type
class Box:
    entry: Entry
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


def boxes(finding: Finding) -> list[Box]:
    layout = finding.edition.layout if finding.edition else None
    return [Box(entry, finding) for entry in layout.entries] if layout else []
