"""Handing columns to functions that work on one tank, condition or ship at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Protocol

import numpy as np

from keelrule.evaluation.grid import Grid
from keelrule.evaluation.intervals import Value, exact, from_numbers
from keelrule.language.nodes import Axes, Node, option_lineage
from keelrule.language.routines.signatures import FUNCTION, MEMBERS, WHERE, Routine
from keelrule.progress import checkpoint
from keelrule.ships.fleet import Rows, Ships
from keelrule.ships.schema import SHIPS, Schema
from keelrule.value_types import value_type


class Evaluating(Protocol):
    """As much of an evaluation as routines and generators may ask for."""

    ships: Ships
    grid: Grid

    def column(self, node: Node, axes: Axes | None = None) -> Value: ...
    def function(self, node: Node) -> Callable[[Any], Any]: ...


@value_type
class Given:
    """One run's operands by name, in base units. Those of another list's members are arrays, in one order."""

    operands: dict[str, Any]
    names: dict[str, list[str]]  # of those members, by list
    name: str  # of the ship, tank or condition that the run is for

    def __getitem__(self, name: str) -> Any:
        return self.operands[name]


NativeWork = Callable[..., Value]  # takes the number of rows, then the operands
RoutineWork = Callable[[Given], Any]  # None or NaN where there is no result


def as_value(results: Sequence[Any], is_number: bool) -> Value:
    if is_number:
        return from_numbers(np.array([np.nan if each is None else each for each in results], float))
    column = np.empty(len(results), object)
    for row, each in enumerate(results):
        column[row] = each
    return exact(column)


def lineage(schema: Schema, key: str) -> Axes:
    """A list after all those that it belongs to."""
    return () if key == SHIPS else (*lineage(schema, schema[key].parent), key)


def per_row(function: Callable[..., Any], is_number: bool = True) -> NativeWork:
    """Calls `function` for each row whose operands are all known."""

    def over_rows(rows: int, *operands: Value) -> Value:
        known = np.ones(rows, bool)
        for operand in operands:
            known &= ~operand.unknown()
        columns = [np.broadcast_to(operand.low, rows) for operand in operands]
        results = [function(*(each.item(row) for each in columns)) if known[row] else None for row in range(rows)]
        return as_value(results, is_number)

    return over_rows


def run_routine(node: Node, routine: Routine, work: RoutineWork, evaluation: Evaluating) -> Value:
    assert node.proviso
    operands = dict(zip(routine.operands, node.args, strict=True))
    ready = evaluation.column(node.proviso, node.axes).low
    if WHERE in operands:
        ready = ready & evaluation.column(operands[WHERE], node.axes).low
    gatherer = _Gatherer(node.axes, routine, operands, evaluation)
    results = [work(gatherer.given(row)) if is_ready else None for row, is_ready in enumerate(ready.tolist())]
    return as_value(results, node.type.kind == "number")


class _Gatherer:
    def __init__(self, axes: Axes, routine: Routine, operands: dict[str, Node], evaluation: Evaluating) -> None:
        self.axes = axes
        self.routine = routine
        self.operands = operands
        self.evaluation = evaluation
        self._columns: dict[str, Any] = {}

    def given(self, row: int) -> Given:
        checkpoint()
        ships = self.evaluation.ships
        lists = {each.per for each in self.routine.operands.values() if each.per and each.per not in self.axes}
        members = {key: self._members(key, row) for key in lists}
        operands = {
            name: self.evaluation.function(self.operands[name])
            if each.type == FUNCTION
            else self._column(name, lineage(self.evaluation.ships.schema, each.per))[members[each.per]]
            if each.per in members
            else self._column(name, self.axes).item(row)
            for name, each in self.routine.operands.items()
        }
        names = {key: [ships.name(key, each) for each in rows.tolist()] for key, rows in members.items()}
        return Given(operands, names, ships.name(self.routine.of if self.axes else SHIPS, row))

    def _members(self, key: str, row: int) -> Rows:
        """Those of this row if they belong to its list, and else those of its ship."""
        grid, axes = self.evaluation.grid, lineage(self.evaluation.ships.schema, key)
        shared = tuple(axis for axis in axes if axis in self.axes)
        owner = grid.projection(self.axes, shared)[row]
        rows = np.arange(*np.searchsorted(grid.projection(axes, shared), (owner, owner + 1)))
        for name, each in self.routine.operands.items():
            if each.per == key and each.type == MEMBERS:
                rows = rows[self._column(name, axes)[rows]]
        return rows

    def _column(self, name: str, axes: Axes) -> Any:
        if name not in self._columns:
            node = self.operands[name]
            value = self.evaluation.column(node, axes)
            if node.type.kind == "number":
                column = np.where(value.unknown(), np.nan, value.low)
            elif node.type.kind == "choice":
                words = [option_lineage(each, node.type.kinds)[-1] for each in node.type.options]  # it knows no kinds
                column = np.array([*words, None])[np.where(value.unknown(), -1, value.low).astype(int)]
            else:
                column = value.low  # an unknown truth is no, and an unknown shape None
            self._columns[name] = column
        return self._columns[name]
