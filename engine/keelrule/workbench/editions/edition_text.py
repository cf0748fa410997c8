"""A consolidated edition, and the list of all editions, for a terminal."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from keelrule.findings.applicability import in_force
from keelrule.reports.prose.phrases import sentence
from keelrule.reports.text.terminal import paragraphs, table, wrapped
from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.provisions import Provision, other_routes, provisions
from keelrule.workbench.editions.catalogue import Catalogue
from keelrule.workbench.editions.consolidation import Consolidated, HistoryStep
from keelrule.workbench.editions.edition_phrases import EditionPhrases, table_of, table_rows
from keelrule.workbench.editions.formula_layout import Line, placed

FIELD_COLUMN = 18
PROVISION_COLUMN = 20

Lines = Iterator[str]


def section(heading: str, lines: Iterable[str]) -> Lines:
    if body := list(lines):
        yield from ("", *wrapped(heading), *body)


def provision_lines(found: Sequence[Provision], phrases: EditionPhrases) -> Lines:
    """Each under its role. The columns of a table are put together again."""
    for role, alike in groupby(found, phrases.role):
        label = f"    {role}"
        for _, group in groupby(alike, table_of):
            first, *others = group
            if columns := [each.definition for each in (first, *others) if each.definition and each.definition.cells]:
                yield from wrapped(phrases.table_caption(first), PROVISION_COLUMN, label)
                yield from table(list(table_rows(columns, phrases)), PROVISION_COLUMN + 2)
            else:
                yield from placed([*phrases.statement(first), *_reported(first, phrases)], PROVISION_COLUMN, label)
            label = ""


def _reported(provision: Provision, phrases: EditionPhrases) -> list[Line]:
    """How results give a definition's value."""
    definition = provision.definition
    lists = {"formula.given_for": definition.members, "formula.naming": definition.naming} if definition else {}
    return [Line(1, phrases.say(key, members=phrases.formula(members))) for key, members in lists.items() if members]


class EditionText:
    def __init__(self, shown: Consolidated, phrases: EditionPhrases) -> None:
        self.shown = shown
        self.edition = shown.edition
        self.phrases = phrases
        self.say = phrases.say

    def lines(self) -> Lines:
        edition, phrases = self.edition, self.phrases
        names = filter(None, (edition.regulation, phrases.wording.cited_with_id(edition)))
        yield from wrapped(f"{phrases.heading(edition)} ({', '.join(names)})")
        yield ""
        yield from self._fields()
        caveats = (wrapped(phrases.whole_reading(each), 4, "  -") for each in self.shown.readings(edition))
        yield from section(self.say("show.caveats"), (line for lines in caveats for line in lines))
        yield from section(self.say("show.history"), self._history(self.shown.history()))
        yield from ("", *wrapped(self.say("show.clauses")))
        for clause in edition.clauses.values():
            yield from ("", *self._clause(clause))
        yield ""
        yield from wrapped(
            f"{self.say('heading.as_of', date=phrases.day(self.shown.as_of))}. {phrases.disclaimer('show.note')}"
        )

    def _fields(self) -> Lines:
        edition, phrases = self.edition, self.phrases
        fields = {
            "source": phrases.source(edition),
            "in_force_from": phrases.since(edition),
            "chosen_for": phrases.chosen_for(edition),
            "applies_with": edition.applies_with.text if edition.applies_with else "",
            "uses": ", ".join(_named(each) for each in edition.used),
        }
        for key, text in fields.items():
            yield from wrapped(text, FIELD_COLUMN, f"  {self.say(f'edition.{key}')}") if text else ()

    def _history(self, stages: Sequence[HistoryStep]) -> Lines:
        phrases = self.phrases
        for stage in stages:
            edition, since = stage.edition, phrases.since(stage.edition)
            if stage.lacks_forerunner:
                yield from wrapped(self.say("history.forerunner", date=since), FIELD_COLUMN, "  -")
            facts = [
                self.say("history.number", number=edition.number) if edition.number else "",
                self.say("history.from", date=since) if since else "",
                self.say("history.flag", flag=edition.flag) if edition.flag else "",
                phrases.link(edition),
                "" if edition.is_held else self.say("status.not held"),
                self.say("history.shown") if edition is self.edition else "",
            ]
            yield from wrapped(
                sentence(", ".join(filter(None, facts))), FIELD_COLUMN, f"  {phrases.wording.cited_with_id(edition)}"
            )
            if stage.changes:
                yield from wrapped(phrases.changes(stage.changes), FIELD_COLUMN)
            elif edition.is_new:
                yield from wrapped(self.say("history.new"), FIELD_COLUMN)
            if not edition.is_held:
                yield from wrapped(sentence(phrases.source(edition)) if edition.source else "", FIELD_COLUMN)
            for gap in stage.gaps if edition.is_held else ():
                yield from wrapped(
                    self.say("history.gap", text=phrases.wording.reading(gap)["why"].strip()), FIELD_COLUMN
                )

    def _clause(self, clause: Clause) -> Lines:
        phrases = self.phrases
        yield from wrapped(f"{clause.citation}  {phrases.title(clause)}", 2)
        yield from paragraphs(phrases.summary(clause), 4)
        kind = self.say(f"kind.{clause.kind}") + (f"; {phrases.written(clause)}" if self.edition.id else "")
        yield from self._field("show.kind", kind)
        yield from provision_lines([*provisions(clause), *other_routes(clause)], phrases)
        for reading in self.shown.readings(clause):
            yield from self._field("show.reading", phrases.whole_reading(reading))
        for note in self.shown.notes(clause):
            words = " ".join(sentence(each) for each in (phrases.title(note), phrases.summary(note)) if each)
            source = phrases.wording.cited(note.edition)
            yield from self._field(
                "show.guidance", f"{note.citation} ({source}): {words}".rstrip(": ").replace("\n", " ")
            )
            for reading in self.shown.readings(note):
                yield from wrapped(phrases.whole_reading(reading), PROVISION_COLUMN + 2)
        if cited := self.shown.bears_on(clause):
            yield from self._field("show.bears_on", phrases.listed([each.citation for each in cited]))

    def _field(self, key: str, text: str) -> Lines:
        return wrapped(text, PROVISION_COLUMN, f"    {self.say(key)}")


def _named(edition: Edition) -> str:
    return f"{edition.regulation} ({edition.id})" if edition.id else edition.regulation


def catalogue_lines(found: Catalogue, as_of: datetime.date, phrases: EditionPhrases) -> Lines:
    say = phrases.say
    columns = ("edition", "number", "from", "flag", "based_on")
    rows = [[*(say(f"column.{key}") for key in columns), ""]]
    for editions in found.values():
        current = in_force(editions[0].siblings, as_of)
        for each in editions:
            state = "status.not held" if not each.is_held else "show.current" if each.id and each is current else ""
            cited = phrases.wording.cited_with_id(each) or say("show.shared")
            facts = [cited, each.number, phrases.since(each), each.flag, phrases.link(each)]
            rows.append([*facts, state and say(state)])
    # One table, so that the columns line up from one regulation to the next.
    widths = [max(len(row[at]) for row in rows) for at in range(len(rows[0]))]
    lines = ("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows)
    yield from wrapped(next(lines), 4)
    for name, editions in found.items():
        yield from wrapped(f"{name}: {phrases.wording.title(in_force(editions, as_of) or editions[-1])}")
        for _ in editions:
            yield from wrapped(next(lines), 4)
    yield from ("", *wrapped(f"{say('heading.as_of', date=phrases.day(as_of))}. {say('show.more')}"))
