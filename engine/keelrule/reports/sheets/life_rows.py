"""Each ship's history as rows: one for each change of edition or scope, each deadline and each warning."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.history import Period, histories
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.history_rows import history_rows
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.sheets.sheet_rows import Row
from keelrule.ships.schema import SHIPS


def life_heading(phrases: Phrases) -> Row:
    keys = ("cell.name", "column.from", "cell.regulation", "cell.edition", "column.number", "life.national")
    return [phrases.say(key) for key in (*keys, "applies.yes", "life.deadline", "cell.remark")]


def life_rows(block: Block, phrases: Phrases) -> Iterator[Row]:
    ships = block.evaluation.ships
    for ship, history in enumerate(histories(block.question, block.evaluation)):
        name = ships.name(SHIPS, ship)
        for row in history_rows(history, phrases):
            text = (row.edition.id, row.edition.number) if row.edition else (None, None)
            what = (row.event, None) if isinstance(row.source, Period) else (None, row.event)
            national = phrases.say("value.yes" if row.is_national else "value.no")
            yield [name, row.day, row.regulation, *text, national, *what, None if row.edition else row.text]
        for problem in ships.told(ship):
            yield [name, *[None] * 7, translated_line(problem, phrases.wording)]


def closing_rows(question: Question, phrases: Phrases) -> Iterator[Row]:
    """What a workbook says on its last sheet."""
    return ([*[None] * 8, remark] for remark in (phrases.not_asked(question), phrases.layers()) if remark)
