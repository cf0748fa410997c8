"""Many rows of an evaluation, for reading out values by column."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.intervals import Value
from keelrule.evaluation.point import Datum, Point
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Axes, Node, collection_of
from keelrule.language.units import Unit
from keelrule.ships.fleet import Mask, Rows
from keelrule.value_types import value_type

NO_CASE = -1


@value_type
class Data:
    """A node's `Datum` at each of some points."""

    node: Node
    low: NDArray[Any]
    high: NDArray[Any]
    is_none: Mask

    def __iter__(self) -> Iterator[Datum]:
        kind, unit = self.node.type, self.node.written_unit
        rows = zip(self.low.tolist(), self.high.tolist(), self.is_none.tolist(), strict=True)
        return (Datum(kind, low, high, is_none, unit) for low, high, is_none in rows)

    @cached_property
    def is_known(self) -> Mask:
        if self.low.dtype == object:
            return ~Value(self.low, self.high).unknown()  # type: ignore[no-any-return]
        return self.is_none | (self.low == self.high)  # type: ignore[no-any-return]

    def numbers(self, unit: Unit) -> NDArray[np.float64]:
        """NaN where it is unknown."""
        return np.where(self.is_known, self.low / unit.factor, np.nan)


@value_type
class PointSet:
    """The rows rise, so that each ship's stand together."""

    evaluation: Evaluation
    axes: Axes
    rows: Rows

    @classmethod
    def only(cls, point: Point) -> PointSet:
        return cls(point.evaluation, point.axes, np.array([point.row]))

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Point]:
        return (Point(self.evaluation, self.axes, row) for row in self.rows.tolist())

    def where(self, wanted: Mask | Rows) -> PointSet:
        return PointSet(self.evaluation, self.axes, self.rows[wanted])

    def rows_in(self, axes: Axes) -> Rows:
        return self.rows if axes == self.axes else self.evaluation.grid.projection(self.axes, axes)[self.rows]

    @cached_property
    def ships(self) -> Rows:
        return self.rows_in(())

    @cached_property
    def members(self) -> list[str]:
        """Each row's `Point.member`."""
        names = [self._names_on(axis) for axis in next(iter(self)).named_axes] if len(self) else []
        if len(names) < 2:
            return names[0] if names else [""] * len(self)
        return [" / ".join(parts) for parts in zip(*names, strict=True)]

    def _names_on(self, axis: str) -> list[str]:
        if isinstance(axis, GeneratedAxis):
            return [point.name_of(axis) for point in self]
        rows = self.evaluation.grid.members(self.axes, axis)[self.rows]
        return self.evaluation.ships.names(collection_of(axis), rows)

    def value(self, node: Node) -> Value:
        rows = self.rows_in(node.axes)
        return self.evaluation.value(node).map(lambda each: each[rows] if each.ndim else each.repeat(len(rows)))

    def data(self, node: Node) -> Data:
        absent = node.proviso if node.type.kind == "date" else None
        return Data(node, *self.value(node), self.value(absent).low if absent else np.zeros(len(self), bool))

    def cases_taken(self, node: Node) -> Rows:
        """The position of the one branch of `cases` that can hold, or NO_CASE."""
        rows, size = self.rows_in(node.axes), self.evaluation.grid.size(node.axes)
        possible = np.array([np.broadcast_to(when.high, size)[rows] for when, _ in self.evaluation.branches(node)])
        return np.where(possible.sum(axis=0) == 1, possible.argmax(axis=0), NO_CASE)

    def within(self, axes: Axes, members: Node | None = None) -> PointSet:
        """Of ships: their rows of `axes`, as far as they may be among `members`."""
        owners = self.evaluation.grid.projection(axes, ())
        first = owners.searchsorted(self.rows)
        counts = owners.searchsorted(self.rows, "right") - first
        found = PointSet(
            self.evaluation, axes, np.arange(counts.sum()) + (first + counts - counts.cumsum()).repeat(counts)
        )
        return found.where(found.value(members).high) if members is not None and len(found) else found

    def spans(self, ships: Rows) -> list[slice]:
        """Where each ship's points stand among these. No point may be of another ship."""
        return [slice(*ends) for ends in pairwise([*self.ships.searchsorted(ships).tolist(), len(self)])]

    def by_ship(self) -> Iterator[tuple[int, slice]]:
        """The same, for the ships that have any."""
        ships = self.ships[np.diff(self.ships, prepend=-1) > 0]
        return zip(ships.tolist(), self.spans(ships) if len(ships) else (), strict=True)
