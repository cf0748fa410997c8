"""The order of day and month, which one cell may leave open and its neighbours show."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import timedelta

from keelrule.errors import Message
from keelrule.files.tables import DAY_ZERO, Value
from keelrule.ships.lists.options import DAY_FIRST, MONTH_FIRST
from keelrule.ships.values.faults import BadValue

_EITHER_ORDER = re.compile(r"([0-9]{1,2})([-/]) ?([0-9]{1,2})\2 ?([0-9]{4})(?![0-9])(.*)", re.S)
_SERIAL = re.compile(r"([1-7][0-9]{4})(?:[.,]0+)?")
_ALL_ONES = str.maketrans("23456789", "11111111")
_MONTHS = 12


def forms_of(values: Iterable[Value]) -> set[str]:
    """Only a number's form matters, and a column has few."""
    texts = [value for value in values if isinstance(value, str)]
    found = "\0".join(texts).translate(_ALL_ONES).split("\0")
    return set(found if len(found) == len(texts) else texts)  # a text may hold the very sign that joins them


def orders_shown(values: Sequence[Value], forms: set[str]) -> set[str]:
    shown = set()
    for value in values if any(_EITHER_ORDER.match(form.strip()) for form in forms) else ():
        if isinstance(value, str) and (found := _EITHER_ORDER.match(value.strip())):
            first, second = int(found[1]), int(found[3])
            if min(first, second) <= _MONTHS < max(first, second) <= 31:
                shown.add(DAY_FIRST if first > second else MONTH_FIRST)
    return shown


def settled(option: str, in_column: set[str], in_file: set[str]) -> str:
    """Nothing, where the nearest evidence points both ways or there is none."""
    shown = in_column or in_file
    return option or (next(iter(shown)) if len(shown) == 1 else "")


def serial_in(text: str) -> int | None:
    """A spreadsheet's count of days, if the text is one."""
    return int(found[1]) if (found := _SERIAL.fullmatch(text)) else None


def plain_date(text: str, order: str) -> str:
    """The same for a date."""
    if serial := serial_in(text):
        return (DAY_ZERO + timedelta(serial)).isoformat()
    if not (found := _EITHER_ORDER.fullmatch(text)) or int(found[1]) == int(found[3]):
        return text
    if not order:
        if max(int(found[1]), int(found[3])) > _MONTHS:
            return text
        cause = Message("is ambiguous: the day or the month may come first, and the file does not show which.")
        raise BadValue("ambiguous-date", text, cause, Message("Give --dates day-first or --dates month-first."))
    day, month = (found[1], found[3]) if order == DAY_FIRST else (found[3], found[1])
    if int(month) > _MONTHS:
        cause = (
            Message("is not a date when read day-first.")
            if order == DAY_FIRST
            else Message("is not a date when read month-first.")
        )
        raise BadValue("no-such-day", text, cause, Message("Check it, and --dates if given."))
    return f"{found[4]}-{month}-{day}{found[5]}"
