"""The summary's two tables of figures: what fails and for which tanks, and what passes most narrowly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import is_lost, lost_cases, tightness
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html.environment import prose, unbroken
from keelrule.reports.html.fitting import ListEntry
from keelrule.reports.html.mathml import mathml
from keelrule.reports.html.references import References
from keelrule.reports.prose.phrases import Phrases, sentence

COLUMNS = (0.25, 0.21, 0.16, 0.11, 0.16, 0.11)  # clause, members, quantity, actual, required, margin
MOST_MARGINS = 5
LETTERS_IN_A_ROW = 130  # of the members' names
LETTERS_IN_BRIEF = 36


def failures(findings: Sequence[Finding], refer: References) -> list[ListEntry]:
    """Each test that counts against the ship. A route that fails is left out where another is met."""
    phrases, entries = refer.phrases, []
    seen = set()  # several regulations may ask that one clause be met
    for finding in (each for each in findings if each.verdict == Verdict.FAILS):
        lost, clauses = lost_cases(finding)
        if lost:
            cited, cases = refer.cited(clauses), [phrases.member(each) for each in lost]
            told = f"{phrases.say('cases.lost', clauses=cited)} {sentence(_names(cases, LETTERS_IN_A_ROW, phrases))}"
            entries.append(ListEntry((told,), cited))
        for found in finding.counting(Verdict.FAILS):
            if found.clause not in seen:
                seen.add(found.clause)
                entries += _failed_tests(found, refer)
    return entries


def _failed_tests(found: ClauseFinding, refer: References) -> Iterator[ListEntry]:
    phrases, failed = refer.phrases, [each for each in found.measures if each.verdict == Verdict.FAILS]
    citation = phrases.citation(found.clause)
    rows: dict[int | None, list[Measure]] = {}  # the tests that compare no figures share one
    for each in sorted((each for each in failed if not is_lost(each.point)), key=tightness):
        rows.setdefault(each.test.key if each.subject else None, []).append(each)
    for own in rows.values():
        members = list(dict.fromkeys(filter(None, (phrases.member(each.point) for each in own))))
        brief = f"{citation} ({_names(members, LETTERS_IN_BRIEF, phrases)})" if members else citation
        yield ListEntry(_cells(found, own[0], _names(members, LETTERS_IN_A_ROW, phrases), refer), brief)
    denials = [sentence(phrases.attestation(each)) for each in found.attestations if not each.holds]
    if denials or not failed:
        yield ListEntry((_clause(found, refer), " ".join(denials) or phrases.summary(found.clause)), citation)


def margins(findings: Sequence[Finding], refer: References) -> list[ListEntry]:
    """The tests that pass most narrowly, each for its worst member."""
    worst: dict[int, tuple[ClauseFinding, Measure]] = {}
    for found in (each for finding in findings if finding.applies for each in finding.requirements):
        if found.own_verdict != Verdict.FAILS and (found.own_verdict == Verdict.COMPLIES or not found.is_excused):
            for test in found.clause.tests:
                # Where a way out or an open scope decides, the sign of the margin is not the verdict.
                met = [each for each in found.measures if each.test is test and each.verdict == Verdict.COMPLIES]
                if measured := [each for each in met if each.margin is not None]:
                    worst.setdefault(test.key, (found, min(measured, key=tightness)))
    return [
        ListEntry(_cells(found, measure, refer.phrases.member(measure.point), refer))
        for found, measure in sorted(worst.values(), key=lambda each: tightness(each[1]))[:MOST_MARGINS]
    ]


def _clause(found: ClauseFinding, refer: References) -> Markup:
    return Markup(" ").join((refer.clause(found.clause), prose(refer.phrases.title(found.clause))))


def _cells(found: ClauseFinding, measure: Measure, members: str, refer: References) -> tuple[str, ...]:
    """A test that compares no figures is told by its clause's title."""
    if measure.subject is None:
        return _clause(found, refer), members
    subject = mathml(measure.subject, refer.phrases, found.clause.edition.scope)
    return _clause(found, refer), members, subject, *map(unbroken, refer.phrases.sides(measure))


def _names(names: Sequence[str], letters: int, phrases: Phrases) -> str:
    """As many as there are letters for, but always the first."""
    count = 1
    while count < len(names) and len(", ".join(names[: count + 1])) <= letters:
        count += 1
    first = ("; " if any(", " in each for each in names[:count]) else ", ").join(names[:count])
    return phrases.say("list.more", first=first, count=len(names) - count) if count < len(names) else first
