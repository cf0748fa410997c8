"""Diagnostics as data, and the one exception tree that carries them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, Self

Severity = Literal["error", "warning", "note"]

EXCERPT_WIDTH = 88
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# A name, perhaps with a number's format. Any other brace is text.
SLOT = re.compile(r"\{(\w+)(?::([,.0-9gf]+))?\}")


class Message(str):
    """English text that keeps its template and values, so that `reports/prose/diagnostics.py` can translate it.

    Build one from others, since an f-string or `+` leaves bare English. A slot's name says how it is translated:
    `key` and `..._key` hold a key of the ship file, and `each` what one member of a list is called. A date, and a
    number whose slot has a format, are written as the language writes them. Other values stay as they are.
    """

    __slots__ = ("template", "values")
    template: str
    values: tuple[Any, ...]  # one for each slot, in order

    def __new__(cls, template: str, /, **values: object) -> Self:
        english, names = _layout(template) if values else (template, ())
        in_order = tuple(map(values.__getitem__, names))
        message = super().__new__(cls, english.format(*in_order) if names else english)
        message.template, message.values = template, in_order
        return message

    def __getnewargs__(self) -> tuple[str]:
        return (str(self),)

    @classmethod
    def joined(cls, parts: Iterable[str], between: str = " ") -> Self:
        """Those that are not empty, with a sign between them."""
        values = {str(number): part for number, part in enumerate(filter(None, parts))}
        return cls(between.join(f"{{{name}}}" for name in values), **values)


@lru_cache(maxsize=2**10)
def _layout(template: str) -> tuple[str, tuple[str, ...]]:
    """As str.format takes it, and the names of its slots."""
    pieces = SLOT.split(template)
    texts = [each.replace("{", "{{").replace("}", "}}") for each in pieces[::3]]
    slots = [f"{{:{each or ''}}}" for each in pieces[2::3]]
    return "".join(text + slot for text, slot in zip(texts, [*slots, ""], strict=True)), tuple(pieces[1::3])


def printable(text: str) -> str:
    """Users' text with whatever could steer a terminal written out as an escape."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def suggest(word: str, known: Iterable[str]) -> str:
    """A did-you-mean sentence, or nothing if no known word is close."""
    import difflib

    spellings = {option.casefold(): option for option in known}
    close = difflib.get_close_matches(word.casefold()[:80], spellings, n=1, cutoff=0.6)
    return Message("Did you mean '{word}'?", word=spellings[close[0]]) if close else ""


def cause_of(error: Exception) -> str:
    """Why the system refused, as the end of a sentence."""
    return Message(str(getattr(error, "strerror", None) or error).lower())


def install_hint(extra: str) -> str:
    command, wheel = f'python -m pip install ".[{extra}]"', f'"FILE.whl[{extra}]"'
    return Message("In Keelrule's folder, run: {command}. From a wheel: {wheel}.", command=command, wheel=wheel)


@dataclass(frozen=True, slots=True)
class Place:
    """A stretch of one line of a file. Lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1
    width: int = 1
    excerpt: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def underlined(self) -> list[str]:
        if not self.excerpt.strip():
            return []
        line = self.excerpt.replace("\t", " ")
        start = self.column - 1
        left = max(0, start + min(self.width, EXCERPT_WIDTH // 2) - EXCERPT_WIDTH + 8)
        before = printable(line[left:start])
        marked = printable(line[start : min(start + self.width, left + EXCERPT_WIDTH)])
        shown = printable(line[left : left + EXCERPT_WIDTH]).rstrip()
        return [f"{self.line:>5} | {shown}", f"      | {' ' * len(before)}{'^' * max(1, len(marked))}"]


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One thing that is wrong, where it stands, and how to mend it."""

    code: str
    message: str
    place: Place | None = None
    hint: str = ""
    context: str = ""  # the clause, ship or tank that the place belongs to
    severity: Severity = "error"
    related: tuple[Place, ...] = ()
    words: tuple[str, str] | None = None  # once it is translated: those for its severity and for "see"

    def headline(self) -> str:
        parts = [str(self.place or "keelrule"), self.words[0] if self.words else self.severity]
        parts += [self.context, self.message]
        return printable(": ".join(part for part in parts if part))

    def one_line(self) -> str:
        return f"{self.headline()} {printable(self.hint)}".rstrip()

    def __str__(self) -> str:
        lines = [self.headline(), *(self.place.underlined() if self.place else [])]
        for other in self.related:
            lines += [f"      {self.words[1] if self.words else 'see'} {printable(str(other))}", *other.underlined()]
        if self.hint:
            lines.append(f"      {printable(self.hint)}")
        return "\n".join(lines)


class KeelruleError(Exception):
    """Anything that the user can mend. `diagnostics` lists every fault found."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.diagnostics))


class InputError(KeelruleError):
    """A ship file, a column or an argument is wrong."""


class RuleError(KeelruleError):
    """A rule or wording file is wrong. It is told in English, even where a ship file's like fault is translated."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*(replace(each, message=str(each.message)) for each in diagnostics))
