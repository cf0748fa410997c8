"""Which key a typed key or heading means, and in which unit."""

from __future__ import annotations

import re
from typing import NamedTuple

from keelrule.errors import Diagnostic, InputError, Message, suggest
from keelrule.language.units import Unit
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.numbers import read_unit
from keelrule.ships.values.words import fold, spellings_of

NAME = "name"
FORMAT = "format"
MAX_KEYS_LISTED = 12

_WITH_UNIT = re.compile(r"(.{1,100}?)(?:\(([^()]+)\)|\[([^\[\]]+)\])\s*")
_PUNCTUATION = re.compile(r"[.,()\[\]]|[:*]+\s*$")


def bare_heading(typed: str) -> str:
    return fold(_PUNCTUATION.sub("", typed))


class KeyWithUnit(NamedTuple):
    key: str
    unit: Unit | None = None  # of bare numbers, where the heading carries one


def lists_in(schema: Schema, holder: str) -> list[str]:
    return [key for key, collection in schema.items() if collection.listed_in == holder]


class Keys:
    """The keys of one collection: its facts, its lists and the `extra` ones that the form of the input adds."""

    def __init__(self, schema: Schema, collection: str, *extra: str) -> None:
        self.schema = schema
        self.collection = schema[collection]
        self.known = list(dict.fromkeys([*self.collection.facts, *lists_in(schema, collection), *extra]))
        headings = {key: list(map(bare_heading, words)) for key, words in self.collection.headings.items()}
        self._spellings = spellings_of(self.known, headings)
        self._found = {key: KeyWithUnit(key) for key in self.known}

    def find(self, typed: str) -> KeyWithUnit | None:
        """None for a key that is not known. Raises `BadValue` for a known key with a wrong unit."""
        if typed in self._found:
            return self._found[typed]
        if key := self._named(typed):
            return self._found.setdefault(typed, KeyWithUnit(key))
        heading = _WITH_UNIT.fullmatch(typed)
        if not heading or self.look_alike(typed):
            return None
        fact, unit = self.collection.facts.get(self._named(heading[1]) or ""), heading[2] or heading[3]
        if fact and self._named(unit) == fact.key:  # as in 'Gross tonnage (GT)'
            return KeyWithUnit(fact.key)
        if fact and fact.kind in ("number", "count"):
            if unit.strip() == "-" and not fact.unit.text:
                return KeyWithUnit(fact.key)
            return self._found.setdefault(typed, KeyWithUnit(fact.key, read_unit(unit, fact.unit, typed)))
        return None

    def knows(self, typed: str) -> bool:
        return self._named(typed) is not None

    def gives_way(self, heading: str) -> bool:
        """Whether a column so headed is used only where no other gives its key."""
        with_unit = _WITH_UNIT.fullmatch(heading)
        return any(
            bare_heading(each) in self.collection.giving_way
            for each in (heading, with_unit[1] if with_unit else heading)
        )

    def look_alike(self, typed: str) -> str:
        """What to tell of a heading such as 'LOA (m)', which is near to a key and is not it. Otherwise nothing."""
        heading = _WITH_UNIT.fullmatch(typed)
        words = typed, heading[1] if heading else ""
        return next(filter(None, (self.collection.look_alikes.get(bare_heading(each)) for each in words)), "")

    def require(self, typed: str) -> KeyWithUnit:
        if key := self.find(typed):
            return key
        message = Message("{typed} is not a key of {list_key}.", typed=quoted(typed), list_key=self.collection.key)
        raise InputError(Diagnostic("unknown-key", message, hint=self._remedy(typed)))

    def _named(self, typed: str) -> str | None:
        return typed.strip() if typed.strip() in self.known else self._spellings.get(bare_heading(typed))

    def _remedy(self, typed: str) -> str:
        folded = fold(typed)
        if remedy := self.look_alike(typed):
            return Message(remedy)
        if typed[:1].isdigit():
            return Message(
                'Inside { }, a comma ends the value. Write a decimal point, or put the value in quotes: "2,5".'
            )
        if ":" in typed and self._named(typed.partition(":")[0]):
            return Message("Put a space after the colon.")
        if folded == SHIPS:
            return Message(
                "List several ships at the top of the file, with no key above them, or part them with '---'."
            )
        for key, other in self.schema.items():
            if folded in map(fold, [*other.facts, *lists_in(self.schema, key)]) and other is not self.collection:
                return Message.joined(
                    [
                        suggest(typed, self.known),
                        Message("It is a key of {list_key}: check where it stands.", list_key=key),
                    ]
                )
        listing = (
            Message("The keys are: {keys}.", keys=", ".join(self.known)) if len(self.known) <= MAX_KEYS_LISTED else ""
        )
        return suggest(typed, self.known) or Message.joined([Message("Check its spelling, or remove it."), listing])
