"""What a ship file may say. The rulebook fills this in from `facts.yaml`."""

from __future__ import annotations

import math
from dataclasses import field
from typing import Literal

from keelrule.language.units import PLAIN, Unit
from keelrule.value_types import value_type

SHIPS = "ships"

FactKind = Literal["number", "count", "date", "yes or no", "choice", "text", "country", "curve", "shape"]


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


# By key, the ships first and each collection after its parent.
Schema = dict[str, Collection]
