"""What one clause says of one ship, and each of its requirements held against it."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from keelrule.evaluation import inputs
from keelrule.evaluation.point import Datum, Point
from keelrule.findings.missing_and_assumed import Missing, Support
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

    @property
    def is_a_range(self) -> bool:
        """A side of the comparison is known only to lie between two values."""
        return bool(self.actual and self.required and not (self.actual.is_known and self.required.is_known))

    @property
    def margin(self) -> float | None:
        """How far the ship is on the right side of the limit, in the limit's usual unit."""
        if not (self.actual and self.required) or self.actual.type.kind != "number" or self.relation in ("=", "!="):
            return None
        actual, required = self.actual.number, self.required.number
        if actual is None or required is None:
            return None
        spare = actual - required if self.relation in (">", ">=") else required - actual
        # Within the tolerance the two are equal, and the margin's sign must not gainsay the verdict.
        return spare if (spare > 0) == (self.verdict == Verdict.COMPLIES) else 0.0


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
        return self._verdict(own=False)

    @property
    def own_verdict(self) -> Verdict:
        return self._verdict(own=True)

    def _verdict(self, own: bool) -> Verdict:
        outcome, finding = self.clause.own if own else self.clause.whole, self.finding
        if outcome is None:
            return Verdict.NOT_APPLICABLE
        if not finding.applies:
            return finding.verdict
        return Verdict(finding.ruling.audit.verdicts(outcome)[finding.point.row])

    @property
    def missing(self) -> list[Missing]:
        finding = self.finding
        if self.verdict != Verdict.UNDETERMINED or self.clause.whole is None:
            return []
        if not finding.applies:
            return finding.missing
        return finding.ruling.audit.missing(self.clause.whole).get(finding.point.row, [])

    @property
    def is_excused(self) -> bool:
        """Another route does better, so that this clause does not count."""
        if not self.finding.applies:
            return False
        awaited = self.verdict == Verdict.NEEDS_ATTESTATION
        audit, row = self.finding.ruling.audit, self.finding.point.row
        routes = self.clause.other_routes + (self.borrower.other_routes if self.borrower else [])
        return any(audit.holds(each, settled=awaited)[row] for each in routes)

    @cached_property
    def disputed(self) -> list[str]:
        """The keys by whose given values the clause passes, where the ship's own model fails it."""
        disputes = self.finding.ruling.audit.disputes if self.finding.applies and self.clause.tests else None
        ships, row = disputes.by_clause.get(self.clause) if disputes else None, self.finding.point.row
        if not (disputes and self.clause.own and ships is not None and ships[row]):
            return []
        return disputes.model.keys(row, self.clause.tests, [self.clause.own.met])

    @property
    def not_needed(self) -> list[Missing]:
        """Facts that are missing, but no value of which would change how its comparisons come out."""
        if self.is_exempt or not self.clause.tests or self.own_verdict == Verdict.UNDETERMINED:
            return []
        return self.finding.ruling.audit.not_needed(self.clause).get(self.finding.point.row, [])

    @property
    def borrowed(self) -> list[ClauseFinding]:
        """The clauses of the regulation that this one says to meet."""
        other = None if self.is_exempt else self.clause.met_edition
        return [ClauseFinding(each, self.finding, self.clause) for each in other.clauses.values()] if other else []

    @property
    def is_exempt(self) -> bool:
        return not self.finding.applies or bool(
            self.clause.guard and self.finding.point.holds(self.clause.guard) is False
        )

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
        members, ship = self.clause.members, self.finding.point
        points = ship.within(members.axes, members) if members else [ship]
        return [self._measure(test, point) for point in points for test in self.clause.tests]

    def _measure(self, test: Node, point: Point) -> Measure:
        holds = point.holds(test)
        binding = [each for each in (self.clause.guard, self.clause.members) if each]
        verdict = Verdict.of_test(holds if holds or all(point.holds(each) for each in binding) else None)
        # Of "a limit, or else a way out", the limit is shown unless the way out is taken.
        limit = test.args[0] if test.op == "or" and point.holds(test.args[0]) == holds else test
        if limit.op != "compare":
            return Measure(test, point, verdict)
        actual, required = (point.datum(side) for side in limit.args)
        return Measure(test, point, verdict, limit.value, actual, required, limit.args[0])

    @cached_property
    def attestations(self) -> list[Attestation]:
        """Those that count: of its judgement, or of a given figure that it or the scope rests on."""
        clause, ruling = self.clause, self.finding.ruling
        ships = ruling.evaluation.ships
        if not len(ships.tables.get(inputs.ATTESTED, ())):
            return []
        is_judged = bool(clause.attested_by) and not self.is_exempt
        if not (is_judged or self.disputed or (clause.applies_when and ruling.model)):
            return []
        own = ships.block(self.finding.ship, self.finding.ship + 1)
        table, rows = (
            own.tables[inputs.ATTESTED],
            inputs.attestations(own, clause, ruling.evaluation.as_of, by_itself=not is_judged),
        )
        days = [np.broadcast_to(day, len(table)) for day in inputs.stated(own, inputs.ATTESTED, "date")]
        return [
            Attestation(
                bool(table.columns["holds"].values[row]),
                table.text(row, "by"),
                Datum(DATE, days[0][row], days[1][row]),
                table.text(row, "evidence"),
                row,
            )
            for row in rows
        ]

    @property
    def support(self) -> Support:
        if not self.finding.applies or self.clause.own is None:
            return Support()
        return self.finding.ruling.audit.support(self.clause).get(self.finding.point.row, Support())
