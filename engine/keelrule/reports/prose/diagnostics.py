"""What is wrong with a ship file, in a report's language. `translations/*/refusals.yaml` has the templates."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Self

from keelrule.errors import SLOT, Diagnostic, KeelruleError, Message
from keelrule.reports.prose.figures import Figures
from keelrule.rulebook.wording.file_names import REFUSALS_FILE
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.dates import Days

# In a translation, {name} is a value, and {@length} is that key with its label.
TRANSLATED_SLOT = re.compile(r"\{(@?)(\w+)\}")
_FIELD = "{label} [{key}]"


def translated(problem: Diagnostic, wording: Wording) -> Diagnostic:
    """The same, in the wording's language. One that is translated already, or is no `Message`, stays as it is."""
    if wording.language == FALLBACK_LANGUAGE or not isinstance(problem.message, Message):
        return problem
    return _translator(wording).diagnostic(problem)


def translated_line(problem: Diagnostic, wording: Wording) -> str:
    return translated(problem, wording).one_line()


@contextmanager
def refusing_in(wording: Wording) -> Iterator[None]:
    """Translates the errors that are raised within it."""
    try:
        yield
    except KeelruleError as error:
        error.args = error.diagnostics = tuple(translated(each, wording) for each in error.diagnostics)
        raise


class FromWording(str):
    """A message's value that the rulebook's own wording gives, such as a check's remedy. As text, it is English."""

    word: Callable[[DiagnosticWords], str]

    @classmethod
    def of(cls, english: str, word: Callable[[DiagnosticWords], str]) -> Self:
        value = cls(english)
        value.word = word
        return value


class DiagnosticWords(Figures):
    def __init__(self, wording: Wording) -> None:
        super().__init__(wording)
        self._lists = {each.each: key for key, each in wording.rulebook.schema.items()}
        # A long list has the same few notes, templates and keys over and over.
        self.diagnostic = lru_cache(maxsize=2**8)(self._diagnostic)
        self.field, self.check, self._entry = cache(self._field), cache(self._check), cache(self._look_up)

    def _diagnostic(self, problem: Diagnostic) -> Diagnostic:
        owner = self._owner(problem.context) or SHIPS
        message, hint, context = (self._text(each, owner) for each in (problem.message, problem.hint, problem.context))
        words = self._entry("words", problem.severity), self._entry("words", "see")
        return Diagnostic(problem.code, message, problem.place, hint, context, problem.severity, problem.related, words)

    def _field(self, key: str, collection: str) -> str:
        """As the form labels it, with the key that stands for it in a file."""
        schema = self.wording.rulebook.schema
        # The key that names a member's ship or tank is no fact, though another list may have a fact of that name.
        searched = [collection] if key in self._lists else [collection, *schema]
        owners = [each for each in searched if key in schema[each].facts]
        label = self.wording.fact(owners[0] if owners else "", key).get("label") or self._entry("words", key)
        if label.casefold() == key.casefold():
            return label
        return self._filled(self._entry("words", _FIELD), {"label": label, "key": key}, collection)

    def _check(self, name: str, part: str, collection: str) -> str:
        return self._filled(self.wording.check(name).get(part, ""), {}, collection)

    def _look_up(self, section: str, english: str) -> str:
        return self.wording.find([REFUSALS_FILE], section, english) or english

    def _owner(self, context: object) -> str:
        """The list of the last member that a context names. Its keys are the likeliest to be meant."""
        if not isinstance(context, Message):
            return ""
        slots = reversed(list(zip(_slots(context.template), context.values, strict=False)))
        found = (self._lists.get(value, "") if name == "each" else self._owner(value) for (name, _), value in slots)
        return next(filter(None, found), "")

    def _text(self, text: str, owner: str) -> str:
        if isinstance(text, FromWording):
            return text.word(self)
        if not isinstance(text, Message):
            return text
        slots = zip(_slots(text.template), text.values, strict=False)
        values = {name: self._value(name, form, value, owner) for (name, form), value in slots}
        return self._filled(self._entry("sentences", _without_formats(text.template)), values, owner)

    def _filled(self, template: str, values: dict[str, str], owner: str) -> str:
        def fill(found: re.Match[str]) -> str:
            return self.field(found[2], owner) if found[1] else values.get(found[2], found[0])

        return TRANSLATED_SLOT.sub(fill, template) if "{" in template else template

    def _value(self, name: str, form: str, value: object, owner: str) -> str:
        if isinstance(value, Message | FromWording):
            return self._text(value, owner)
        if form:
            return self.locale.digits(format(value, form.replace(",", "")))
        if isinstance(value, Days):
            return self._days(value.first.toordinal(), value.last.toordinal())
        if isinstance(value, datetime.date):
            return self.day(value)
        if name == "key" or name.endswith("_key"):
            return self.field(str(value), owner)
        return self._entry("words", str(value)) if name == "each" else str(value)


_translator = lru_cache(maxsize=4)(DiagnosticWords)


@lru_cache(maxsize=2**10)
def _slots(template: str) -> list[tuple[str, str]]:
    return SLOT.findall(template)


@lru_cache(maxsize=2**10)
def _without_formats(template: str) -> str:
    """As a catalogue has it."""
    return SLOT.sub(r"{\1}", template)
