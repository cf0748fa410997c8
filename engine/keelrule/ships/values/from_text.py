"""One fact's value, from text to a cell within its bounds, and from cells to a column."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import Enum
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from keelrule.errors import Diagnostic, Message
from keelrule.language.units import Unit
from keelrule.ships.fleet import Column, Doubt
from keelrule.ships.schema import Collection, Fact
from keelrule.ships.values.countries import parse_country
from keelrule.ships.values.dates import Days, is_placeholder, parse_date
from keelrule.ships.values.faults import LEAVE_OUT, BadValue, quoted
from keelrule.ships.values.numbers import parse_quantity
from keelrule.ships.values.words import parse_choice, parse_yes_or_no, says_none

if TYPE_CHECKING:
    from keelrule.naval.geometry.solids import Hull, Space
    from keelrule.ships.shapes.stated import Stated

MAX_MAGNITUDE = 1e12  # in base units
_ROUNDING = 1e-9  # converting a unit must not carry a value on a bound across it
_TOO_LARGE = Message("is too large to be true of a ship.")
_NOT_WHOLE = Message("is not a whole number.")
_UNKNOWN = (math.nan, math.nan)


class NoDate(Enum):
    """A date or an amount that is said not to exist, unlike one that is not known."""

    NONE = "none"


Numbers = NDArray[np.float64]
Cell: TypeAlias = "float | str | Days | NoDate | Doubt | Numbers | Stated | Hull | Space"


def parse_value(text: str, fact: Fact, unit: Unit | None = None) -> Cell:
    """What `text` says of a fact that takes a single value. `unit` replaces the fact's own for a bare number."""
    match fact.kind:
        case "number" | "count":
            if fact.may_be_none and says_none(text):
                return NoDate.NONE
            return checked(parse_quantity(text, unit or fact.unit), fact, text)
        case "yes or no":
            return float(parse_yes_or_no(text))
        case "choice":
            return float(parse_choice(text, fact))
        case "country":
            return parse_country(text)
        case "text":
            return clean_text(text)
        case "date":
            if not says_none(text):
                return _date(text, fact)
            if fact.may_be_none:
                return NoDate.NONE
            raise BadValue("not-a-date", text, Message("is not allowed for this date."), LEAVE_OUT)
        case "curve":
            raise BadValue(
                "not-a-curve",
                text,
                Message("is not a list of rows."),
                Message("Write each row as '- [first, second]'."),
            )
        case "shape":
            raise BadValue("not-a-shape", text, Message("is not a shape."), Message("Give it in a ship file."))


def _date(text: str, fact: Fact) -> Days | Doubt:
    if not is_placeholder(text):
        return parse_date(text)
    message = Message(
        "{key} {text} looks like a placeholder, and is taken as unknown.", key=fact.key, text=quoted(text)
    )
    return Doubt(
        Diagnostic("placeholder-date", message, hint=Message.joined([Message("Write the true date."), LEAVE_OUT]))
    )


def clean_text(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip())


def checked(value: float, fact: Fact, text: str) -> float:
    for broken, code, cause in breaches(value, fact):
        if broken:
            raise out_of_bounds(code, text, cause)
    return value


def out_of_bounds(code: str, text: str, cause: str) -> BadValue:
    return BadValue(code, text, cause, Message("Check the number and its unit."))


def breaches(values: Any, fact: Fact) -> Iterator[tuple[Any, str, str]]:
    """For a number or an array of them: where each bound is broken, with a code and a cause. NaN breaks none."""
    yield abs(values) > MAX_MAGNITUDE, "too-large", _TOO_LARGE
    if fact.kind == "count":
        yield np.floor(values) < values, "not-whole", _NOT_WHOLE
    if fact.minimum > -math.inf:
        low = values <= fact.minimum if fact.above_minimum else values < fact.minimum - abs(fact.minimum) * _ROUNDING
        yield low, "out-of-bounds", _too_low(fact.minimum, fact.unit, fact.above_minimum)
    if fact.maximum < math.inf:
        high = values > fact.maximum + abs(fact.maximum) * _ROUNDING
        yield high, "out-of-bounds", _too_high(fact.maximum, fact.unit)


def in_unit(value: float, unit: Unit) -> str:
    """A value in base units, as a message shows it."""
    return Message.joined([Message("{number:.12g}", number=value / unit.factor), unit.symbol])


@lru_cache(maxsize=256)  # every number that is read asks for these
def _too_low(minimum: float, unit: Unit, is_excluded: bool) -> Message:
    least = in_unit(minimum, unit)
    return (
        Message("is impossible: it must be more than {least}.", least=least)
        if is_excluded
        else Message("is impossible: it must be at least {least}.", least=least)
    )


@lru_cache(maxsize=256)
def _too_high(maximum: float, unit: Unit) -> Message:
    return Message("is impossible: it must be at most {most}.", most=in_unit(maximum, unit))


def fact_of(collection: Collection, key: str) -> Fact:
    """A key that is no declared fact is a list's, or the name that a refused ship keeps."""
    return collection.facts.get(key) or Fact(key, "text" if key == "name" else "yes or no")


def column_of(fact: Fact, cells: Sequence[Cell | None]) -> Column:
    """None is a fact left out."""
    if Doubt in set(map(type, cells)):
        doubts = np.fromiter((cell if isinstance(cell, Doubt) else None for cell in cells), object, len(cells))
        return replace(column_of(fact, [None if isinstance(cell, Doubt) else cell for cell in cells]), doubts=doubts)
    if fact.kind == "date":
        spans = [
            (cell.first.toordinal(), cell.last.toordinal()) if isinstance(cell, Days) else _UNKNOWN for cell in cells
        ]
        first, last = np.array(spans, np.float64).reshape(-1, 2).T.copy()
        return Column(first, last, np.array([cell is NoDate.NONE for cell in cells], np.bool_))
    if fact.kind in ("text", "country", "curve", "shape"):
        return Column(np.fromiter(cells, object, len(cells)))
    if fact.may_be_none:
        none = np.array([cell is NoDate.NONE for cell in cells], np.bool_)
        return Column(np.array([None if cell is NoDate.NONE else cell for cell in cells], np.float64), none=none)
    return Column(np.array(cells, np.float64))
