"""One ship's result on two printed pages, to be signed alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from keelrule.errors import printable
from keelrule.findings.applicability import Question
from keelrule.findings.clause_findings import Attestation, ClauseFinding
from keelrule.findings.needs import joined
from keelrule.findings.reviewed import Use
from keelrule.findings.ship_results import Finding, ShipResult, awaiting_attestation
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html import fitting, shortfalls
from keelrule.reports.html.environment import prose
from keelrule.reports.html.fitting import ListEntry, SummaryList, height_of, row_height
from keelrule.reports.html.inputs import particulars
from keelrule.reports.html.references import References, told
from keelrule.reports.prose.certificate import box_words, boxes_of
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.rulebook.model import Clause
from keelrule.value_types import value_type

VERDICT_COLUMNS = (0.56, 0.18, 0.26)
MOST_MEMBERS = 16
TITLE_SIZE = 1.7
FIXED_HEIGHT = 20.0  # the title's frame, the verdicts' heading and first row, two hashes, and the place to sign


@value_type
class VerdictRow:
    regulation: Markup
    edition: str
    verdict: Verdict
    remark: str  # a deadline, or what "complies" means here


@value_type
class Summary:
    particulars: list[tuple[str, str]]
    verdicts: list[VerdictRow]
    lists: list[SummaryList]
    is_settled: bool  # no fact or attestation is awaited


def notices(question: Question, uses: frozenset[Use], has_annex: bool, phrases: Phrases) -> list[str]:
    """What must be read before signing: what the report is not, and what it does not cover."""
    said = [
        phrases.disclaimer("report.notice"),
        phrases.not_asked(question),
        phrases.reviewed(uses) if uses else "",
        phrases.say("report.forced", edition=question.edition) if question.edition else "",
        "" if has_annex else phrases.say("brief.no_annex"),
    ]
    return list(filter(None, said))


def rest_of(listed: SummaryList, phrases: Phrases) -> str:
    """What follows the entries that stand in full: the names of the next, and how many more there are and where."""
    if not listed.is_cut:
        return ""
    named = [phrases.say("brief.also")] * bool(listed.in_full) + [listed.briefs + "."] if listed.briefs else []
    count = phrases.number(listed.left_out, 9)
    return Markup(" ").join([*named, phrases.say("brief.more" if listed.left_out else "brief.in_annex", count=count)])


def summarise(question: Question, result: ShipResult, refer: References, taken: Sequence[str]) -> Summary:
    """`taken` is the text that the pages hold besides, such as the notices."""
    phrases, findings = refer.phrases, result.findings
    facts = particulars(question, result, phrases)
    asked = sorted((each for each in findings if each.applies is not False), key=lambda each: each.verdict)
    verdicts = [_verdict_row(each, refer) for each in asked]

    failed = shortfalls.failures(findings, refer)
    # Whatever else must go, every failure is named.
    fails = SummaryList("heading.fails", failed, shortfalls.COLUMNS, named=len(failed))
    fails.note = phrases.say("brief.worst_first") * any(len(each.cells) > 2 and bool(each.cells[1]) for each in failed)
    exempt = SummaryList("brief.not_applicable", _out_of_scope(findings, refer))
    still_open = [
        SummaryList("report.open", list(_unsettled(findings, refer))),
        SummaryList("heading.supply", list(_to_supply(result, refer))),
        SummaryList("heading.attest", list(_to_attest(findings, refer))),
    ]
    taken_on_trust = [
        SummaryList("heading.assumptions", list(_assumed(result, phrases))),
        SummaryList("report.warnings", [_entry(told(each, phrases)) for each in result.problems]),
        SummaryList("heading.attested", list(_attested(result, refer))),
    ]
    certificate = _certificate(findings, refer)
    extras = [
        SummaryList("brief.caveats", list(_caveats(asked, refer))),
        SummaryList("heading.not_needed", list(_not_needed(findings, refer)), is_optional=True),
        SummaryList("heading.met", shortfalls.margins(findings, refer), shortfalls.COLUMNS, is_optional=True),
    ]

    fixed = FIXED_HEIGHT + height_of(result.name, 0.65 * fitting.WIDTH / TITLE_SIZE / fitting.BOLD) * TITLE_SIZE
    fixed += height_of(" ".join(f"{label}: {value} ___".replace(" ", "\u00a0") for label, value in facts))
    fixed += sum(height_of(each) + fitting.GAP for each in taken) + fitting.LINE * len(question.rulebook.layers) * 2
    fixed += sum(_height(each) for each in verdicts)
    ranks = [[fails, *still_open, *taken_on_trust, certificate, exempt], extras]
    ranks = [[each for each in rank if each.entries] for rank in ranks]
    fitting.share_out(fitting.ROOM - fixed, ranks, partial(rest_of, phrases=phrases))
    lists = [each for each in (fails, *still_open, *taken_on_trust, *extras, exempt, certificate) if each.entries]
    return Summary(facts, verdicts, lists, not any(each.entries for each in still_open))


def _verdict_row(finding: Finding, refer: References) -> VerdictRow:
    phrases, remarks = refer.phrases, [*refer.phrases.deadlines(finding), *refer.phrases.flags(finding)]
    if finding.verdict >= Verdict.COMPLIES and (why := phrases.verdict_reason(finding)) != phrases.say("why.complies"):
        remarks.append(why)
    edition = phrases.wording.cited(finding.edition) if finding.edition else ""
    return VerdictRow(refer.regulation(finding), edition, finding.verdict, " ".join(remarks))


def _height(row: VerdictRow) -> float:
    remark = height_of(row.remark, VERDICT_COLUMNS[0] * fitting.WIDTH - fitting.GUTTER)
    return row_height((row.regulation, row.edition, ""), VERDICT_COLUMNS) + remark


def _entry(*parts: str, brief: str = "", count: int = 1) -> ListEntry:
    safe = (each if isinstance(each, Markup) else printable(each) for each in parts if each)
    return ListEntry((Markup(" ").join(safe),), brief, count)


def _for(members: Sequence[str], phrases: Phrases) -> str:
    if len(members) > MOST_MEMBERS + 1:
        return phrases.say("brief.for_more", first=", ".join(members[:MOST_MEMBERS]), count=len(members) - MOST_MEMBERS)
    return phrases.say("supply.for", members=phrases.listed(members)) if members else ""


def _out_of_scope(findings: Sequence[Finding], refer: References) -> list[ListEntry]:
    """One paragraph. The reasons are in the annex."""
    exempt = [each for each in findings if each.applies is False]
    titles = Markup("; ").join(refer.regulation(each) + refer.flag_edition(each.edition) for each in exempt)
    return [_entry(titles + ".", brief=refer.numbers(exempt), count=len(exempt))] if exempt else []


def _unsettled(findings: Sequence[Finding], refer: References) -> Iterator[ListEntry]:
    """The regulations that are open for more than the lack of a fact."""
    phrases = refer.phrases
    for each in findings:
        is_doubted = any(lack.doubts for lack in each.missing) if each.verdict == Verdict.UNDETERMINED else False
        if each.verdict == Verdict.UNDETERMINED and (is_doubted or not each.missing):
            why = phrases.verdict_reason(each) if each.applies else sentence(phrases.scope_reason(each))
            yield _entry(
                refer.regulation(each) + refer.flag_edition(each.edition) + ".", why, brief=refer.numbers([each])
            )


def _to_supply(result: ShipResult, refer: References) -> Iterator[ListEntry]:
    phrases = refer.phrases
    needed_by: dict[tuple[str, str], list[Finding]] = {}
    for finding in result.findings:
        for lack in (each.first for each in finding.wanted):
            needed_by.setdefault((lack.collection, lack.key), []).append(finding)
    for wanted in joined(each for finding in result.findings for each in finding.wanted):
        lack = wanted.first
        fact = lack.collection, lack.key
        needs = phrases.say("brief.needed_by", regulations=refer.numbers(needed_by[fact]))
        brief = phrases.wanted(wanted, lambda each: refer.fact_label(each.collection, each.key))
        yield _entry(refer.fact(*fact, phrases.wanted(wanted)), _for(lack.members, phrases), needs, brief=brief)


def _to_attest(findings: Sequence[Finding], refer: References) -> Iterator[ListEntry]:
    """A paragraph for each regulation and each kind of attester."""
    phrases = refer.phrases
    groups: dict[tuple[object, str], list[ClauseFinding]] = {}
    for found in awaiting_attestation(each for each in findings if each.applies):
        groups.setdefault((found.clause.edition, phrases.awaited(found)), []).append(found)
    for (_, awaited), group in groups.items():
        clauses = [each.clause for each in group]
        edition = f"{phrases.wording.cited(clauses[0].edition)}, " if clauses[0].edition.flag else ""
        titles = (refer.clause(each, each.citation) + " " + prose(phrases.title(each)) for each in clauses)
        who = Markup("<i>({})</i>").format(printable(edition + awaited))
        yield _entry(Markup("; ").join(titles), who, brief=refer.cited(clauses), count=len(clauses))


def _assumed(result: ShipResult, phrases: Phrases) -> Iterator[ListEntry]:
    for each in result.assumptions:
        said = sentence(phrases.assumption(each))
        yield _entry(prose(said), _for(each.members, phrases), brief=prose(said.removesuffix(".")))


def _attested(result: ShipResult, refer: References) -> Iterator[ListEntry]:
    """What one person attested on one day is told together, with the evidence if that is the same too."""
    groups: dict[tuple[object, ...], list[tuple[Attestation, list[Clause]]]] = {}
    for each, clauses in result.attested:
        groups.setdefault((each.holds, each.by, float(each.date.low), float(each.date.high)), []).append(
            (each, clauses)
        )
    for group in groups.values():
        first, is_alike = group[0][0], len({each.evidence for each, _ in group}) == 1
        said = refer.phrases.attested(first if is_alike else replace(first, evidence=None), [])
        yield _entry(refer.cited(clause for _, clauses in group for clause in clauses) + ".", said, count=len(group))


def _caveats(findings: Sequence[Finding], refer: References) -> Iterator[ListEntry]:
    """The readings of whole editions, such as that an amendment is not held."""
    phrases = refer.phrases
    regulations: dict[str, list[Finding]] = {}
    for finding in findings:
        edition = finding.edition or finding.ruling.gap
        for reading in edition.readings if edition else ():
            if reading.shown_from <= finding.ruling.evaluation.as_of and not reading.language:
                regulations.setdefault(phrases.reading_with_status(reading), []).append(finding)
    for said, concerned in regulations.items():
        yield _entry(prose(said), phrases.say("brief.needed_by", regulations=refer.numbers(concerned)))


def _not_needed(findings: Sequence[Finding], refer: References) -> Iterator[ListEntry]:
    phrases = refer.phrases
    for found in (each for finding in findings for each in finding.decided_without):
        yield _entry(
            refer.clause(found.clause) + ".", *phrases.decided_without(found), brief=refer.cited([found.clause])
        )


def _certificate(findings: Sequence[Finding], refer: References) -> SummaryList:
    """The boxes to tick, in the form's order. Of the others, the numbers of the entries that get no tick at all."""
    phrases, found = refer.phrases, boxes_of(findings)
    # The form speaks of IMO's text, which a ship may meet and yet fail her flag's.
    failing = {
        each.ruling.regulation: each for each in findings if each.verdict == Verdict.FAILS and each.ruling.is_national
    }
    entries, ticked = [], [box for box in found if box.is_ticked]
    for box in ticked:
        mark, words = f"☒\u00a0{box.entry.number}", box_words(box, phrases)
        figures = "".join(f"; {each}" for each in box.figures(phrases))
        own = failing.get(box.finding.ruling.regulation)
        but = f" ({phrases.say('brief.flag_fails', regulation=refer.numbers([own]))})" if own else ""
        brief = (mark if box.entry.number else mark + words) + but
        entries.append(_entry(Markup("<b>{}</b>").format(mark), words + figures + but, brief=brief))
    blank = dict.fromkeys(box.entry.number for box in found if box.entry.number)
    if numbers := ", ".join(each for each in blank if all(box.entry.number != each for box in ticked)):
        said = phrases.say("brief.blank", numbers=numbers)
        entries.append(_entry(said + ".", brief=said))
    forms = [phrases.say("certificate.form", form=form) for form in dict.fromkeys(box.form for box in found) if form]
    return SummaryList("certificate.heading", entries, note=" ".join([*forms, phrases.say("certificate.caveat")]))
