"""The differences between two editions for a terminal: changes of the rule first, and readings last."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from keelrule.reports.text.terminal import WIDTH, table, wrapped
from keelrule.rulebook.model import Clause, Definition
from keelrule.rulebook.provisions import Provision
from keelrule.workbench.editions.comparison import FATES, ClauseChange, Comparison
from keelrule.workbench.editions.differences import Difference, ReadingChange
from keelrule.workbench.editions.edition_phrases import EditionPhrases, head
from keelrule.workbench.editions.edition_text import PROVISION_COLUMN, provision_lines, section
from keelrule.workbench.editions.equivalence import Likeness
from keelrule.workbench.editions.formula_layout import Line, placed

MOST_RENUMBERED_WITH_TITLES = 6

Lines = Iterator[str]


def likeness_lines(likeness: Likeness, phrases: EditionPhrases) -> Lines:
    if example := likeness.example(phrases):
        yield from wrapped(phrases.say("diff.differ", example=example), PROVISION_COLUMN)
    elif likeness.finding == "not proved the same":
        yield from wrapped(phrases.say("diff.not_proved"), PROVISION_COLUMN)


class ComparisonText:
    """Each side has its own phrases, since it may come from another rulebook."""

    def __init__(self, comparison: Comparison, old: EditionPhrases, new: EditionPhrases) -> None:
        self.comparison = comparison
        self.phrases = old, new
        self.say = new.say
        names = old.wording.cited(comparison.old), new.wording.cited(comparison.new)
        is_distinct = comparison.old.id != comparison.new.id and names[0] != names[1]
        self.names = names if is_distinct else (self.say("diff.old"), self.say("diff.new"))

    def lines(self) -> Lines:
        found, say = self.comparison, self.say
        yield from wrapped(f"{self.phrases[1].wording.title(found.new)} ({found.new.regulation})")
        yield from ("", *self._editions(), "", *wrapped(self._tally()))
        yield from self.sections()
        for other in found.borrowed:
            heading = say("diff.borrowed", regulation=other.new.regulation)
            yield from section(heading, ComparisonText(other, *self.phrases)._clauses(other.clauses))
        yield from self.commentary()
        yield from ("", *wrapped(say("diff.note")))

    def sections(self) -> Lines:
        found, say = self.comparison, self.say
        yield from section(say("diff.changed"), self._changed())
        yield from section(say("diff.added"), self._clauses(found.having("added")))
        yield from section(say("diff.removed"), self._clauses(found.having("removed")))
        yield from section(say("diff.moved"), self._moves())
        yield from section(say("diff.renumbered"), self._renumbered(found.having("renumbered")))
        yield from section(say("diff.reworded"), self._reworded())

    def commentary(self) -> Lines:
        return section(self.say("diff.readings"), self._commentary())

    def _editions(self) -> Lines:
        sides = list(zip((self.comparison.old, self.comparison.new), self.phrases, strict=True))
        rows = {
            "number": [edition.number for edition, _ in sides],
            "in_force_from": [phrases.since(edition) for edition, phrases in sides],
            "source": [phrases.source(edition) for edition, phrases in sides],
            "chosen_for": [phrases.chosen_for(edition) for edition, phrases in sides],
        }
        body = [[self.say(f"edition.{key}"), *cells] for key, cells in rows.items() if any(cells)]
        return table([["", *self.names], *body], 2)

    def _tally(self) -> str:
        found = self.comparison
        counts = [self.say(f"tally.{fate}", count=count) for fate in FATES if (count := len(found.having(fate)))]
        told = [self.say("tally.clauses", counts=", ".join(counts))]
        if found.applies_with:
            told.append(self.say("changes.scope"))
        if names := [each.new.regulation for each in found.borrowed]:
            told.append(self.say("changes.borrowed", regulations=self.phrases[1].listed(names)))
        return " ".join(told)

    def _changed(self) -> Lines:
        if shared := self.comparison.applies_with:
            yield from wrapped(self.say("edition.applies_with"), 2)
            yield from self._both([[Line(0, name)] if name else [] for name in shared])
        yield from self._clauses(self.comparison.having("changed"))

    def _clauses(self, changes: Sequence[ClauseChange]) -> Lines:
        for change in changes:
            yield from self._heading(change)
            is_paired = change.old and change.new
            alone = [each for each in change.differences if not (is_paired or (each.old and each.new))]
            yield from provision_lines([each.either for each in alone], self.phrases[bool(change.new)])
            for difference in change.differences:
                yield from () if difference in alone else self._difference(difference, change)
            for each in () if is_paired else change.either.readings:
                text = self.phrases[bool(change.new)].whole_reading(each)
                yield from wrapped(text, PROVISION_COLUMN, f"    {self.say('show.reading')}")

    def _reworded(self) -> Lines:
        for change in self.comparison.clauses:
            yield from self._heading(change) if change.reworded else ()
            for difference in change.reworded:
                yield from self._difference(difference, change)

    def _heading(self, change: ClauseChange) -> Lines:
        clause, phrases = change.either, self.phrases[bool(change.new)]
        title = phrases.title(clause)
        if not (change.old and change.new):
            title += f" ({self.say(f'kind.{clause.kind}')})"
        elif change.old.citation != clause.citation:
            title += f" ({self.say('diff.was', citation=change.old.citation, edition=self.names[0])})"
        return wrapped(f"{clause.citation}  {title.strip()}", 2)

    def _difference(self, difference: Difference, change: ClauseChange) -> Lines:
        old, new, either = difference.old, difference.new, difference.either
        yield from wrapped(f"{self.phrases[1].role(either)} {either.name}".strip(), 4)
        tables = [
            each.definition if each and each.definition and each.definition.cells else None for each in (old, new)
        ]
        sides = [self._side(old, new, change.old, 0), self._side(new, old, change.new, 1)]
        if not (all(tables) and sides[0] == sides[1]):
            yield from self._both(sides)
        if any(tables):
            yield from self._rows(tables, either.parameters)
        yield from likeness_lines(difference.likeness, self.phrases[1])

    def _side(self, provision: Provision | None, other: Provision | None, home: Clause | None, side: int) -> list[Line]:
        if provision is None:
            return []
        lines = self.phrases[side].statement(provision, with_name=False)
        mine, theirs = provision.formula, other and other.formula
        if mine and theirs and mine.op == theirs.op == "words":
            own = "; ".join(word for word in mine.value[0] if word not in theirs.value[0])
            lines = [lines[0], Line(1, self.say("diff.words", words=own or self.say("value.none")))]
        if provision.clause is not home:
            lines.append(Line(0, self.say("diff.stated_in", citation=self._place(provision))))
        return lines

    def _both(self, sides: Sequence[Sequence[Line]]) -> Lines:
        for name, lines in zip(self.names, sides, strict=True):
            yield from placed(lines or [Line(0, self.say("diff.nothing"))], PROVISION_COLUMN, f"      {name}")

    def _rows(self, tables: Sequence[Definition | None], parameters: Sequence[str]) -> Lines:
        """Those of a table's column that differ."""
        constant = self.phrases[1].constant
        cells = [{x.value.amount: (x.value, y.value) for x, y in each.cells} if each else {} for each in tables]
        rows = []
        for at in sorted({*cells[0], *cells[1]}):
            found = [side.get(at) for side in cells]
            if len({each and each[1].amount for each in found}) > 1:
                argument = next(each[0] for each in found if each)
                rows.append([constant(argument), *(constant(each[1]) if each else "-" for each in found)])
        return table([[self.phrases[1].separator.join(parameters), *self.names], *rows], PROVISION_COLUMN)

    def _place(self, provision: Provision) -> str:
        clause = provision.clause
        is_own = clause.edition.regulation == self.comparison.new.regulation
        return clause.citation if is_own else f"{clause.citation} ({clause.edition.regulation})"

    def _moves(self) -> Lines:
        for move in self.comparison.moves:
            what = head(move.new, self.phrases[1]) or self.say("diff.scope")
            key = "diff.move_and_change" if move.is_changed else "diff.move"
            yield from wrapped(self.say(key, what=what, old=self._place(move.old), new=self._place(move.new)), 4, "  -")

    def _renumbered(self, changes: Sequence[ClauseChange]) -> Lines:
        pairs = [(each.old.citation, each.new.citation) for each in changes if each.old and each.new]
        longest = max((len(old) for old, _ in pairs), default=0)
        cells = [f"{old.ljust(longest)} → {new}" for old, new in pairs]
        width = max(map(len, cells), default=0) + 4
        if len(changes) <= MOST_RENUMBERED_WITH_TITLES:
            for cell, change in zip(cells, changes, strict=True):
                yield from wrapped(cell.ljust(width) + self.phrases[1].title(change.either), 2)
            return
        height = -(-len(cells) // max(1, WIDTH // width))
        for row in range(height):
            yield from wrapped("".join(cell.ljust(width) for cell in cells[row::height]).rstrip(), 2)

    def _commentary(self) -> Lines:
        if caveats := self.comparison.caveats:
            yield from wrapped(self.say("diff.whole"), 2)
            yield from self._readings(caveats)
        for change in self.comparison.clauses:
            if change.old and change.new and (change.readings or change.notes):
                yield from self._heading(change)
                yield from self._readings(change.readings)
                if change.notes:
                    yield from wrapped(self.say("heading.notes"), 4)
                    yield from self._both([[Line(0, ", ".join(cited))] if cited else [] for cited in change.notes])

    def _readings(self, changes: Sequence[ReadingChange]) -> Lines:
        for change in changes:
            for name, reading, phrases in zip(self.names, (change.old, change.new), self.phrases, strict=True):
                if reading:
                    label = name if change.old and change.new else self.say("diff.only", edition=name)
                    yield from wrapped(phrases.whole_reading(reading), PROVISION_COLUMN, f"    {label}")
