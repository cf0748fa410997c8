"""What the user may say to settle what a table leaves open."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import field

from keelrule.errors import Diagnostic, InputError
from keelrule.ships.values.faults import quoted
from keelrule.value_types import value_type

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
COMMA, POINT = "comma", "point"


@value_type
class TableOptions:
    dates: str = ""
    decimal: str = ""
    encoding: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)  # by heading: a key, or nothing to leave it unused

    @classmethod
    def of(
        cls, dates: str | None, decimal: str | None, encoding: str | None, columns: Mapping[str, str] | Iterable[str]
    ) -> TableOptions:
        """Checks them. `columns` may be texts of the form HEADING=key."""
        for name, given, words in (("dates", dates, (DAY_FIRST, MONTH_FIRST)), ("decimal", decimal, (COMMA, POINT))):
            if given and given not in words:
                raise _refusal(f"{name} is {quoted(str(given))}.", f"Give {' or '.join(words)}.")
        try:
            "a".encode(encoding or "utf-8")
        except (LookupError, ValueError):
            hint = "Give one such as utf-8, utf-16, windows-1252 or windows-1257."
            raise _refusal(f"the encoding {quoted(str(encoding))} is not known.", hint) from None
        mapped = dict(columns) if isinstance(columns, Mapping) else _mapped(columns)
        return cls(dates or "", decimal or "", encoding or "", mapped)


def _mapped(texts: Iterable[str]) -> dict[str, str]:
    mapped: dict[str, str] = {}
    for text in [texts] if isinstance(texts, str) else texts:
        heading, _, key = text.rpartition("=")
        if not heading.strip() or mapped.setdefault(heading, key) != key:
            hint = "Give each heading once, as in --column 'Tonnage=deadweight (t)'."
            raise _refusal(f"--column {quoted(text)} cannot be used.", hint)
    return mapped


def _refusal(message: str, hint: str) -> InputError:
    return InputError(Diagnostic("bad-option", message, hint=hint))
