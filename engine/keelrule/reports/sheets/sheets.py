"""The answer as CSV or XLSX, written block by block. In both, users' text can never become a formula."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import BinaryIO

from keelrule.errors import printable
from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.reviewed import Use, uses_of_fleet
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.sheets.life_rows import closing_rows, life_heading, life_rows
from keelrule.reports.sheets.sheet_rows import Cell, Row, SheetRows
from keelrule.reports.sheets.ship_rows import RowBlock, ShipRows
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE
from keelrule.ships.fleet import Ships
from keelrule.value_types import value_type
from keelrule.version import VERSION

MOST_SHIPS_IN_MEMORY = 1000
_LONG_TEXT = 40  # characters. Such a text is mostly a note that every row repeats
_FORMULA_SIGNS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


@value_type
class Sheets:
    question: Question
    ships: Ships
    phrases: Phrases
    is_audited: bool
    rows: str | None = None  # "ships" or "clauses"; left out, it follows from the input
    with_history: bool = False  # in CSV in place of the other rows, and in XLSX on a sheet of its own

    def csv_chunks(self, answered: Iterable[Block], is_saved: bool = False) -> Iterator[str]:
        csv = Csv(self.phrases)
        # Without this mark Excel garbles letters such as ø. A program that reads English output does not expect it.
        if is_saved or self.phrases.wording.language != FALLBACK_LANGUAGE:
            yield "\ufeff"
        if self.with_history:
            yield csv.line(life_heading(self.phrases)) + "\n"
            yield from (csv.line(row) + "\n" for block in answered for row in life_rows(block, self.phrases))
            yield from (csv.line(row) + "\n" for row in closing_rows(self.question, self.phrases))
        elif self.rows == "ships" or (not self.rows and (self.ships.is_list or not self.is_audited)):
            by_ship = ShipRows(self.question, self.ships, self.phrases, self.is_audited)
            yield csv.line(by_ship.heading()) + "\n"
            yield from (csv.block(by_ship.block(block)) for block in answered)
        else:
            details = SheetRows(self.phrases, self.is_audited, self.phrases.not_asked(self.question))
            results = (result for block in answered for result in block.results())
            for row in details.clauses(results) if self.is_audited else details.grounds(results):
                yield csv.line(row) + "\n"

    def write_xlsx(self, answered: Iterable[Block], file: BinaryIO, may_use_disk: bool = True) -> None:
        from keelrule.reports.sheets.workbook import SheetWriter, workbook

        say, question = self.phrases.say, self.question
        by_ship = ShipRows(question, self.ships, self.phrases, self.is_audited)
        details = SheetRows(self.phrases, self.is_audited, self.phrases.not_asked(self.question))
        makers = {"clauses": details.clauses, "values": details.values} if self.is_audited else {}
        makers["grounds"] = details.grounds
        if self.rows == "ships" or (not self.rows and self.ships.is_list):
            makers = {}
        in_memory = len(self.ships) <= MOST_SHIPS_IN_MEMORY or not may_use_disk
        with workbook(file, question.as_of, in_memory) as book:
            ships = SheetWriter(book, say("sheet.ships"), by_ship.heading())
            others = [(SheetWriter(book, say(f"sheet.{key}"), next(make(()))), make) for key, make in makers.items()]
            lives = [SheetWriter(book, say("life.sheet"), life_heading(self.phrases))] if self.with_history else []
            uses: frozenset[Use] = frozenset()
            for block in answered:
                uses |= uses_of_fleet(block.rulings)
                for sheet in lives:
                    sheet.extend(life_rows(block, self.phrases))
                results = block.results()
                for ship, row in enumerate(by_ship.block(block).rows()):
                    ships.extend([row])
                    if others:
                        result = next(results)
                        for sheet, make in others:
                            sheet.extend(islice(make([result]), 1, None))
                    else:
                        block.report_progress(ship + 1)
            provenance = SheetWriter(book, say("sheet.provenance"), ["Keelrule", VERSION])
            provenance.extend(
                [
                    [say("sheet.as_of"), self.phrases.day(question.as_of)],
                    [say("sheet.rulebook"), question.rulebook.digest],
                    *([say("layers.digest", name=each.name), each.digest] for each in question.rulebook.layers),
                    [say("sheet.input"), self.ships.digest],
                    [say("sheet.notice"), f"{say('disclaimer')} {self.phrases.not_asked(question)}".rstrip()],
                    *([[say("review.heading"), self.phrases.reviewed(uses)]] if self.is_audited else []),
                ]
            )
            for sheet in (ships, *(sheet for sheet, _ in others), *lives, provenance):
                sheet.finish()


class Csv:
    """As a spreadsheet set to the language opens it: where decimals take a comma, cells are parted by semicolons.

    The csv module looks at every character of every row, which for a fleet takes longer than the rules do.
    """

    def __init__(self, phrases: Phrases) -> None:
        self.point, self.separator = (",", ";") if "," in phrases.number(1 / 2) else (".", ",")

    def cell(self, cell: Cell) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else repr(float(cell)).replace(".", self.point)
        text = inert(cell)
        # Either separator is quoted, lest a spreadsheet set to another language start a cell there.
        return '"' + text.replace('"', '""') + '"' if "," in text or ";" in text or '"' in text else text

    def line(self, row: Row) -> str:
        return self.separator.join(map(self.cell, row))

    def block(self, block: RowBlock) -> str:
        answers = [self.line(cells) for cells in block.answers]
        shared = [answers[each] for each in block.answer_of]
        columns = [*map(self._column, block.before), shared, *map(self._column, block.after)]
        return "\n".join([*map(self.separator.join, zip(*columns, strict=True)), ""])

    def _column(self, texts: list[str]) -> list[str]:
        whole = "".join(set(texts) if len(texts[0]) > _LONG_TEXT else texts) if texts else ""
        if whole.isprintable() and not any(sign in whole for sign in (*_FORMULA_SIGNS, *',;"')):
            return texts
        written = {text: self.cell(text) for text in set(texts)}
        return [written[text] for text in texts]


def inert(text: str) -> str:
    text = text if text.isprintable() else printable(text)
    return "'" + text if text.lstrip().startswith(_FORMULA_SIGNS) else text
