"""A remedy that names an option of the command line, reworded to name the page's own control."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from keelrule.errors import Diagnostic
from keelrule.reports.prose.diagnostics import translated
from keelrule.reports.prose.phrases import Phrases
from keelrule.ships.fleet import Ships

# Each option's label on the front page.
_LABELS = {
    "dates": "page.tables.dates",
    "decimal": "page.tables.decimal",
    "encoding": "page.tables.encoding",
    "column": "page.tables.column",
    "ship-type": "page.tables.ship_type",
    "edition": "page.edition",
    "as-of": "page.as_of",
    "all": "page.all",
    "only": "page.only.short",
    "annex": "page.annex",
    "lang": "page.audit.language",
}
_CHOICES = "day-first|month-first|comma|point"
_OPTION = re.compile(
    rf"(?<![\w'\"-])--(?P<option>{'|'.join(_LABELS)})\b"
    rf"(?: (?:(?P<choice>{_CHOICES})\b|'(?P<mapping>.*?=[^']*)'|(?P<encoding>[A-Za-z][\w-]*\d\b)))?"
)


def in_page_terms(text: str, phrases: Phrases) -> str:
    def control(found: re.Match[str]) -> str:
        label = phrases.say(_LABELS[found["option"]])
        value = found["mapping"] or found["encoding"] or (found["choice"] and phrases.say(f"page.tables.{found[2]}"))
        return phrases.say("page.remedy.value" if value else "page.remedy.control", control=label, value=value)

    return _OPTION.sub(control, text)


def for_the_page(problem: Diagnostic, phrases: Phrases) -> Diagnostic:
    problem = translated(problem, phrases.wording)
    # Elsewhere in a message, such words would be the user's own.
    message = in_page_terms(problem.message, phrases) if problem.message.startswith("--") else problem.message
    return replace(problem, message=message, hint=in_page_terms(problem.hint, phrases))


def names_a_control(problems: Iterable[Diagnostic]) -> bool:
    return any(_OPTION.search(each.hint) for each in problems)


def with_page_remedies(ships: Ships, phrases: Phrases) -> Ships:
    @cache
    def reworded(problems: tuple[Diagnostic, ...]) -> tuple[Diagnostic, ...]:
        return tuple(for_the_page(each, phrases) for each in problems)

    notes = None if ships.notes is None else ships.notes.copy()
    if notes is not None:
        for ship, own in enumerate(notes):
            notes[ship] = own and reworded(own)
    problems = {ship: list(reworded(tuple(own))) for ship, own in ships.problems.items()}
    return replace(ships, problems=problems, notes=notes, notices=reworded(ships.notices))
