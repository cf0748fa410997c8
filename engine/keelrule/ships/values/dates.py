"""Dates as people type them. A year or a month alone is some day in that span."""

from __future__ import annotations

import calendar
import re
from datetime import date
from functools import cache
from typing import NamedTuple

from keelrule.errors import InputError, Message
from keelrule.ships.values.faults import BadValue, whichever
from keelrule.ships.values.words import alias_table, fold

# A year outside these is a slip of the hand, or a spreadsheet's count of days.
YEARS = range(1800, 2201)
# A day outside these is what a program writes for none. Spreadsheets show a year typed into a date cell as one of 1905.
BELIEVED_YEARS = range(1906, 2099)
EPOCH = date(1970, 1, 1)  # which others write
MAX_CHARACTERS = 80
SHORTEST_MONTH_NAME = 3

_FORM = Message("Write it as year-month-day, such as 2020-03-25, or as 2020-03 or 2020 if no more is known.")
_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys("\u200b\u200e\u200f\ufeff"))
_TIME = re.compile(
    r"(?:T|,? )([0-9]{1,2}(?::[0-9]{2}){1,2}(?:[.,][0-9]+)?(?: ?[AP]M)?) ?(?:Z|UTC|GMT|[-+][0-9:]{2,5})?$", re.I
)
_MIDNIGHT = re.compile(r"[0:.,]+|(?:12|0+):[0:.,]+ ?AM", re.I)
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:([-/. ]) ?([0-9]{1,2})\2 ?([0-9]{1,2})\.?|-([0-9]{1,2})|([0-9]{2})([0-9]{2}))?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?(?:([0-9]{1,2})\2 ?)?([0-9]{4})")
_NO_YEAR = re.compile(r"(?<![0-9])(?:000[01]|1111|1753|1900|[29]999)(?:[019][0-9]{3})?(?![0-9])|^0$")
_PIECES = re.compile(r"[0-9]+|[^-0-9/., ]+")


class Days(NamedTuple):
    """The first and the last day that a date may be."""

    first: date
    last: date

    def __str__(self) -> str:
        """As ISO 8601 writes it: 2020-03-25, 2020-03 or 2020."""
        text = self.first.isoformat()
        return text if self.first == self.last else text[:7] if self.first.month == self.last.month else text[:4]


def parse_date(text: str) -> Days:
    typed = " ".join(text.translate(_SIGNS).split())
    if len(typed) > MAX_CHARACTERS:
        raise _no_date(text)
    if time := _TIME.search(typed):
        # A late hour is often the next day's midnight, moved into another time zone.
        if not _MIDNIGHT.fullmatch(time[1]):
            raise has_time_of_day(text)
        typed = typed[: time.start()]
    if found := _YEAR_FIRST.fullmatch(typed):
        return _days(text, *(int(part) for part in found.groups() if part and part.isdigit()))
    if found := _YEAR_LAST.fullmatch(typed):
        return _year_last(text, found)
    return _in_words(text, typed)


def is_placeholder(text: str) -> bool:
    """An old ship may be known to be of 1898, but hardly of a day in that year."""
    try:
        first, last = parse_date(text)
    except BadValue:
        return _NO_YEAR.search(text.strip()) is not None
    if first == last:
        return not is_believed(first)
    return first.year == 1900 or first.year > BELIEVED_YEARS[-1]


def is_believed(day: date) -> bool:
    return day.year in BELIEVED_YEARS and day != EPOCH


def parse_day(text: str) -> date:
    """One whole day, for where a span will not do."""
    days = parse_date(text)
    if days.first != days.last:
        raise BadValue(
            "not-a-day",
            text,
            Message("is not one day."),
            Message("Write the day too, such as {day}.", day=days.first.isoformat()),
        )
    return days.first


def _year_last(text: str, found: re.Match[str]) -> Days:
    first, year = int(found[1]), int(found[4])
    if found[3] is None:
        return _days(text, year, first)
    second = int(found[3])
    # Nobody who writes a date with points puts the month first.
    if found[2] == "." or first > 12 or first == second:
        return _days(text, year, second, first)
    if second > 12:
        return _days(text, year, first, second)
    hint = whichever(str(_days(text, year, second, first)), str(_days(text, year, first, second)))
    raise BadValue("ambiguous-date", text, Message("is ambiguous: the day or the month may come first."), hint)


def _in_words(text: str, typed: str) -> Days:
    pieces = [fold(piece) for piece in _PIECES.findall(typed)]
    numbers = [piece for piece in pieces if piece.isascii() and piece.isdigit()]
    words = [piece for piece in pieces if piece not in numbers and piece not in _fillers()]
    years = [int(number) for number in numbers if len(number) == 4]
    days = [int(number) for number in numbers if len(number) <= 2]
    if len(days) == len(numbers) and len(pieces) == 3 and len(days) >= 2 and all(word in _months() for word in words):
        raise BadValue("ambiguous-date", text, Message("is ambiguous: its year does not have four digits."), _FORM)
    if len(years) != 1 or len(years) + len(days) != len(numbers):
        raise _no_date(text)
    if pieces[1:] == ["m"]:  # a Lithuanian year
        return _days(text, years[0])
    if len(words) != 1 or words[0] not in _months() or len(days) > 1:
        raise _no_date(text)
    return _days(text, years[0], _months()[words[0]], *days)


def _days(text: str, year: int, month: int | None = None, day: int | None = None) -> Days:
    if year not in YEARS:
        raise year_out_of_range(text)
    if month is None:
        return Days(date(year, 1, 1), date(year, 12, 31))
    if not 1 <= month <= 12:
        raise BadValue(
            "no-such-day", text, Message("is not in the calendar: there is no month {month}.", month=month), _FORM
        )
    length = calendar.monthrange(year, month)[1]
    if day is None:
        return Days(date(year, month, 1), date(year, month, length))
    if not 1 <= day <= length:
        raise BadValue(
            "no-such-day",
            text,
            Message("is not in the calendar: that month has {length} days.", length=length),
            Message("Check the day."),
        )
    return Days(date(year, month, day), date(year, month, day))


def year_out_of_range(text: str) -> BadValue:
    return BadValue(
        "not-a-date",
        text,
        Message("is not in the years {first} to {last}.", first=YEARS[0], last=YEARS[-1]),
        Message("Check the year."),
    )


def has_time_of_day(text: str) -> BadValue:
    return BadValue(
        "not-a-date", text, Message("has a time of day, so its day is in doubt."), Message("Write the day alone.")
    )


def _no_date(text: str) -> BadValue:
    return BadValue("not-a-date", text, Message("is not a date."), _FORM)


@cache
def _months() -> dict[str, int]:
    """Each month by its names, and by every beginning of one that no other month shares."""
    meanings: dict[str, set[int]] = {}
    for number, names in enumerate(alias_table("dates")["months"], 1):
        for name in map(fold, names):
            for length in range(SHORTEST_MONTH_NAME, len(name) + 1):
                meanings.setdefault(name[:length], set()).add(number)
    return {start: min(months) for start, months in meanings.items() if len(months) == 1}


@cache
def _fillers() -> frozenset[str]:
    return frozenset(map(fold, alias_table("dates")["fillers"]))


def day_of(as_of: date | str | None) -> date:
    """The day whose law is asked for, or today. Raises InputError."""
    if not isinstance(as_of, str):
        return date.fromordinal((as_of or date.today()).toordinal())
    try:
        return parse_day(as_of)
    except BadValue as fault:
        raise InputError(fault.about("as-of")) from None
