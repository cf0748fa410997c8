"""The formats in which an answer is written. A new one is a writer and a row of FORMATS.

`keelrule --help` reads the table, so each writer imports its report when it is called.
"""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from keelrule.answering.answer import Answer
    from keelrule.findings.blocks import Block


def ships_as_data(answer: Answer, answered: Iterable[Block]) -> Iterator[dict[str, Any]]:
    from keelrule.reports.json_report import JsonReport

    report = JsonReport(answer.phrases, answer.is_audited)
    if not answer.with_history:
        return (ship for block in answered for ship in report.ships(block))
    from keelrule.reports.json_history import with_history

    return (ship for block in answered for ship in with_history(report.ships(block), block))


def _text(answer: Answer, answered: Iterable[Block]) -> Iterable[str]:
    from keelrule.findings.blocks import results_of
    from keelrule.reports.text.text_report import TextReport, is_summarised

    if is_summarised(answer.ships) and not (answer.verbose or answer.with_history):
        from keelrule.reports.text.fleet_summary import FleetSummary

        lines = FleetSummary(answer.question, answer.phrases, answer.is_audited).lines(answered)
    elif not answer.is_audited:
        from keelrule.reports.text.scope_report import ScopeReport

        lines = ScopeReport(answer.question, answer.phrases, answer.verbose, answer.with_history).lines(answered)
    else:
        report = TextReport(answer.question, answer.phrases, answer.is_audited, answer.verbose)
        lines = report.lines(results_of(answered))
    return (line + "\n" for line in lines)


def _json(answer: Answer, answered: Iterable[Block]) -> Iterable[str]:
    from keelrule.reports.json_report import json_chunks

    return json_chunks(answer.question, ships_as_data(answer, answered), len(answer.ships))


def _html(answer: Answer, answered: Iterable[Block]) -> Iterable[str]:
    from keelrule.findings.blocks import results_of
    from keelrule.reports.html.report import ReportOptions, html_report

    options = ReportOptions(answer.annex, answer.verbose, answer.controls)
    return html_report(answer.question, answer.ships, results_of(answered), answer.phrases, options)


def _csv(answer: Answer, answered: Iterable[Block]) -> Iterable[str]:
    from keelrule.reports.sheets.sheets import Sheets

    sheets = Sheets(answer.question, answer.ships, answer.phrases, answer.is_audited, answer.rows, answer.with_history)
    return sheets.csv_chunks(answered, answer.is_saved)


def _xlsx(answer: Answer, answered: Iterable[Block]) -> Iterable[bytes]:
    from keelrule.reports.sheets.sheets import Sheets

    sheets = Sheets(answer.question, answer.ships, answer.phrases, answer.is_audited, answer.rows, answer.with_history)
    sheets.write_xlsx(answered, file := io.BytesIO(), answer.may_use_disk)
    yield file.getvalue()


class Format(NamedTuple):
    write: Callable[[Answer, Iterable[Block]], Iterable[str] | Iterable[bytes]]
    media_type: str  # empty if it is only for a terminal
    suffixes: tuple[str, ...] = ()  # the endings of -o that imply it
    needs_audit: bool = False  # so that `applies` does not offer it
    has_rows: bool = False  # so that --rows goes with it
    is_binary: bool = False
    lists_errors: bool = False  # so that it is written even if no ship can be read

    def tabulates(self, answer: Answer) -> bool:
        """A fleet list gets its table back though every row is refused, since each row then has its error."""
        return self.has_rows and answer.ships.is_list


_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

# The first that a front end offers is its default.
FORMATS = {
    "text": Format(_text, ""),
    "json": Format(_json, "application/json", (".json",), lists_errors=True),
    "html": Format(_html, "text/html", (".html", ".htm"), needs_audit=True),
    "csv": Format(_csv, "text/csv", (".csv",), has_rows=True),
    "xlsx": Format(_xlsx, _WORKBOOK, (".xlsx",), has_rows=True, is_binary=True),
}


def format_names(is_audited: bool, over_http: bool = False) -> tuple[str, ...]:
    return tuple(
        name
        for name, each in FORMATS.items()
        if (is_audited or not each.needs_audit) and (each.media_type or not over_http)
    )


def encoded(chunks: Iterable[str | bytes]) -> Iterator[bytes]:
    return (chunk.encode() if isinstance(chunk, str) else chunk for chunk in chunks)
