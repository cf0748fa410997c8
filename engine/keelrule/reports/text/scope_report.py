"""The answer of `applies` for a terminal: one table, the grounds that its rows refer to, and any history."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby, takewhile

from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.history import History, Period, histories
from keelrule.findings.missing_and_assumed import Assumption
from keelrule.findings.needs import joined
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.history_rows import HistoryRow, history_rows
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.reports.prose.scope_rows import ScopeTable, number_of, scope_table
from keelrule.reports.text.terminal import TIE, table, wrapped
from keelrule.reports.text.text_report import Lines, TextReport

NARROW = 80  # columns
FEW_SUBJECTS = 3
_ANSWERS = {True: "value.yes", False: "value.no", None: "scope.open"}


class ScopeReport:
    def __init__(self, question: Question, phrases: Phrases, verbose: bool, with_history: bool) -> None:
        self.question = question
        self.phrases = phrases
        self.say = phrases.say
        self.verbose = verbose
        self.with_history = with_history
        self.in_full = TextReport(question, phrases, is_audited=False, verbose=verbose)

    def lines(self, answered: Iterable[Block]) -> Lines:
        for block in answered:
            lives = histories(self.question, block.evaluation) if self.with_history else []
            for ship, result in enumerate(block.results()):
                if result.errors:
                    yield from _wrapped(f"{result.name}: {self.say('unreadable')}")
                else:
                    yield from self._ship(result, lives[ship] if lives else None)
                yield ""
        yield from self.in_full.closing(NARROW)

    def _ship(self, result: ShipResult, history: History | None) -> Lines:
        found = scope_table(result, self.phrases)
        yield from (*_wrapped(result.name), "", *self._table(found), *self._grounds(found))
        if history:
            yield from self._history(history)
        if self.verbose:
            yield from ("", self.say("scope.in_full"), *self.in_full.details(result))
            return
        yield from _section(
            self.say("report.warnings"),
            _listed(translated_line(each, self.phrases.wording) for each in result.problems),
        )
        yield from _section(self.say("heading.supply"), self._to_supply(result))
        attested = (self.phrases.attested(*each) for each in result.attested)
        yield from _section(self.say("heading.attested"), _listed(attested))
        yield from _section(self.say("heading.assumptions"), _listed(map(self._assumption, result.assumptions)))
        yield from ("", *_wrapped(" ".join(filter(None, (self._readings(result), self.say("scope.more"))))))

    def _table(self, found: ScopeTable) -> Lines:
        international = [row.international for row in found.rows]
        is_imos = not any(each.edition.origin.depth for each in international if each and each.edition)
        first = self._column(self.say("scope.imo" if is_imos else "scope.every_flag"), international, "")
        national = [row.national for row in found.rows]
        editions = [each.edition for each in national if each and each.edition]
        # What the flag's editions have in common heads their column, which leaves room for the subjects.
        words = zip(*(self.phrases.wording.cited(each).split()[:-1] for each in editions), strict=False)
        series = " ".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, words))
        rulings = (each.ruling for each in national if each)
        flag = next((text.flag for each in rulings for text in (each.edition, each.gap, *each.candidates) if text), "")
        second = self._column(f"{flag}: {series}" if series else flag, national, series)
        subjects = [self.say("scope.subject"), *(row.subject for row in found.rows)]
        marks = [self.say("scope.why"), *(" ".join(row.marks) for row in found.rows)]
        return _table(list(zip(subjects, first, second, marks, strict=True)))

    def _column(self, heading: str, findings: list[Finding | None], series: str) -> list[str]:
        def parts(finding: Finding) -> tuple[str, str, str]:
            answer, edition, ruling = self.say(_ANSWERS[finding.applies]), finding.edition, finding.ruling
            if edition:
                cited = self.phrases.wording.cited(edition).removeprefix(series).strip()
                return answer, number_of(edition, self.phrases), cited
            is_lacking = ruling.gap or (ruling.first_held and not ruling.first_held.is_new)
            return answer, "", self.say("scope.not_held") if is_lacking else ""

        cells = [parts(each) if each else ("", "", "") for each in findings]
        answers, numbers = (max((len(each[at]) for each in cells), default=0) for at in (0, 1))
        texts = [f"{answer:{answers}} {number:{numbers + 1}}{text}".rstrip() for answer, number, text in cells]
        return [each.replace(" ", TIE) for each in (heading, *texts)]

    def _grounds(self, found: ScopeTable) -> Lines:
        if found.classes:
            heading = self.say("scope.classes")
            yield from ("", *_wrapped(f"{heading} ({', '.join(found.dates)})" if found.dates else heading))
            yield from (line for mark, text in found.classes.items() for line in _wrapped(text, 5, f"  {mark}"))
        notes = [line for mark, text in found.notes.items() for line in _wrapped(text, 5, f"  {mark}")]
        # Among many subjects, the type and size that bring her within them would bury the rest. -v has them.
        plain = {"scope.shared": found.shared, "scope.choice": found.choice} if len(found.rows) <= FEW_SUBJECTS else {}
        for key, reasons in plain.items():
            notes += _wrapped(sentence(self.say(key, reasons=reasons)), 5, "  -") if reasons else ()
        yield from _section(self.say("scope.grounds" if found.classes else "scope.only_grounds"), notes)

    def _to_supply(self, result: ShipResult) -> Lines:
        phrases = self.phrases
        for wanted in joined(each for finding in result.findings for each in finding.wanted):
            lack = wanted.first
            keys = phrases.wanted(wanted)
            meaning = phrases.wording.fact(lack.collection, lack.key).get("meaning", "")
            is_vague = any(each.is_vague for found in result.findings for each in found.missing if each.key == lack.key)
            label = self.say("supply.exact", key=keys) if is_vague else keys
            members = self.say("supply.for", members=phrases.some(lack.members)) if lack.members else ""
            yield from _wrapped(f"{sentence(meaning) if meaning else ''} {members}".strip(), 18, f"  {label}")

    def _assumption(self, assumption: Assumption) -> str:
        members = self.say("supply.for", members=self.phrases.some(assumption.members)) if assumption.members else ""
        return f"{sentence(self.phrases.assumption(assumption))} {members}".strip()

    def _readings(self, result: ShipResult) -> str:
        """How many of each status, so that a text which is not held or not confirmed shows at once."""
        readings = (each for found in result.findings if found.applies is not False for _, each in found.readings)
        counts = Counter(
            status for status, _ in {(each.status, each.applied) for each in readings if not each.language}
        )
        told = "; ".join(f"{self.say(f'status.{status}')}: {count}" for status, count in sorted(counts.items()))
        return self.say("scope.readings", counts=told) if told else ""

    def _history(self, history: History) -> Lines:
        rows, today = history_rows(history, self.phrases), self.question.as_of.toordinal()
        ahead = [row for row in rows if row.is_after(today)]
        yield from _section(self.say("life.heading"), self._days([row for row in rows if not row.is_after(today)]))
        yield from _section(self.say("life.ahead"), self._days(ahead) if ahead else _wrapped(self.say("life.none"), 2))

    def _days(self, rows: list[HistoryRow]) -> Lines:
        """A day is named once. Where several subjects have no text from it, they share a row."""
        lines = [[self.say(key) for key in ("column.from", "applies.yes", "column.edition", "cell.regulation")]]
        for ordinal, of_day in groupby(rows, lambda row: row.ordinal):
            cells: dict[tuple[object, str, str], list[str]] = {}
            for row in of_day:
                text = row.text.replace(" ", TIE) if row.edition else row.text
                if isinstance(row.source, Period):
                    cells.setdefault((row.edition, self.say(_ANSWERS[row.source.applies]), text), []).append(
                        row.subject
                    )
                else:
                    span = "" if row.source.day.is_known else f", {row.day}"
                    cells[row.source, "", text] = [f"{row.subject}: {row.event}{span}"]
            day = self.phrases.day(date.fromordinal(int(ordinal))) if ordinal > 0 else ""
            for at, ((_, answer, text), subjects) in enumerate(cells.items()):
                many = self.say("life.subjects", count=len(subjects)) if len(subjects) > 2 else "; ".join(subjects)
                lines.append([day * (not at), answer, text, many])
        return _table(lines) if rows else iter(())


def _table(rows: Sequence[Sequence[str]]) -> Lines:
    return table(rows, 2, NARROW)


def _wrapped(text: str, indent: int = 0, label: str = "") -> Lines:
    return wrapped(text, indent, label, NARROW)


def _listed(texts: Iterable[str]) -> Lines:
    return (line for text in texts for line in _wrapped(text, 4, "  -"))


def _section(heading: str, lines: Iterable[str]) -> Lines:
    if body := list(lines):
        yield from ("", heading, *body)
