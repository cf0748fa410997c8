"""Dates that cannot come before one another."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from keelrule.ships.dates import Days
from keelrule.ships.schema import Collection, Fact

ORDER_REMEDY = "Check both dates."


class Order(NamedTuple):
    """It is surely broken where the first day of `earlier` is past the last day of `later`."""

    earlier: str
    later: str
    through: tuple[str, ...]  # dates between the two that need not exist: the order binds only where they are given

    def message(self, earlier: Days, later: Days) -> str:
        return f"{self.later} {later} is before {self.earlier} {earlier}."


def date_orders(collection: Collection) -> Iterator[Order]:
    """Every order that the facts declare, directly or by way of other dates."""
    for key, fact in collection.facts.items():
        passed: list[Fact] = []
        while (later := collection.facts.get(fact.not_after)) and later.key != key and later not in passed:
            yield Order(key, later.key, tuple(each.key for each in passed if each.may_be_none))
            passed.append(fact := later)
