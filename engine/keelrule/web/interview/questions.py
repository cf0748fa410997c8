"""Which fields the form shows: those that were filled in, and next those that would settle what is open."""

from __future__ import annotations

from collections.abc import Collection as Among
from collections.abc import Sequence

from keelrule.findings.missing_and_assumed import Missing
from keelrule.findings.needs import WantedFact
from keelrule.ships.schema import SHIPS, Collection, Fact
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.words import fold
from keelrule.value_types import value_type
from keelrule.web.interview.ship_file import BOX_FIELDS
from keelrule.web.interview.typed_ship import NONE, TypedRow, required_keys
from keelrule.web.page_phrases import AnswerPhrases

# The form opens with the keys that most often decide scope.
USUAL = (NAME, "type", "flag", "contract", "keel", "delivery", "deadweight", "gross_tonnage", "oil_fuel_capacity")
CONVERSION = ("conversion_contract", "conversion_started", "conversion_completed")
HULL, BOX = "hull", "box"  # the two shapes that need no file
# Offered where the rulebook knows the words, each before the option that it is a kind of.
FAMILIAR_TYPES = (
    *("Crude Oil Tanker", "Product Tanker", "Crude/Oil Products Tanker", "Bulk Carrier", "Container Ship"),
    *("General Cargo Ship", "Ro-Ro Cargo Ship", "Passenger Ship", "Fishing Vessel", "Tug"),
)


@value_type
class FormField:
    name: str
    fact: Fact
    label: str
    meaning: str
    text: str
    options: list[tuple[str, str]]  # each value with its words; none if it is typed
    ends: list[tuple[str, str]]  # of a box: each name with its text
    is_needed: bool


@value_type
class FormList:
    name: str
    collection: Collection
    rows: list[TypedRow]
    is_needed: bool
    is_none: bool


