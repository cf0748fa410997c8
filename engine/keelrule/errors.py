"""Diagnostics as data, and the one exception tree that carries them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "note"]

EXCERPT_WIDTH = 88
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Users' text with whatever could steer a terminal written out as an escape."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def suggest(word: str, known: Iterable[str]) -> str:
    """A did-you-mean sentence, or nothing if no known word is close."""
    import difflib

    spellings = {option.casefold(): option for option in known}
    close = difflib.get_close_matches(word.casefold()[:80], spellings, n=1, cutoff=0.6)
    return f"Did you mean '{spellings[close[0]]}'?" if close else ""


def cause_of(error: Exception) -> str:
    """Why the system refused, as the end of a sentence."""
    return str(getattr(error, "strerror", None) or error).lower()


def install_hint(extra: str) -> str:
    return f'In Keelrule\'s folder, run: python -m pip install ".[{extra}]". From a wheel: "FILE.whl[{extra}]".'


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

    def headline(self) -> str:
        parts = [str(self.place or "keelrule"), self.severity, self.context, self.message]
        return printable(": ".join(part for part in parts if part))

    def one_line(self) -> str:
        return f"{self.headline()} {printable(self.hint)}".rstrip()

    def __str__(self) -> str:
        lines = [self.headline(), *(self.place.underlined() if self.place else [])]
        for other in self.related:
            lines += [f"      see {printable(str(other))}", *other.underlined()]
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
    """A rule or wording file is wrong."""
