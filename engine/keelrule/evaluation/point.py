"""One row of an evaluation, for reading out single values."""

from __future__ import annotations

from typing import Any

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.language.generators import KIND, GeneratedAxis
from keelrule.language.nodes import Axes, Node, Type, collection_of
from keelrule.language.units import Unit, reaches_programs, usual_unit
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type


@value_type
class Datum:
    """One value, or the least and most that it could be. Numbers are in base units."""

    type: Type
    low: Any
    high: Any
    is_none: bool = False  # a date that does not exist
    written_unit: Unit | None = None

    @property
    def is_known(self) -> bool:
        if self.type.kind in ("text", "curve", "shape"):
            return self.low is not None
        return self.is_none or bool(self.low == self.high)

    @property
    def unit(self) -> Unit:
        return self.written_unit or usual_unit(self.type.dimension)

    @property
    def for_programs(self) -> Datum:
        """In the unit that JSON gives."""
        is_fixed = self.written_unit and not reaches_programs(self.written_unit)
        return Datum(self.type, self.low, self.high) if is_fixed else self

    @property
    def number(self) -> float | None:
        """In its unit, if it is known."""
        return self.low / self.unit.factor if self.is_known else None


@value_type
class Point:
    evaluation: Evaluation
    axes: Axes
    row: int

    def row_in(self, axes: Axes) -> int:
        return self.row if axes == self.axes else int(self.evaluation.grid.projection(self.axes, axes)[self.row])

    @property
    def ship(self) -> int:
        return self.row_in(())

    @property
    def member(self) -> str:
        """The name of the tank, or of the pair, that this row is; empty for a ship."""
        return " / ".join(map(self.name_of, self.named_axes))

    @property
    def named_axes(self) -> list[str]:
        return [axis for axis in self.axes if self._is_named(axis)]

    def _is_named(self, axis: str) -> bool:
        """A pipe has a name of its own in the ship, so its tank's is left out."""
        schema = self.evaluation.ships.schema
        owned = (schema[other] for other in self.axes if other in schema)
        return not any(each.parent == axis and each.listed_in == SHIPS for each in owned)

    def row_of(self, axis: str) -> int:
        """Among the members of that one axis."""
        return int(self.evaluation.grid.members(self.axes, axis)[self.row])

    def name_of(self, axis: str) -> str:
        row = self.row_of(axis)
        if isinstance(axis, GeneratedAxis):
            generated = self.evaluation.generated(axis)
            return ", ".join(filter(None, (generated.kind(row), generated.where(row))))
        return self.evaluation.ships.name(collection_of(axis), row)

    def generated(self) -> dict[str, str | float]:
        """The kind and the numbers of a generated member, in base units."""
        axis = self.axes[-1]
        if not isinstance(axis, GeneratedAxis):
            return {}
        table, row = self.evaluation.generated(axis), self.row_of(axis)
        cells = ((name, column[row]) for name, column in table.columns.items() if not table.names)
        numbers = {name: float(cell) for name, cell in cells if np.isfinite(cell)}
        return {**numbers, KIND: table.kind(row)}

    def datum(self, node: Node) -> Datum:
        row, value = self.row_in(node.axes), self.evaluation.value(node)
        low = value.low.item(row if value.low.ndim else 0)
        high = value.high.item(row if value.high.ndim else 0)
        is_none = node.type.kind == "date" and node.proviso is not None and self.datum(node.proviso).low
        return Datum(node.type, low, high, is_none, node.written_unit)

    def holds(self, node: Node) -> bool | None:
        datum = self.datum(node)
        return datum.low if datum.is_known else None

    def case_taken(self, node: Node) -> int | None:
        """The position of the one branch of `cases` that can hold."""
        row, size = self.row_in(node.axes), self.evaluation.grid.size(node.axes)
        possible = [np.broadcast_to(when.high, size)[row] for when, _ in self.evaluation.branches(node)]
        return possible.index(True) if sum(possible) == 1 else None

    def within(self, axes: Axes, members: Node | None = None) -> list[Point]:
        """The rows of `axes` that belong to this one, and may be among `members`."""
        group = self.evaluation.grid.projection(axes, self.axes)
        is_in_order = axes[: len(self.axes)] == self.axes
        rows = (
            np.arange(*np.searchsorted(group, (self.row, self.row + 1)))
            if is_in_order
            else np.flatnonzero(group == self.row)
        )
        if members is not None and len(rows):
            rows = rows[self.evaluation.column(members, axes).high[rows]]
        return [Point(self.evaluation, axes, row) for row in rows.tolist()]

    def terms(self, total: Node) -> list[Point]:
        """The members that a sum or an extreme runs over."""
        inside = self.evaluation.inside(total)
        return Point(inside, total.axes, self.row_in(total.axes)).within(total.value, total.args[-1])
