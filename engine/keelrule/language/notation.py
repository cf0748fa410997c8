"""How the words and single values of a formula are written. This is the rule files' way; reports have their own."""

from __future__ import annotations

import datetime

from keelrule.language.syntax import Quantity

# Whole phrases, so that another language can put the parts in its own order. formulas.yaml has the same keys.
KEYWORDS = {
    "yes": "yes",
    "no": "no",
    "given": "given {a}",
    "in unit": "({a} in {b})",
    "lesser": "lesser of {a} and {b}",
    "greater": "greater of {a} and {b}",
    "earlier": "earlier of {a} and {b}",
    "later": "later of {a} and {b}",
    "anniversary": "anniversary of {a} in {b}",
    "year": "year of {a}",
    "unless": "{a} unless {b}",
    "except": "{a}, except {b}",
    "exception": "{a} where {b}",
    "several least": "{a}; if several, the least",
    "several greatest": "{a}; if several, the greatest",
    "given as": "{a} is given as {b}",
    "not given as": "{a} is not given as {b}",
    "measured as": "{a} is given or measured as {b}",
    "not measured as": "{a} is not given or measured as {b}",
    "are listed": "{a} are listed",
    "not are listed": "{a} are not listed",
    "is attested": "clause {a} is attested",
    "not is attested": "clause {a} is not attested",
    "needs": "needs {a}",
    "every needs": "every one of {b} needs {a}",
    "none of": "none of {a}",
    "ship has": "the ship has {a}",
    "not ship has": "the ship has no {a}",
    "at least": "{a}, at least {b}",
    "at most": "{a}, at most {b}",
    "and": "{a} and {b}",
    "or": "{a} or {b}",
    "not": "not {a}",
    "when": "{a} when {b}",
    "otherwise": "otherwise {a}",
    "table": "the table, interpolated at {a}",
    "and others": "{a}; and others",
    "generate": "{a} for {b}",
    "date >": "{a} is after {b}",
    "date >=": "{a} is on or after {b}",
    "date <": "{a} is before {b}",
    "date <=": "{a} is on or before {b}",
    "within": "{a} is within {b} of {c}",
    "is in": "{a} is in {b}",
    "is": "{a} is {b}",
    "not is": "{a} is not {b}",
    "is given": "{a} is given",
    "not is given": "{a} is not given",
    "is known": "{a} is known",
    "not is known": "{a} is not known",
    "is none": "{a} is none",
    "not is none": "{a} is not none",
    "is worked out": "{a} is worked out",
    "not is worked out": "{a} is not worked out",
    "bind": "{a} in {b}",
    "of": "{a} of {b}",
    "where": "{a} where {b}",
    "all": "every one of {b} has {a}",
    "any": "any of {a}",
    "count": "count of {a}",
    "sum": "sum of {a} over {b}",
    "least": "least of {a} over {b}",
    "greatest": "greatest of {a} over {b}",
    "instance": "for instance where {a}",
    "becomes": "{a} becomes {b} where {c}",
}


def quantity_text(quantity: Quantity) -> str:
    symbol = quantity.unit.symbol
    return quantity.digits + ("" if symbol in ("", "°") else " ") + symbol


class Notation:
    separator = ", "  # between arguments

    def keyword(self, key: str, *parts: str) -> str:
        return KEYWORDS[key].format_map(dict(zip("abc", parts, strict=False)))

    def constant(self, quantity: Quantity) -> str:
        return quantity_text(quantity)

    def day(self, day: datetime.date) -> str:
        return day.isoformat()

    def generator_word(self, word: str) -> str:
        """The name of a generator, or of one of its parameters."""
        return word

    def place(self, kind: str) -> str:
        """A kind of generated member."""
        return kind


AS_WRITTEN = Notation()
