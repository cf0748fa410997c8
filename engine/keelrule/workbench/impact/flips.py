"""The requirements behind a clause's changed verdict, and the values that moved."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache

from keelrule.evaluation.point import Datum
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node
from keelrule.language.printer import formula_text
from keelrule.rulebook.model import Clause, Edition
from keelrule.value_types import value_type
from keelrule.workbench.editions.pairing import take_pairs
from keelrule.workbench.impact.changes import ClauseImpact, RegulationImpact

SAME_WITHIN = 1e-9

_text = lru_cache(maxsize=1024)(formula_text)


@value_type
class Flip:
    """One requirement, for the ship or one of its members. A side is None where it was not, or is no longer, asked."""

    old: Measure | None
    new: Measure | None
    moved: dict[str, tuple[Datum, Datum]]  # the reported values that it rests on, beside its own two sides

    @property
    def latest(self) -> Measure:
        measure = self.new or self.old
        assert measure
        return measure

    @property
    def formula(self) -> str:
        return _text(self.latest.test)


def flips(change: RegulationImpact, clause: ClauseImpact) -> Iterator[Flip]:
    """A requirement that is met when it comes, or was met when it goes, has not flipped."""
    before, after = _measures(change.old, clause.old), _measures(change.new, clause.new)
    for member in dict.fromkeys([*after, *before]):
        olds, news = before.get(member, []), after.get(member, [])
        pairs: list[tuple[Measure | None, Measure | None]] = []
        for match in (_reads_alike, _has_one_subject):
            pairs += take_pairs(olds, news, match)
        if len(olds) == len(news) == 1:
            pairs.append((olds.pop(), news.pop()))
        for old, new in (*pairs, *((each, None) for each in olds), *((None, each) for each in news)):
            if _verdict(old) != _verdict(new):
                yield Flip(old, new, dict(_moved(change, old, new)) if old and new else {})


def _verdict(measure: Measure | None) -> Verdict:
    return measure.verdict if measure else Verdict.COMPLIES


def _reads_alike(old: Measure, new: Measure) -> bool:
    return bool(_text(old.test) == _text(new.test))


def _has_one_subject(old: Measure, new: Measure) -> bool:
    return bool(old.subject and new.subject and _text(old.subject) == _text(new.subject))


def _measures(finding: Finding | None, clause: Clause | None) -> dict[str, list[Measure]]:
    """By member, with those of a regulation that the clause says to meet."""
    by_member: dict[str, list[Measure]] = {}
    if finding and clause and finding.applies:
        found = ClauseFinding(clause, finding)
        for measure in (measure for each in (found, *found.borrowed) for measure in each.measures):
            by_member.setdefault(measure.point.member, []).append(measure)
    return by_member


def _moved(change: RegulationImpact, old: Measure, new: Measure) -> Iterator[tuple[str, tuple[Datum, Datum]]]:
    assert change.old and change.old.edition and change.new and change.new.edition
    before, after = _reported(old.test, change.old.edition), _reported(new.test, change.new.edition)
    for name in (name for name in after if name in before):
        if set(before[name].axes) <= set(old.point.axes) and set(after[name].axes) <= set(new.point.axes):
            was, now = old.point.datum(before[name]), new.point.datum(after[name])
            if was.type.kind == now.type.kind == "number" and not is_same(was, now):
                yield name, (was, now)


@lru_cache(maxsize=1024)
def _reported(test: Node, edition: Edition) -> dict[str, Node]:
    sides = {each.origin for each in test.args if each.op == "name"}
    used = {each.origin for each in test.descendants() if each.op == "name"} - sides
    return {name: shown.node for name, shown in edition.values.items() if shown.node.origin in used}


def is_same(one: Datum, other: Datum) -> bool:
    return all(math.isclose(a, b, rel_tol=SAME_WITHIN) for a, b in ((one.low, other.low), (one.high, other.high)))
