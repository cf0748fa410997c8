"""Numbers, dates, other single values and formulas as a reader of one language expects them."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence

from keelrule.evaluation.point import Datum, Point
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import collection_of
from keelrule.language.notation import Notation
from keelrule.language.printer import Formula, PutIn, formula_text
from keelrule.language.syntax import Quantity
from keelrule.language.units import Unit
from keelrule.reports.prose.locales import locale_of
from keelrule.reports.prose.names import labelled
from keelrule.rulebook.wording.wording import Wording

DIGITS = 5
MOST_NAMES = 8
# The units that are written as words, and so differ by language.
_UNIT_WORDS = {"day", "days", "month", "months", "year", "years", "hour", "hours", "minutes"}
_UNIT_WORDS |= {"knots", "nautical_mile", "nautical_miles", "litres"}


def iso_day(ordinal: float) -> str | None:
    return datetime.date.fromordinal(int(ordinal)).isoformat() if math.isfinite(ordinal) else None


class Figures(Notation):
    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self.say = wording.message
        self.locale = locale_of(wording.language)
        self.separator = "; " if self.locale.decimal_sign == "," else ", "

    def formula(self, formula: Formula, put_in: PutIn | None = None) -> str:
        """On one line. `put_in` may give text, or another formula, to stand for any part."""
        return formula_text(formula, put_in, self)

    def in_words(self, formula: Formula) -> str:
        """On one line, for the reader of a verdict, who need not know the rules' English names."""
        return self.formula(formula, labelled(self.wording))

    def keyword(self, key: str, *parts: str) -> str:
        return self.say(f"keyword.{key}", **dict(zip("abc", parts, strict=False)))

    def generator_word(self, word: str) -> str:
        return self.say(f"generator.{word}")

    def place(self, kind: str) -> str:
        return self.wording.place(kind)

    def member(self, point: Point) -> str:
        """The name of the tank, place or pair that the point is; empty for a ship."""
        return " / ".join(self.name_on(point, axis) for axis in point.named_axes)

    def name_on(self, point: Point, axis: str) -> str:
        if not isinstance(axis, GeneratedAxis):
            name, listed = point.name_of(axis), point.evaluation.ships.schema[collection_of(axis)]
            # Members that cannot be given a name are numbered, as in "filling 2".
            return name if "name" in listed.facts else name.replace(listed.each, self.wording.name(listed.each), 1)
        generated, row = point.evaluation.generated(axis), point.row_of(axis)
        kind, where = generated.kind(row), generated.where(row, self.locale.digits)
        if generated.calculated and (case := generated.calculated[row]) and case.is_lost:
            return f"{self.place(case.damage)}, {where}: {self.place(kind)}"
        return f"{self.place(kind)}, {where}" if kind else where

    def number(self, amount: float, digits: int = DIGITS) -> str:
        """To significant digits, but never rounding the whole part."""
        if amount == 0 or not math.isfinite(amount):
            return "0" if amount == 0 else self.say("value.unknown")
        decimals = min(max(0, digits - 1 - math.floor(math.log10(abs(amount)))), digits + 7)
        text = f"{amount:.{decimals}f}"
        text = text.rstrip("0").rstrip(".") if decimals else text
        return "0" if text == "-0" else self.locale.digits(text)

    def fixed(self, amount: float, decimals: int) -> str:
        """To so many decimals, for a column of figures."""
        return self.locale.digits(f"{amount:z.{decimals}f}") if math.isfinite(amount) else self.say("value.unknown")

    def amount(self, amount: float, unit: Unit, digits: int = DIGITS) -> str:
        return self._with_unit(self.number(amount, digits), unit)

    def constant(self, quantity: Quantity) -> str:
        """With the digits that the rule gives it."""
        return self._with_unit(self.locale.digits(quantity.digits), quantity.unit)

    def _with_unit(self, number: str, unit: Unit) -> str:
        return number + ("" if unit.symbol in ("", "°") else " ") + self.symbol(unit)

    def symbol(self, unit: Unit) -> str:
        return "/".join(self.say(f"unit.{each}") if each in _UNIT_WORDS else each for each in unit.symbol.split("/"))

    def day(self, day: datetime.date) -> str:
        return self.locale.day(day)

    def datum(self, datum: Datum, digits: int = DIGITS) -> str:
        kind = datum.type.kind
        if kind == "date":
            return self.say("value.none") if datum.is_none else self._days(datum.low, datum.high)
        if kind == "number":
            return self._numbers(datum, digits)
        if not datum.is_known:
            return self.say("value.unknown")
        match kind:
            case "truth":
                return self.say("value.yes" if datum.low else "value.no")
            case "members":
                return self.say("value.member" if datum.low else "value.no_member")
            case "choice":
                return self.wording.option(datum.type.options[int(datum.low)], datum.type.options)
            case "shape":
                return self.say("value.shape")
            case "curve":
                return self.say("value.curve", count=len(datum.low))
        return str(datum.low)

    def spot(self, at: Sequence[float]) -> str:
        """Where in the ship a distance is governed, in metres."""
        x, y, z = (self.number(round(each, 3), 6) for each in at)
        return self.say("origin.at", x=x, y=y, z=z)

    def apart(self, one: Datum, other: Datum) -> tuple[str, str]:
        """Two values, with as many digits as it takes to show that they differ."""
        for digits in range(DIGITS, 10):
            texts = self.datum(one, digits), self.datum(other, digits)
            if texts[0] != texts[1]:
                return texts
        return self.datum(one), self.datum(other)

    def _numbers(self, datum: Datum, digits: int) -> str:
        unit = datum.unit
        low = self.amount(datum.low / unit.factor, unit, digits)
        if datum.is_known:
            return low
        high = self.amount(datum.high / unit.factor, unit, digits)
        # That a size is not negative says nothing of it.
        has_low, has_high = math.isfinite(datum.low) and datum.low != 0, math.isfinite(datum.high)
        if has_high and math.isfinite(datum.low):
            return self.say("value.between", low=low, high=high)
        key = "value.at_least" if has_low else "value.at_most" if has_high else "value.unknown"
        return self.say(key, low=low, high=high)

    def _days(self, low: float, high: float) -> str:
        first, last = (datetime.date.fromordinal(int(each)) if math.isfinite(each) else None for each in (low, high))
        if first is None:
            return self.say("value.until", high=self.day(last)) if last else self.say("value.unknown")
        if last is None:
            return self.say("value.from", low=self.day(first))
        if first == last:
            return self.day(first)
        if first.year == last.year and first.day == 1 and (last.day == 31 or (last + datetime.timedelta(1)).day == 1):
            if (first.month, last.month) == (1, 12):
                return str(first.year)
            if first.month == last.month:
                return self.month(first)
        return self.say("value.between", low=self.day(first), high=self.day(last))

    def month(self, day: datetime.date) -> str:
        return self.locale.month(day)

    def listed(self, items: Sequence[str], joint: str = "and") -> str:
        if len(items) < 2:
            return "".join(items)
        return self.say(f"list.{joint}", first=", ".join(items[:-1]), last=items[-1])

    def some(self, names: Sequence[str]) -> str:
        if len(names) <= MOST_NAMES + 1:
            return self.listed(names)
        return self.say("list.more", first=", ".join(names[:MOST_NAMES]), count=len(names) - MOST_NAMES)
