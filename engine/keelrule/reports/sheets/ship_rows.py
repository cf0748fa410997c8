"""A row for each ship. Most ships share their answers with many others, so each set of answers is worded once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from keelrule.evaluation.inputs import ATTESTED
from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.ship_results import Finding, attested_under
from keelrule.findings.standings import APPLIES, NO_ENTRY, Standings, entries
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.sheets.date_columns import date_cells, date_columns
from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.doubts import once_for_each
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.imo_numbers import IMO_NUMBER
from keelrule.value_types import value_type


def answer_words(phrases: Phrases, is_audited: bool) -> dict[int, str]:
    """The answers that can be given, in the order in which they are shown."""
    if is_audited:
        return {verdict: phrases.verdict(verdict) for verdict in Verdict}
    scopes = {APPLIES: True, Verdict.UNDETERMINED: None, Verdict.NOT_APPLICABLE: False}
    return {answer: phrases.applies(applies) for answer, applies in scopes.items()}


def entry_title(regulation: str, is_national: bool, phrases: Phrases) -> str:
    return phrases.say("cell.national", regulation=regulation) if is_national else regulation


def attested_by_ship(block: Block, phrases: Phrases) -> dict[int, list[str]]:
    """The attestations that count, for each ship that has any."""
    table = block.evaluation.ships.tables.get(ATTESTED)
    told = {}
    for ship in np.unique(table.parent).tolist() if table and block.is_audited else ():
        findings = [Finding(ruling, ship, is_audited=True) for ruling in block.rulings if ruling.concerns[ship]]
        told[ship] = [phrases.attested(*each) for each in attested_under(findings)]
    return told


@value_type
class RowBlock:
    """The rows of a run of ships: columns of their own, with their answers between them."""

    before: list[list[str]]
    answers: list[list[str]]  # each set of cells that occurs
    answer_of: list[int]  # by ship
    after: list[list[str]]

    def rows(self) -> Iterator[list[str]]:
        parts = zip(zip(*self.before, strict=True), self.answer_of, zip(*self.after, strict=True), strict=True)
        return ([*before, *self.answers[answer], *after] for before, answer, after in parts)


class ShipRows:
    def __init__(self, question: Question, ships: Ships, phrases: Phrases, is_audited: bool) -> None:
        self.phrases = phrases
        self.is_audited = is_audited
        self.entries = entries(question)
        self.words = answer_words(phrases, is_audited)
        self.has_attestations = is_audited and bool(len(ships.tables.get(ATTESTED, ())))
        self.dates = date_columns(question) if is_audited else []
        self.layers = "; ".join(each.name for each in question.rulebook.layers)
        self.not_covered = [phrases.not_asked(question)]  # for the first row alone, since a register has many
        self.carried = list(ships.carried)
        # Names repeat in a register, so its rows are matched by number.
        self.identifiers = [IMO_NUMBER] * (ships.is_list and IMO_NUMBER in ships.tables[SHIPS].columns)

    def heading(self) -> list[str]:
        say = self.phrases.say
        titles = [entry_title(*entry, self.phrases) for entry in self.entries]
        own = [say("cell.name"), *self.identifiers, *[say("cell.verdict")] * self.is_audited]
        own += [text for title in titles for text in (title, say("cell.edition_of", regulation=title))]
        own += [say(f"cell.{key}") for key in ("missing", "error", "warning")]
        own += [f"{entry_title(regulation, flag, self.phrases)} {name}" for regulation, flag, name in self.dates]
        own += [say("cell.attested")] * self.has_attestations + [say("layers.column")] * bool(self.layers)
        last = say("cell.not_covered")
        # A list's own "verdict" must not pass for ours.
        taken = {each.casefold() for each in (*own, last)}
        carried = [say("cell.carried", heading=each) if each.casefold() in taken else each for each in self.carried]
        return [*own, *carried, last]

    def block(self, block: Block) -> RowBlock:
        ships = block.evaluation.ships
        names = _texts(ships, "name")
        if not all(names):
            names = [name or ships.name(SHIPS, ship) for ship, name in enumerate(names)]
        wording = self.phrases.wording
        errors, warnings = [""] * len(ships), _notes(ships, wording)
        for ship, problems in ships.problems.items():
            errors[ship] = " ".join(translated_line(each, wording) for each in problems if each.severity == "error")
            own = [translated_line(each, wording) for each in problems if each.severity != "error"]
            warnings[ship] = " ".join([*own, warnings[ship]]).rstrip()
        carried = [[text or "" for text in ships.carried[heading].tolist()] for heading in self.carried]
        dates = [date_cells(block, column) for column in self.dates]
        told = attested_by_ship(block, self.phrases) if self.has_attestations else {}
        attested = [[" ".join(told.get(ship, ())) for ship in range(len(ships))]] if self.has_attestations else []
        layers = [[self.layers] * len(ships)] if self.layers else []
        before = [names, *(_texts(ships, key) for key in self.identifiers)]
        not_covered = [""] * len(ships)
        if not_covered and self.not_covered:
            not_covered[0] = self.not_covered.pop()
        after = [errors, warnings, *dates, *attested, *layers, *carried, not_covered]
        return RowBlock(before, *self._answers(Standings(block)), after)

    def _answers(self, standings: Standings) -> tuple[list[list[str]], list[int]]:
        table = np.stack([standings.worst, *standings.answers.values(), *standings.missing.values()], axis=1)
        signatures = table.view(f"V{table.shape[1]}").ravel().tolist()
        numbers: dict[bytes, int] = {}
        answer_of = [numbers.setdefault(signature, len(numbers)) for signature in signatures]
        return [self._cells(standings, signature) for signature in numbers], answer_of

    def _cells(self, standings: Standings, signature: bytes) -> list[str]:
        worst, answers, lacks = signature[0], signature[1:], signature[1 + len(standings.answers) :]
        found = {
            (ruling.regulation, ruling.is_national): (self.words[answer], ruling.edition.id if ruling.edition else "")
            for ruling, answer in zip(standings.answers, answers, strict=False)
            if answer != NO_ENTRY
        }
        cells = [self.words.get(worst) or self.phrases.say("unreadable")] if self.is_audited else []
        cells += [cell for entry in self.entries for cell in found.get(entry, ("", ""))]
        missing = dict.fromkeys(
            key for (_, key), is_lacking in zip(standings.missing, lacks, strict=True) if is_lacking
        )
        return [*cells, " ".join(missing)]


def _notes(ships: Ships, wording: Wording) -> list[str]:
    if ships.notes is None:
        return [""] * len(ships)
    return list(
        once_for_each(ships.notes, lambda notes: " ".join(translated_line(each, wording) for each in notes)).tolist()
    )


def _texts(ships: Ships, key: str) -> list[str]:
    column = ships.tables[SHIPS].columns.get(key)
    return [""] * len(ships) if column is None else [text or "" for text in column.values.tolist()]
