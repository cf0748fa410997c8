"""One request's language, and pages in it."""

from __future__ import annotations

import re
from functools import cache
from http import HTTPStatus
from pathlib import Path
from urllib.parse import urlencode

from babel import Locale, UnknownLocaleError
from starlette.requests import Request
from starlette.responses import HTMLResponse

from keelrule import __version__
from keelrule.errors import InputError, KeelruleError
from keelrule.reports.html.environment import render
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.web.audit_queue import Unavailable
from keelrule.web.desk import Desk
from keelrule.web.uploads import TooLarge
from keelrule.workbench.editions.edition_phrases import EditionPhrases

TEMPLATES = Path(__file__).with_name("templates")


class PageView:
    def __init__(self, request: Request, desk: Desk | None = None) -> None:
        self.request = request
        self._desk = desk or Desk.of(request)
        wording = self._desk.wording()
        self.rulebook = wording.rulebook
        self.languages = wording.languages
        # A browser lists the languages that it accepts in order of preference.
        accepted = re.findall(r"(?:^|,)\s*([a-z]+)", request.headers.get("accept-language", "").lower())
        wanted = [request.query_params.get("lang", ""), *accepted]
        self.language = next((each for each in wanted if each in self.languages), FALLBACK_LANGUAGE)
        self.phrases = self.phrases_in(self.language)

    @classmethod
    def in_spite_of_errors(cls, request: Request) -> PageView:
        """The error to be shown may be in the rules or their wording, so these are the bundled ones."""
        return cls(request, Desk())

    def phrases_in(self, language: str) -> EditionPhrases:
        return EditionPhrases(Wording(self.rulebook, language, self._desk.texts))

    def name_of(self, language: str) -> str:
        """As its own speakers write it."""
        return _own_name(language)

    def link(self, path: str, **query: str) -> str:
        return f"{path}?{urlencode(query | {'lang': self.language})}"

    def switched_to(self, language: str) -> str:
        """This page, with all that was asked of it."""
        if self.request.method != "GET":
            return f"/?lang={language}"
        kept = [(key, value) for key, value in self.request.query_params.multi_items() if key != "lang"]
        return "?" + urlencode([*kept, ("lang", language)])

    def page(self, template: str, status: int = HTTPStatus.OK, **shown: object) -> HTMLResponse:
        text = render(f"{template}.html", self.phrases, TEMPLATES, view=self, version=__version__, **shown)
        return HTMLResponse(text, status, {"Vary": "Accept-Language"})


def status_of(error: KeelruleError) -> HTTPStatus:
    if isinstance(error, Unavailable):
        return HTTPStatus.SERVICE_UNAVAILABLE
    if isinstance(error, TooLarge):
        return HTTPStatus.REQUEST_ENTITY_TOO_LARGE
    return HTTPStatus.UNPROCESSABLE_ENTITY if isinstance(error, InputError) else HTTPStatus.INTERNAL_SERVER_ERROR


@cache
def _own_name(language: str) -> str:
    try:
        return (Locale.parse(language.replace("-", "_")).display_name or language).capitalize()
    except (ValueError, UnknownLocaleError):
        return language
