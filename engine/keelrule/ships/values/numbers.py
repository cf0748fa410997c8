"""Numbers and units as people type them. What could be read in two ways is refused."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from keelrule.errors import Message, suggest
from keelrule.language.units import OwnUnits, Unit, describe, parse_unit, reading_with, unit_names
from keelrule.ships.values.faults import LEAVE_OUT, BadValue, quoted, whichever
from keelrule.ships.values.words import alias_table, by_spelling, fold

MAX_CHARACTERS = 100

_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys("\u200b\u200e\u200f\ufeff") | {"’": "'"})
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_TYPED = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,'_ ]*[0-9])?\.?)(?P<power>[eE][-+]?[0-9]+)? ?(?P<unit>.*)"
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_UNGROUPED = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<gap>[.,'_ ])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?:(?!(?P=gap))[.,][0-9]+)?")


def parse_quantity(text: str, unit: Unit) -> float:
    """The value in base units. A bare number is in `unit`; any other unit must measure the same thing."""
    if _PLAIN.fullmatch(text):
        return float(text) * unit.factor + 0.0  # the sum turns -0 into 0
    typed = _TYPED.fullmatch(" ".join(text.translate(_SIGNS).split())) if len(text) <= MAX_CHARACTERS else None
    if typed is None or re.match(r"[-+.,:/0-9]", typed["unit"]):
        example = Message("{number:g} or {number:g} {unit}", number=12.5, unit=unit.symbol) if unit.text else "12"
        raise BadValue(
            "not-a-number",
            text,
            Message("is not a number."),
            Message.joined([Message("Write one such as {example}.", example=example), LEAVE_OUT]),
        )
    number = float(typed["sign"] + _plain_digits(typed["digits"], text) + (typed["power"] or ""))
    return number * (read_unit(typed["unit"], unit, text) if typed["unit"] else unit).factor + 0.0


def _plain_digits(digits: str, text: str) -> str:
    if _EITHER_WAY.fullmatch(digits):
        hint = whichever(digits.replace(",", ""), digits.replace(",", "."))
        raise BadValue(
            "ambiguous-number", text, Message("is ambiguous: the comma may mark thousands or decimals."), hint
        )
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return digits.replace(grouped["gap"], "").replace(",", ".")
    hint = Message("Write one number, with one decimal mark and any groups in threes.")
    raise BadValue("not-a-number", text, Message("is not a number."), hint)


def read_unit(name: str, wanted: Unit, text: str) -> Unit:
    """The unit called `name` within `text`, which must measure what `wanted` does."""
    remedy = Message("Give it in {unit}.", unit=wanted.symbol) if wanted.text else Message("Give it without a unit.")
    if doubt := _doubts().get(fold(name.rstrip("."))):
        raise BadValue(
            "ambiguous-unit",
            text,
            Message("is ambiguous: {name} names more than one unit.", name=quoted(name)),
            Message(doubt),
        )
    unit = _find_unit(name, wanted.own)
    if unit is None:
        with reading_with(wanted.own):
            fitting = [each for each in unit_names() if (it := parse_unit(each)) and it.dimension == wanted.dimension]
        hint = Message.joined([suggest(name, sorted(fitting)), remedy])
        raise BadValue(
            "unknown-unit", text, Message("has a unit that Keelrule does not know, {name}.", name=quoted(name)), hint
        )
    if unit.dimension != wanted.dimension:
        cause = Message(
            "is {given}, but {wanted} is needed.", given=describe(unit.dimension), wanted=describe(wanted.dimension)
        )
        raise BadValue("wrong-unit", text, cause, remedy)
    return unit


def is_built_in_unit(name: str) -> bool:
    return fold(name) in _doubts() or _find_unit(name, ()) is not None


@lru_cache(maxsize=1024)
def _find_unit(name: str, own: OwnUnits) -> Unit | None:
    with reading_with(own):
        return _unit_called(name)


def _unit_called(name: str) -> Unit | None:
    name = name.strip().removesuffix(".")
    # pint fails on the digits of other scripts.
    if not name or len(name) > MAX_CHARACTERS or re.search(r"(?![0-9])\d", name):
        return None
    if (meaning := _aliases().get(fold(name))) is not None:
        return parse_unit(meaning)
    # Words run together would make millimetres of "m m", and a power of "m 2".
    if re.search(r"\w\s+\w", name):
        return None
    # Case is free, as in M3 and KPA, unless it was chosen with care: mPa is not MPa, nor Mg mg.
    if (unit := parse_unit(name)) or re.search(r"[a-z][A-Z]|\bM[gG]", name):
        return unit
    cased = {each.lower(): each for each in sorted(unit_names())}
    return parse_unit(re.sub("[A-Za-z_]+", lambda word: cased.get(word[0].lower(), word[0]), name))


@cache
def _aliases() -> dict[str, str]:
    return by_spelling(alias_table("units")["spellings"])


@cache
def _doubts() -> dict[str, str]:
    return by_spelling({each["remedy"]: each["words"] for each in alias_table("units")["ambiguous"]})
