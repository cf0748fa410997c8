"""Decimal marks. `2.600` is 2.6 or 2600: what shows which, and the doubt that is left where nothing does."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.language.units import Unit, parse_unit
from keelrule.ships.fleet import Doubt, Readings
from keelrule.ships.schema import Fact
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, parse_value
from keelrule.ships.values.numbers import parse_quantity

COMMA, POINT = "comma", "point"
DECIMAL = "decimal"  # the key of a ship file that names the mark
NAME_THE_MARK = Message("Name the decimal mark: --decimal comma or --decimal point, or 'decimal:' in a ship file.")

_NAMES = {",": COMMA, ".": POINT}
_DIGITS = re.compile(r"[0-9]*[.,][0-9.,]*[0-9]")
_EITHER_MARK = re.compile(r"([-+−]? ?[1-9][0-9]{0,2})([.,])([0-9]{3}(?![0-9.,eE]).*)", re.S)
_GROUPED = re.compile(r"[0-9]{1,3}(?:[.,][0-9]{3})+")
_NEVER_A_THOUSAND = ("m", "deg")  # nothing in a ship measures so many of these


class Mark(NamedTuple):
    """The decimal mark that some numbers have."""

    name: str = ""  # empty where they do not show it
    # Whoever types 32.2 may yet copy 45.000 from a certificate. One who types 0.750 means three decimals.
    is_firm: bool = True


class Expected(NamedTuple):
    """What is known of a number before it is read."""

    unit: Unit  # if it names none
    most: float = math.inf  # in base units

    @classmethod
    def of(cls, fact: Fact, unit: Unit | None = None) -> Expected:
        return cls(unit or fact.unit, fact.maximum)

    @classmethod
    def of_rows(cls, curve: Fact) -> tuple[Expected, Expected]:
        return cls(curve.against), cls.of(curve)

    def rules_out(self, text: str) -> bool:
        try:
            size = abs(parse_quantity(text, self.unit))
        except BadValue:
            return False
        return size > self.most or size >= _thousands().get(self.unit.dimension, math.inf)


@cache
def _thousands() -> dict[object, float]:
    return {unit.dimension: 1000 * unit.factor for name in _NEVER_A_THOUSAND if (unit := parse_unit(name))}


def mark_in(text: str, expected: Expected) -> Mark:
    """What one number shows."""
    if either := _EITHER_MARK.fullmatch(text.strip()):
        return Mark(_NAMES[either[2]]) if expected.rules_out(either[1] + either[3]) else Mark()
    if digits := _DIGITS.search(text):
        last = digits[0].rstrip("0123456789")[-1]
        if digits[0].count(last) == 1:
            return Mark(_NAMES[last], last == "," or len(digits[0].rpartition(last)[2]) >= 3 or "," in digits[0])
        if _GROUPED.fullmatch(digits[0]):
            return Mark(POINT if last == "," else COMMA)
    return Mark()


def agreed(marks: Iterable[Mark]) -> Mark:
    """No mark, where they point both ways."""
    shown = set(marks) - {Mark()}
    return max(shown) if len({each.name for each in shown}) == 1 else Mark()


def is_open(text: str) -> bool:
    return _EITHER_MARK.fullmatch(text.strip()) is not None


def plain_number(text: str, mark: str, expected: Expected) -> str:
    """The same number, written so that it can be read in only one way."""
    if not (found := _EITHER_MARK.fullmatch(text.strip())):
        return text
    sign = _NAMES[found[2]]
    if sign == mark or ((sign == POINT or not mark) and expected.rules_out(found[1] + found[3])):
        return f"{found[1]}.{found[3]}"
    if not mark:
        cause = Message(
            "is ambiguous: the {sign} may mark thousands or decimals, and the file does not show which.",
            sign=Message("point") if sign == POINT else Message("comma"),
        )
        whole, rest = found[1], found[3][:3]
        hint = Message.joined(
            [Message("Write {first} or {second}.", first=whole + rest, second=f"{whole}.{rest}0"), NAME_THE_MARK]
        )
        raise BadValue("ambiguous-number", text, cause, hint)
    return found[1] + found[3]


def read_number(text: str, fact: Fact, unit: Unit | None, mark: Mark) -> Cell:
    expected = Expected.of(fact, unit)
    return read_either_way(lambda name: parse_value(plain_number(text, name, expected), fact, unit), [text], fact, mark)


def read_either_way(read: Callable[[str], Cell], texts: Iterable[str], fact: Fact, mark: Mark) -> Cell:
    """`read` takes a mark's name, and gives the value that is written with these `texts`, or raises InputError."""
    points = [text for text in texts if (found := _EITHER_MARK.fullmatch(text.strip())) and found[2] == "."]
    if (mark.name and mark.is_firm) or not points:
        return read(mark.name)
    try:
        thousands = read(COMMA)
    except InputError:
        return read(POINT)
    try:
        decimals = read(POINT)
    except InputError:
        if mark.name:
            raise
        return thousands
    if np.all(decimals == thousands):
        return decimals
    subject = Message("{key} {text}", key=fact.key, text=quoted(points[-1]))
    message = Message(
        "{subject} has two readings: its point may mark decimals or thousands, and nothing shows which.",
        subject=subject,
    )
    low = high = math.nan  # a curve has no span
    if isinstance(decimals, float) and isinstance(thousands, float):
        low, high = sorted((decimals, thousands))
    readings = Readings(subject, decimals, thousands, leans_to_decimals=bool(mark.name))
    return Doubt(Diagnostic("ambiguous-number", message, hint=NAME_THE_MARK), low, high, readings=readings)
