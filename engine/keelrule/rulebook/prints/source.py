"""The user's own copy of an official text."""

from __future__ import annotations

import re
from bisect import bisect_left
from pathlib import Path

from keelrule.errors import Diagnostic, InputError, Place
from keelrule.files.text import decode, encoding_warning, read_bytes
from keelrule.rulebook.prints.languages import LANGUAGES, PrintLanguage, detect_language
from keelrule.rulebook.prints.markup import as_laid_out, without_markup
from keelrule.rulebook.prints.printed import Printed
from keelrule.value_types import value_type

CONTEXT = 30  # characters to either side of a figure

_NOT_TEXT = {b"%PDF": "a PDF", b"PK\x03\x04": "a Word file or an archive", b"{\\rtf": "rich text"}


@value_type
class Copy:
    name: str
    text: str
    language: PrintLanguage
    is_detected: bool = False  # its language was not given
    warning: Diagnostic | None = None
    added_lines: tuple[int, ...] = ()  # where the text has a line break for a tag of the file

    def line(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1 - bisect_left(self.added_lines, offset)

    def quote(self, printed: Printed) -> str:
        return " ".join(self.text[printed.start : printed.end].split())

    def digits(self, printed: Printed) -> str:
        return re.split(r"[^\d.,]", self.quote(printed))[0]

    def context(self, printed: Printed) -> str:
        """The whole words around a figure."""
        reach = 4 * CONTEXT  # much of it may be white space
        before = re.sub(r"\s+", " ", self.text[max(0, printed.start - reach) : printed.start])
        after = re.sub(r"\s+", " ", self.text[printed.end : printed.end + reach])
        before = before if len(before) <= CONTEXT else before[-CONTEXT:].partition(" ")[2]
        after = after if len(after) <= CONTEXT else after[:CONTEXT].rpartition(" ")[0]
        return f"{before}{self.quote(printed)}{after}".strip()


def read_copy(path: Path, language: str | None = None, keep_lines: bool = True) -> Copy:
    """Without `keep_lines`, HTML has the lines that its reader sees, and `Copy.line` means nothing."""
    data, place = read_bytes(path), Place(str(path))
    remedy = "Save or export it as plain text, and name that file."
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(Diagnostic("not-text", f"this is {kind}, not plain text.", place, remedy))
    text = decode(data, str(path))
    if "\0" in text:
        raise InputError(Diagnostic("not-text", "this is not plain text.", place, remedy))
    text, added_lines = without_markup(text if keep_lines else as_laid_out(text))
    text = text if keep_lines else re.sub("[\u00a0\u2002\u2003\u2007\u2009\u202f]", " ", text)
    if not text.strip():
        raise InputError(Diagnostic("empty", "the file holds no text.", place, "A scan has none until it is read."))
    found = LANGUAGES[language] if language else detect_language(text)
    if found is None:
        hint = f"Name it with --lang: {', '.join(LANGUAGES)}."
        raise InputError(Diagnostic("language", "the text's language cannot be told.", place, hint))
    return Copy(str(path), text, found, language is None, encoding_warning(data, str(path)), added_lines)
