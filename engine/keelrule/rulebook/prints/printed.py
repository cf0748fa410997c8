"""The numbers and dates of a printed text, as an extraction from PDF or HTML leaves them."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from keelrule.language.units import PLAIN, Unit, parse_unit
from keelrule.rulebook.prints.languages import UNITS, PrintLanguage
from keelrule.rulebook.prints.numbering import blotted, exponents, plain, without_numbering
from keelrule.ships.values.dates import YEARS, parse_day
from keelrule.ships.values.faults import BadValue
from keelrule.value_types import value_type

_MONTH = r"[^\W\d_]+(?:[-\u00ad]\s*[^\W\d_]+)?\.?"
_DATES = [
    rf"\b\d{{4}}\s*m\.\s*{_MONTH}(?:\s*mėn\.)?\s+\d{{1,2}}\s*d\b\.?",
    rf"(?<![\w.,])\d{{1,2}}(?:\.\s*|(?:st|nd|rd|th)?\s+(?:of\s+)?){_MONTH}\s+\d{{4}}\b",
    rf"\b{_MONTH}\s+\d{{1,2}}(?:st|nd|rd|th)?,\s+\d{{4}}\b",
    r"\b\d{4}[-/]\d\d[-/]\d\d\b|(?<![\w.,])\d{1,2}[./] ?\d{1,2}[./] ?\d{4}\b",
]
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–", "0123456789---", " ^")
_NUMBER = re.compile(
    r"(?<![\w.,])(?P<digits>[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*)"
    r"(?: *[Ee](?P<power>[-−–+] *[0-9]{1,2}|[0-9]{1,2})\b"
    r"| *(?:[x×·∙⋅*]|\\times|\\cdot) *10(?P<tens> *\^ *[-−–]?[0-9]{1,2}|[-−–][0-9]{1,2}|⁻?[⁰¹²³⁴-⁹]{1,2}))?"
)
_UNIT = re.compile(rf" *(?:\n\s*)?(?:{'|'.join(f'({each})' for each in UNITS.values())})(?![^\W\d_²³¹])", re.I)
_ROOTS_AND_FRACTIONS = re.compile("[∛¼-¾⅐-⅞]")
_BAR = re.compile(r"(?:/|\n *[-–—_]+ *\n|\} *\{)\s*$")

# Where a number stands alone on a line it may be a page's, and a bare year may be a number.
Form = Literal["digits", "divisor", "alone", "year", "word", "date"]


@value_type
class Printed:
    start: int
    end: int
    value: float | datetime.date
    form: Form = "digits"
    unit: Unit = PLAIN
    other_value: float | None = None  # if its point or comma were read the way of another language
    in_row: bool = False  # it has another number beside it, as in a table

    @property
    def is_worth_listing(self) -> bool:
        """Surely a figure, and not one of the noughts and ones that any formula has."""
        if self.form == "word":
            return self.unit != PLAIN
        is_bare_one = self.value == 1 and self.end - self.start == 1
        return self.form not in ("alone", "year") and self.value != 0 and not is_bare_one


def read_figures(text: str, language: PrintLanguage, start: int = 0, end: int | None = None) -> list[Printed]:
    """Those of `text[start:end]`, in order."""
    dates, text = _dates(plain(text[start:end]))
    numbers = _with_rows(list(_numbers(without_numbering(text, language), language)), text)
    found = sorted([*dates, *numbers, *_words(text, language), *_signs(text)], key=lambda each: each.start)
    return [replace(each, start=start + each.start, end=start + each.end) for each in found]


@lru_cache(maxsize=1)  # each date class is looked for in the whole file
def read_dates(text: str) -> list[Printed]:
    return sorted(_dates(plain(text))[0], key=lambda each: each.start)


def _dates(text: str) -> tuple[list[Printed], str]:
    dates = []

    def take(found: re.Match[str]) -> str:
        # These prints never put the month's number before the day's, which points make plain.
        typed = re.sub(r"(?<=[^\W\d])[-\u00ad]\s*", "", found[0]).replace("/", ".")
        try:
            dates.append(Printed(*found.span(), parse_day(typed), "date"))
        except BadValue:
            return found[0]
        return blotted(found)

    for pattern in _DATES:
        text = re.sub(pattern, take, text)
    return dates, text


def _numbers(text: str, language: PrintLanguage) -> Iterator[Printed]:
    powers = exponents(text)
    for found in _NUMBER.finditer(text):
        start, digits = found.start(), found["digits"]
        if start in powers or (values := _values(digits, language.decimal_mark)) is None:
            continue
        power = int((found["power"] or found["tens"] or "0").translate(_RAISED))
        value, *other = (float(f"{each}e{power}") for each in values)
        unit, end = _unit_after(text, found.end())
        before, after = text[max(0, start - 40) : start], text[end : end + 40]
        form: Form = "digits"
        if _BAR.search(before):
            # A unit after a divisor is the whole formula's.
            form, unit = "divisor", PLAIN
        elif len(digits) == 4 and value in YEARS and (unit == PLAIN or (language.code == "lt" and unit.text == "m")):
            form, unit = "year", PLAIN
        elif len(found[0]) <= 3 and digits.isdigit() and unit == PLAIN and _is_alone(before, after):
            form = "alone"
        yield Printed(start, end, value, form, unit, other[0] if other else None)


def _is_alone(before: str, after: str) -> bool:
    return not before.rpartition("\n")[2].strip("- \t") and not after.partition("\n")[0].strip("- \t")


def _values(digits: str, decimal_mark: str) -> list[str] | None:
    """The number as this language reads it, then as the others would if that differs."""
    whole = digits.replace(" ", "")
    marks = re.findall("[.,]", whole)
    if len(marks) == 1:
        decimal, thousands = whole.replace(",", "."), whole.replace(marks[0], "")
        # A print may borrow a table from another language, so a mark that cannot part thousands is a decimal one.
        if not re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits):
            return [decimal]
        return [decimal, thousands] if marks[0] == decimal_mark else [thousands, decimal]
    if marks and (grouped := re.fullmatch(r"([0-9]{1,3}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", whole)):
        return [f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"]
    return None if marks else [whole]


def _unit_after(text: str, end: int) -> tuple[Unit, int]:
    found = _UNIT.match(text, end)
    unit = parse_unit(list(UNITS)[found.lastindex - 1]) if found and found.lastindex else None
    return (unit, found.end()) if found and unit else (PLAIN, end)


def _with_rows(numbers: list[Printed], text: str) -> list[Printed]:
    beside = (pair for pair in pairwise(numbers) if not text[pair[0].end : pair[1].start].strip(" \t\n|;-−–"))
    in_rows = {each for pair in beside for each in pair}
    return [replace(each, in_row=True) if each in in_rows else each for each in numbers]


def _words(text: str, language: PrintLanguage) -> Iterator[Printed]:
    for value, spellings in enumerate(language.number_words.split(), 2):
        for found in re.finditer(rf"\b(?:{spellings})\b", text, re.I):
            unit, end = _unit_after(text, found.end())
            yield Printed(found.start(), end, value, "word", unit)


def _signs(text: str) -> Iterator[Printed]:
    """A fraction in one sign gives both its numbers, and a cube root its index."""
    for found in _ROOTS_AND_FRACTIONS.finditer(text):
        above, _, below = unicodedata.normalize("NFKD", found[0].replace("∛", "⅓")).partition("⁄")
        yield Printed(*found.span(), int(above))
        yield Printed(*found.span(), int(below), "divisor")
