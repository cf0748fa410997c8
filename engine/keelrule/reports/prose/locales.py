"""Digits and dates as one language writes them."""

from __future__ import annotations

import datetime
import re
from functools import cache

from keelrule.errors import Diagnostic, InputError
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE

_WHOLE_PART = re.compile(r"(?<![\d.eE+-])-?\d+")


class Locale:
    """English reports write them as rule and ship files do, which needs no library."""

    decimal_sign = "."

    def digits(self, plain: str) -> str:
        """`plain` has a decimal point and no groups. Every digit is kept."""
        return plain

    def day(self, day: datetime.date) -> str:
        return day.isoformat()

    def month(self, day: datetime.date) -> str:
        return day.isoformat()[:7]


class _BabelLocale(Locale):
    def __init__(self, language: str) -> None:
        import babel
        from babel import dates, numbers

        try:
            self._locale = babel.Locale.parse(language)
        except (ValueError, babel.UnknownLocaleError):
            message = f"it is not known how '{language}' writes numbers and dates."
            raise InputError(Diagnostic("unknown-language", message, hint="Name its folder by its ISO code.")) from None
        self._dates = dates
        self.decimal_sign = numbers.get_decimal_symbol(self._locale)
        group, minus = numbers.get_group_symbol(self._locale), numbers.get_minus_sign_symbol(self._locale)
        self._signs = str.maketrans({".": self.decimal_sign, ",": group, "-": minus})

    def digits(self, plain: str) -> str:
        grouped = _WHOLE_PART.sub(lambda whole: "-" * whole[0].startswith("-") + f"{abs(int(whole[0])):,}", plain, 1)
        return grouped.translate(self._signs)

    def day(self, day: datetime.date) -> str:
        return self._dates.format_date(day, "medium", self._locale)

    def month(self, day: datetime.date) -> str:
        return self._dates.format_skeleton("yMMM", datetime.datetime(day.year, day.month, 1), locale=self._locale)


@cache
def locale_of(language: str) -> Locale:
    return Locale() if language == FALLBACK_LANGUAGE else _BabelLocale(language)
