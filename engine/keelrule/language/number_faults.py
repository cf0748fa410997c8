"""Numbers and dates as the legal texts print them, which a formula would take for something else."""

from __future__ import annotations

import datetime
import re

from keelrule.errors import Diagnostic, RuleError
from keelrule.files.tree import Scalar
from keelrule.language.syntax import Quantity, Span
from keelrule.language.syntax_faults import comma_in_number
from keelrule.language.units import Dimension

# Not from the calendar module, whose names follow the locale.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_MONTH = "|".join(f"{name}|{name[:3]}" for name in _MONTHS)
_DATES = (
    r"(?P<day>[0-9]{1,2})(?P<sign>[-–./])(?P<month>[0-9]{1,2})(?P=sign)(?P<year>[0-9]{4})",
    r"(?P<year>[0-9]{4})(?P<sign>[–−‑./])(?P<month>[0-9]{1,2})(?P=sign)(?P<day>[0-9]{1,2})",
    rf"(?P<day>[0-9]{{1,2}})(?:\.|st|nd|rd|th)?\s+(?P<month>{_MONTH})\s+(?P<year>[0-9]{{4}})",
    rf"(?P<month>{_MONTH})\s+(?P<day>[0-9]{{1,2}}),?\s+(?P<year>[0-9]{{4}})",
)
_OTHER_DATES = [re.compile(rf"(?<![\w.]){each}(?![0-9])", re.IGNORECASE | re.ASCII) for each in _DATES]
_GROUPED = re.compile(r"(?<![\w.])[0-9]{1,3}([.,])[0-9]{3}(?:\1[0-9]{3})+")
_COMMA = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_RANGE = re.compile(r"(?<![\w.])[0-9.]+[–—][0-9.]+")
_ROUND_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]00")
_LENGTH = Dimension((1, 0, 0, 0))


def refuse_misread_figures(scalar: Scalar) -> None:
    def refusal(code: str, found: re.Match[str], fault: str, hint: str) -> RuleError:
        return RuleError(Diagnostic(code, f"'{found[0]}' {fault}", scalar.place(*found.span()), hint))

    if found := _other_date(scalar.text):
        raise refusal("date", found, "is not a date written as year-month-day.", date_remedy(found[0]))
    if found := _GROUPED.search(scalar.text):
        hint = f"Write {found[0].replace(found[1], '')} or {found[0].replace(found[1], ' ')}."
        raise refusal("number", found, "has signs between its thousands, which numbers do not take.", hint)
    if found := _COMMA.search(scalar.text):
        raise RuleError(comma_in_number(Span(scalar, *found.span())))
    if found := _RANGE.search(scalar.text):
        hint = "For a range, write 'low <= name <= high'. To subtract, put spaces round the sign."
        raise refusal("number", found, "could be a range or a subtraction.", hint)


def refuse_point_for_thousands(quantity: Quantity, span: Span) -> None:
    """Lengths are left alone, since they are often given to the millimetre."""
    if _ROUND_THOUSANDS.fullmatch(quantity.digits) and quantity.unit.dimension != _LENGTH:
        hint = f"For thousands, write {quantity.digits.replace('.', '')}. For a decimal, write {quantity.digits[:-2]}."
        raise RuleError(Diagnostic("number", f"'{span.text}' could be thousands or a decimal.", span.place(), hint))


def date_remedy(text: str) -> str:
    """Says how it took the day and the month, since their order is a guess."""
    if found := _other_date(text):
        names = [name[:3].lower() for name in _MONTHS]
        month = int(found["month"]) if found["month"].isdecimal() else names.index(found["month"][:3].casefold()) + 1
        try:
            day = datetime.date(int(found["year"]), month, int(found["day"]))
        except ValueError:
            pass
        else:
            return f"For {day.day} {_MONTHS[month - 1]} {day.year}, write {day.isoformat()}."
    return "Write a day that exists, with its year first, as in 1999-03-25."


def _other_date(text: str) -> re.Match[str] | None:
    return next((found for pattern in _OTHER_DATES if (found := pattern.search(text))), None)
