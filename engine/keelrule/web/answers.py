"""From ships to a response that holds what the command line would write."""

from __future__ import annotations

from dataclasses import replace

from starlette.responses import Response

from keelrule.answering.answer import Answer
from keelrule.answering.formats import FORMATS, encoded
from keelrule.answering.vetting import vetted
from keelrule.errors import Diagnostic, InputError, Message
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.fleet import Ships
from keelrule.web.asking import Options
from keelrule.web.guards import POLICY, REPORT_POLICY


def answer_for(ships: Ships, wording: Wording, options: Options, is_audited: bool) -> Answer:
    """Raises InputError if no ship can be read. Otherwise one that cannot keeps its place."""
    question = options.question(wording.rulebook).put_to(ships)
    ships = vetted(ships, wording.rulebook, question.as_of)
    # The server stores nothing.
    answer = Answer(
        question,
        ships,
        Phrases(wording),
        is_audited,
        options.rows,
        may_use_disk=False,
        with_history=options.with_history,
        annex=options.annex,
        verbose=options.verbose,
    )
    if not (answer.has_readable_ship or FORMATS[options.format].tabulates(answer)):
        nothing_sent = Diagnostic("no-ship", Message("no file was sent."), hint=Message("Choose a ship file."))
        raise InputError(*ships.all_problems() or [nothing_sent])
    return answer


def response_for(answer: Answer, format_name: str, is_download: bool = False) -> Response:
    output_format, answer = FORMATS[format_name], replace(answer, is_saved=is_download)
    headers = {
        POLICY: REPORT_POLICY,
        "Cache-Control": "no-store",
        "Content-Disposition": f'{"attachment" if is_download else "inline"}; filename="report.{format_name}"',
    }
    content = b"".join(encoded(output_format.write(answer, answer.blocks())))
    return Response(content, headers=headers, media_type=output_format.media_type)
