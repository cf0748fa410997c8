"""The audit as rows, for CSV and XLSX. In both, users' text can never become a formula."""

from __future__ import annotations

import csv
import datetime
import io
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from keelrule.errors import printable
from keelrule.evaluation.applicability import Question
from keelrule.evaluation.findings import ShipResult
from keelrule.reports.phrases import Phrases
from keelrule.reports.sheet_rows import Cell, Row, SheetRows
from keelrule.rulebook.wording import FALLBACK_LANGUAGE
from keelrule.version import VERSION

MOST_SHEET_ROWS = 1_048_576
WIDEST_COLUMN = 60
_FORMULA_SIGNS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def csv_chunks(question: Question, results: Iterable[ShipResult], phrases: Phrases, is_audited: bool) -> Iterator[str]:
    """A row for each clause and tank of an audit, or for each ship where only scope was asked."""
    rows = SheetRows(question, phrases, is_audited)
    return as_csv(rows.clauses(results) if is_audited else rows.ships(results), phrases)


def as_csv(rows: Iterable[Row], phrases: Phrases) -> Iterator[str]:
    """As a spreadsheet set to the language opens it: where decimals take a comma, cells are parted by semicolons."""
    has_comma = "," in phrases.number(1 / 2)
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if has_comma else ",", lineterminator="\n")

    def cell_text(cell: Cell) -> str:
        if isinstance(cell, str):
            return inert(cell)
        return "" if cell is None else repr(float(cell)).replace(".", "," if has_comma else ".")

    if phrases.wording.language != FALLBACK_LANGUAGE:
        yield "\ufeff"  # without it, Excel garbles the language's letters
    for row in rows:
        writer.writerow(map(cell_text, row))
        yield buffer.getvalue()
        buffer.seek(0)
        buffer.truncate()


def inert(text: str) -> str:
    text = printable(text)
    return "'" + text if text.lstrip().startswith(_FORMULA_SIGNS) else text


def xlsx_bytes(
    question: Question, results: Iterable[ShipResult], phrases: Phrases, is_audited: bool, input_digest: str
) -> bytes:
    rows, results = SheetRows(question, phrases, is_audited), list(results)
    sheets = {"ships": rows.ships(results)}
    if is_audited:
        sheets |= {"clauses": rows.clauses(results), "values": rows.values(results)}
    sheets["grounds"] = rows.grounds(results)
    return as_workbook(sheets, question, phrases, input_digest)


def as_workbook(sheets: dict[str, Iterator[Row]], question: Question, phrases: Phrases, input_digest: str) -> bytes:
    import xlsxwriter

    say = phrases.say
    provenance: list[Row] = [
        ["Keelrule", VERSION],
        [say("sheet.as_of"), phrases.day(question.as_of)],
        [say("sheet.rulebook"), question.rulebook.digest],
        [say("sheet.input"), input_digest],
        [say("sheet.notice"), say("disclaimer")],
    ]
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        # With the clock's time here, the same audit would not give the same bytes.
        workbook.set_properties({"created": datetime.datetime.combine(question.as_of, datetime.time())})
        bold = workbook.add_format({"bold": True})
        for key, rows in (sheets | {"provenance": iter(provenance)}).items():
            heading, part = next(rows), 1
            while _fill(workbook.add_worksheet(say(f"sheet.{key}") + f" {part}" * (part > 1)), heading, rows, bold):
                part += 1
    return output.getvalue()


def _fill(sheet: Any, heading: Row, rows: Iterator[Row], bold: object) -> bool:
    """Whether the sheet is full, so that the rest needs another."""
    widths = [0] * len(heading)
    number = 0
    for number, row in enumerate(chain([heading], islice(rows, MOST_SHEET_ROWS - 1))):
        for column, cell in enumerate(row):
            if isinstance(cell, str) and cell:
                sheet.write_string(number, column, printable(cell), bold if number == 0 else None)
                widths[column] = max(widths[column], len(cell))
            elif isinstance(cell, float):
                sheet.write_number(number, column, cell)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(max(width + 3, 12), WIDEST_COLUMN))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, number, len(heading) - 1)
    return number == MOST_SHEET_ROWS - 1
