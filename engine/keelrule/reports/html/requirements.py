"""Required against actual, the tightest margins, and what would pass."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import calculated_case, is_lost, severity, tightness
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.mathml import Part
from keelrule.reports.html.substitution import substituted
from keelrule.reports.prose.model_remarks import shortfalls
from keelrule.reports.prose.remedies import Breakdown, breakdown, targets
from keelrule.value_types import value_type

MOST_SHARES = 6
MOST_CASES = 10  # calculated ones, in the table of one requirement


@value_type
class RequirementRow:
    """Members with the same figures share one."""

    members: str
    cells: tuple[str, ...]
    subject: Markup | str = ""
    verdict: Verdict | None = None


@value_type
class Shares:
    total: Markup
    place: str
    rows: list[tuple[str, str, str]]  # member, amount, per cent


@value_type
class Requirement:
    formula: Markup
    worked_for: str
    numbers: Markup | str
    rows: list[RequirementRow]  # actual, required, margin
    remedies: list[RequirementRow]  # actual, needed, change
    shares: list[Shares]
    left_out: str  # how many calculated cases have no row
    remarks: list[str]  # that the ship is lost, or where a clearance is short


def ranking(measures: Iterable[Measure]) -> list[str]:
    """Members by how much they matter: those that bring most to a limited total, then those with least to spare."""
    ordered = sorted((each for each in measures if each.margin is not None), key=tightness)
    parts = [breakdown(each) for each in ordered if not each.point.axes]
    names = [name for part in parts if part for name, _ in part.shares]
    return list(dict.fromkeys(names + [each.point.name_of(each.point.axes[-1]) for each in ordered if each.point.axes]))


def requirement(context: ReportContext, found: ClauseFinding, test: Node) -> Requirement:
    phrases, scope = context.phrases, found.clause.edition.scope
    own = [each for each in found.measures if each.test is test]
    measures, left_out = _worst([each for each in own if not is_lost(each.point)])
    remarks = [phrases.say("cases.lost_above")] * any(is_lost(each.point) for each in own)
    remarks += [text for each in measures for text in shortfalls(each, phrases)]
    rows = _merged(
        RequirementRow(phrases.member(each.point), phrases.sides(each), verdict=each.verdict) for each in measures
    )
    worked_for, numbers = "", Markup()
    if measures and test.op == "compare" and any(side.args for side in test.args):
        point = min(measures, key=tightness).point
        sides = [substituted(side, point, phrases) for side in test.args]
        worked_for, numbers = phrases.member(point), context.math(Part("compare", sides, test.value), scope)
    failed = [each for each in measures if each.verdict == Verdict.FAILS]
    remedies = _merged(row for each in failed for row in _remedies(context, found, each))
    shares = [_shares(context, found, parts) for each in failed if (parts := breakdown(each))]
    return Requirement(
        context.math(test, scope), worked_for, numbers, rows, remedies, shares, _counted(context, left_out), remarks
    )


def _worst(measures: list[Measure]) -> tuple[list[Measure], list[Measure]]:
    """Those that get a row, and the rest. All that the ship file lists get one."""
    listed: list[Measure] = []
    calculated: list[Measure] = []
    for each in measures:
        (calculated if calculated_case(each.point) else listed).append(each)
    if len(calculated) <= MOST_CASES:
        return measures, []
    calculated.sort(key=severity)
    return listed + calculated[:MOST_CASES], calculated[MOST_CASES:]


def _counted(context: ReportContext, measures: Sequence[Measure]) -> str:
    phrases, counts = context.phrases, Counter(each.verdict for each in measures)
    tally = "; ".join(f"{phrases.verdict(verdict)}: {phrases.number(count, 9)}" for verdict, count in counts.items())
    return phrases.say("report.more_cases", count=phrases.number(len(measures), 9), tally=tally) if measures else ""


def _merged(rows: Iterable[RequirementRow]) -> list[RequirementRow]:
    members: dict[RequirementRow, list[str]] = {}
    for row in rows:
        members.setdefault(RequirementRow("", row.cells, row.subject, row.verdict), []).append(row.members)
    return [RequirementRow(", ".join(names), row.cells, row.subject, row.verdict) for row, names in members.items()]


def _remedies(context: ReportContext, found: ClauseFinding, measure: Measure) -> Iterable[RequirementRow]:
    phrases, point = context.phrases, measure.point
    for target in targets(measure):
        actual = point.datum(target.subject)
        needed = f"{phrases.say(f'relation.{target.relation}')} {phrases.amount(target.needed, target.unit)}"
        change = "+" * (target.change > 0) + phrases.amount(target.change, target.unit) if target.change else ""
        if target.change and actual.number:
            change += f" ({'+' * (target.change > 0)}{_per_cent(context, target.change / abs(actual.number))})"
        subject = context.math(target.subject, found.clause.edition.scope)
        yield RequirementRow(phrases.member(point), (phrases.datum(actual), needed, change), subject)


def _per_cent(context: ReportContext, share: float) -> str:
    return f"{context.phrases.fixed(100 * share, 1)} %"


def _shares(context: ReportContext, found: ClauseFinding, parts: Breakdown) -> Shares:
    phrases, unit = context.phrases, parts.total.unit
    whole = sum(amount for _, amount in parts.shares)
    shares: Sequence[tuple[str, float]] = parts.shares
    if len(shares) > MOST_SHARES + 1:
        rest = shares[MOST_SHARES:]
        others = phrases.say("remedy.others", count=len(rest)), sum(amount for _, amount in rest)
        shares = [*shares[:MOST_SHARES], others]
    rows = [(name, phrases.amount(amount, unit), _per_cent(context, amount / (whole or 1))) for name, amount in shares]
    place = phrases.member(parts.place) if parts.place else ""
    return Shares(context.math(parts.total, found.clause.edition.scope), place, rows)
