"""One ship's row of a ruling: the result that every report is a view of."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.evaluation import inputs
from keelrule.evaluation.grounds import governing_rows
from keelrule.evaluation.point import Datum, Point
from keelrule.evaluation.reasons import Reason
from keelrule.evaluation.rulings import Ruling
from keelrule.evaluation.support import Assumption, Missing, Support
from keelrule.evaluation.verdicts import Verdict
from keelrule.language.nodes import DATE, Node
from keelrule.rulebook.amendments import number_order
from keelrule.rulebook.attestations import headings
from keelrule.rulebook.model import Clause, Edition, Reading, Shown
from keelrule.value_types import value_type

NO_NATIONAL_EDITION = "no-national-edition"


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


@value_type
class Governing:
    place: Point
    members: list[str]


@value_type
class ClauseFinding:
    clause: Clause
    finding: Finding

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
        return any(self.finding.point.holds(each.settled if awaited else each.met) for each in self.clause.other_routes)

    @property
    def borrowed(self) -> list[ClauseFinding]:
        """The clauses of the regulation that this one says to meet."""
        other = None if self.is_exempt else self.clause.met_edition
        return [ClauseFinding(each, self.finding) for each in other.clauses.values()] if other else []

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

    @property
    def attestations(self) -> list[Attestation]:
        if not self.clause.attested_by or self.is_exempt:
            return []
        edition, ships = self.clause.edition, self.finding.ruling.evaluation.ships
        if inputs.ATTESTED not in ships.tables:
            return []
        own = ships.block(self.finding.ship, self.finding.ship + 1)
        table = own.tables[inputs.ATTESTED]
        return [
            Attestation(
                bool(table.columns["holds"].values[row]),
                table.text(row, "by"),
                Datum(
                    DATE,
                    *(np.broadcast_to(day, len(table))[row] for day in inputs.stated(own, inputs.ATTESTED, "date")),
                ),
                table.text(row, "evidence"),
            )
            for row in inputs.attestations(own, edition.regulation, headings(self.clause))
        ]

    @property
    def support(self) -> Support:
        if not self.finding.applies or self.clause.own is None:
            return Support()
        return self.finding.ruling.audit.support(self.clause).get(self.finding.point.row, Support())


@value_type
class Finding:
    """What one regulation says of one ship."""

    ruling: Ruling
    ship: int
    is_audited: bool  # or only its scope was asked

    @property
    def edition(self) -> Edition | None:
        return self.ruling.edition

    @cached_property
    def applies(self) -> bool | None:
        applies = self.ruling.applies
        return True if applies.low[self.ship] else None if applies.high[self.ship] else False

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.ruling.verdicts[self.ship])

    @property
    def scope_point(self) -> Point:
        return Point(self.ruling.evaluation, (), self.ship)

    @cached_property
    def point(self) -> Point:
        if not (self.applies and self.is_audited):
            return self.scope_point
        return Point(self.ruling.audit.evaluation, (), int(self.ruling.audit.row_of[self.ship]))

    @property
    def reasons(self) -> list[Reason]:
        """The tests that decide whether it applies, to be read at `scope_point`."""
        return [reason for reason, ships in self.ruling.reasons if ships[self.ship]]

    @property
    def missing(self) -> list[Missing]:
        if self.applies and self.is_audited and self.edition:
            return self.ruling.audit.missing(self.edition.outcome).get(self.point.row, [])
        return self.ruling.missing.get(self.ship, [])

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
            for each in [found] * bool(not found.borrowed or found.clause.tests) + found.borrowed
        )
        return [each for each in clauses if each.clause.own]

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

    @cached_property
    def _supports(self) -> list[Support]:
        found = [self.ruling.support.get(self.ship)]
        if self.applies and self.is_audited:
            found.append(self.ruling.audit.support().get(self.point.row))
        return [each for each in found if each]

    @property
    def assumptions(self) -> list[Assumption]:
        return merged([assumption for each in self._supports for assumption in each.assumptions])

    @property
    def readings(self) -> list[tuple[Clause | None, Reading]]:
        """Those of the edition, and of each clause that the result rests on."""
        if self.edition is None:
            return [(None, reading) for reading in self.ruling.gap.readings] if self.ruling.gap else []
        used = {clause for each in self._supports for clause in each.clauses}
        if self.applies and self.is_audited:
            used |= {each.clause for each in self.clauses if not each.is_exempt and not each.clause.definitions}
            used |= {each.clause for each in self.clauses if each.own_verdict != Verdict.NOT_APPLICABLE}
        own = [clause for clause in self.edition.clauses.values() if clause in used or clause.applies_when]
        others = sorted(used.difference(own), key=lambda clause: (number_order(clause.citation), clause.edition.id))
        on_clauses = [(clause, reading) for clause in (*others, *own) for reading in clause.readings]
        found = [*((None, reading) for reading in self.edition.readings), *on_clauses]
        return [(clause, reading) for clause, reading in found if reading.shown_from <= self.ruling.evaluation.as_of]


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
    def assumptions(self) -> list[Assumption]:
        found = merged([assumption for finding in self.findings for assumption in finding.assumptions])
        return found + [Assumption(NO_NATIONAL_EDITION, None)] * self.lacks_flag


def merged(assumptions: list[Assumption]) -> list[Assumption]:
    by_name: dict[str, Assumption] = {}
    for each in assumptions:
        kept = by_name.setdefault(each.name, Assumption(each.name, each.value))
        kept.members += [member for member in each.members if member not in kept.members]
    return list(by_name.values())
