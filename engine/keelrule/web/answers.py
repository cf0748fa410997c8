"""From ships to the bytes that the command line would write."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import replace

from starlette.responses import Response

from keelrule.errors import Diagnostic, InputError
from keelrule.evaluation import blocks
from keelrule.evaluation.findings import ShipResult
from keelrule.reports.json_report import JsonReport, json_chunks
from keelrule.reports.phrases import Phrases
from keelrule.reports.refusals import vetted
from keelrule.rulebook.wording import Wording
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS
from keelrule.web.asking import Options
from keelrule.web.guards import POLICY, REPORT_POLICY

MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Answer:
    def __init__(self, ships: Ships, wording: Wording, options: Options, is_audited: bool) -> None:
        """Raises InputError if no ship can be read. Otherwise one that cannot keeps its place."""
        self.question = options.question(wording.rulebook)
        self.phrases = Phrases(wording)
        self.ships = ships = _with_notices(vetted(ships, wording.rulebook))
        self.form = options.format
        self.rows = options.rows
        self.is_audited = is_audited
        if not blocks.readable_ships(ships).any():
            problems = [problem for ship in sorted(ships.problems) for problem in ships.problems[ship]]
            raise InputError(*problems or [Diagnostic("no-ship", "no file was sent.", hint="Choose a ship file.")])

    def results(self) -> Iterator[ShipResult]:
        return (each for block in blocks.answer(self.question, self.ships, self.is_audited) for each in block.results())

    def _written(self) -> str | bytes:
        if self.form == "json":
            ships = map(JsonReport(self.phrases, self.is_audited).ship, self.results())
            return "".join(json_chunks(self.question, ships, len(self.ships)))
        if self.form == "html":
            from keelrule.reports.html import html_report

            return html_report(self.question, list(self.results()), self.phrases, self.ships.digest)
        from keelrule.reports.sheets import Sheets

        sheets = Sheets(self.question, self.ships, self.phrases, self.is_audited, self.rows)
        answered = blocks.answer(self.question, self.ships, self.is_audited)
        if self.form == "csv":
            return "".join(sheets.csv_chunks(answered))
        sheets.write_xlsx(answered, file := io.BytesIO(), may_use_disk=False)  # the server stores nothing
        return file.getvalue()

    def response(self, is_download: bool = False) -> Response:
        headers = {
            POLICY: REPORT_POLICY,
            "Cache-Control": "no-store",
            "Content-Disposition": f'{"attachment" if is_download else "inline"}; filename="report.{self.form}"',
        }
        return Response(self._written(), headers=headers, media_type=MEDIA_TYPES[self.form])


def _with_notices(ships: Ships) -> Ships:
    """There is no standard error here, so a warning about a whole file goes with the file's first ship."""
    problems, table = dict(ships.problems), ships.tables[SHIPS]
    for notice in ships.notices:
        file = notice.place and notice.place.file
        own = (ship for ship in range(len(ships)) if (at := table.place(ship, "")) and at.file == file)
        ship = next((ship for ship in own if not ships.errors(ship)), int(blocks.readable_ships(ships).argmax()))
        problems[ship] = [*problems.get(ship, []), notice]
    return replace(ships, problems=problems, notices=())
