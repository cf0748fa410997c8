"""What a ship file may say. The rulebook fills this in from `facts.yaml`."""

from __future__ import annotations

import math
from dataclasses import field
from typing import Literal

from keelrule.language.nodes import option_lineage
from keelrule.language.units import PLAIN, Unit
from keelrule.value_types import value_type

SHIPS = "ships"

FactKind = Literal["number", "count", "date", "yes or no", "choice", "text", "country", "curve", "shape"]


@value_type
class Spelling:
    """Other words for an option."""

    words: str
    option: str
    others: tuple[tuple[str, str], ...] = ()  # the further keys that the words tell, each with its value as text


@value_type
class Fact:
    """One key. Bounds are in base units."""

    key: str
    kind: FactKind
    unit: Unit = PLAIN  # of a bare number, or of a curve's values
    against: Unit = PLAIN  # of a curve's first column
    options: tuple[str, ...] = ()
    minimum: float = -math.inf
    maximum: float = math.inf
    above_minimum: bool = False  # the minimum itself is impossible, as for a length of 0
    may_be_none: bool = False  # a date that need not exist, as a contract's
    not_after: str = ""  # the date that this one cannot be later than
    rising: bool = False  # a curve whose values never fall
    required: bool = False
    names: str = ""  # the ship's list of which this text must name a member
    once: bool = False  # no two members of one list name the same
    kinds: tuple[tuple[str, str], ...] = ()  # each option that is a kind of another, and that one
    # Both by the folded words.
    spellings: dict[str, Spelling] = field(default_factory=dict, hash=False)
    vague: dict[str, str] = field(default_factory=dict, hash=False)  # why a word that fits several options is not taken

    def lineage(self, option: str) -> list[str]:
        return option_lineage(option, self.kinds)


@value_type
class Collection:
    """The ships, or a list within a ship file, such as its tanks."""

    key: str
    each: str  # what one member is called
    listed_in: str = ""  # the collection whose members hold this list; empty for the ships
    parent: str = ""  # the collection whose member each of these belongs to
    parent_key: str = ""  # the key that names that member, where it is not the one that holds the list
    facts: dict[str, Fact] = field(default_factory=dict)
    single: bool = False  # at most one member, which may be written without its dash
    headings: dict[str, list[str]] = field(default_factory=dict)  # other words for each key
    # Both by the folded heading.
    giving_way: list[str] = field(default_factory=list)  # used only where no other column gives the key
    look_alikes: dict[str, str] = field(default_factory=dict)  # near to a key and not it, with the remedy
    hinted_by: dict[str, list[str]] = field(default_factory=dict)  # by key: parts of a heading that may tell of it


# By key, the ships first and each collection after its parent.
Schema = dict[str, Collection]
