"""What one clause says of one ship, and each of its requirements held against it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

from keelrule.evaluation import inputs
from keelrule.evaluation.point import Datum, Point
from keelrule.evaluation.point_sets import PointSet
from keelrule.findings.measures import Measures, measures_of
from keelrule.findings.missing_and_assumed import Assumption, Missing
from keelrule.findings.reasons import Reason
from keelrule.findings.ruling_rows import RulingRow
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import DATE, Node
from keelrule.rulebook.model import Clause
from keelrule.value_types import value_type


@value_type
class Measure:
    """One requirement, held against the ship or one of its members."""

    test: Node
    point: Point
    verdict: Verdict
    relation: str = ""  # these only where the test is a comparison
    actual: Datum | None = None
    required: Datum | None = None
    subject: Node | None = None
    margin: float | None = None  # how far the ship is on the right side of the limit, in the limit's usual unit

    @property
    def is_a_range(self) -> bool:
        """A side of the comparison is known only to lie between two values."""
        return bool(self.actual and self.required and not (self.actual.is_known and self.required.is_known))


def each_measure(measures: Measures) -> Iterator[Measure]:
    test, compared = measures.test, measures.comparison
    sides = zip(compared.actual, compared.required, compared.margins.tolist(), strict=True) if compared else iter(())
    for at, (point, verdict) in enumerate(zip(measures.points, map(Verdict, measures.verdicts.tolist()), strict=True)):
        if compared and compared.among[at]:
            (actual, required, margin), limit = next(sides), compared.limit
            spare = None if math.isnan(margin) else margin
            yield Measure(test, point, verdict, limit.value, actual, required, limit.args[0], spare)
        else:
            yield Measure(test, point, verdict)


@value_type
class Attestation:
    holds: bool
    by: str | None
    date: Datum
    evidence: str | None
    entry: int  # its place among the ship's


@value_type
class ClauseFinding:
    clause: Clause
    finding: RulingRow
    borrower: Clause | None = None  # the clause that says to meet this one's regulation

    @cached_property
    def verdict(self) -> Verdict:
        """With its sub-clauses."""
        return Verdict(self.finding.ruling.verdicts_under(self.clause.whole)[self.finding.ship])

    @cached_property
    def own_verdict(self) -> Verdict:
        return Verdict(self.finding.ruling.verdicts_under(self.clause.own)[self.finding.ship])

    @property
    def missing(self) -> list[Missing]:
        if self.verdict != Verdict.UNDETERMINED or self.clause.whole is None:
            return []
        return self.finding.ruling.missing_under(self.clause.whole).get(self.finding.ship, [])

    @property
    def is_excused(self) -> bool:
        """Another route does better, so that this clause does not count."""
        if not self.finding.applies:
            return False
        awaited = self.verdict == Verdict.NEEDS_ATTESTATION
        audit, row = self.finding.ruling.audit, self.finding.point.row
        routes = self.clause.other_routes + (self.borrower.other_routes if self.borrower else [])
        return any(audit.holds(each, settled=awaited)[row] for each in routes)

    @property
    def disputed(self) -> list[str]:
        return self.finding.ruling.disputed_keys(self.clause).get(self.finding.ship, [])

    @property
    def not_needed(self) -> list[Missing]:
        return self.finding.ruling.not_needed(self.clause).get(self.finding.ship, [])

    @property
    def borrowed(self) -> list[ClauseFinding]:
        """The clauses of the regulation that this one says to meet."""
        other = None if self.is_exempt else self.clause.met_edition
        return [ClauseFinding(each, self.finding, self.clause) for each in other.clauses.values()] if other else []

    @property
    def is_exempt(self) -> bool:
        return not self.finding.ruling.may_bind(self.clause)[self.finding.ship]

    @property
    def exemptions(self) -> list[Reason]:
        if not self.finding.applies or not self.is_exempt:
            return []
        row = self.finding.point.row
        return [reason for reason, ships in self.finding.ruling.audit.exemptions(self.clause) if ships[row]]

    @cached_property
    def measures(self) -> list[Measure]:
        if self.is_exempt or not self.clause.tests:
            return []
        columns = map(each_measure, measures_of(self.clause, PointSet.only(self.finding.point)))
        return [measure for at_one_point in zip(*columns, strict=True) for measure in at_one_point]

    @cached_property
    def attestations(self) -> list[Attestation]:
        ruling, ship = self.finding.ruling, self.finding.ship
        if not (rows := ruling.attesting(self.clause).get(ship)):
            return []
        table, days = ruling.evaluation.ships.tables[inputs.ATTESTED], ruling.attested_days
        return [
            Attestation(
                bool(table.columns["holds"].values[row]),
                table.text(row, "by"),
                Datum(DATE, days.low[row], days.high[row]),
                table.text(row, "evidence"),
                row - int(table.parent.searchsorted(ship)),
            )
            for row in rows
        ]

    @property
    def assumptions(self) -> list[Assumption]:
        if not self.finding.applies or self.clause.own is None:
            return []
        return self.finding.ruling.audit.support(self.clause).assumptions.get(self.finding.point.row, [])
