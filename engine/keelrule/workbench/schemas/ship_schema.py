"""Ship files, from the rulebook's facts and their English wording."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import assert_never

from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.from_tree import CURRENT_FORMAT
from keelrule.ships.schema import SHIPS, Fact
from keelrule.ships.shorthand import CLAUSE, TANK
from keelrule.ships.sisters import WITHOUT
from keelrule.ships.values.curves import MIN_ROWS
from keelrule.ships.values.keys import FORMAT, lists_in
from keelrule.ships.values.marks import COMMA, DECIMAL, POINT
from keelrule.ships.values.words import alias_table, fold
from keelrule.workbench.schemas.vocabulary import (
    SCALAR,
    JsonSchema,
    as_editors_see,
    described,
    document,
    fork,
    reference,
)

_GAP = "[ _-]*"
_IN_BRACKETS = {each: re.escape(each) for each in "[]^\\"}
_UNIT_AFTER = r"( *(\(.+\)|\[.+\]))?"
_LEFT_OUT: JsonSchema = {
    "type": "object",
    "properties": {WITHOUT: {"description": "The names of those of the sister's that this ship lacks."}},
    "required": [WITHOUT],
    "additionalProperties": False,
}
_AMOUNT: JsonSchema = {
    "type": ["number", "string", "null"],
    "pattern": r"\d",
    "patternErrorMessage": "Write a number, with or without its unit.",
}


def ship_schema(wording: Wording) -> JsonSchema:
    keys = ShipKeys(wording)
    ship = keys.member(SHIPS)
    return document("Keelrule ship file", fork({"type": "array"}, {"items": ship}, ship), keys.definitions)


class ShipKeys:
    """An editor offers each key as the manual spells it, and accepts the other spellings that Keelrule reads.

    A partial ship is an example's: it is laid over another, and may be impossible on purpose.
    """

    def __init__(self, wording: Wording, is_partial: bool = False) -> None:
        self.wording = wording
        self.schema = wording.rulebook.schema
        self.is_partial = is_partial
        self.definitions: dict[str, JsonSchema] = {}

    def member(self, key: str) -> JsonSchema:
        name = f"given-{key}" if self.is_partial else key
        self.definitions[name] = self._member(key)
        return reference(name)

    def _member(self, key: str) -> JsonSchema:
        collection, aliases = self.schema[key], self.schema[key].headings
        values = {name: self._value(fact) for name, fact in collection.facts.items()}
        values |= {each: self._list(each) for each in lists_in(self.schema, key)}
        properties = {name: described(value, self._meaning(key, name)) for name, value in values.items()}
        if key == SHIPS:
            values[FORMAT] = {"enum": [*as_editors_see([str(CURRENT_FORMAT)]), None]}
            properties = {FORMAT: described(values[FORMAT], "The version of the file format.")} | properties
            values[DECIMAL] = {"enum": [POINT, COMMA, None]}
            properties[DECIMAL] = described(values[DECIMAL], "The decimal mark, for numbers such as 2.600.")
        if owner := collection.parent_key:
            values[owner] = {"type": SCALAR}
            properties[owner] = described(values[owner], f"The name of the {owner} that it belongs to.")
        for name in {TANK, CLAUSE} & set(values):  # several stand for one member each
            values[name] = {"anyOf": [values[name], {"type": "array", "items": {"type": SCALAR}}]}
            properties[name] = described(values[name], str(properties[name].get("description", "")))
        patterns = {}
        for name in values:
            fact = collection.facts.get(name)
            is_amount = bool(fact and fact.kind in ("number", "count"))
            # Two keys that differ only in their spelling must be typed exactly.
            is_alone = sum(fold(name) == fold(other) for other in values) == 1
            spellings = _spelt([name, *aliases.get(name, ())]) if is_alone else re.escape(name)
            patterns[name] = f"^{spellings}{_UNIT_AFTER * is_amount}$"
            if fact and is_amount and not self.is_partial:
                properties[name] |= _bounds(fact)  # a heading with a unit of its own has other bounds
        schema: JsonSchema = {
            "type": "object",
            "properties": properties,
            "patternProperties": {patterns[name]: value for name, value in values.items()},
            "additionalProperties": False,
        }
        required = [name for name, fact in collection.facts.items() if fact.required] + [owner] * bool(owner)
        if required and not self.is_partial:
            schema["allOf"] = [_requiring(name, patterns[name]) for name in required]
        return schema

    def _list(self, key: str) -> JsonSchema:
        member = self.member(key)
        members: JsonSchema = {"type": ["array", "null"], "items": {"anyOf": [member, {"type": "null"}, _LEFT_OUT]}}
        return fork({"type": "object"}, member, members | {"maxItems": 1}) if self.schema[key].single else members

    def _meaning(self, collection: str, key: str) -> str:
        meaning = self.wording.fact(collection, key).get("meaning", key)
        # A meaning may start with a symbol, whose case matters.
        text = (meaning.capitalize()[0] + meaning[1:] if re.match("[a-z]{2}", meaning) else meaning).rstrip(".") + "."
        fact = self.schema[collection].facts.get(key)
        if fact and fact.kind == "curve":
            return f"{text} Rows of [{fact.against.symbol}, {fact.unit.symbol}]."
        return f"{text} A bare number is in {fact.unit.symbol}." if fact and fact.unit.text else text

    def _value(self, fact: Fact) -> JsonSchema:
        """Null is a key that waits to be filled in."""
        match fact.kind:
            case "number" | "count":
                return {"type": _AMOUNT["type"], "examples": ["none"]} if fact.may_be_none else _AMOUNT
            case "date":
                return {"type": ["string", "number", "null"]} | ({"examples": ["none"]} if fact.may_be_none else {})
            case "text" | "country":
                return {"type": [*SCALAR, "null"]}
            case "yes or no":
                answers = alias_table("answers")
                self.definitions["yes-or-no"] = _words(["yes", "no"], [*answers["yes"], *answers["no"], "0", "1"])
                self.definitions["yes-or-no"]["anyOf"].append({"type": "integer", "minimum": 0, "maximum": 1})
                return reference("yes-or-no")
            case "choice":
                return _words(fact.options, [each.words for each in fact.spellings.values()])
            case "curve":
                row = {"type": "array", "items": _AMOUNT, "minItems": 2, "maxItems": 2}
                return {"type": ["array", "null"], "items": row, "minItems": MIN_ROWS}
            case "shape":
                return {}
            case _:
                assert_never(fact.kind)


def _bounds(fact: Fact) -> JsonSchema:
    bounds = {"exclusiveMinimum" if fact.above_minimum else "minimum": fact.minimum, "maximum": fact.maximum}
    return {name: float(f"{each / fact.unit.factor:.12g}") for name, each in bounds.items() if math.isfinite(each)}


def _words(offered: Iterable[str], aliases: Iterable[str]) -> JsonSchema:
    offered = list(offered)
    spelt = {"pattern": f"^{_spelt([*offered, *aliases])}$", "patternErrorMessage": f"Write {' or '.join(offered)}."}
    return {"anyOf": [{"enum": as_editors_see(offered)}, {"type": ["string", "null"], **spelt}]}


def _requiring(key: str, pattern: str) -> JsonSchema:
    return {"if": {"propertyNames": {"not": {"pattern": pattern}}}, "then": {"required": [key]}}


def _spelt(words: Iterable[str]) -> str:
    """In any case, and with any spaces, hyphens and underscores. A schema's pattern has no flag for case."""

    def sign(each: str) -> str:
        if each.isalpha():
            return f"[{''.join(dict.fromkeys(each.lower() + each.upper()[0] + fold(each) + fold(each).upper()))}]"
        return each if each.isdigit() or each == "/" else f"[{_IN_BRACKETS.get(each, each)}]"

    spellings = (_GAP.join(map(sign, re.sub(r"[\s_-]", "", word))) for word in words)
    return f"(?:{'|'.join(dict.fromkeys(spellings))})"
