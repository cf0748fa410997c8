"""One ship's row of a ruling, which the findings of a regulation and of its clauses both read."""

from __future__ import annotations

from functools import cached_property

from keelrule.evaluation.point import Point
from keelrule.findings.missing_and_assumed import Missing
from keelrule.findings.needs import WantedFact
from keelrule.findings.reasons import Reason
from keelrule.findings.rulings import Ruling
from keelrule.findings.verdicts import Verdict
from keelrule.rulebook.model import Edition
from keelrule.value_types import value_type


@value_type
class RulingRow:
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
        if self.is_audited and self.edition:
            return self.ruling.missing_under(self.edition.outcome).get(self.ship, [])
        return self.ruling.missing.get(self.ship, [])

    @property
    def wanted(self) -> list[WantedFact]:
        """The missing facts as the least that must be given."""
        if not (missing := self.missing):
            return []
        is_of_audit = self.applies and self.is_audited and self.edition
        return (self.ruling.audit if is_of_audit else self.ruling).needs.of(self.point.row, missing)
