"""One request's language, and pages in it."""

from __future__ import annotations

import re
from functools import cache
from http import HTTPStatus
from pathlib import Path
from urllib.parse import urlencode

from babel import Locale, UnknownLocaleError
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse

from keelrule import __version__
from keelrule.errors import InputError, KeelruleError
from keelrule.reports.html.environment import render
from keelrule.rulebook.model import Edition
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.ships.values.words import fold
from keelrule.web.audit_queue import Unavailable
from keelrule.web.desk import Desk
from keelrule.web.guards import KEPT_FOR_GOING_BACK
from keelrule.web.page_phrases import PagePhrases
from keelrule.web.remedies import for_the_page
from keelrule.web.uploads import TooLarge
from keelrule.workbench.site import edition_html

TEMPLATES = Path(__file__).with_name("templates")
# Codes that Babel names, and ISO 3166 gives to no country.
_NO_COUNTRIES = {"AC", "CP", "CQ", "DG", "EA", "EU", "EZ", "IC", "QO", "TA", "UN", "XA", "XB", "XK", "ZZ"}


class PageView:
    def __init__(self, request: Request, desk: Desk | None = None, language: str = "") -> None:
        self.request = request
        self._desk = desk or Desk.of(request)
        wording = self._desk.wording()
        self.rulebook = wording.rulebook
        self.languages = wording.languages
        # A browser lists the languages that it accepts in order of preference.
        accepted = re.findall(r"(?:^|,)\s*([a-z]+)", request.headers.get("accept-language", "").lower())
        wanted = [language, request.query_params.get("lang", ""), *accepted]
        self.language = next((each for each in wanted if each in self.languages), FALLBACK_LANGUAGE)
        self.phrases = self.phrases_in(self.language)

    @classmethod
    def in_spite_of_errors(cls, request: Request) -> PageView:
        """The error to be shown may be in the rules or their wording, so these are the bundled ones."""
        return cls(request, Desk())

    def phrases_in(self, language: str) -> PagePhrases:
        return PagePhrases(Wording(self.rulebook, language, self._desk.texts))

    def name_of(self, language: str) -> str:
        """As its own speakers write it."""
        locale = _locale(language)
        return (locale.display_name or language).capitalize() if locale else language

    def language_names(self) -> dict[str, str]:
        return {each: self.name_of(each) for each in self.languages}

    def countries(self) -> list[tuple[str, str]]:
        names = (_locale(self.language) or Locale(FALLBACK_LANGUAGE)).territories
        found = ((code, name) for code, name in names.items() if code.isalpha() and code not in _NO_COUNTRIES)
        return sorted(found, key=lambda each: fold(each[1]))

    def link(self, path: str, **query: str) -> str:
        return f"{path}?{urlencode(query | {'lang': self.language})}"

    def switched_to(self, language: str) -> str:
        """This page, with all that was asked of it."""
        if self.request.method != "GET":
            return f"/?lang={language}"
        kept = [(key, value) for key, value in self.request.query_params.multi_items() if key != "lang"]
        return "?" + urlencode([*kept, ("lang", language)])

    def verbatim(self, typed: str) -> Markup:
        """For a field's value, which must come back as it was typed, line breaks included."""
        return escape(typed)

    def regulations(self) -> dict[str, Edition]:
        """Those to choose among, each by its latest IMO edition, if it has one."""
        held = [each for editions in self.rulebook.regulations.values() for each in editions if each.is_held]
        return {each.regulation: each for each in held} | {each.regulation: each for each in held if not each.flag}

    def editions(self) -> dict[str, str]:
        held = (each for editions in self.rulebook.regulations.values() for each in editions if each.is_held)
        return dict(sorted({each.id: self.phrases.wording.cited(each) for each in held}.items()))

    def refusal(self, error: KeelruleError, **shown: object) -> HTMLResponse:
        problems = [for_the_page(each, self.phrases) for each in error.diagnostics]
        return self.page("refusal", status_of(error), None, problems=problems, **shown)

    def page(
        self, template: str, status: int = HTTPStatus.OK, phrases: PagePhrases | None = None, **shown: object
    ) -> HTMLResponse:
        folders = TEMPLATES, edition_html.TEMPLATES
        text = render(f"{template}.html", phrases or self.phrases, *folders, view=self, version=__version__, **shown)
        return HTMLResponse(text, status, {"Vary": "Accept-Language"} | KEPT_FOR_GOING_BACK)


def status_of(error: KeelruleError) -> HTTPStatus:
    if isinstance(error, Unavailable):
        return HTTPStatus.SERVICE_UNAVAILABLE
    if isinstance(error, TooLarge):
        return HTTPStatus.REQUEST_ENTITY_TOO_LARGE
    return HTTPStatus.UNPROCESSABLE_ENTITY if isinstance(error, InputError) else HTTPStatus.INTERNAL_SERVER_ERROR


@cache
def _locale(language: str) -> Locale | None:
    try:
        return Locale.parse(language.replace("-", "_"))
    except (ValueError, UnknownLocaleError):
        return None
