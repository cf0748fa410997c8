"""What a number format adds to the meaning of a cell: a unit, or that a date is only a month or a year."""

from __future__ import annotations

import re
from typing import NamedTuple

from keelrule.files.tables import NumberWithUnit, Value

# Those of Excel's own formats that add something. A file gives only their numbers.
BUILT_IN = {9: "0%", 10: "0.00%", 17: "mmm-yy"}

_LONGEST_CODE = 255
_TOKENS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|E[-+]|.', re.I | re.S)
_DIGITS = ("0", "#", "?", "general")
_ISO_DAY = re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}")
_YEAR, _MONTH = len("2020"), len("2020-03")


class Display(NamedTuple):
    unit: str = ""  # the words after a number
    scale: float = 1  # from the number that is stored to the one that is shown with them
    date_length: int = 0  # how much of year-month-day a date shows, if not all

    def of(self, value: Value) -> Value:
        if not isinstance(value, str):
            return NumberWithUnit(value, value * self.scale, self.unit) if self.unit else value
        is_day = self.date_length and _ISO_DAY.match(value)
        return value[: self.date_length] if is_day else value


def display_of(code: str) -> Display | None:
    """None for a format that only makes a value look nice."""
    sections: list[list[str]] = [[]]
    for token in _TOKENS.findall(code[:_LONGEST_CODE]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    # Sections are for positive numbers, negative ones, zero and text, unless they have conditions of their own.
    has_conditions = any(re.match(r"\[[<>=]", token) for token in sections[0])
    first, *others = (_display(each) for each in (sections[:3] if has_conditions else sections[:1]))
    return first if first != Display() and all(each == first for each in others) else None


def _display(tokens: list[str]) -> Display:
    signs = [token.lower() for token in tokens]
    if "y" in signs:
        return Display() if "d" in signs else Display(date_length=_MONTH if "m" in signs else _YEAR)
    digits = [at for at, sign in enumerate(signs) if sign in _DIGITS]
    if not digits or {"d", "h", "s"} & set(signs[: digits[-1]]):
        return Display()
    if "%" in signs:
        return Display("%", 100)
    after = "".join(map(_shown, tokens[digits[-1] + 1 :]))
    words = after.lstrip(",")  # each comma here divides by a thousand
    unit = words.strip(" \u00a0()[].,-")
    return Display(unit, 1000.0 ** (len(words) - len(after))) if re.search("[^\\W\\d]|[%°'\"′″]", unit) else Display()


def _shown(token: str) -> str:
    if len(token) == 1:
        return token
    if token.startswith("[$"):  # a currency's sign, which some use for a unit
        return token[2:-1].partition("-")[0]
    return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")
