"""The result for a terminal: the answer first, then what fails, what is open, and what it all rests on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from keelrule.findings.applicability import Question, guidance_on
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import calculated_case, governing_case, is_lost, severity
from keelrule.findings.needs import joined
from keelrule.findings.reviewed import Use, uses_of_ship
from keelrule.findings.ship_results import Finding, ShipResult, awaiting_attestation
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.model_remarks import losses, shortfalls
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.reports.text.terminal import WIDTH, paragraphs, table, wrapped
from keelrule.rulebook.model import Clause, Reading
from keelrule.ships.fleet import Ships

CLAUSE_COLUMN = 16
MOST_CASES = 5  # calculated ones, under one requirement

Lines = Iterator[str]

MOST_SHIPS = 20  # that are told of one by one


def is_summarised(ships: Ships) -> bool:
    return ships.is_list or len(ships) > MOST_SHIPS


class TextReport:
    def __init__(self, question: Question, phrases: Phrases, is_audited: bool, verbose: bool) -> None:
        self.question = question
        self.phrases = phrases
        self.say = phrases.say
        self.is_audited = is_audited
        self.verbose = verbose
        answers = [*map(phrases.verdict, Verdict), *map(phrases.applies, (True, False, None))]
        self.verdict_column = max(map(len, answers)) + 4

    def lines(self, results: Iterable[ShipResult]) -> Lines:
        uses: frozenset[Use] = frozenset()
        for result in results:
            uses |= uses_of_ship(result.findings)
            yield from self._ship(result)
            yield ""
        yield from wrapped(self.phrases.reviewed(uses)) if self.is_audited else ()
        yield from self.closing()

    def closing(self, width: int = WIDTH) -> Lines:
        yield from wrapped(self.phrases.not_asked(self.question), width=width)
        as_of = self.say("heading.as_of", date=self.phrases.day(self.question.as_of))
        yield from wrapped(f"{as_of}. {self.phrases.disclaimer()}", width=width)

    def _ship(self, result: ShipResult) -> Lines:
        if result.errors:
            yield from wrapped(f"{result.name}: {self.say('unreadable')}")
            return
        yield from (*wrapped(f"{result.name}: {self.phrases.verdict(result.verdict)}"), "", *self.details(result))

    def details(self, result: ShipResult) -> Lines:
        # Among many regulations, why each applies would bury the verdicts. `applies` and --verbose give it.
        is_brief = self.is_audited and not self.verbose and len(result.findings) > 2
        for finding in sorted(
            result.findings, key=lambda each: each.verdict if self.is_audited else each.applies is False
        ):
            yield from self._answer(finding, is_brief)
        audited = [finding for finding in result.findings if self.is_audited and finding.applies]
        for lead, *cases in filter(None, (losses(finding, self.phrases) for finding in audited)):
            yield from ("", *wrapped(lead), *(line for each in cases for line in wrapped(each, 4, "  -")))
        if self.verbose:
            for finding in audited:
                yield from self._section("heading.clauses", self._every_clause(finding), number=self._number(finding))
        else:
            failing = [
                each for finding in audited for each in finding.requirements if each.own_verdict == Verdict.FAILS
            ]
            yield from self._section("heading.fails", self._failures(each for each in failing if not each.is_excused))
            yield from self._section("heading.excused", self._failures(each for each in failing if each.is_excused))
        warnings = (
            line for each in result.problems for line in wrapped(translated_line(each, self.phrases.wording), 4, "  -")
        )
        yield from self._section("report.warnings", warnings)
        yield from self._section("heading.supply", self._to_supply(result))
        yield from self._section("heading.attest", self._to_attest(audited))
        if not self.verbose:
            yield from self._section("heading.met", self._tightest(audited))
        yield from self._section("heading.not_needed", self._decided_without(audited))
        attested = (line for each in result.attested for line in wrapped(self.phrases.attested(*each), 4, "  -"))
        yield from self._section("heading.attested", attested)
        yield from self._section("heading.assumptions", self._assumptions(result))
        yield from self._section("heading.readings", self._readings(result, audited))

    def _section(self, heading: str, lines: Lines, **values: object) -> Lines:
        if body := list(lines):
            yield from ("", self.say(heading, **values), *body)

    def _number(self, finding: Finding) -> str:
        return f"{finding.edition.number} ({self.phrases.wording.cited(finding.edition)})" if finding.edition else ""

    def _answer(self, finding: Finding, is_brief: bool) -> Lines:
        phrases, edition = self.phrases, finding.edition
        answer = phrases.verdict(finding.verdict) if self.is_audited else phrases.applies(finding.applies)
        heading = finding.ruling.regulation
        if edition:
            number = phrases.say_of(edition.id, "heading.regulation", number=edition.number)
            heading = (
                f"{number}: {phrases.wording.title(edition)} ({heading}, {phrases.wording.cited_with_id(edition)})"
            )
        elif finding.ruling.is_national:
            heading = self.say("heading.national", regulation=heading)
        yield from wrapped(heading, self.verdict_column, f"  {answer}")
        if self.is_audited and finding.applies:
            for line in (phrases.verdict_reason(finding), *phrases.deadlines(finding), *phrases.flags(finding)):
                yield from wrapped(line, self.verdict_column)
        if not (is_brief and finding.applies):
            lead = f"{phrases.applies(True)}: " if self.is_audited and finding.applies else ""
            yield from wrapped(sentence(lead + phrases.scope_reason(finding)), self.verdict_column)
        if not is_brief and finding.applies is not False and (chosen := phrases.choice_reason(finding)):
            yield from wrapped(sentence(chosen), self.verdict_column)
            yield from wrapped(phrases.later_changes(finding), self.verdict_column)
        for name, shown in finding.values.items() if self.is_audited else ():
            if governing := finding.governing(shown):
                value = f"{name} = {phrases.datum(finding.point.datum(shown.node))}"
                yield from wrapped(phrases.governing(value, governing), self.verdict_column)
        if worst := governing_case(finding):
            named = {"case": phrases.member(worst.measure.point), "clause": worst.clause.citation}
            yield from wrapped(self.say("why.case", count=phrases.number(worst.among), **named), self.verdict_column)

    def _heading(self, clause: Clause, remark: str = "") -> Lines:
        cited = self.phrases.wording.cited(clause.edition)
        title = self.phrases.title(clause) + (f" ({cited})" if clause.edition.flag else "")
        yield from wrapped(
            f"{title}: {remark}" if title and remark else title or remark, CLAUSE_COLUMN, f"  {clause.citation}"
        )

    def _failures(self, failing: Iterable[ClauseFinding]) -> Lines:
        for found in failing:
            yield from self._heading(found.clause)
            yield from self._measures([each for each in found.measures if each.verdict == Verdict.FAILS])
            yield from self._attestations(found)

    def _attestations(self, found: ClauseFinding) -> Lines:
        for attestation in found.attestations:
            yield from wrapped(sentence(self.phrases.attestation(attestation)), CLAUSE_COLUMN)

    def _measures(self, measures: Sequence[Measure]) -> Lines:
        headings = [self.say(f"column.{key}") for key in ("member", "actual", "required", "margin")]
        if any(is_lost(each.point) and each.verdict == Verdict.FAILS for each in measures):
            yield from wrapped(self.say("cases.lost_above"), CLAUSE_COLUMN)
        measures = [each for each in measures if not is_lost(each.point)]
        for test in dict.fromkeys(each.test for each in measures):
            own = [each for each in measures if each.test is test]
            calculated = sorted((each for each in own if calculated_case(each.point)), key=severity)
            listed = [each for each in own if not calculated_case(each.point)]
            rows = [
                [
                    self.phrases.member(each.point),
                    *self.phrases.sides(each),
                    self.phrases.verdict(each.verdict) * self.verbose,
                ]
                for each in (*listed, *calculated[:MOST_CASES])
            ]
            yield from wrapped(self.phrases.in_words(test), CLAUSE_COLUMN)
            yield from table([[*headings, ""], *rows], CLAUSE_COLUMN + 2)
            for text in (text for each in listed for text in shortfalls(each, self.phrases)):
                yield from wrapped(text, CLAUSE_COLUMN + 2)
            if more := len(calculated[MOST_CASES:]):
                yield from wrapped(self.say("cases.more", count=self.phrases.number(more)), CLAUSE_COLUMN + 2)

    def _tightest(self, findings: Sequence[Finding]) -> Lines:
        rows = []
        for found in (
            each for finding in findings for each in finding.clauses if each.own_verdict > Verdict.UNDETERMINED
        ):
            for test in found.clause.tests:
                measured = [each for each in found.measures if each.test is test and each.margin is not None]
                if tightest := min(measured, key=lambda each: each.margin or 0, default=None):
                    subject = self.phrases.in_words(tightest.subject or test)
                    rows.append(
                        [
                            self.phrases.citation(found.clause),
                            subject,
                            self.phrases.member(tightest.point),
                            *self.phrases.sides(tightest),
                        ]
                    )
        if rows:
            headings = [self.say(f"column.{key}") for key in ("member", "actual", "required", "margin")]
            yield from table([["", "", *headings], *rows], 2)

    def _to_supply(self, result: ShipResult) -> Lines:
        for wanted in joined(each for finding in result.findings for each in finding.wanted):
            lack = wanted.first
            meaning = self.phrases.wording.fact(lack.collection, lack.key).get("meaning", "")
            members = self.say("supply.for", members=self.phrases.some(lack.members)) if lack.members else ""
            keys = self.phrases.wanted(wanted)
            yield from wrapped(f"{sentence(meaning) if meaning else ''} {members}".strip(), 26, f"  {keys}")

    def _to_attest(self, findings: Sequence[Finding]) -> Lines:
        for found in awaiting_attestation(each for each in findings if each.verdict != Verdict.FAILS):
            clause = found.clause
            yield from self._heading(clause, self.phrases.awaited(found))
            edition = f" edition: {clause.edition.id}," if clause.edition.flag else ""
            entry = f"{{regulation: {clause.edition.regulation},{edition} clause: {clause.number}, holds: yes}}"
            yield from wrapped(self.say("attest.entry", entry=entry), CLAUSE_COLUMN)

    def _decided_without(self, findings: Sequence[Finding]) -> Lines:
        for found in (each for finding in findings for each in finding.decided_without):
            yield from self._heading(found.clause)
            yield from (line for text in self.phrases.decided_without(found) for line in wrapped(text, CLAUSE_COLUMN))

    def _assumptions(self, result: ShipResult) -> Lines:
        named = self.phrases.listed if self.verbose else self.phrases.some
        for each in result.assumptions:
            members = " " + self.say("supply.for", members=named(each.members)) if each.members else ""
            yield from wrapped(sentence(self.phrases.assumption(each)) + members, 4, "  -")

    def _readings(self, result: ShipResult, audited: Sequence[Finding]) -> Lines:
        """Without --verbose, only the caveats on whole editions in full."""
        readings: dict[Reading, Clause | None] = {}
        for finding in result.findings:
            if finding.applies is not False or self.verbose:
                readings |= {reading: clause for clause, reading in finding.readings if reading not in readings}
        for found in (each for finding in audited if self.verbose for each in finding.clauses):
            for reading in self._differences(found.clause):
                readings.pop(reading, None)  # it stands under its clause
        # Several editions may carry the same caveat, and it is said once.
        told = dict.fromkeys(
            tuple(self._reading(reading, f"  {clause.citation}" if clause else "  -", CLAUSE_COLUMN if clause else 4))
            for reading, clause in readings.items()
            if clause is None or self.verbose
        )
        yield from (line for lines in told for line in lines)
        cited = [
            self.phrases.citation(clause) for reading, clause in readings.items() if clause and not reading.language
        ]
        if cited and not self.verbose:
            yield from wrapped(
                self.say("readings.more", clauses=self.phrases.listed(list(dict.fromkeys(cited)))), 4, "  -"
            )

    def _reading(self, reading: Reading, label: str, indent: int) -> Lines:
        yield from wrapped(self.phrases.reading_with_status(reading), indent, label)

    def _every_clause(self, finding: Finding) -> Lines:
        values = {shown.node.origin: (name, shown) for name, shown in finding.values.items()}
        for found in finding.clauses:
            clause = found.clause
            state = self.phrases.verdict(found.verdict) if clause.whole else self.say(f"kind.{clause.kind}")
            yield from self._heading(clause, state)
            yield from paragraphs(self.phrases.summary(clause), CLAUSE_COLUMN)
            for reading in self._differences(clause):
                yield from self._reading(reading, "", CLAUSE_COLUMN)
            if clause.whole and found.verdict == Verdict.NOT_APPLICABLE:
                yield from wrapped(sentence(self.phrases.exemption(found)), CLAUSE_COLUMN)
            for name, shown in (values[each] for each in clause.definitions if each in values):
                figures = [
                    f"{self.phrases.member(at)} {self.phrases.datum(at.datum(shown.node))}".strip()
                    for at in finding.points(shown)
                    if not is_lost(at)
                ]
                yield from wrapped(f"{name} = {'; '.join(figures)}" if figures else "", CLAUSE_COLUMN)
            yield from self._measures(found.measures)
            yield from self._attestations(found)
            yield from self._notes(clause)

    def _differences(self, clause: Clause) -> list[Reading]:
        """Where a language version departs from the authentic text."""
        return [each for each in clause.readings if each.language and each.shown_from <= self.question.as_of]

    def _notes(self, clause: Clause) -> Lines:
        for note in guidance_on(clause, self.question.rulebook, self.question.as_of):
            summary = f"{self.phrases.wording.title(note.edition)} {note.number}: {self.phrases.summary(note)}"
            yield from paragraphs(summary, CLAUSE_COLUMN + 2, " " * CLAUSE_COLUMN + "-")
            for reading in note.readings:
                yield from self._reading(reading, "", CLAUSE_COLUMN + 2)
