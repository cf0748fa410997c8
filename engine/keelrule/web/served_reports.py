"""A report as the page hands it over: shown under its controls, or saved under the ship's name."""

from __future__ import annotations

import re
from dataclasses import replace
from urllib.parse import quote

from markupsafe import Markup
from starlette.responses import Response

from keelrule.answering.answer import Answer
from keelrule.reports.html.environment import render
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type
from keelrule.web.answers import response_for
from keelrule.web.asking import AUDIT_FORMATS
from keelrule.web.guards import KEPT_FOR_GOING_BACK, POLICY, SHOWN_REPORT_POLICY
from keelrule.web.page_phrases import PagePhrases
from keelrule.web.remedies import with_page_remedies
from keelrule.web.uploads import Fields
from keelrule.web.views import TEMPLATES, PageView

_LONGEST_NAME = 80


@value_type
class Again:
    """How to ask for the same report. The server keeps nothing, so the page holds all that was sent."""

    method: str
    path: str
    fields: Fields | None  # None if they are too large to send again
    back: str


def served(answer: Answer, view: PageView, again: Again, saved_as: str = "", fleet_name: str = "") -> Response:
    """`saved_as` is a format. Without one, the report is shown."""
    phrases = PagePhrases(answer.phrases.wording)
    answer = replace(answer, ships=with_page_remedies(answer.ships, phrases))
    name = answer.ships.name(SHIPS, 0) if len(answer.ships) == 1 else fleet_name or phrases.say("page.report.fleet")
    if saved_as:
        response = response_for(answer, saved_as, is_download=True)
        response.headers["Content-Disposition"] = disposition("attachment", file_name(name, saved_as))
        return response
    controls = Markup(render("controls.html", phrases, TEMPLATES, view=view, again=again, formats=AUDIT_FORMATS))
    response = response_for(replace(answer, phrases=phrases, controls=controls), "html")
    response.headers.update({POLICY: SHOWN_REPORT_POLICY} | KEPT_FOR_GOING_BACK)
    response.headers["Content-Disposition"] = disposition("inline", file_name(name, "html"))
    return response


def file_name(name: str, ending: str) -> str:
    """One that every system takes."""
    stem = " ".join(re.sub(r"[^\w()&+-]", " ", name).split())[:_LONGEST_NAME].strip(" -")
    return f"{stem or 'ship'}.{ending}"


def disposition(kind: str, name: str) -> str:
    plain = re.sub(r"[^ -~]", "_", name)
    return f"{kind}; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
