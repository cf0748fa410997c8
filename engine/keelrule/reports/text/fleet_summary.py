"""A fleet's result for a terminal: the counts, the ships that need attention, and the facts that would settle most."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.needs import joined
from keelrule.findings.reviewed import Use, uses_of_fleet
from keelrule.findings.ship_results import Finding
from keelrule.findings.standings import NO_ENTRY, Entry, Key, Standings, entries
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.diagnostics import translated
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.reports.sheets.ship_rows import answer_words, attested_by_ship, entry_title
from keelrule.reports.text.terminal import TIE, table, wrapped
from keelrule.reports.text.text_report import MOST_SHIPS
from keelrule.ships.doubts import once_for_each
from keelrule.ships.schema import SHIPS

MOST_FACTS = 8
UNREADABLE = NO_ENTRY
URGENCY = (Verdict.FAILS, UNREADABLE, Verdict.UNDETERMINED, Verdict.NEEDS_ATTESTATION)


class FleetSummary:
    def __init__(self, question: Question, phrases: Phrases, is_audited: bool) -> None:
        self.question = question
        self.phrases = phrases
        self.say = phrases.say
        self.is_audited = is_audited
        self.words = answer_words(phrases, is_audited)
        self.totals: Counter[int] = Counter()
        self.counts: dict[tuple[Entry, str], Counter[int]] = defaultdict(Counter)  # by entry and edition
        self.lacking: Counter[Key] = Counter()
        self.warnings: dict[str, str] = {}  # the first of each kind, or each note on a file
        self.attested: dict[str, list[str]] = {}  # the ships that have each attestation
        self.warned: Counter[str] = Counter()  # how many ships have it
        self.told: dict[int, list[list[str]]] = {answer: [] for answer in URGENCY}

    def lines(self, answered: Iterable[Block]) -> Iterator[str]:
        uses: frozenset[Use] = frozenset()
        for block in answered:
            uses |= uses_of_fleet(block.rulings)
            self._count(Standings(block))
        yield from self._totals()
        yield ""
        yield from self._regulations()
        sections = {
            "summary.attention": self._attention,
            "summary.facts": self._facts,
            "report.warnings": self._warnings,
            "heading.attested": self._attested,
        }
        for heading, lines in sections.items():
            if body := list(lines()):
                yield from ("", *wrapped(self.say(heading)), *body)
        yield from ("", *wrapped(self.say("summary.see_all")), "")
        yield from wrapped(self.phrases.reviewed(uses)) if self.is_audited else ()
        yield from wrapped(self.phrases.not_asked(self.question))
        as_of = self.say("heading.as_of", date=self.phrases.day(self.question.as_of))
        yield from wrapped(f"{as_of}. {self.phrases.disclaimer()}")

    def _count(self, standings: Standings) -> None:
        self.totals.update(dict(enumerate(np.bincount(standings.worst).tolist())))
        for ruling, answers in standings.answers.items():
            cited = self.phrases.wording.cited(ruling.edition) if ruling.edition else ""
            row = (ruling.regulation, ruling.is_national), cited
            self.counts[row].update(dict(enumerate(np.bincount(answers).tolist())))
        self.lacking.update({key: int(ships.sum()) for key, ships in standings.missing.items()})
        self._count_warnings(standings)
        for ship, texts in attested_by_ship(standings.block, self.phrases).items():
            for text in texts:
                self.attested.setdefault(text, []).append(standings.ships.name(SHIPS, ship))
        room = MOST_SHIPS
        for answer, told in self.told.items():
            ships = np.flatnonzero(standings.worst == answer)[: max(0, room - len(told))]
            told += [list(self._ship(standings, ship, answer)) for ship in ships.tolist()]
            room -= len(told)

    def _count_warnings(self, standings: Standings) -> None:
        ships, wording = standings.ships, self.phrases.wording
        if ships.notes is not None:
            told = once_for_each(
                ships.notes, lambda notes: tuple(translated(each, wording).one_line() for each in notes)
            )
            for texts, count in Counter(told[standings.block.readable].tolist()).items():
                self.warnings |= {text: text for text in texts}
                self.warned.update(dict.fromkeys(texts, count))
        for ship, problems in ships.problems.items():
            kinds = {each.code: each for each in reversed(problems)} if standings.block.readable[ship] else {}
            self.warnings |= {
                code: translated(each, wording).one_line() for code, each in kinds.items() if code not in self.warnings
            }
            self.warned.update(kinds.keys())

    def _attested(self) -> Iterator[str]:
        for text, ships in self.attested.items():
            yield from wrapped(f"{text} {self.say('supply.for', members=self.phrases.some(ships))}", 4, "  -")

    def _warnings(self) -> Iterator[str]:
        for key, count in self.warned.most_common():
            ships = self.say("summary.ships", count=self.phrases.number(count))
            yield from wrapped(f"{ships}. {self.warnings[key]}", 4, "  -")

    def _ship(self, standings: Standings, ship: int, answer: int) -> Iterator[str]:
        phrases, ships = self.phrases, standings.ships
        yield from wrapped(f"{ships.name(SHIPS, ship)}: {self.words.get(answer) or self.say('unreadable')}", 2)
        rulings = [ruling for ruling, answers in standings.answers.items() if answers[ship] == answer]
        if answer == UNREADABLE:
            yield from wrapped(translated(ships.errors(ship)[0], phrases.wording).headline(), 6)
        elif answer == Verdict.UNDETERMINED:
            titles = ", ".join(entry_title(each.regulation, each.is_national, phrases) for each in rulings)
            wanted = joined(each for ruling in rulings for each in Finding(ruling, ship, self.is_audited).wanted)
            keys = list(dict.fromkeys(phrases.wanted(each, alone=len(wanted) == 1) for each in wanted))
            why = self.say("why.undetermined", keys=phrases.some(keys)) if keys else self.say("summary.no_fact")
            yield from wrapped(f"{titles}. {why}", 6)
        else:
            for ruling in rulings:
                why = phrases.verdict_reason(Finding(ruling, ship, is_audited=True))
                yield from wrapped(f"{entry_title(ruling.regulation, ruling.is_national, phrases)}. {why}", 6)

    def _totals(self) -> Iterator[str]:
        # Where only scope was asked, a ship has no answer of its own, but may have one open.
        words = self.words if self.is_audited else {Verdict.UNDETERMINED: self.words[Verdict.UNDETERMINED]}
        yield self.say("summary.ships", count=self.phrases.number(self.totals.total()))
        for answer, word in (words | {UNREADABLE: self.say("unreadable")}).items():
            if self.totals[answer]:
                yield f"  {word}: {self.phrases.number(self.totals[answer])}"

    def _regulations(self) -> Iterator[str]:
        order = entries(self.question)
        rows = [
            [entry[0], edition.replace(" ", TIE) or self.say("summary.national") * entry[1]]
            + [self.phrases.number(self.counts[entry, edition][answer]) for answer in self.words]
            for entry, edition in sorted(self.counts, key=lambda row: (order.index(row[0]), not row[1], row[1]))
        ]
        yield from table([[self.say("cell.regulation"), self.say("cell.edition"), *self.words.values()], *rows], 2)

    def _attention(self) -> Iterator[str]:
        shown = [lines for told in self.told.values() for lines in told][:MOST_SHIPS]
        yield from (line for lines in shown for line in lines)
        if more := sum(self.totals[answer] for answer in URGENCY) - len(shown):
            yield from wrapped(self.say("summary.more", count=self.phrases.number(more)), 2)

    def _facts(self) -> Iterator[str]:
        for (collection, key), count in self.lacking.most_common(MOST_FACTS):
            meaning = self.phrases.wording.fact(collection, key).get("meaning", "")
            ships = self.say("summary.ships", count=self.phrases.number(count))
            yield from wrapped(f"{ships}. {sentence(meaning) if meaning else ''}".strip(), 26, f"  {key}")