class Questions:
    def __init__(
        self, ship: TypedRow, phrases: AnswerPhrases, needs: Sequence[WantedFact] | None, added: Among[str]
    ) -> None:
        """`needs` is None where there is no answer. `added` are those that the user chose, as `list.key`."""
        self.ship, self.phrases, self.schema = ship, phrases, phrases.wording.rulebook.schema
        order = [(name, key) for name, listed in self.schema.items() for key in (*listed.facts, *self.schema)]
        self.needs = sorted(needs or [], key=lambda each: order.index(_key(each.first)))
        self._needed = {_key(each.first): each.first for each in self.needs}
        self._asked = {_key(lack) for each in self.needs for lack in (*each.any_of, *each.if_none)}
        self._asked |= {(each.partition(".")[0], each.partition(".")[2]) for each in added}
        # After a refusal nothing is known to be open, so the fields stay as they were.
        self._kept = {
            (row.collection.key, key.partition(".")[0] if key.partition(".")[2] in BOX_FIELDS else key)
            for row in ship.walk()
            for key, text in row.texts.items()
            if text or needs is None
        }

    def settled(self) -> list[FormField]:
        keys = [*USUAL, *self._keys(self.ship)]
        return self._of_ship([key for key in keys if (SHIPS, key) not in self._asked and key not in CONVERSION])

    def conversion(self) -> list[FormField]:
        return self._of_ship([key for key in CONVERSION if (SHIPS, key) not in self._asked])

    def asked(self) -> list[FormField]:
        return self._of_ship([key for key in self._keys(self.ship) if (SHIPS, key) in self._asked])

    def fields(self, row: TypedRow) -> list[FormField]:
        return [self._field(row, key) for key in self._keys(row)]

    def lists(self, holder: TypedRow) -> list[FormList]:
        found = []
        for key, listed in self.schema.items():
            rows, place = holder.lists.get(key, []), (holder.collection.key, key)
            if listed.listed_in == holder.collection.key and (rows or place in self._kept or self.is_asked(listed)):
                is_none = holder.texts.get(key) == NONE
                found.append(FormList(holder.path + key, listed, rows, self._is_needed(holder, key), is_none))
        return found

    def is_asked(self, listed: Collection) -> bool:
        """Whether the list, or anything within it, is."""
        within = (each for each in self.schema.values() if each.listed_in == listed.key)
        is_own = (listed.listed_in, listed.key) in self._asked or any(name == listed.key for name, _ in self._asked)
        return is_own or any(map(self.is_asked, within))

    def others(self, row: TypedRow) -> list[tuple[str, str]]:
        """The facts and lists that could be added to rows of this kind."""
        own = row.collection
        shown = {*self._keys(row), *(each.collection.key for each in self.lists(row))}
        shown |= {*USUAL, *CONVERSION} if own.key == SHIPS else set()
        keys = [*_typeable(own), *(key for key, each in self.schema.items() if each.listed_in == own.key)]
        found = [(f"{own.key}.{key}", self.phrases.label_of(own.key, key)) for key in keys if key not in shown]
        return sorted(found, key=lambda each: fold(each[1]))

    def needing_a_file(self) -> list[str]:
        lacks = (each.first for each in self.needs if each.first.key not in self.schema)
        return [self.phrases.lack(each) for each in lacks if each.key not in _typeable(self.schema[each.collection])]

    def anchor(self, lack: Missing) -> str:
        """The first field or list that would take it."""
        rows = [row for row in self.ship.walk() if row.collection.key == lack.collection]
        row = next((each for each in rows if self._is_needed(each, lack.key)), None)
        return row.path + lack.key if row else "next"

    def _keys(self, row: TypedRow) -> list[str]:
        own, is_ship = row.collection, row.collection.key == SHIPS
        keys = list(dict.fromkeys([*required_keys(own), *_typeable(own)]))
        # No answer can say what a member lacks before it exists.
        if not is_ship and (row.is_offered or not row.fields()):
            return keys
        shown = self._kept | self._asked | {(own.key, key) for key in required_keys(own)}
        # What came by the address under another name stays in sight, since it counts or is refused.
        boxes = {f"{key}.{each}" for key in keys for each in BOX_FIELDS}
        strays = (key for key, text in row.texts.items() if text and not (key in self.schema and text == NONE))
        return [
            *(key for key in keys if (own.key, key) in shown),
            *(key for key in strays if key not in {*keys, *boxes}),
        ]

    def _of_ship(self, keys: list[str]) -> list[FormField]:
        known = (key for key in dict.fromkeys(keys) if key in self.ship.collection.facts or self.ship.texts.get(key))
        return [self._field(self.ship, key) for key in known]

    def _field(self, row: TypedRow, key: str) -> FormField:
        own, text = row.collection, row.texts.get(key, "")
        fact = own.facts.get(key) or Fact(key, "text", names=own.parent if key == own.parent_key else "")
        words = self.phrases.wording.fact(own.key, key)
        options = self._options(fact)
        if options and text and text not in dict(options):
            options.append((text, text))
        ends = [(f"{row.path}{key}.{each}", row.texts.get(f"{key}.{each}", "")) for each in BOX_FIELDS]
        is_box = fact.kind == "shape" and key == BOX
        label, meaning = words.get("label", key), words.get("meaning", "")
        return FormField(row.path + key, fact, label, meaning, text, options, ends * is_box, self._is_needed(row, key))

    def _options(self, fact: Fact) -> list[tuple[str, str]]:
        say = self.phrases.say
        if fact.kind == "yes or no":
            return [(each, say(f"value.{each}")) for each in ("yes", "no")]
        if fact.kind == "shape" and fact.key == HULL:
            return [(BOX, say("page.applies.box_hull"))]
        if fact.names:
            names = (row.texts.get(NAME) for row in self.ship.walk() if row.collection.key == fact.names)
            return [(each, each) for each in dict.fromkeys(names) if each]
        found = []
        familiar = [each for each in FAMILIAR_TYPES if fold(each) not in map(fold, fact.options)]
        for option in fact.options:
            kinds = (each for each in familiar if getattr(fact.spellings.get(fold(each)), "option", "") == option)
            found += [(each, say(f"page.type.{fold(each).replace('/', '')}")) for each in kinds]
            found.append((option, self.phrases.wording.option(option, fact.options)))
        return found

    def _is_needed(self, row: TypedRow, key: str) -> bool:
        lack = self._needed.get((row.collection.key, key))
        if lack is None or (row.texts.get(key) and not (lack.is_vague or lack.doubts or key in self.schema)):
            return False
        name = row.texts.get(NAME)
        is_named = name and lack.members and row.collection.key != SHIPS
        return not is_named or any(name in (each, *each.split(" / ")) for each in lack.members)


def _key(lack: Missing) -> tuple[str, str]:
    return lack.collection, lack.key


def _typeable(collection: Collection) -> list[str]:
    return [key for key, fact in collection.facts.items() if fact.kind != "shape" or key in (HULL, BOX)]
