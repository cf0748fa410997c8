"""What the user may say to settle what a table leaves open."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import field

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.ships.values.faults import either, quoted
from keelrule.ships.values.marks import COMMA, POINT
from keelrule.value_types import value_type

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"


@value_type
class TableOptions:
    dates: str = ""
    decimal: str = ""
    encoding: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)  # by heading: a key, or nothing to leave it unused
    types: Mapping[str, str] = field(default_factory=dict)  # by a table's words: a type, or nothing for unknown

    @classmethod
    def of(
        cls,
        dates: str | None,
        decimal: str | None,
        encoding: str | None,
        columns: Mapping[str, str] | Iterable[str],
        types: Mapping[str, str] | Iterable[str] = (),
    ) -> TableOptions:
        """Checks them. `columns` and `types` may be texts of the form WORDS=meaning."""
        for name, given, words in (("dates", dates, (DAY_FIRST, MONTH_FIRST)), ("decimal", decimal, (COMMA, POINT))):
            if given and given not in words:
                raise _refusal(
                    Message("{option} is {text}.", option=name, text=quoted(str(given))),
                    Message("Give {options}.", options=either(words)),
                )
        try:
            "a".encode(encoding or "utf-8")
        except (LookupError, ValueError):
            hint = Message("Give one such as utf-8, utf-16, windows-1252 or windows-1257.")
            raise _refusal(
                Message("the encoding {encoding} is not known.", encoding=quoted(str(encoding))), hint
            ) from None
        by_heading = _mapped(columns, "--column", Message("heading"), "Tonnage=deadweight (t)")
        by_words = _mapped(types, "--ship-type", Message("type"), "Sand hopper=other")
        return cls(dates or "", decimal or "", encoding or "", by_heading, by_words)


def _mapped(texts: Mapping[str, str] | Iterable[str], option: str, what: str, example: str) -> dict[str, str]:
    if isinstance(texts, Mapping):
        return dict(texts)
    mapped: dict[str, str] = {}
    for text in [texts] if isinstance(texts, str) else texts:
        words, _, meaning = text.rpartition("=")
        if not words.strip() or mapped.setdefault(words, meaning) != meaning:
            hint = Message(
                "Give each {what} once, as in {option} '{example}'.", what=what, option=option, example=example
            )
            raise _refusal(Message("{option} {text} cannot be used.", option=option, text=quoted(text)), hint)
    return mapped


def _refusal(message: str, hint: str) -> InputError:
    return InputError(Diagnostic("bad-option", message, hint=hint))
