"""Dates that cannot come before one another."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import date
from typing import NamedTuple

import numpy as np

from keelrule.errors import Message
from keelrule.ships.fleet import Column, Mask
from keelrule.ships.schema import Collection, Fact
from keelrule.ships.values.dates import Days

ORDER_REMEDY = Message("Check both dates.")


class Order(NamedTuple):
    """It is surely broken where the first day of `earlier` is past the last day of `later`."""

    earlier: str
    later: str
    through: tuple[str, ...]  # dates between the two that need not exist: the order binds only where they are given

    def message(self, earlier: Days, later: Days) -> str:
        return Message(
            "{later_key} {later} is before {earlier_key} {earlier}.",
            later_key=self.later,
            later=later,
            earlier_key=self.earlier,
            earlier=earlier,
        )


def date_orders(collection: Collection) -> Iterator[Order]:
    """Every order that the facts declare, directly or by way of other dates."""
    for key, fact in collection.facts.items():
        passed: list[Fact] = []
        while (later := collection.facts.get(fact.not_after)) and later.key != key and later not in passed:
            yield Order(key, later.key, tuple(each.key for each in passed if each.may_be_none))
            passed.append(fact := later)


def broken_orders(collection: Collection, columns: Mapping[str, Column]) -> Iterator[tuple[Order, Mask]]:
    """Each order with the rows that break it. A row's date is blamed once, by the first order that it breaks."""
    blamed: dict[str, Mask] = {}
    for order in date_orders(collection):
        if {order.earlier, order.later, *order.through} <= columns.keys():
            broken = np.greater(columns[order.earlier].values, np.asarray(columns[order.later].latest))
            for key in order.through:
                broken &= ~np.isnan(columns[key].values)
            before = blamed.get(order.later, np.zeros_like(broken))
            blamed[order.later] = before | broken
            if (broken := broken & ~before).any():
                yield order, broken


def days_at(column: Column, row: int) -> Days:
    assert column.latest is not None
    return Days(date.fromordinal(int(column.values[row])), date.fromordinal(int(column.latest[row])))
