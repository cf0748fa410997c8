"""Sums, extremes and tests over the members of each group, where membership itself may be unknown."""

from __future__ import annotations

from typing import Any

import numpy as np

from keelrule.evaluation.intervals import Value, both, exact, negative, opposite
from keelrule.ships.fleet import Rows


class Groups:
    def __init__(self, group: Rows, count: int, starts: Rows | None = None) -> None:
        self.starts = starts  # of each group's rows, if they follow each other and no group is empty
        self.group = group  # of each row
        self.count = count

    def _add(self, column: Any) -> Any:
        if self.starts is not None and np.ndim(column) and column.dtype == float:
            return np.add.reduceat(column, self.starts)
        return np.bincount(self.group, np.broadcast_to(column, self.group.shape), self.count).astype(float, copy=False)

    def _any(self, column: Any) -> Any:
        if self.starts is not None:
            return np.logical_or.reduceat(column, self.starts) if np.ndim(column) else np.full(self.count, column)
        found = np.zeros(self.count, bool)
        found[self.group[np.broadcast_to(column, self.group.shape)]] = True
        return found

    def _greatest(self, column: Any, where: Any) -> Any:
        found = np.full(self.count, -np.inf)
        np.maximum.at(found, self.group, np.broadcast_to(np.where(where, column, -np.inf), self.group.shape))
        return found

    def any(self, members: Value) -> Value:
        return members.map(self._any).tightened()

    def all(self, test: Value, members: Value) -> Value:
        return opposite(self.any(both(members, opposite(test))))

    def tally(self, members: Value) -> Value:
        return members.map(self._add).tightened()

    def sum(self, amount: Value, members: Value) -> Value:
        if members.is_exact:
            counted = amount if members.low.all() else amount.map(lambda each: np.where(members.low, each, 0.0))
            return counted.map(self._add).tightened()
        low = np.where(members.low, amount.low, np.where(members.high, np.minimum(amount.low, 0), 0.0))
        high = np.where(members.low, amount.high, np.where(members.high, np.maximum(amount.high, 0), 0.0))
        return Value(self._add(low), self._add(high)).tightened()

    def greatest(self, amount: Value, members: Value) -> Value:
        """Unknown for a group without members."""
        low = self._greatest(amount.low, members.low)
        high = low if amount.is_exact and members.is_exact else self._greatest(amount.high, members.high)
        if (empty := high == -np.inf).any():
            return Value(low, np.where(empty, np.inf, high))
        return exact(low) if low is high else Value(low, high).tightened()

    def least(self, amount: Value, members: Value) -> Value:
        return negative(self.greatest(negative(amount), members))
