"""What each regulation says of one ship: the result that every report is a view of."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from keelrule.errors import Diagnostic
from keelrule.evaluation.grounds import governing_rows
from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import Attestation, ClauseFinding
from keelrule.findings.missing_and_assumed import Assumption, Missing, merged
from keelrule.findings.ruling_rows import RulingRow
from keelrule.findings.verdicts import Verdict
from keelrule.rulebook.model import Clause, Reading, Shown
from keelrule.value_types import value_type

NO_NATIONAL_EDITION = "no-national-edition"


@value_type
class Governing:
    place: Point
    members: list[str]


@value_type
class Finding(RulingRow):
    """What one regulation says of one ship."""

    @cached_property
    def clauses(self) -> list[ClauseFinding]:
        return [ClauseFinding(clause, self) for clause in self.edition.clauses.values()] if self.edition else []

    def counting(self, verdict: Verdict) -> list[ClauseFinding]:
        """The clauses that bring this verdict upon the regulation."""
        return [each for each in self.requirements if each.own_verdict == verdict and not each.is_excused]

    @property
    def requirements(self) -> list[ClauseFinding]:
        """The clauses that require something, with those of another regulation in place of one that refers to it."""
        clauses = (
            each
            for found in self.clauses
            for each in [found] * bool(not found.borrowed or found.clause.tests or found.clause.attested_by)
            + found.borrowed
        )
        return [each for each in clauses if each.clause.own]

    @property
    def decided_without(self) -> list[ClauseFinding]:
        """The clauses that were decided though a fact is missing."""
        clauses = self.requirements if self.applies and self.is_audited else []
        return [
            each for each in clauses if each.not_needed and (each.own_verdict != Verdict.FAILS or not each.is_excused)
        ]

    def governing(self, shown: Shown) -> Governing | None:
        """Where a least or greatest is reached, if the rule file asks for that."""
        extreme = shown.node.target
        if shown.naming is None or extreme is None or not self.point.datum(extreme).is_known:
            return None
        rows = governing_rows(self.point.evaluation, extreme)
        place = next(each for each in self.point.within(extreme.value) if rows[each.row])
        axes = self.ruling.edition.scope.joined(place.axes, shown.naming.axes) if self.ruling.edition else ()
        named = [each.name_of(shown.naming.type.axis) for each in place.within(axes, shown.naming)]
        return Governing(place, named)

    @property
    def values(self) -> dict[str, Shown]:
        if not self.applies or self.edition is None:
            return self.ruling.scope_values
        given = self.ruling.audit.is_given
        return {name: shown for name, shown in self.edition.values.items() if given(shown)[self.point.row]}

    def points(self, shown: Shown) -> list[Point]:
        """Where a value is read: at the ship, or at each member that it is given for."""
        axes = max(shown.node.axes, shown.members.axes if shown.members else (), key=len)
        return self.point.within(axes, shown.members) if axes else [self.point]

    @property
    def assumptions(self) -> list[Assumption]:
        return self.ruling.assumptions(self.is_audited).get(self.ship, [])

    @property
    def readings(self) -> list[tuple[Clause | None, Reading]]:
        """Those of the edition, and of each clause that the result rests on."""
        return [(clause, each) for clause, each, ships in self.ruling.readings(self.is_audited) if ships[self.ship]]


@value_type
class ShipResult:
    name: str
    point: Point
    problems: list[Diagnostic]
    findings: list[Finding]  # none, if the ship could not be read
    lacks_flag: bool  # and a flag's own edition might bind it

    @property
    def errors(self) -> list[Diagnostic]:
        return [problem for problem in self.problems if problem.severity == "error"]

    @property
    def verdict(self) -> Verdict:
        return Verdict.worst(finding.verdict for finding in self.findings)

    @property
    def missing(self) -> list[Missing]:
        """Under all its regulations, each key once."""
        wanted: dict[tuple[str, str], Missing] = {}
        for each in (lack for finding in self.findings for lack in finding.missing):
            kept = wanted.setdefault((each.collection, each.key), Missing(each.collection, each.key, [], each.instead))
            kept.members += [member for member in each.members if member not in kept.members]
            kept.doubts += [note for note in each.doubts if note not in kept.doubts]
        return list(wanted.values())

    @property
    def attested(self) -> list[tuple[Attestation, list[Clause]]]:
        return attested_under(self.findings)

    @cached_property
    def assumptions(self) -> list[Assumption]:
        found = merged([finding.assumptions for finding in self.findings])
        return found + [Assumption(NO_NATIONAL_EDITION, None)] * self.lacks_flag


def attested_under(findings: list[Finding]) -> list[tuple[Attestation, list[Clause]]]:
    """Each entry of one ship's `attested` that counts, once, with the clauses that it counts for."""
    found: dict[int, tuple[Attestation, list[Clause]]] = {}
    audited = (
        ClauseFinding(clause, each) for each in findings if each.is_audited for clause in each.ruling.attested_clauses
    )
    for clause in (each for own in audited for each in (own, *own.borrowed)):
        for each in clause.attestations:
            found.setdefault(each.entry, (each, []))[1].append(clause.clause)
    return [(found[entry][0], list(dict.fromkeys(found[entry][1]))) for entry in sorted(found)]


def awaiting_attestation(findings: Iterable[Finding]) -> list[ClauseFinding]:
    """Each clause once, though several regulations may ask that it be met."""
    awaited = (each for finding in findings for each in finding.counting(Verdict.NEEDS_ATTESTATION))
    return list({each.clause: each for each in awaited}.values())
